// The built page in Chromium: the engine's speed there, the time to paint, and memory.
import { pathToFileURL } from "node:url";
import { FAMILIES, inNotation, ourChain, race } from "./native.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("./native.js").Report} Report */
/** @typedef {"floor" | "step" | "choice" | "edit" | "jump"} Kind */

const ADDRESS = pathToFileURL("dist/gaclex.html").href;
/** Between actions, as when someone clicks as fast as they can. */
const PAUSE_MILLIS = 150;
const PAPERS_EXAMPLE = ["01_01", "01_00"];

/** @type {(n: number, family: string) => string[]} */
function vectors(n, family) {
  const [others, middle, last] = FAMILIES[family].map((pair) => inNotation(pair).split(" "));
  const pairAt = (/** @type {number} */ position) =>
    position === n ? last : position === n >> 1 ? middle : others;
  return [0, 1].map((side) =>
    Array.from({ length: n }, (_, offset) => pairAt(offset + 1)[side]).join(" "),
  );
}

/** @type {(page: Page, pair: string[], step: string) => Promise<void>} */
export async function open(page, pair, step) {
  const [a, b] = pair.map((vector) => vector.replaceAll("{0,1}", "_").replace(/[{}]/g, ""));
  await page.goto("about:blank");
  await page.goto(`${ADDRESS}#${new URLSearchParams({ a, b, step })}`);
  await page.locator(".sentence").waitFor();
  await page.waitForTimeout(500);
}

/** @type {(page: Page) => Promise<void>} */
async function openBareBoard(page) {
  await page.goto("about:blank");
  await page.setContent('<gaclex-board link="step=end" clicker></gaclex-board>');
  await page.addScriptTag({ path: "dist/gaclex-board.js" });
  await page.locator(".sentence").waitFor();
  await page.waitForTimeout(500);
}

/**
 * Runs in the page. The kinds take turns. Each action starts a frame, and is timed until its
 * effect has been painted.
 * @param {{ kinds: Kind[], times: number, pause: number }} task
 * @returns {Promise<number[][]>} for each kind the milliseconds, in ascending order
 */
export async function timeActions({ kinds, times, pause }) {
  const frame = () => new Promise(requestAnimationFrame);
  const rest = () => new Promise((resolve) => setTimeout(resolve, pause));
  const paint = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  const root = document.querySelector("gaclex-board")?.shadowRoot ?? document.body;
  const find = (/** @type {string} */ selector) =>
    /** @type {Element} */ (root.querySelector(selector));
  const press = (/** @type {KeyboardEventInit} */ key) =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true }));
  const click = (/** @type {string} */ selector) =>
    find(selector).dispatchEvent(new MouseEvent("click", { bubbles: true }));
  /** @type {Record<Kind, (count: number) => void>} */
  const actions = {
    floor(count) {
      find("[data-variable] rect").setAttribute("fill", `hsl(${count * 47} 60% 40%)`);
      const words = /** @type {Text} */ (
        document.createTreeWalker(find(".sentence"), NodeFilter.SHOW_TEXT).nextNode()
      );
      words.data = `At step ${count}, the tie must break by position ${count % 5}. `;
    },
    step: (count) => press({ key: count % 12 < 6 ? "ArrowLeft" : "ArrowRight" }),
    choice: () => click('[data-variable="A[1]"] [data-value="1"]'),
    edit: () => click('[data-variable="B[1]"] [data-value="0"]'),
    jump(count) {
      const timeline = /** @type {HTMLInputElement} */ (find(".timeline input"));
      timeline.value = String(Math.floor(((count * 0.618) % 1) * Number(timeline.max)));
      timeline.dispatchEvent(new InputEvent("input", { bubbles: true }));
    },
  };
  let hasChanged = false;
  const observer = new MutationObserver(() => {
    hasChanged = true;
  });
  observer.observe(root, {
    subtree: true,
    attributes: true,
    childList: true,
    characterData: true,
  });
  const millis = kinds.map(() => /** @type {number[]} */ ([]));
  for (let count = 0; count < times; count++) {
    for (const [number, kind] of kinds.entries()) {
      // A step is still moving for a while, and the floor must not pay for that.
      await Promise.allSettled(
        pause > 0 ? document.getAnimations().map((motion) => motion.finished) : [],
      );
      await rest();
      await frame();
      const start = performance.now();
      hasChanged = false;
      actions[kind](count);
      await paint();
      // Yew may put a drawing off until a later frame.
      for (let isShown = hasChanged; !isShown; await paint()) {
        if (performance.now() - start > 5000) throw new Error(`${kind} ${count} changed nothing`);
        await frame();
        isShown = hasChanged;
      }
      millis[number].push(performance.now() - start);
      if (kind === "choice") press({ key: "z", ctrlKey: true });
    }
  }
  observer.disconnect();
  return millis.map((all) => all.sort((first, second) => first - second));
}

