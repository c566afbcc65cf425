// Which tools the scripts choose, on a machine where every installer is a stand-in.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";

let machine: string;

function program(path: string, script: string) {
  mkdirSync(dirname(join(machine, path)), { recursive: true });
  writeFileSync(join(machine, path), `#!/bin/bash\n${script}\n`, { mode: 0o755 });
}

function shell(commands: string) {
  const script = `set -euo pipefail
    for part in common toolchain peers; do source scripts/lib/$part.sh; done
    ${commands}`;
  const env = {
    HOME: machine,
    PATH: `${machine}/bin:/usr/bin:/bin`,
    GACLEX_CACHE: `${machine}/cache`,
  };
  // Bash takes Node's pipe for a remote login, and its start-up file would find the real tools.
  return execFileSync("bash", ["--norc", "-c", script], {
    env,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();
}

/** Makes every download an archive that holds this program. */
function offerDownload(name: string, script: string) {
  program(`release/folder/${name}`, script);
  program(
    "bin/curl",
    `until [ "$1" = --output ]; do shift; done; tar -czf "$2" -C "${machine}/release" folder`,
  );
}

test.beforeEach(() => {
  machine = mkdtempSync(join(tmpdir(), "gaclex-"));
  program("bin/curl", "exit 6");
  for (const installer of ["cargo", "npm"]) program(`bin/${installer}`, `echo ${installer} "$@"`);
});

test.afterEach(() => rmSync(machine, { recursive: true }));

for (const { name, ensure, old, recent, registry } of [
  {
    name: "trunk",
    ensure: "ensure_trunk",
    old: "trunk 0.21.9",
    recent: "trunk 0.100.0",
    registry: /^cargo install trunk/,
  },
  {
    name: "wasm-opt",
    ensure: "ensure_wasm_opt",
    old: "wasm-opt version 108",
    recent: "wasm-opt version 1000 (version_1000)",
    registry: /^npm install .*binaryen/,
  },
]) {
  test(`a recent ${name} is kept, and an old one gives way to a download, made once`, () => {
    offerDownload(name, "echo downloaded");
    const chosen = () => shell(`${ensure}; ${name} --version`);
    program(`bin/${name}`, `echo "${recent}"`);
    expect(chosen()).toBe(recent);
    program(`bin/${name}`, `echo "${old}"`);
    expect(chosen()).toBe("downloaded");
    offerDownload(name, "echo downloaded again");
    expect(chosen()).toBe("downloaded");
  });

  test(`${name} comes from a registry if the download fails, or does not run`, () => {
    program(`bin/${name}`, `echo "${old}"`);
    expect(shell(ensure)).toMatch(registry);
    offerDownload(name, "exit 126");
    expect(shell(ensure)).toMatch(registry);
  });
}

test("where apt has no firefox-esr, Firefox is fetched into the cache", () => {
  const fetched = "cache/firefox/linux-stable/firefox/firefox";
  program("bin/apt-get", `[[ "$*" != *firefox-esr* ]]`);
  program("bin/sudo", `"$@"`);
  program("firefox", "");
  program(
    "bin/npx",
    `mkdir -p "${machine}/${dirname(fetched)}"; cp "${machine}/firefox" "${machine}/${fetched}"`,
  );
  const hideInstalled = `have() {
    [[ $1 != firefox* && $1 != /Applications/* ]] && command -v "$1" >/dev/null
  }`;
  expect(shell(`${hideInstalled}; ensure_firefox; echo "$FIREFOX"`)).toBe(join(machine, fetched));
});
