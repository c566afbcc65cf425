import { expect, test } from "./site.js";

test("it opens on the paper's example and takes its seven steps", async ({ app }) => {
  await app.open();
  await app.shows("alpha", "_ _ _ _ _ _");
  for (const alpha of [
    "1 _ _ _ _ _",
    "1 1 _ _ _ _",
    "1 1 1 _ _ _",
    "1 1 1 _ _ 0",
    "1 1 1 _ 0 0",
    "1 1 1 0 0 0",
  ]) {
    await app.click("Next step");
    await app.shows("alpha", alpha);
  }
  await app.shows("A", "0 1 _ 0 1");
  await app.click("Next step");
  await app.shows("A", "0 1 0 0 1");
  await app.shows("B", "0 1 1 0 0");
  await app.says("constraint (4) at i = 2 · direct", ".narration");
  await app.says("every value left has a support (GAC). 1 solution.", ".narration");
  await app.says("A[i+1] < B[i+1]", ".constraints [aria-current=true]");
  await expect(app.value("A[3]", 1)).toHaveAccessibleName(/pruned by \(4\) at step 7/);
  await expect(app.value("A[1]", 1)).toHaveCount(0);
  await app.click("Previous step");
  await app.shows("A", "0 1 _ 0 1");
});

test("it fits the screen, and no control moves as the steps change", async ({ app, page }) => {
  await app.open();
  const places = () =>
    Promise.all([app.button("Next step").boundingBox(), app.value("A[1]", 0).boundingBox()]);
  const atStart = await places();
  for (let step = 1; step <= 7; step++) {
    await page.getByRole("slider", { name: "Timeline" }).fill(String(step));
    await app.says(`Step ${step} of 7`);
    expect(await places()).toEqual(atStart);
    expect(await app.overflow()).toEqual({ across: 0, down: 0 });
  }
});

test("the keys step without scrolling, and leave a field alone", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await app.open();
  await app.press("End", "ArrowLeft", "ArrowLeft", "ArrowRight");
  await app.says("Step 6 of 7");
  await app.press("Home", "Space", "Space");
  await app.says("Step 1 of 7");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await app.field("A").focus();
  await app.press("End", "Space", "ArrowLeft", "Home");
  await app.says("Step 1 of 7");
  await expect(app.field("A")).toHaveValue("0 1 _ 0 1 ");
});

test("a key is kept from the browser at once, however busy the page is", async ({ app, page }) => {
  await app.open();
  // Nothing that the page has queued can run in the middle of this.
  const kept = await page.evaluate(() =>
    ["End", "Home", "PageDown", " ", "ArrowDown", "Tab"].filter(
      (key) =>
        !document.body.dispatchEvent(
          new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }),
        ),
    ),
  );
  expect(kept).toEqual(["End", "Home", "PageDown", " "]);
});

test("play runs to the end, and a row of the log jumps to its step", async ({ app, page }) => {
  await app.open();
  await app.click("Options");
  await app.choose("Speed", "8×");
  await app.click("Play");
  await app.says("Step 7 of 7");
  await expect(app.button("Play")).toBeVisible();
  await page.locator(".log li button").nth(3).click();
  await app.shows("alpha", "1 1 1 _ _ 0");
});

test("a failure names the constraint that broke", async ({ app }) => {
  await app.open();
  await app.click("Examples");
  await app.click(/^A failure/);
  await app.click("Last step");
  await app.says("Failure: no values make A ≤lex B.");
  await app.says("(4) fails", ".tie");
});

test("a long instance draws only what is near the firing constraint", async ({ app, page }) => {
  const zeros = "0".repeat(49_999);
  await app.open(`a=${zeros}_${zeros}1&b=${zeros}_${zeros}0&step=end`);
  await expect(page.locator('[data-variable="B[50000]"]')).toHaveAttribute("data-domain", "1");
  await expect(page.locator('[data-variable="B[50000]"]')).toBeInViewport();
  await app.says("1 solution");
  expect(await page.locator("*").count()).toBeLessThan(1500);
  await page.getByRole("slider", { name: "Timeline" }).fill("20001");
  await expect(page.locator('[data-variable="alpha[20000]"]')).toBeInViewport();
  await page.getByRole("slider", { name: /part to show/ }).fill("100000");
  await expect(page.locator('[data-variable="A[100000]"]')).toBeInViewport();
});
