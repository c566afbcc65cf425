// The built page in Chromium: the engine's speed there, the time to paint, and memory.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { FAMILIES, inNotation, ourChain, race } from "./native.js";

/** @typedef {import("@playwright/test").Page} Page */

const ADDRESS = pathToFileURL("dist/gaclex.html").href;
const FRAME_MILLIS = 16;
/** Between actions, as when someone clicks as fast as they can. */
const PAUSE_MILLIS = 150;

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
 * Runs in the page. Each action starts a frame, and is timed until its effect has been painted.
 * @param {{ kind: string, times: number, pause: number }} task
 * @returns {Promise<number[]>} the milliseconds, in ascending order
 */
async function timeActions({ kind, times, pause }) {
  const frame = () => new Promise(requestAnimationFrame);
  const paint = () => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  const act = (/** @type {number} */ count) => {
    if (kind === "step") {
      dispatchEvent(new KeyboardEvent("keydown", { key: count % 20 < 10 ? "ArrowLeft" : "ArrowRight" }));
    } else if (kind === "edit") {
      document.querySelector('[data-variable="B[1]"] [data-value="0"]')?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    } else {
      const timeline = /** @type {HTMLInputElement} */ (document.querySelector(".timeline input"));
      timeline.value = String(Math.floor(((count * 0.618) % 1) * Number(timeline.max)));
      timeline.dispatchEvent(new InputEvent("input", { bubbles: true }));
    }
  };
  let hasChanged = false;
  const observer = new MutationObserver(() => { hasChanged = true; });
  observer.observe(document.body, { subtree: true, attributes: true, childList: true, characterData: true });
  // A click edits only at the start, and a step back needs steps before it.
  dispatchEvent(new KeyboardEvent("keydown", { key: kind === "edit" ? "Home" : "End" }));
  await new Promise((resolve) => setTimeout(resolve, 500));
  const millis = [];
  for (let count = 0; count < times; count++) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    await frame();
    const start = performance.now();
    hasChanged = false;
    act(count);
    await paint();
    // Yew may put a drawing off until a later frame.
    for (let isShown = hasChanged; !isShown; await paint()) {
      if (performance.now() - start > 5000) throw new Error(`${kind} ${count} changed nothing`);
      await frame();
      isShown = hasChanged;
    }
    millis.push(performance.now() - start);
  }
  observer.disconnect();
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
    const [native] = race(ourChain(1_000_000, FAMILIES[family], "untimed-build"));
    report(`${family} in Chromium, against native`, millis, native.millis, "ms", 2);
  }

  /** @type {(kind: string, n: number, times: number, budget: number) => Promise<void>} */
  const reportPaint = async (kind, n, times, budget) => {
    const millis = await page.evaluate(timeActions, { kind, times, pause: PAUSE_MILLIS });
    const work = `${kind} to paint, n = ${n.toLocaleString("en")}`;
    report(`${work}: median`, millis[times / 2], budget, "ms", 1);
    report(`${work}: 95th percentile`, millis[Math.floor(times * 0.95) - 1], budget, "ms", 1);
  };
  for (const n of [10, 1000]) {
    await open(page, n);
    for (const kind of ["step", "edit"]) await reportPaint(kind, n, 100, FRAME_MILLIS);
  }

  // An action each second for an hour, after enough of them to fill the undo history.
  const work = async (/** @type {number} */ times) => {
    for (const kind of ["step", "edit"]) await page.evaluate(timeActions, { kind, times: times / 2, pause: 0 });
  };
  await work(600);
  const before = await megabytesInUse(page);
  await work(3600);
  report("memory after 3,600 more actions, against before", await megabytesInUse(page), before, "MB", 1.1);

  await open(page, 100_000);
  await reportPaint("jump", 100_000, 100, 100);
  await reportPaint("edit", 100_000, 40, 50);
  await browser.close();
}
