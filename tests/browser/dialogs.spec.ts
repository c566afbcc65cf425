import { expect, test } from "./site.js";

const BACKDROP = { x: 5, y: 5 };

test("a drag into or out of a dialog leaves it open, and a click outside closes it", async ({
  app,
  page,
}) => {
  await app.open();
  await app.click("Share & export");
  const link = page.getByRole("textbox", { name: "Link" });
  await link.hover();
  await page.mouse.down();
  await page.mouse.move(BACKDROP.x, BACKDROP.y);
  await page.mouse.up();
  await page.mouse.down();
  await link.hover();
  await page.mouse.up();
  await app.click("A paper");
  await page.mouse.click(BACKDROP.x, BACKDROP.y);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("dismissing the file picker leaves the dialog open, and Escape closes it", async ({
  app,
  page,
}) => {
  await app.open();
  await app.click("Share & export");
  // This is what a browser sends when its picker is dismissed.
  await page.locator("dialog [type=file]").dispatchEvent("cancel", { bubbles: true });
  await app.click("A paper");
  await app.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await app.click("Share & export");
  await expect(page.getByRole("dialog")).toBeVisible();
});
