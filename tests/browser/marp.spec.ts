// A deck that is saved for Marp, as Marp's own tool builds it.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROUTES, expect, expectStep, test } from "./hosts.js";
import type { App } from "./site.js";

const DECK = `---
marp: true
theme: gaia
---

# Steps

* A point

[Board](#a=1&b=1)

> Is α[1] open?
>
> - [ ] Yes
> - [x] No
>
> They tie.

---

<!-- skip -->
# Left out

---

# Twins

[Board](#view=search&part=twins&model=matrix&size=2,2)
`;

async function savedForMarp(app: App, link: string) {
  await app.open(link);
  await app.click("Share & export");
  await app.click("My slides");
  return String(await app.download(/^Save the deck for Marp/));
}

for (const route of ROUTES) {
  test(`${route}, a clicker gives the points, the steps, the question and the answer`, async ({
    app,
    host,
    page,
  }) => {
    host.marp(await savedForMarp(app, `view=lecture&deck=${encodeURIComponent(DECK)}`));
    await page.goto(host.address(route));
    const slide = page.locator(".bespoke-marp-active");
    await expect(page.locator(".bespoke-marp-slide")).toHaveCount(4);
    await expect(slide.locator("section")).toHaveAttribute("data-theme", "gaia");
    await app.press("PageDown");
    await expect(slide.getByText("A point")).toBeVisible();
    await app.press("PageDown", "PageDown");
    await expectStep(slide.locator("gaclex-board"), 2);
    await expect(slide).not.toContainText("Is α[1] open?");
    await app.press("PageDown");
    await expect(slide).toContainText("Is α[1] open?");
    await expect(slide).not.toContainText(/✓|\[x\]|They tie/);
    await app.press("PageDown");
    await expect(slide).toContainText(/No ✓\s*They tie/);
    await app.press("PageDown");
    await expect(slide).toContainText("Twins");
    expect(
      await slide.locator("img").evaluate((it: HTMLImageElement) => it.naturalWidth),
    ).toBeGreaterThan(0);
  });
}

test("a picture that the deck keeps needs no file of its own", async ({ app, host, page }) => {
  await app.open("view=lecture&edit=1");
  const jpeg = await page.screenshot({ type: "jpeg", clip: { x: 0, y: 0, width: 30, height: 20 } });
  const png = await page.screenshot({ clip: { x: 0, y: 0, width: 50, height: 20 } });
  const deck = "---\nmarp: true\n---\n\n![w:90](a.jpg) ![](b%20c.png)\n\n`![](a.jpg)`\n";
  const files = Object.entries({ "deck.md": deck, "a.jpg": jpeg, "b c.png": png });
  await page
    .locator(".deck input[type=file]")
    .setInputFiles(files.map(([name, it]) => ({ name, mimeType: "", buffer: Buffer.from(it) })));
  await page.waitForURL(/deck=own/);
  await app.click("Share & export");
  await app.click("My slides");
  host.marp(String(await app.download(/^Save the deck for Marp/)));
  await page.goto(host.address());
  await expect(page.locator("section code")).toHaveText("![](a.jpg)");
  const widths = await page
    .locator("section img")
    .evaluateAll((all: HTMLImageElement[]) => all.map((image) => image.naturalWidth));
  expect(widths).toEqual([30, 50]);
});

test("in our lecture every board is live or drawn, and every slide fits", async ({
  app,
  host,
  page,
}) => {
  host.marp(await savedForMarp(app, "view=lecture"), ["--template", "bare", "-o", "index.html"]);
  await page.goto(host.address());
  const boards = await page.locator("gaclex-board").count();
  expect(boards).toBeGreaterThan(15);
  await expect(page.locator("gaclex-board .picture")).toHaveCount(boards);
  await expect(page.locator("a[href^='#']")).toHaveCount(0);
  const overflowing = await page
    .locator("section")
    .evaluateAll((all) =>
      all
        .filter((slide) => slide.scrollHeight > slide.clientHeight + 1)
        .map((slide) => slide.querySelector("h1")?.textContent),
    );
  expect(overflowing).toEqual([]);
});

test("its PDF has each board as a picture, whether or not the script may be read", async ({
  app,
  host,
}) => {
  const deck = await savedForMarp(app, `view=lecture&deck=${encodeURIComponent(DECK)}`);
  const browser = process.env.CHROMIUM ? ["--browser-path", process.env.CHROMIUM] : [];
  for (const options of [[], ["--allow-local-files"]]) {
    host.marp(deck, ["--pdf", ...browser, ...options]);
    const text = execFileSync("pdftotext", [join(host.folder, "deck.pdf"), "-"]);
    const [steps, question, answer] = String(text).split("\f");
    // That word is on the board only at its last step.
    for (const page of [steps, question, answer]) expect(page).toContain("equal");
    expect(question).not.toContain("They tie");
    expect(answer).toContain("They tie");
  }
});
