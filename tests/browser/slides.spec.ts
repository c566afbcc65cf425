// The board in decks that reveal.js and Marp's own tool have built, with only a clicker.
import type { Page } from "@playwright/test";
import { launch } from "puppeteer-core";
import { type Host, PAPER, ROUTES, SCRIPT, expect, expectStep, test, valueOn } from "./hosts.js";

const board = (id: string, link: string, clicker = "clicker") =>
  `<gaclex-board id="${id}" link="${link}" ${clicker}></gaclex-board>`;
/** It has two steps. */
const SHORT = "a=1&b=1";

interface Tool {
  build(host: Host, slides: [title: string, body: string][]): void;
  /** The title of the slide that is showing. */
  title: string;
  /** The end of the address of a slide, counted from 1. */
  hash(slide: number): string;
  point: string;
}

const TOOLS: Record<string, Tool> = {
  "reveal.js": {
    build: (host, slides) => host.reveal(slides.map(([title, body]) => `<h2>${title}</h2>${body}`)),
    title: ".reveal.ready section.present h2",
    hash: (slide) => `#/${slide - 1}`,
    point: `<p class="fragment">A point</p>`,
  },
  Marp: {
    build: (host, slides) => {
      const texts = slides.map(([title, body]) => `## ${title}\n\n${body}`);
      host.marp(`${texts.join("\n\n---\n\n")}\n\n${SCRIPT}`);
    },
    title: ".bespoke-marp-active h2",
    hash: (slide) => `#${slide}`,
    point: "* A point\n\n",
  },
};

async function press(page: Page, key: string, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

for (const [name, tool] of Object.entries(TOOLS)) {
  const expectSlide = (page: Page, title: string) =>
    expect(page.locator(tool.title)).toHaveText(title);
  const talk: [string, string][] = [
    ["Before", ""],
    ["Seven steps", board("paper", PAPER)],
    ["Two steps", board("short", SHORT)],
    ["After", ""],
  ];

  for (const route of ROUTES) {
    test(`in ${name} ${route}, a clicker goes through the steps and on, and back`, async ({
      host,
      page,
    }) => {
      tool.build(host, talk);
      await page.goto(host.address(route));
      const paper = page.locator("#paper");
      const short = page.locator("#short");
      await expectSlide(page, "Before");
      for (const [forward, back] of [
        ["PageDown", "PageUp"],
        ["ArrowRight", "ArrowLeft"],
        ["Space", "Shift+Space"],
      ]) {
        await press(page, forward);
        await expectSlide(page, "Seven steps");
        await expectStep(paper, 0);
        await press(page, forward, 7);
        await expectSlide(page, "Seven steps");
        await expectStep(paper, 7);
        // A click in the board changes nothing about the keys.
        await valueOn(paper, "A[3]", 1).click();
        await expect(paper.locator(".top-line")).toContainText("Why did");
        await press(page, forward);
        await expectSlide(page, "Two steps");
        await expectStep(short, 0);
        await press(page, back);
        await expectSlide(page, "Seven steps");
        await expectStep(paper, 7);
        await press(page, back, 7);
        await expectStep(paper, 0);
        await expectSlide(page, "Seven steps");
        await press(page, back);
        await expectSlide(page, "Before");
      }
    });
  }

  test(`in ${name}, a board that was jumped over is at its end on the way back`, async ({
    host,
    page,
  }) => {
    tool.build(host, talk);
    await page.goto(host.address() + tool.hash(4));
    await expectSlide(page, "After");
    await press(page, "PageUp");
    await expectStep(page.locator("#short"), 2);
    await expectStep(page.locator("#paper"), 0);
    await press(page, "PageUp", 4);
    await expectStep(page.locator("#paper"), 6);
  });

  test(`in ${name}, boards take turns, and can wait for the slide's points`, async ({
    host,
    page,
  }) => {
    const boards = ["one", "two"].map((id) => board(id, SHORT, `clicker="after-points"`));
    tool.build(host, [
      ["Both", tool.point + boards.join("") + board("idle", SHORT, "")],
      ["After", ""],
    ]);
    await page.goto(host.address());
    await expectSlide(page, "Both");
    await press(page, "PageDown");
    await expect(page.getByText("A point").first()).toBeVisible();
    await expectStep(page.locator("#one"), 0);
    await press(page, "PageDown", 3);
    await expectStep(page.locator("#one"), 2);
    await expectStep(page.locator("#two"), 1);
    await press(page, "PageUp");
    await expectStep(page.locator("#two"), 0);
    await press(page, "PageDown", 3);
    await expectSlide(page, "After");
    await expectStep(page.locator("#idle"), 0);
  });

  test(`in ${name}, a board under a heading fits the slide`, async ({ host, page }) => {
    tool.build(host, [["Seven steps", board("paper", "step=7")]]);
    await page.goto(host.address());
    await expectSlide(page, "Seven steps");
    for (const part of [".picture", ".sentence"])
      await expect(page.locator(`#paper ${part}`)).toBeInViewport({ ratio: 1 });
    const scheme = name === "Marp" ? "light" : "dark";
    await expect(page.locator("#paper .root")).toHaveCSS("color-scheme", scheme);
  });
}

test("a board that is reached by Tab can be stepped, and keeps its own keys from the deck", async ({
  host,
  page,
}) => {
  const { build, title } = TOOLS["reveal.js"];
  build(host, [
    ["Board", board("paper", PAPER, "")],
    ["After", ""],
  ]);
  await page.goto(host.address());
  await expect(page.locator(title)).toHaveText("Board");
  await valueOn(page.locator("#paper"), "A[3]", 1).focus();
  await press(page, "Space");
  await expect(page.getByRole("button", { name: "Restore" })).toBeVisible();
  await valueOn(page.locator("#paper"), "B[3]", 1).focus();
  await press(page, "ArrowRight");
  await press(page, "PageDown");
  await expectStep(page.locator("#paper"), 1);
  await expect(page.locator(title)).toHaveText("Board");
});

test("in Firefox too, a clicker goes through a board on a dark slide", async ({ host }) => {
  TOOLS["reveal.js"].build(host, [
    ["Board", board("short", SHORT)],
    ["After", ""],
  ]);
  const executablePath = process.env.FIREFOX;
  const browser = await launch({ browser: "firefox", executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    await page.goto(host.address("from a disk"));
    await page.waitForSelector(".reveal.ready");
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageDown");
    const inside = () =>
      page.$eval("gaclex-board", ({ shadowRoot }) => ({
        theme: shadowRoot?.querySelector(".root")?.getAttribute("data-theme"),
        isLarge: (shadowRoot?.querySelector(".board")?.clientHeight ?? 0) > 200,
        isAtEnd: shadowRoot?.querySelector(".narration")?.textContent?.includes("Step 2 of 2"),
      }));
    await expect.poll(inside).toEqual({ theme: "dark", isLarge: true, isAtEnd: true });
    await page.keyboard.press("PageDown");
    expect(await page.$eval("section.present h2", (title) => title.textContent)).toBe("After");
  } finally {
    await browser.close();
  }
});