/** @type {(page: Page) => Promise<number>} */
async function megabytesInUse(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const moduleBytes = await page.evaluate(
    "wasm_bindgen({}).then((exports) => exports.memory.buffer.byteLength)",
  );
  return (usedSize + Number(moduleBytes)) / 1e6;
}

/** @type {(page: Page, report: Report) => Promise<void>} */
export async function measurePaint(page, report) {
  const times = 48;
  /** @type {(kind: Kind, where: string) => Promise<void>} */
  const againstFloor = async (kind, where) => {
    const [floor, ours] = await page.evaluate(timeActions, {
      kinds: /** @type {Kind[]} */ (["floor", kind]),
      times,
      pause: PAUSE_MILLIS,
    });
    report(
      `${kind} to paint, ${where}, against the floor`,
      ours[times / 2],
      floor[times / 2],
      "ms",
    );
  };
  for (const n of [5, 1000, 100_000]) {
    const size = `n = ${n.toLocaleString("en")}`;
    await open(page, n === 5 ? PAPERS_EXAMPLE : vectors(n, "open middle"), "end");
    await againstFloor("step", size);
    if (n === 100_000) await againstFloor("jump", size);
    await open(page, vectors(n, "all open"), "end");
    await againstFloor("choice", size);
    await open(page, vectors(n, "open middle"), "0");
    await againstFloor("edit", size);
  }
  await openBareBoard(page);
  await againstFloor("step", "in a bare <gaclex-board>");
}

/** @type {(page: Page, report: Report) => Promise<void>} */
export async function measureEngine(page, report) {
  await open(page, PAPERS_EXAMPLE, "0");
  for (const family of ["open middle", "holes"]) {
    const text = vectors(1_000_000, family).join("\n");
    const millis = await page.evaluate(
      (text) => Math.min(...Array.from({ length: 5 }, () => wasm_bindgen.time_propagation(text))),
      text,
    );
    const [native] = race(ourChain(1_000_000, FAMILIES[family], "untimed-build"));
    report(`${family} in Chromium, against native`, millis, native.millis, "ms");
  }
  const proofs = await page.evaluate(() =>
    ["alpha", "nested", "and", "minizinc", "three-clause"].map((encoding) => {
      const start = performance.now();
      window.gaclex.prove(encoding);
      return performance.now() - start;
    }),
  );
  report(
    "the slowest proof of a built-in encoding in Chromium, against the budget",
    Math.max(...proofs),
    100,
    "ms",
  );

  // An action each second for an hour, after enough of them to fill the undo history.
  await open(page, vectors(1000, "open middle"), "end");
  const work = async (/** @type {number} */ times) => {
    for (const [key, kind] of /** @type {[string, Kind][]} */ ([
      ["End", "step"],
      ["Home", "edit"],
    ])) {
      await page.keyboard.press(key);
      await page.evaluate(timeActions, { kinds: [kind], times: times / 2, pause: 0 });
    }
  };
  await work(600);
  const before = await megabytesInUse(page);
  await work(3600);
  report(
    "memory after 3,600 more actions, against before",
    await megabytesInUse(page),
    before,
    "MB",
  );
}
