import { mkdir, writeFile } from "node:fs/promises";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Locator, Page } from "@playwright/test";
import { App, expect, serve, test } from "./site.js";

const DECK = readFileSync("tests/fixtures/deck-v2.md", "utf8");
const PNG = readFileSync("docs/pictures/board.png");

const file = (name: string, contents: string | Buffer) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(contents),
});

async function give(app: App, ...files: ReturnType<typeof file>[]) {
  await app.page.locator(".deck input[type=file]").setInputFiles(files);
}

async function choose(app: App, button: string, files: string | ReturnType<typeof file>) {
  const choosing = app.page.waitForEvent("filechooser");
  await app.click(button);
  await (await choosing).setFiles(files);
}

async function isDrawn(image: Locator) {
  await expect.poll(() => image.evaluate((it: HTMLImageElement) => it.naturalWidth)).not.toBe(0);
}

function requestsOf(page: Page): string[] {
  const addresses: string[] = [];
  page.on("request", (it) => it.url().startsWith("data:") || addresses.push(it.url()));
  return addresses;
}

test("the typesetter is loaded for the first formula, and a bad one says why", async ({
  app,
  page,
}) => {
  const requests = requestsOf(page);
  const text = page.getByRole("textbox", { name: "Slide text" });
  await app.open("view=lecture&edit=1");
  await text.fill("# Costs $3 and $4");
  await app.says("Costs $3 and $4", ".slide h2");
  expect(requests.filter((address) => address.includes("maths"))).toEqual([]);

  await text.fill(String.raw`# On $x_1$

$\newcommand{\R}[1]{\mathrm{own#1}} \DeclareMathOperator{\dom}{dom}$ $\R{z} \dom A$

$\frac{1}{$ $\nosuch$ $\href{https://example.org}{x}$ $\def\a{\a\a}\a$`);
  await expect(page.locator(".slide h2 math msub")).toBeVisible();
  await expect(page.locator(".words math").last()).toContainText(/ownz.*dom/);
  const causes = [/expected '}'/i, /nosuch/, /href/, /too many expansions/i];
  await expect(page.locator("tex-formula .error")).toHaveText(causes);
  await expect(page.locator("tex-formula code").first()).toHaveText(String.raw`\frac{1}{`);
});

test("maths and pictures are kept, printed, and travel in the file and the offline copy", async ({
  app,
  page,
  browser,
}, info) => {
  const hasItAll = async (page: Page) => {
    await page.getByRole("combobox", { name: "Slide" }).selectOption({ index: 1 });
    await isDrawn(page.getByRole("img", { name: "a search tree" }));
    await expect(page.locator("tex-formula.displayed math mtable")).toBeVisible();
    await expect(page.locator("tex-formula .error")).toHaveCount(0);
  };
  await app.open("view=lecture&edit=1");
  await give(app, file("week-7.md", DECK), file("tree.png", PNG));
  await app.says("Week 7", ".title-slide h2");
  await hasItAll(page);
  expect((await page.locator(".words img").boundingBox())?.height).toBeGreaterThan(50);
  await app.reloadAt(/slide=2/);
  await hasItAll(page);
  const printed = await page.evaluate(async () => {
    dispatchEvent(new Event("beforeprint"));
    await Promise.resolve();
    const counts = ["math", "img"].map((it) => document.querySelectorAll(`.handout ${it}`).length);
    dispatchEvent(new Event("afterprint"));
    return counts;
  });
  expect(printed).toEqual([4, 2]);
  const saved = await app.download(/^Save the deck/);
  expect(String(saved).startsWith(DECK)).toBe(true);
  await writeFile(info.outputPath("mine.html"), await app.download(/^Save an offline copy/));

  const elsewhere = new App(await browser.newPage(), app.address);
  await elsewhere.open("view=lecture&edit=1");
  await give(elsewhere, file("deck.md", saved));
  await elsewhere.says("Week 7", ".title-slide h2");
  await hasItAll(elsewhere.page);

  const address = pathToFileURL(info.outputPath("mine.html")).href;
  const copy = new App(await browser.newPage({ offline: true }), address);
  const requests = requestsOf(copy.page);
  await copy.open();
  await hasItAll(copy.page);
  expect(await copy.page.evaluate(() => document.fonts.load("1em STIX2"))).toHaveLength(1);
  expect(requests).toEqual([address]);
  expect([...elsewhere.errors, ...copy.errors]).toEqual([]);
});

