// <gaclex-board> in a plain page.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import type { Locator } from "@playwright/test";
import type { GaclexBoard } from "../../npm/board.js";
import { PAPER, ROUTES, SCRIPT, expect, expectStep, test, valueOn } from "./hosts.js";

const tag = (attributes = "", link = PAPER) =>
  `<gaclex-board link="${link}" ${attributes}>No board yet</gaclex-board>`;

const domainsOn = (board: Locator) =>
  board
    .locator("[data-variable]")
    .evaluateAll((all) => all.map((cell) => cell.getAttribute("data-domain")).join(" "));

/** The sizes and places of what is drawn, from the box's own corner. */
const layoutOf = (board: Locator) =>
  board.evaluate((element) => {
    const box = element.getBoundingClientRect();
    const parts = element.shadowRoot?.querySelectorAll(".picture, .sentence, .transport") ?? [];
    return [...parts].map((part) => {
      const { left, top, right, bottom } = part.getBoundingClientRect();
      const margins = [left - box.left, top - box.top, box.right - right, box.bottom - bottom];
      const { font, color, letterSpacing, textAlign, textTransform } = getComputedStyle(part);
      const type = [font, color, letterSpacing, textAlign, textTransform];
      return { margins: margins.map(Math.round), type };
    });
  });

for (const route of ROUTES) {
  test(`one script and one tag give a board ${route}, with no other request`, async ({
    host,
    page,
  }) => {
    // The script's next neighbour already finds the board working.
    host.page(`${tag()}${SCRIPT}<script>document.querySelector("gaclex-board").next()</script>`);
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(host.address(route));
    const board = page.locator("gaclex-board");
    await expect(board.locator(".narration")).toContainText("Step 1 of 7");
    await expect(board.getByRole("button", { name: "Next step" })).toHaveCount(0);
    expect(await board.evaluate((element: HTMLElement) => element.innerText)).toBe("");
    expect(requests).toHaveLength(2);
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)].map((font) => `${font.family.slice(0, 6)} ${font.status}`),
    );
    expect([...new Set(fonts)]).toEqual(["GACLex loaded"]);
  });
}

test("at every step it shows what the page shows", async ({ app, host, page, context }) => {
  const link = "a=2+{1,3,4}+1..5&b=0..2+1+0..4&strict=1";
  host.page(SCRIPT + tag("controls", `https://a.example/gaclex/#${link}`));
  const other = await context.newPage();
  await other.goto(host.address());
  const board = other.locator("gaclex-board");
  await app.open(link);
  let steps = 0;
  while (await board.evaluate((it: GaclexBoard) => it.next())) {
    await app.click("Next step");
    await app.says(`Step ${++steps} of`, ".narration");
    await expect(board.locator(".sentence")).toHaveText(
      await page.locator(".sentence").innerText(),
    );
    expect(await domainsOn(board)).toBe(await domainsOn(page.locator("#main")));
  }
  expect(steps).toBeGreaterThan(3);
  await board.getByRole("button", { name: "Previous step" }).click();
  await expectStep(board, steps - 1);
});

test("it works as an inline script, in a page that has no address", async ({ page }) => {
  await page.setContent('<gaclex-board link="step=2"></gaclex-board>');
  await page.addScriptTag({ path: "dist/gaclex-board.js" });
  await expectStep(page.locator("gaclex-board"), 2);
});

test("a script can step it, hear of each change, move it and give it another link", async ({
  host,
  page,
}) => {
  const early = `<script>document.querySelector("gaclex-board").step = 6</script>`;
  host.page(tag() + early + SCRIPT + SCRIPT);
  await page.goto(host.address());
  const board = page.locator("gaclex-board");
  const results = await board.evaluate((it: GaclexBoard) => {
    const heard: number[] = [];
    document.addEventListener("step", (event) => heard.push(event.detail.step));
    const taken = [it.next(), it.next(), it.previous()];
    for (const step of [-4, NaN, 2, 2, 1e12]) it.step = step;
    it.setAttribute("link", "#a=1&b=_&step=1");
    return { heard, taken };
  });
  expect(results).toEqual({ heard: [7, 6, 0, 2, 7, 1], taken: [true, false, true] });
  await board.evaluate(async (it) => {
    it.remove();
    await new Promise((later) => setTimeout(later));
    document.body.append(it);
  });
  await expect(board.locator(".narration")).toContainText("Step 1 of");
  await expect(board.locator('[data-variable^="A["]')).toHaveCount(1);
});

