import { expect, test } from "./site.js";

test("the Fano plane is stepped through and counted", async ({ app, page }) => {
  await app.open("view=search");
  await app.press("ArrowRight");
  await app.says("search tries 0 in the first open cell, (1, 1)");
  await app.click("Next solution");
  await expect(page.locator(".entry.one")).toHaveCount(21);
  await app.press("ArrowRight");
  await app.says("backtrack", ".narration");
  await app.click("What ordering saves");
  await app.says("Every search ran to its end.");
  await expect(page.getByRole("row", { name: /^no ordering/ })).toContainText("151,200");
  await expect(page.getByRole("row", { name: /^rows ordered/ }).getByRole("cell").nth(1)).toHaveText("30");
});

test("a pruned cell opens its pair, and Back returns to the same place", async ({ app, page }) => {
  await app.open("view=search&step=30");
  await app.click(/^Cell \(2, 4\): 1, by \(3\) on columns 3 and 4/);
  await app.says("constraint (3) at i = 2", ".narration");
  await expect(app.field("A")).toHaveValue("0 1 _ _ _ _ _");
  await page.goBack();
  await app.says("Step 30 of");
  await expect(app.button(/^Cell \(2, 4\): 1/)).toBeVisible();
});

test("a cell set by hand spreads, and the gallery shows the twins", async ({ app, page }) => {
  await app.open("view=search");
  await app.choose("Model", "free matrix");
  await app.click("What ordering saves");
  await app.says("45 solutions in 36 classes");
  await app.click("The search");
  await app.byKeyboard(/^Cell \(1, 1\)/);
  await expect(page.locator(".entry.one")).toHaveCount(9);
  await page.reload();
  await expect(page.locator(".entry.one")).toHaveCount(9);
  await app.click("Back to the search");
  await expect(page.locator(".entry.open")).toHaveCount(9);
});

test("impossible parameters name their condition, and the last matrix stays", async ({ app, page }) => {
  await app.open("view=search");
  await page.getByRole("spinbutton", { name: "v" }).fill("8");
  await app.says("r = λ(v−1)/(k−1) = 7/2 blocks");
  await expect(page.locator(".entry")).toHaveCount(49);
});

test("an endless count can be stopped, and the drawn tree stays small", async ({ app, page }) => {
  await app.open("view=search&model=matrix&size=9,9&step=end");
  await app.says("Only the first 2,000 nodes are recorded.");
  expect(await page.locator(".tree g").count()).toBeLessThan(150);
  await app.click("What ordering saves");
  await app.click("Keep counting");
  await app.click("Stop");
  await app.says("Paused");
});
