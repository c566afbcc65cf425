// Which tools the scripts choose, on a machine where every installer is a stand-in.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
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

/** Makes the scripts overlook the real programs that match a pattern of `case`. */
const hiding = (pattern: string) =>
  `have() { case $1 in ${pattern}) false ;; *) command -v "$1" >/dev/null ;; esac; }`;

test.beforeEach(() => {
  machine = mkdtempSync(join(tmpdir(), "gaclex-"));
  program("bin/node", "echo v20.0.0");
  for (const installer of ["cargo", "npm"]) program(`bin/${installer}`, `echo ${installer} "$@"`);
});

test.afterEach(() => rmSync(machine, { recursive: true }));

for (const { name, ensure, old, recent, registry, cached } of [
  {
    name: "trunk",
    ensure: "ensure_trunk",
    old: "trunk 0.21.9",
    recent: "trunk 0.100.0",
    registry: /^cargo install trunk .*--locked/,
    cached: "cache/trunk-0.21.14/bin/trunk",
  },
  {
    name: "wasm-opt",
    ensure: "ensure_wasm_opt",
    old: "wasm-opt version 108",
    recent: "wasm-opt version 1000 (version_1000)",
    registry: /^npm install .*binaryen@\d+\.\d+\.\d+$/,
    cached: "cache/binaryen-132.0.0/node_modules/.bin/wasm-opt",
  },
]) {
  test(`a recent ${name} is kept, and an old one gives way to a registry's, fetched once`, () => {
    const chosen = () => shell(`${ensure}; ${name} --version`);
    program(`bin/${name}`, `echo "${recent}"`);
    expect(chosen()).toBe(recent);
    program(`bin/${name}`, `echo "${old}"`);
    expect(shell(ensure)).toMatch(registry);
    program(cached, "echo installed");
    expect(chosen()).toBe("installed");
  });
}

test("no script downloads anything by itself, with no registry to check it", () => {
  const files = ["scripts", ".github"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile()),
  );
  expect(files.length).toBeGreaterThan(10);
  for (const { parentPath, name } of files) {
    expect(readFileSync(join(parentPath, name), "utf8"), name).not.toMatch(
      /\b(curl|wget|browsers install|playwright install)\b/,
    );
  }
});

test("an old Node.js is named as the cause", () => {
  program("bin/node", "echo v18.19.0");
  expect(() => shell("ensure_node")).toThrow("Node.js 20 or later, and v18.19.0 is here");
});

test("without Rust, rustup comes from apt and is given a toolchain", () => {
  program("bin/apt-get", `echo "$@" >>"${machine}/log"`);
  program("bin/sudo", `"$@"`);
  program("bin/rustup", `[ $# = 2 ] && echo rustup "$@" >>"${machine}/log"`);
  const log = shell(`${hiding("cargo|brew")}; ensure_rust; cat "${machine}/log"`);
  expect(log).toMatch(/install -y .*rustup\nrustup default stable$/);
});

test("where apt has no firefox-esr, the remedy is named, and works", () => {
  program("bin/apt-get", `[[ "$*" != *firefox-esr* ]]`);
  program("bin/sudo", `"$@"`);
  const ensure = `${hiding("firefox*|/Applications/*")}; ensure_firefox; echo "$FIREFOX"`;
  expect(() => shell(ensure)).toThrow("set FIREFOX");
  expect(shell(`FIREFOX=/opt/firefox; ${ensure}`)).toBe("/opt/firefox");
});

test("actionlint comes from whichever installer there is, and needs none in particular", () => {
  program("bin/go", `echo go "$@"`);
  const ensure = (hidden: string) => shell(`${hiding(hidden)}; ensure_actionlint || echo none`);
  expect(ensure("actionlint|brew|micromamba")).toMatch(/^go install .*actionlint@v\d/);
  expect(ensure("actionlint|brew|micromamba|go")).toBe("none");
});