test("a bad link shows its message as text, until it is mended", async ({ host, page }) => {
  host.page(SCRIPT + tag("clicker", "a=0+1&b=0+1&step=<b>x</b>"));
  await page.goto(host.address());
  const board = page.locator("gaclex-board");
  await expect(board.getByRole("alert")).toContainText("<b>x</b>");
  expect(await board.evaluate((it: GaclexBoard) => it.next())).toBe(false);
  await board.evaluate((it: GaclexBoard, link) => (it.link = link), PAPER);
  await expect(valueOn(board, "A[3]", 1)).toBeVisible();
});

test("it can be edited, restored and asked why", async ({ host, page }) => {
  host.page(SCRIPT + tag());
  await page.goto(host.address());
  const board = page.locator("gaclex-board");
  const open = board.locator('[data-variable="A[3]"]');
  await valueOn(board, "A[3]", 1).click();
  await expect(open).toHaveAttribute("data-domain", "1");
  await board.getByRole("button", { name: "Restore" }).click();
  await expect(open).toHaveAttribute("data-domain", "_");

  await board.evaluate((it: GaclexBoard) => (it.step = 7));
  await valueOn(board, "A[3]", 1).click();
  await expect(board.locator(".top-line")).toContainText("Why did A[3] lose 1?");
  await board.evaluate((it: GaclexBoard) => (it.link = "a=1+1&b=_+_&step=end"));
  await valueOn(board, "B[1]", 0).click();
  await expect(board.locator(".narration")).toContainText(/which you asked about.*B\[1\] loses 0/);
  await board.getByRole("button", { name: "Close the answer" }).click();
  await expect(board.locator(".narration")).toContainText("GAC");
});

test("twenty boards leave one another and the host alone", async ({ host, page }) => {
  const words = `<p class="muted board" style="font-family: Text, Symbols, monospace">Words</p>`;
  const state = () =>
    page.evaluate(() => ({
      address: location.href,
      history: history.length,
      stored: localStorage.length + sessionStorage.length,
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
      root: document.documentElement.getAttributeNames(),
      globals: Object.keys(window).filter((name) => !name.startsWith("__")),
    }));
  host.page(words + tag("controls").repeat(20));
  await page.goto(host.address());
  const before = await state();
  await page.evaluate(() => {
    const { Module } = WebAssembly;
    const count = () => (document.title += "compiled");
    WebAssembly.Module = new Proxy(Module, {
      construct: (_, [bytes]) => (count(), new Module(bytes)),
    });
  });
  await page.addScriptTag({ url: "gaclex-board.js" });
  const boards = page.locator("gaclex-board");
  await boards.nth(3).getByRole("button", { name: "Next step" }).click();
  await page.keyboard.press("PageDown");
  const steps = await boards.evaluateAll((all: GaclexBoard[]) => all.map((it) => it.step).join(""));
  expect(steps).toBe("0001".padEnd(20, "0"));
  await expect(page).toHaveTitle("compiled");
  expect(await state()).toEqual(before);
});

test("the host's styles leave it alone", async ({ host, page }) => {
  host.page(SCRIPT + tag(`controls style="width: 800px"`, "step=7"));
  await page.goto(host.address());
  const board = page.locator("gaclex-board");
  await expect(board.locator(".sentence")).toBeVisible();
  const before = await layoutOf(board);
  await page.addStyleTag({
    content: `html { font: italic 900 42px/3 monospace; --gaclex-rem: 1px; direction: rtl }
      body { letter-spacing: 4px; text-align: center; text-transform: uppercase; color: navy }
      body { --ink: red } p, svg, div, button { margin: 40px !important }`,
  });
  expect(await layoutOf(board)).toEqual(before);
});

test("it fits any box at every step, and its type grows with the box", async ({ host, page }) => {
  const sizes = [
    "width:320px",
    "width:500px;height:700px",
    "height:250px",
    "width:1300px;height:700px",
  ];
  const links = [PAPER, `a=${"_+".repeat(30)}1&b=${"_+".repeat(30)}0`, "a=2+1..5&b=0..2+1&off=5"];
  const tags = sizes.flatMap((size) => links.map((link) => tag(`controls style="${size}"`, link)));
  host.page(SCRIPT + tags.join(""));
  await page.goto(host.address());
  for (const board of await page.locator("gaclex-board").all()) {
    for (const step of [0, 1, 2, 3, Infinity]) {
      await board.evaluate((it: GaclexBoard, step) => (it.step = step), step);
      const margins = (await layoutOf(board)).flatMap((part) => part.margins);
      expect(margins).toHaveLength(12);
      expect(Math.min(...margins)).toBeGreaterThanOrEqual(0);
    }
  }
  const sizeOf = (part: string) =>
    page
      .locator(part)
      .last()
      .evaluate((it) => parseFloat(getComputedStyle(it).fontSize));
  expect(await sizeOf(".sentence")).toBeGreaterThanOrEqual(30);
  expect(await sizeOf(".segment")).toBeGreaterThanOrEqual(20);
});

