import { expect, test } from "./site.js";

test("the link follows the instance and the step, without filling the history", async ({
  app,
  page,
}) => {
  await app.open();
  const entries = await page.evaluate(() => history.length);
  await app.press("ArrowRight", "ArrowRight", "ArrowRight");
  await expect(page).toHaveURL(/#a=0\+1\+_\+0\+1&b=0\+1\+_\+0\+0&step=3$/);
  await app.choose("Order", "<lex");
  await app.reloadAt(/strict=1/);
  await app.shows("alpha", "1 1 1 _ _ _");
  await expect(page.getByRole("combobox", { name: "Order" })).toHaveValue("<lex");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("the link catches up after a burst of steps", async ({ app, page }) => {
  await app.open(`a=${"0".repeat(90)}&b=${"0".repeat(90)}`);
  await app.press(...Array<string>(80).fill("ArrowRight"));
  await expect(page).toHaveURL(/step=80$/);
});

test("a link typed over the address is opened", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => (location.hash = "a=1&b=0..2&step=end"));
  await app.shows("B", "1..2");
});

test("a damaged link says what is wrong and keeps its text", async ({ app, page }) => {
  await app.open("a=0+5..1&b=0+1");
  await app.says("In the link, “a”: position 2: the range “5..1” runs backwards.");
  await expect(app.field("A")).toHaveValue("0 5..1");
  await expect(page).toHaveURL(/5\.\.1/);
});
