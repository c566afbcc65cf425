// Runs a server program for the length of a test.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { expect } from "@playwright/test";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Gives `command` a `--port`, and `use` its address once it answers there. */
export async function withDaemon(
  command: string[],
  folder: string,
  use: (address: string) => Promise<void>,
) {
  const port = await freePort();
  const address = `http://127.0.0.1:${port}/`;
  // In a process group of its own, whatever it starts can be ended with it.
  const daemon = spawn(command[0], [...command.slice(1), `--port=${port}`], {
    cwd: folder,
    detached: true,
  });
  let output = "";
  for (const stream of [daemon.stdout, daemon.stderr])
    stream.on("data", (text) => (output += text));
  await once(daemon, "spawn");
  try {
    await expect
      .poll(
        () =>
          fetch(address).then(
            () => null,
            () => output,
          ),
        { timeout: 120_000 },
      )
      .toBeNull();
    await use(address);
  } finally {
    if (daemon.pid && daemon.exitCode === null) process.kill(-daemon.pid);
  }
}
