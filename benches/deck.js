// What a long deck costs, and what many stored decks do.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { median, timeOfPainting } from "./start.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {"typing" | "turning"} Kind */

const ADDRESS = pathToFileURL("dist/gaclex.html").href;
const SLIDES = 400;
const TIMES = 24;
const ROUNDS = 2;
const STORED = 200;
const VISITS = 15;

/**
 * Our slides over and over, so that the two decks draw the same ones and differ only in length.
 * @returns {{ ours: string, long: string }}
 */
function decks() {
  const [, ...slides] = readFileSync("www/content/lecture.md", "utf8").trim().split("\n---\n");
  const deckOf = (/** @type {number} */ count) => {
    const copies = Array.from({ length: count }, (_, place) => {
      return `${slides[place % slides.length].trim()}\n\n<!-- Slide ${place + 1} -->`;
    });
    return `---\nmarp: true\n---\n\n${copies.join("\n\n---\n\n")}\n`;
  };
  return { ours: deckOf(slides.length), long: deckOf(SLIDES) };
}

/**
 * Runs in the page. Each action starts a frame, and is timed until its effect has been painted.
 * @param {{ kind: Kind, times: number }} task
 * @returns {Promise<number[]>} milliseconds
 */
async function timeActions({ kind, times }) {
  const frame = () => new Promise(requestAnimationFrame);
  const paint = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  const title = () => document.querySelector(".slide h2")?.textContent;
  /** @type {Record<Kind, (count: number) => void>} */
  const actions = {
    typing() {
      const field = /** @type {HTMLTextAreaElement} */ (document.querySelector(".deck textarea"));
      field.value = field.value.replace(/^# /m, "# x");
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    },
    turning: (count) => dispatchEvent(new KeyboardEvent("keydown", { key: "]["[count % 2] })),
  };
  const millis = [];
  for (let count = 0; count < times; count++) {
    await new Promise((resolve) => setTimeout(resolve, 150));
    await frame();
    const before = title();
    const start = performance.now();
    actions[kind](count);
    await paint();
    while (title() === before) {
      if (performance.now() - start > 5000) throw new Error(`${kind} changed nothing`);
      await frame();
      await paint();
    }
    millis.push(performance.now() - start);
  }
  return millis;
}

/** @type {(page: Page, deck: string, kind: Kind) => Promise<number[]>} */
async function timeIn(page, deck, kind) {
  await page.goto("about:blank");
  await page.goto(`${ADDRESS}#view=lecture&edit=1`);
  const file = { name: "deck.md", mimeType: "text/markdown", buffer: Buffer.from(deck) };
  await page.locator(".deck input[type=file]").first().setInputFiles(file);
  await page.waitForURL(/deck=own/);
  await page.getByRole("combobox", { name: "Slide" }).selectOption({ index: 2 });
  if (kind === "turning") await page.getByRole("button", { name: "Done" }).click();
  await page.waitForTimeout(500);
  return page.evaluate(timeActions, { kind, times: TIMES });
}

/** @type {(page: Page, report: import("./native.js").Report) => Promise<void>} */
export async function measureDecks(page, report) {
  const { ours, long } = decks();
  for (const kind of /** @type {Kind[]} */ (["typing", "turning"])) {
    const inLong = [];
    const inOurs = [];
    for (let round = 0; round < ROUNDS; round++) {
      inLong.push(...(await timeIn(page, long, kind)));
      inOurs.push(...(await timeIn(page, ours, kind)));
    }
    const work = `${kind} to paint in a deck of ${SLIDES} slides, against our lecture`;
    report(work, median(inLong), median(inOurs), "ms");
  }
}

/** @type {(page: Page) => Promise<void>} */
async function storeDecks(page) {
  const { ours } = decks();
  await page.goto(`${ADDRESS}#view=lecture&edit=1`);
  for (let number = 0; number < STORED; number++) {
    const buffer = Buffer.from(ours.replace(/^# .*/m, `# Deck ${number}`));
    const file = { name: "deck.md", mimeType: "text/markdown", buffer };
    await page.locator(".deck input[type=file]").first().setInputFiles(file);
    await page.locator(".slide h2", { hasText: `Deck ${number}` }).waitFor();
  }
  await page.waitForTimeout(2000);
  await page.reload();
  await page.getByRole("button", { name: "My work" }).click();
  await page.getByText("Deck 0", { exact: true }).waitFor();
}

/** @type {(page: Page) => Promise<number>} */
async function timeFirstBoard(page) {
  await page.goto("about:blank");
  await page.goto(ADDRESS, { waitUntil: "commit" });
  const millis = await timeOfPainting(page, "#main [data-variable]");
  // My work is read after this, and the other page must not pay for that.
  await page.waitForTimeout(500);
  return millis;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {import("./native.js").Report} report
 */
export async function measureStoredDecks(browser, report) {
  // Each has storage of its own.
  const full = await browser.newPage();
  const empty = await browser.newPage();
  await storeDecks(full);
  const withDecks = [];
  const withNone = [];
  for (let visit = 0; visit < VISITS; visit++) {
    withDecks.push(await timeFirstBoard(full));
    withNone.push(await timeFirstBoard(empty));
  }
  await full.close();
  await empty.close();
  const work = `the first board with ${STORED} decks stored, against none`;
  report(work, median(withDecks), median(withNone), "ms");
}
