import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { launch } from "puppeteer-core";
import { App, expect, test } from "./site.js";

const PUZZLE = "view=lecture&slide=example&present=1";

/** What overflows, and what carries the slide's point in type under a fortieth of the screen. */
function faultsOfSlide() {
  const faults: string[] = [];
  const boxes = "html, .slide, .lecture .view, .narration, .lecture .scroller";
  for (const box of document.querySelectorAll(boxes)) {
    if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1) {
      faults.push(`${box.className || box.tagName} overflows`);
    }
  }
  const carriers = `.slide h2, .points li, .check .question, .check .button, .check .remark,
    .constraints .general, .pattern .maths, .sentence, .formula .maths, .nested p,
    [data-variable] text, .plot text`;
  // The marks of past steps and the struck values are meant to be quiet.
  const isQuiet = (text: Element) => Number(text.getAttribute("font-size") ?? 99) < 18;
  for (const carrier of [...document.querySelectorAll(carriers)].filter((it) => !isQuiet(it))) {
    const scale = carrier instanceof SVGGraphicsElement ? (carrier.getScreenCTM()?.a ?? 1) : 1;
    const size = parseFloat(getComputedStyle(carrier).fontSize) * scale;
    if (carrier.checkVisibility({ opacityProperty: true }) && size < innerHeight / 40 - 0.05) {
      faults.push(`“${carrier.textContent?.slice(0, 30)}” is ${size.toFixed(1)} px`);
    }
  }
  return faults;
}

const frame = (page: Page) => page.evaluate(() => new Promise(requestAnimationFrame));

for (const [width, height] of [
  [1024, 768],
  [1366, 768],
  [1920, 1080],
]) {
  test(`every click of the lecture fits ${width}×${height}, in large type`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const count = await app.slideCount();
    const faults = new Set<string>();
    await app.open("view=lecture&present=1");
    let place = "";
    for (
      let clicksAtEnd = 0;
      clicksAtEnd < 4;
      clicksAtEnd += Number(place.startsWith(`${count} `))
    ) {
      await app.press("PageDown");
      await frame(page);
      place = await page.locator(".slide-number").innerText();
      for (const fault of await page.evaluate(faultsOfSlide)) faults.add(`${place}: ${fault}`);
    }
    // The last is an exercise to take home, whose ladder has to share the screen with its panel.
    const isLastLadder = (fault: string) => new RegExp(`^${count} /.*“\\d”`).test(fault);
    expect([...faults].filter((fault) => !isLastLadder(fault))).toEqual([]);
  });
}