test("a folder opens, a missing picture asks for its file, and a pasted one is added", async ({
  app,
  page,
}, info) => {
  const folder = info.outputPath("week-7");
  await mkdir(`${folder}/images`, { recursive: true });
  await writeFile(`${folder}/images/tree.png`, PNG);
  await writeFile(`${folder}/slides.md`, "# T\n\n![h:100 one](images/tree.png) ![two](lost.png)");
  await app.open("view=lecture&edit=1");
  await choose(app, "Open a folder", folder);
  const one = page.getByRole("img", { name: "one" });
  await isDrawn(one);
  expect((await one.boundingBox())?.height).toBeCloseTo(100, 0);
  await app.says("lost.png is missing.");
  await choose(app, "Choose its file", file("other name.png", PNG));
  await isDrawn(page.getByRole("img", { name: "two" }));

  const text = page.getByRole("textbox", { name: "Slide text" });
  await text.evaluate((field) => {
    const clipboardData = new DataTransfer();
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    clipboardData.items.add(new File([svg], "image.svg"));
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(text).toHaveValue(/!\[\]\(image\.svg\)$/);
  await isDrawn(page.locator(".words img").nth(2));
});

test("a dropped folder is walked", async ({ app, page }, info) => {
  const folder = info.outputPath("course");
  await mkdir(`${folder}/a/b`, { recursive: true });
  for (let count = 0; count < 120; count++) await writeFile(`${folder}/${count}.txt`, "");
  await writeFile(`${folder}/a/b/tree.png`, PNG);
  await writeFile(`${folder}/slides.md`, "# Dropped\n\n![one](a/b/tree.png)");
  await app.open();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 400, data });
  await isDrawn(page.getByRole("img", { name: "one" }));
});

test("another host is asked only when one agrees, and an SVG runs no script", async ({
  app,
  page,
}) => {
  const other = await serve("docs/pictures");
  const requests = requestsOf(page);
  const fromOther = () => requests.filter((address) => address.startsWith(other.address));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">
    <script>document.title = "ran"; fetch("${other.address}ran")</script>
    <image href="${other.address}board.png"/></svg>`;
  await app.open("view=lecture&edit=1");
  const deck = `![far](${other.address}board.png) ![near](a.svg)`;
  await give(app, file("deck.md", deck), file("a.svg", svg));
  await isDrawn(page.getByRole("img", { name: "near" }));
  await app.says(`This picture is on ${new URL(other.address).host}.`);
  expect(fromOther()).toEqual([]);
  await app.click("Fetch it");
  await isDrawn(page.getByRole("img", { name: "far" }));
  expect(fromOther()).toHaveLength(1);
  other.close();
});

test("a typed ruler makes a slide at once, and typing goes on where it was", async ({
  app,
  page,
}) => {
  const text = page.getByRole("textbox", { name: "Slide text" });
  const slides = page.getByRole("combobox", { name: "Slide" }).locator("option");
  await app.open("view=lecture&edit=1");
  await app.click("New deck");
  await text.fill("# One\n\nlast");
  await app.press(...Array<string>(4).fill("ArrowLeft"));
  await page.keyboard.type("***b***\n\n---\n\n# Two\n\n");
  await expect(slides).toHaveText(["1. One", "2. Two"]);
  await expect(text).toHaveValue("# One\n\n***b***\n\n---\n\n# Two\n\nlast");
  await app.says("Two", ".slide h2");
  await app.choose("Slide", "1. One");
  await expect(text).toHaveValue("# One\n\n***b***");
  await app.click("Add a board");
  await app.shows("A", "0 1 _ 0 1");
  await expect(slides).toHaveCount(2);
});
