import { expect, test } from "./site.js";

test("a slide can be stepped, edited, answered and explored", async ({ app, page }) => {
  await app.open("a=1&b=1");
  await app.click("Lecture");
  await app.says("One matrix, twelve times over");
  await app.choose("Slide", "12. The puzzle, in full");
  await app.click("Yes");
  await app.says("Not that one. Look at position 4");
  await app.click("No");
  await app.says("“No” is right.");
  await app.press("Home");
  await app.value("B[4]", 0).click();
  await app.press("e");
  await expect(app.button("What if?")).toBeVisible();
  await expect(app.field("B")).toHaveValue("0 1 _ _ 0");
  await app.press("e");
  await expect(page.getByRole("heading", { name: /The puzzle, in full/ })).toBeVisible();
  await app.click("Explore");
  await page.goBack();
  await expect(page.getByRole("heading", { name: /The puzzle, in full/ })).toBeVisible();
  await app.click("Propagate");
  await expect(app.field("A")).toHaveValue("1");
});

test("outside the lecture, the key that explores a slide leaves the page where it is", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await app.open();
  await page.evaluate(() => scrollTo(0, 100));
  await app.press("e", "ArrowRight");
  await app.says("Step 1 of 7");
  expect(await page.evaluate(() => scrollY)).toBe(100);
});

test("a link starts presenting in an open page, and a phone fits words beside a plot", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await page.goto(`${app.address}#view=lecture&slide=linear&present=1`);
  await expect(app.button("Stop presenting")).toBeVisible();
  expect((await page.locator(".points").boundingBox())?.width).toBeGreaterThan(300);
});

test("presenting fills the screen with the board alone, at a size that is remembered", async ({
  app,
  page,
}) => {
  const typeSize = () => page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  await app.open();
  await app.click("Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(app.field("A")).toHaveCount(0);
  await app.press("PageDown", "PageDown", "PageUp");
  await app.says("Step 1 of 7");
  const usual = await typeSize();
  await app.click("Larger type");
  await app.reloadAt(/present=1/);
  await expect.poll(typeSize).toBeGreaterThan(usual);
  await app.press("?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
  await app.press("Escape");
  await app.click("Stop presenting");
  await expect(app.field("A")).toBeVisible();
});

test("a changed board says so, marks no answer, and is restored", async ({ app, page }) => {
  await app.open("view=lecture&slide=gac");
  await app.value("B[1]", 1).click();
  await app.says("The board has been changed", ".slide");
  await expect(app.button("1")).toHaveAttribute("aria-disabled", "true");
  await app.click("Restore");
  await app.shows("B", "_ 0 _");
  await app.click("2");
  await app.says("“2” is right");
  await expect(page.locator(".restore")).toHaveCount(0);
});
