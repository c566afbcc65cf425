// Trunk and its hook, run on a copy of the page's sources that takes the module ready-built.
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { withDaemon } from "./daemon.js";
import { App, expect, serve, test } from "./site.js";

const SCRIPT = "gaclex-www.js";
const MODULE = "gaclex-www_bg.wasm";
/** An empty custom section, after which a module is still valid. */
const PADDING = Uint8Array.of(0, 1, 0);
const TRUNK_OPTIONS = ["--release", "--offline", "--skip-version-check"];

let project: string;
const hashedFolder = (dist: string) =>
  readdirSync(dist).find((name) => name.startsWith("app-")) ?? "";

function build() {
  execFileSync("trunk", ["build", ...TRUNK_OPTIONS], { cwd: project, stdio: "pipe" });
  return hashedFolder(join(project, "dist"));
}

test.beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), "gaclex-"));
  for (const path of ["Trunk.toml", "package.json", "scripts", "src", "static", "www"])
    cpSync(path, join(project, path), { recursive: true });
  // With a manifest there, Trunk would compile the page.
  rmSync(join(project, "www/Cargo.toml"));
  symlinkSync(resolve("node_modules"), join(project, "node_modules"));
  const built = join("dist", hashedFolder("dist"));
  cpSync(join(built, SCRIPT), join(project, "www", SCRIPT));
  cpSync(join(built, `${MODULE}.xz`), join(project, "www", `${MODULE}.xz`));
  execFileSync("xz", ["--decompress", join(project, "www", `${MODULE}.xz`)]);
  const copies = [SCRIPT, MODULE]
    .map((name) => `<link data-trunk rel="copy-file" href="${name}">`)
    .join("");
  writeFileSync(
    join(project, "www/index.html"),
    readFileSync("www/index.html", "utf8").replace(/<link data-trunk rel="rust".*/, copies),
  );
});

test.afterEach(() => rmSync(project, { recursive: true }));

test("the offline copy from a live server has no reloader", ({ page }) =>
  withDaemon(["trunk", "serve", ...TRUNK_OPTIONS], project, async (address) => {
    const text = async (file: string) => (await fetch(address + file)).text();
    expect((await text("index.html")).includes(".well-known/trunk")).toBe(true);
    expect((await text("gaclex.html")).includes(".well-known/trunk")).toBe(false);
    await new App(page, `${address}gaclex.html`).open();
  }));

test("the page loads its code and fonts only from the hashed folder", async ({ page }) => {
  const folder = build();
  const { address, close } = await serve(join(project, "dist"));
  const paths: string[] = [];
  page.on("request", (request) => paths.push(request.url().slice(address.length)));
  await new App(page, address).open().finally(close);
  expect(paths).toContain(`${folder}/${MODULE}.xz`);
  expect(
    paths.filter(
      (path) => !path.startsWith(`${folder}/`) && !["", "icon.svg", "manifest.json"].includes(path),
    ),
  ).toEqual([]);
});

test("a change to any file that the page loads renames that folder, and nothing else does", () => {
  const names = [build()];
  expect(build()).toBe(names[0]);
  for (const file of [
    "www/boot.js",
    `www/${SCRIPT}`,
    `www/${MODULE}`,
    "www/styles/fonts.css",
    "static/fonts/text.woff2",
  ]) {
    appendFileSync(join(project, file), file.endsWith(".wasm") ? PADDING : "\n");
    const name = build();
    expect(names, file).not.toContain(name);
    names.push(name);
  }
});
