// What release 1.1 showed for links, and the decks that it stored. No fixture is ever rewritten.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { type Shown, shown } from "./shown.js";
import { App, expect, test } from "./site.js";

type Recorded = { link: string } & Partial<Shown>;

interface Slide {
  title: string;
  text: string;
}

interface Stored {
  storage: Record<string, string>;
  slides: Slide[];
  /** Of the deck that this one replaced. */
  earlierSlides: Slide[];
}

const LINKS_IN_A_TEST = 30;

const fixture = (name: string) => readFileSync(`tests/fixtures/release-1.1/${name}`, "utf8");
const LINKS: Recorded[] = fixture("links.jsonl")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));
const DECKS: { site: Stored; copy: Stored & { template: string } } = JSON.parse(
  fixture("decks.json"),
);

for (let first = 0; first < LINKS.length; first += LINKS_IN_A_TEST) {
  test(`the links from line ${first + 1} show what they showed`, async ({ app, page }) => {
    for (const { link, ...recorded } of LINKS.slice(first, first + LINKS_IN_A_TEST)) {
      await app.open(link);
      // Soft, so that one run names every link that has changed.
      await expect.soft
        .poll(() => shown(page), { message: `#${link}`, timeout: 5000 })
        .toMatchObject(recorded);
    }
  });
}

async function store(page: Page, storage: Record<string, string>) {
  await page.evaluate((storage) => Object.assign(localStorage, storage), storage);
}

async function expectSlides(app: App, slides: Slide[], link = "view=lecture&deck=own") {
  const menu = app.page.getByRole("combobox", { name: "Slide", exact: true });
  await app.open(link);
  await expect(menu.locator("option")).toContainText(slides.map((slide) => slide.title));
  await expect(menu.locator("option")).toHaveCount(slides.length);
  await app.open(`${link.replace("&edit=1", "")}&edit=1`);
  for (const [index, { title, text }] of slides.entries()) {
    await menu.selectOption({ index });
    await expect
      .poll(() => shown(app.page))
      .toMatchObject({ title, fields: { slide: text }, hasError: false });
  }
}

/** Today's one-file page, carrying a deck as the release put it there. */
function offlineCopy(page: Page, path: string) {
  const today = readFileSync("dist/gaclex.html", "utf8");
  const moduleAt = today.indexOf('<script id="module"');
  expect(moduleAt).toBeGreaterThan(0);
  writeFileSync(path, today.slice(0, moduleAt) + DECKS.copy.template + today.slice(moduleAt));
  return new App(page, pathToFileURL(path).href);
}

test("a stored deck opens whole, and so does the one that it replaced", async ({ app, page }) => {
  await app.open();
  await store(page, DECKS.site.storage);
  await expectSlides(app, DECKS.site.slides);
  await app.click("My work");
  await app.click(new RegExp(`^${DECKS.site.earlierSlides[0].title}`));
  await app.says(DECKS.site.earlierSlides[0].title, ".slide h2");
  await expectSlides(app, DECKS.site.earlierSlides, new URL(page.url()).hash.slice(1));
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(DECKS.site.storage);
});

test("an offline copy shows the deck that it carries", async ({ page }, info) => {
  const copy = offlineCopy(page, info.outputPath("copy.html"));
  await expectSlides(copy, DECKS.copy.earlierSlides);
  expect(copy.errors).toEqual([]);
});

test("an offline copy shows its own edits, and no other file's", async ({ page }, info) => {
  const copy = offlineCopy(page, info.outputPath("copy.html"));
  await copy.open();
  await store(page, { ...DECKS.site.storage, ...DECKS.copy.storage });
  await expectSlides(copy, DECKS.copy.slides);
  expect(copy.errors).toEqual([]);
});