test("the keys blank the screen, go to a number and list the slides", async ({ app, page }) => {
  await app.open(PUZZLE);
  for (const key of ["b", "."]) {
    await app.press(key);
    await expect(page.locator(".blank-screen")).toBeVisible();
    await app.press("PageDown");
    await expect(page.locator(".blank-screen")).toHaveCount(0);
    await app.says("Step 0 of 7");
  }
  await app.press("1", "0", "Enter");
  await app.says(/^10 \//, ".slide h2");
  await app.press("l");
  await app.click("3. A puzzle");
  await app.says("A puzzle", ".slide h2");
});

test("the bar hides until the pointer moves", async ({ app, page }) => {
  await app.open(PUZZLE);
  const bar = page.locator("header .tools");
  await expect(bar).toHaveCSS("opacity", "0");
  await expect(async () => {
    await page.mouse.move(300, 300);
    await page.mouse.move(310, 310);
    await expect(bar).toHaveCSS("opacity", "1", { timeout: 1000 });
  }).toPass();
  await expect(bar).toHaveCSS("opacity", "0");
});

const QUESTIONS: Record<string, (app: App) => Promise<void>> = {
  "What if B[4] were 1?": async (app) => {
    await app.value("B[4]", 0).click();
    await app.value("B[4]", 1).click();
    await app.shows("B", "0 1 _ 1 0");
    await app.shows("A", "0 1 _ 0 1");
  },
  "Why did A[3] lose its 1?": async (app) => {
    await app.value("A[3]", 1).click();
    await app.says("Why did A[3] lose 1?");
  },
  "What if the vectors were longer?": async (app) => {
    await app.click("Ask");
    await app.click("Longer vectors");
    await app.shows("A", "0 1 0 0 1 _");
  },
  "Why do we need (5)?": async (app) => {
    await app.click("Ask");
    await app.click("Why do we need (5)?");
    await app.says(/Without \(5\), this instance .*B\[1\] = 0/, ".room");
  },
  "Is this what MiniZinc does?": async (app) => {
    await app.click("Ask");
    await app.click("Is it MiniZinc's?");
    await app.says("Here both leave A and B the same values.", ".room");
  },
};

for (const [question, answer] of Object.entries(QUESTIONS)) {
  test(`“${question}” is answered in Present, and one key returns`, async ({ app, page }) => {
    await app.open(`${PUZZLE}&step=end`);
    const before = await page.locator("main").innerText();
    await answer(app);
    await expect(page.locator("html")).toHaveAttribute("data-layout", "present");
    await app.press("r");
    await page.mouse.move(0, 0);
    await expect.poll(() => page.locator("main").innerText()).toBe(before);
  });
}

for (const source of ["served", "from a disk"]) {
  test(`the speaker's window stays in step, ${source}`, async ({ page, site }) => {
    const app = new App(page, source === "served" ? site : pathToFileURL("dist/gaclex.html").href);
    await app.open("view=lecture&slide=puzzle");
    await expect(page.getByText("Leave a minute")).toHaveCount(0);
    await app.click("Present");
    const opening = page.waitForEvent("popup");
    await app.click("Notes");
    const speaker = new App(await opening, "");
    await speaker.says("Leave a minute");
    await speaker.says("Next slide: Propagation finds that out");
    await expect(speaker.page.getByRole("timer")).not.toHaveText("0:00");
    await speaker.click("Next");
    await speaker.press("PageDown");
    await speaker.says("Next click: the question");
    await app.press("]");
    await speaker.says("Propagation finds that out", "h1");
    await app.press("b");
    await speaker.says("The room's screen is blank.");
    await app.press("b");

    await page.evaluate(() => {
      window.print = () => {
        dispatchEvent(new Event("beforeprint"));
        setTimeout(() => (document.title = document.body.innerText), 200);
      };
    });
    await speaker.click("Print with notes");
    await expect(page).toHaveTitle(/Leave a minute/);
    expect(app.errors).toEqual([]);
  });
}

test("the speaker's window works in Firefox, from a disk", async () => {
  const executablePath = process.env.FIREFOX;
  const browser = await launch({ browser: "firefox", executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL("dist/gaclex.html").href}#${PUZZLE}`);
    await page.waitForSelector(".slide");
    await page.evaluate(`const open = window.open;
      window.open = (...all) => (window.speaker = open(...all)); 0`);
    await page.keyboard.press("s");
    await expect
      .poll(() => page.evaluate("window.speaker?.document.body.textContent ?? ''"))
      .toContain("Next click: the board moves on");
    await page.evaluate("speaker.document.querySelector('.primary').click()");
    await expect
      .poll(() => page.$eval(".narration", (card) => card.textContent))
      .toContain("Step 1 of 7");
  } finally {
    await browser.close();
  }
});

for (const [width, height] of [
  [390, 844],
  [360, 640],
]) {
  test(`at ${width}×${height} one Next goes through the short lecture to an exercise`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open("view=lecture&short=1");
    const next = app.button("Next");
    for (let taps = 0; !page.url().includes("slide=exercise"); taps++) {
      expect(taps).toBeLessThan(120);
      await expect(page.getByRole("button", { name: /^Next( step)?$/ })).toHaveCount(1);
      await expect(next).toBeInViewport({ ratio: 1 });
      await expect(app.button("Next slide")).toBeInViewport({ ratio: 1 });
      await expect(page.locator(".check .remark")).toHaveCount(0);
      await next.click();
      await frame(page);
      expect((await app.overflow()).across).toBe(0);
    }
  });
}
