// Playwright drives only its own build of Firefox, so the installed one is driven by Puppeteer.
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { expect, test } from "./site.js";

test("the main path works in Firefox, served and from the one file", async ({ site }) => {
  const browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    timeout: 120_000,
    defaultViewport: null,
    args: ["--width=1366", "--height=860"],
  });
  try {
    for (const address of [site, pathToFileURL("dist/gaclex.html").href]) {
      const page = await browser.newPage();
      const says = (text: string) =>
        expect.poll(() => page.evaluate(() => document.body.textContent)).toContain(text);
      await page.goto(address);
      await page.waitForSelector("#main");
      await says("Step 0 of 7");
      await page.click('[aria-label="Next step"]');
      await page.keyboard.press("End");
      await says("A[3] loses 1 and B[3] loses 0.");
      expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(
        0,
      );
      expect(
        await page.$eval(".cell", (cell) => cell.getBoundingClientRect().width),
      ).toBeGreaterThan(40);
      await page.keyboard.press("Home");
      await says("Step 0 of 7");
      await page.click('[data-variable="B[5]"] .present');
      await page.keyboard.press("End");
      await says("4 solutions");
      await expect
        .poll(() => page.evaluate(() => location.hash))
        .toMatch(/b=0\+1\+_\+0\+_&step=end/);
      await page.type('[aria-label="Vector A"]', " x");
      await says("is not a value");
      await page.reload();
      await says("4 solutions");
      for (const [tab, text] of [
        [2, "One matrix"],
        [3, "Who prunes more?"],
        [4, "Its symmetry class"],
      ] as const) {
        await page.click(`nav button:nth-child(${tab})`);
        await says(text);
      }
    }
  } finally {
    await browser.close();
  }
});
