// Trunk and its hook, run on a copy of the page's sources that takes the module ready-built.
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withDaemon } from "./daemon.js";
import { App, expect, serve, test } from "./site.js";

const BUILT = ["gaclex-www.js", "gaclex-www_bg.wasm"];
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
  for (const path of ["Trunk.toml", "scripts", "src", "static", "www/boot.js", "www/styles"])
    cpSync(path, join(project, path), { recursive: true });
  for (const name of BUILT)
    cpSync(join("dist", hashedFolder("dist"), name), join(project, "www", name));
  const copies = BUILT.map((name) => `<link data-trunk rel="copy-file" href="${name}">`).join("");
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
  expect(paths).toContain(`${folder}/gaclex-www_bg.wasm`);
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
    ...BUILT.map((name) => `www/${name}`),
    "www/styles/fonts.css",
    "static/fonts/text.woff2",
  ]) {
    appendFileSync(join(project, file), "\n");
    const name = build();
    expect(names, file).not.toContain(name);
    names.push(name);
  }
});
