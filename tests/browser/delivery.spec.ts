import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { App, expect, test } from "./site.js";

// The board should work within 4 s on the slow link of benches/start.js, and takes a little more.
// Of that time, 0.45 s goes on two round trips and on starting the module. The rest carries bytes.
const SECONDS = 4.3;
const BYTES_A_SECOND = 1.6e6 / 8;
const BUDGET = (SECONDS - 0.45) * BYTES_A_SECOND;

test("the page loads only from its own folder, and a slow link carries that in time", async ({
  app,
  page,
}) => {
  // A headless browser does not ask for these two.
  const addresses = new Set([`${app.address}icon.svg`, `${app.address}manifest.json`]);
  page.on("request", (request) => addresses.add(request.url()));
  await app.open();
  for (const view of ["Lecture", "Compare", "Search"]) await app.click(view);
  let bytes = 0;
  for (const address of addresses) {
    expect(address).toContain(app.address);
    bytes += gzipSync(await readFile(`dist/${address.slice(app.address.length) || "index.html"}`), {
      level: 9,
    }).length;
  }
  expect([...addresses].filter((address) => address.includes(".wasm"))).toHaveLength(1);
  expect(bytes).toBeLessThanOrEqual(BUDGET);
});

test("the downloaded file works alone, with no request", async ({ app, page, context }, info) => {
  await app.open();
  await app.click("Share & export");
  const downloading = page.waitForEvent("download");
  await app.click(/^Offline copy/);
  const download = await downloading;
  await download.saveAs(info.outputPath("gaclex.html"));
  await context.setOffline(true);
  const offline = new App(
    await context.newPage(),
    pathToFileURL(info.outputPath("gaclex.html")).href,
  );
  const requests: string[] = [];
  offline.page.on("request", (request) => requests.push(request.url()));
  await offline.open();
  await offline.click("Last step");
  await offline.shows("B", "0 1 1 0 0");
  await offline.click("Lecture");
  await offline.says("One matrix");
  expect(await offline.page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(
    Array(5).fill("loaded"),
  );
  expect(requests.filter((address) => !address.startsWith("data:"))).toEqual([offline.address]);
  expect(offline.errors).toEqual([]);
});

test("after a panic the page says so, and keeps what was typed", async ({ app, page }) => {
  await app.open();
  await app.field("A").fill("0 1 oops");
  // Yew panics if the browser will not make an element.
  await page.evaluate(
    `Document.prototype.createElementNS = Document.prototype.createElement = () => {
      throw new Error("no");
    }`,
  );
  await app.click("Next step");
  await expect(page.getByRole("dialog")).toContainText("GACLex has stopped");
  await expect(page.getByRole("textbox", { name: "Your input" })).toHaveValue(
    "A: 0 1 oops\nB: 0 1 _ 0 0",
  );
  app.errors = [];
});

test("window.gaclex.propagate returns the published JSON, or throws the parser's message", async ({
  app,
  page,
}) => {
  const fixture = async (name: string) =>
    JSON.parse(await readFile(`tests/fixtures/${name}-v1.json`, "utf8"));
  await app.open();
  expect(
    await page.evaluate((instance) => window.gaclex.propagate(instance), await fixture("instance")),
  ).toEqual(await fixture("trace"));
  for (const [argument, message] of [
    ["{ a: '0 x', b: '0 0' }", "“a”: position 2: “x” is not a value."],
    ["{ a: '0', b: '0', strcit: true }", "unknown key “strcit”."],
    ["{ a: [0.5], b: [0] }", "“a”: position 1: “0.5” is a fraction."],
    ["{ a: [NaN], b: [0] }", "“a”: position 1: this must be an integer"],
    ["{ a: { 0: 1 }, b: [0] }", "“a”: an object cannot stand here."],
    ["undefined", "an instance is an object"],
  ]) {
    const thrown = await page.evaluate(
      `try { gaclex.propagate(${argument}) }
      catch (error) { error instanceof Error && error.message }`,
    );
    expect(String(thrown).slice(0, message.length)).toBe(message);
  }
});