test("the paper's example stands still from step to step", async ({ host, page }) => {
  host.page(SCRIPT + tag(`style="width: 960px"`));
  await page.goto(host.address());
  const board = page.locator("gaclex-board");
  const place = await board.locator(".picture").boundingBox();
  for (let step = 1; await board.evaluate((it: GaclexBoard) => it.next()); step++) {
    await expect(board.locator(".narration")).toContainText(`Step ${step} of`);
    expect(await board.locator(".picture").boundingBox(), `step ${step}`).toEqual(place);
  }
});

test("its theme follows the text around it, unless it is told one", async ({ host, page }) => {
  host.page(`<title>Host</title><main>${SCRIPT}${tag("controls", "step=7")}</main>`);
  await page.goto(host.address());
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  const board = page.locator("gaclex-board");
  const root = board.locator(".root");
  for (const [style, scheme] of [
    ["color: oklch(0.95 0 0); background: #191919", "dark"],
    ["color: #222; background: white", "light"],
  ]) {
    await page.evaluate((style) => document.body.setAttribute("style", style), style);
    await expect(root).toHaveCSS("color-scheme", scheme);
    await expect(root).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
    const violations = `axe.run("gaclex-board").then((it) => it.violations.map(({ id }) => id))`;
    expect(await page.evaluate(violations)).toEqual([]);
  }
  await board.evaluate((it) => it.setAttribute("theme", "dark"));
  await expect(root).toHaveCSS("color-scheme", "dark");
});

test("its children show where scripts are off", async ({ host, browser }) => {
  host.page(SCRIPT + tag());
  const context = await browser.newContext({ javaScriptEnabled: false });
  const page = await context.newPage();
  await page.goto(host.address());
  await expect(page.getByText("No board yet")).toBeVisible();
  await context.close();
});

test("printed, it shows its picture and nothing to press", async ({ host, page }) => {
  host.page(SCRIPT + tag("controls", "step=7"));
  await page.goto(host.address());
  await expect(page.locator(".sentence")).toBeVisible();
  const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf(), encoding: "utf8" });
  expect(text).toContain("decides");
  expect(text).not.toMatch(/Next|No board yet/);
});

test("in a page that scrolls, only a board in view takes the keys, and not from a field", async ({
  host,
  page,
}) => {
  host.page(`${SCRIPT}<input>${tag("clicker")}<div style="height: 200vh"></div>${tag("clicker")}`);
  await page.goto(host.address());
  const boards = page.locator("gaclex-board");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Control+ArrowRight");
  await page.locator("input").pressSequentially("a b");
  await expect(page.locator("input")).toHaveValue("a b");
  await expectStep(boards.first(), 1);
  await expectStep(boards.last(), 0);
});

test("with the focus on a value, the arrows move on the board and a clicker still steps", async ({
  host,
  page,
}) => {
  host.page(SCRIPT + tag("clicker"));
  await page.goto(host.address());
  const board = page.locator("gaclex-board");
  await expectStep(board, 0);
  for (const key of ["Tab", "ArrowRight", "PageDown"]) await page.keyboard.press(key);
  await expect(board.locator('[data-variable="A[2]"] [data-value="1"]')).toBeFocused();
  await expectStep(board, 1);
});

test("the script carries no other view, within 560 kB gzipped", () => {
  const script = readFileSync("dist/gaclex-board.js", "utf8");
  const module = Buffer.from(script.match(/"(AGFzbQ[^"]*)"/)?.[1] ?? "", "base64");
  expect(module.includes("Next step")).toBe(true);
  for (const words of ["One matrix, twelve", "slideMaster", "Share & export", "Run the census"])
    expect(module.includes(words), words).toBe(false);
  expect(gzipSync(script, { level: 9 }).length).toBeLessThanOrEqual(560_000);
});
