// The built page in Chromium: the engine's speed there, the time to paint, and memory.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { FAMILIES, inNotation, ourChain } from "./native.js";

/** @typedef {import("@playwright/test").Page} Page */

const ADDRESS = pathToFileURL("dist/gaclex.html").href;
const FRAME_MILLIS = 16;

/** @type {(n: number, pairs: string[]) => string[]} */
function vectors(n, pairs) {
  const [others, middle, last] = pairs.map((pair) => inNotation(pair).split(" "));
  const pairAt = (/** @type {number} */ position) => (position === n ? last : position === n >> 1 ? middle : others);
  return [0, 1].map((side) => Array.from({ length: n }, (_, offset) => pairAt(offset + 1)[side]).join(" "));
}

/** @type {(page: Page, n: number) => Promise<void>} */
async function open(page, n) {
  const [a, b] = vectors(n, FAMILIES["open middle"]).map((vector) => vector.replaceAll("{0,1}", "_").replace(/[{}]/g, ""));
  await page.goto("about:blank");
  await page.goto(`${ADDRESS}#${new URLSearchParams({ a, b, step: "end" })}`);
  await page.getByText("1 solution").waitFor();
}

/**
 * Runs in the page. Each action starts a frame, and is timed until that frame has been painted.
 * @param {{ kind: string, times: number }} task
 * @returns {Promise<number[]>} the milliseconds, in ascending order
 */
async function timeActions({ kind, times }) {
  const millis = [];
  for (let count = 0; count < times; count++) {
    const timeline = /** @type {HTMLInputElement} */ (document.querySelector(".timeline input"));
    const start = await new Promise((resolve) => requestAnimationFrame(() => {
      const start = performance.now();
      if (kind === "step") {
        dispatchEvent(new KeyboardEvent("keydown", { key: count % 20 < 10 ? "ArrowLeft" : "ArrowRight" }));
      } else if (kind === "edit") {
        /** @type {HTMLElement} */ (document.querySelector(".column .cell:last-child .chip:last-child")).click();
      } else {
        timeline.value = String(Math.floor(((count * 0.618) % 1) * Number(timeline.max)));
        timeline.dispatchEvent(new InputEvent("input", { bubbles: true }));
      }
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(start);
      port2.postMessage(null);
    }));
    millis.push(performance.now() - start);
  }
  return millis.sort((first, second) => first - second);
}

/** @type {(page: Page) => Promise<number>} */
async function megabytesInUse(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const moduleBytes = await page.evaluate("wasm_bindgen({}).then((exports) => exports.memory.buffer.byteLength)");
  return (usedSize + Number(moduleBytes)) / 1e6;
}

/** @param {import("./native.js").Report} report */
export async function measurePage(report) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-background-networking", "--disable-quic", "--disable-gpu"] });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await open(page, 10);
  for (const family of ["open middle", "holes"]) {
    const text = vectors(1_000_000, FAMILIES[family]).join("\n");
    const millis = await page.evaluate((text) => Math.min(...Array.from({ length: 5 }, () => wasm_bindgen.time_propagation(text))), text);
    report(`${family} in Chromium, against native`, millis, ourChain(1_000_000, FAMILIES[family], "untimed-build").millis, "ms", 2);
  }

  /** @type {(kind: string, times?: number) => Promise<number>} */
  const slowOne = async (kind, times = 100) => (await page.evaluate(timeActions, { kind, times }))[Math.floor(times * 0.95)];
  for (const n of [10, 1000]) {
    await open(page, n);
    for (const kind of ["step", "edit"]) report(`${kind} to paint, n = ${n}, against a frame`, await slowOne(kind), FRAME_MILLIS, "ms", 1);
  }

  // An action each second for an hour, after enough of them to fill the undo history.
  const work = async (/** @type {number} */ times) => [await slowOne("step", times / 2), await slowOne("edit", times / 2)];
  await work(600);
  const before = await megabytesInUse(page);
  await work(3600);
  report("memory after 3,600 more actions, against before", await megabytesInUse(page), before, "MB", 1.1);

  await open(page, 100_000);
  report("jump to paint, n = 100,000, against the budget", await slowOne("jump"), 100, "ms", 1);
  report("edit to paint, n = 100,000, against the budget", await slowOne("edit", 20), 50, "ms", 1);
  await browser.close();
}
