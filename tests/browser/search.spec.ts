import { type App, expect, test } from "./site.js";

const cells = ({ page }: App) =>
  expect.poll(() =>
    page.locator("[data-cell]").evaluateAll((all) =>
      all
        .sort(
          (first, second) =>
            Number(first.getAttribute("data-cell")) - Number(second.getAttribute("data-cell")),
        )
        .map((cell) => cell.getAttribute("data-domain"))
        .join(""),
    ),
  );

test("it opens on a matrix whose rows and columns can be swapped into its twins", async ({
  app,
  page,
}) => {
  await app.open();
  await app.click("Search");
  await app.says("Swaps turn it into 12 different matrices.");
  await app.says("The ordering lets this one through.");
  await app.click("Swap row 1");
  await app.byKeyboard("Swap row 2");
  await cells(app).toBe("011001");
  await app.says("rows 1 and 2 are out of order");
  await app.reloadAt(/matrix=011,001/);
  await cells(app).toBe("011001");
  await page.locator(".twin.kept").click();
  await cells(app).toBe("001011");
});

test("swaps take one survivor to another, and lex-leader leaves one of each class", async ({
  app,
  page,
}) => {
  await app.open("view=search&part=twins");
  await app.says("With 4 lex constraints: 45 survivors in 36 classes.");
  const twins = page.locator(".class.several").nth(2).getByRole("button");
  const first = twins.nth(0);
  const second = twins.nth(1);
  await first.click();
  await second.click();
  await app.click("Last step");
  await cells(app).toBe(
    (await second.getByRole("img").getAttribute("aria-label"))?.replaceAll("/", ""),
  );
  await page.getByRole("switch", { name: /^Lex-leader/ }).click();
  await app.says("With 35 lex constraints: 36 survivors in 36 classes.");
});

test("the weaker encoding fails more, and a failure opens the value that it missed", async ({
  app,
  page,
}) => {
  await app.open("view=search&part=race");
  await app.says("45 solutions and 2 failures.");
  await app.says("45 solutions and 29 failures.");
  await page.locator(".searching .halo").click({ force: true });
  await app.says("not GAC", ".narration");
  await expect(page.locator(".value.unsupported").first()).toBeVisible();
});

test("three pasted vectors open as a chain, with the values that it cannot use", async ({
  app,
  page,
}) => {
  await app.open();
  await app.field("A").fill("01 <=lex __ <=lex _0");
  await app.click("Open them as a matrix");
  await cells(app).toBe("01___0");
  await expect(
    page.getByRole("img", { name: "Cell (3, 1): 0 or 1. No solution uses 0" }),
  ).toBeVisible();
});

test("every part fits the screen", async ({ app }) => {
  for (const part of ["swap", "twins", "race", "chain", "steps", "totals"]) {
    await app.open(`view=search&part=${part}`);
    expect(await app.overflow(), part).toEqual({ across: 0, down: 0 });
  }
});

test("the Fano plane is stepped through with its rules in view, and counted", async ({
  app,
  page,
}) => {
  await app.open("view=search&model=bibd");
  await app.press("ArrowRight");
  await app.says("search tries 0 in cell (1, 1)");
  await app.click("Next solution");
  await app.says("any two points share λ = 1");
  await expect(page.locator(".plane [stroke='var(--ink)']")).toHaveCount(7);
  await app.click("Last step");
  await app.says("Search is complete: 1 solution and 20 failures");
  await expect(page.locator("[data-cell][data-domain='1']")).toHaveCount(21);
  await app.click("Totals");
  await expect(
    page
      .getByRole("row", { name: /^rows ordered/ })
      .getByRole("cell")
      .nth(3),
  ).toHaveText("30");
});

test("a cell tells its cause and opens its pair, and Back returns to the same place", async ({
  app,
  page,
}) => {
  await app.open("view=search&step=30");
  await app.click("Cell (2, 4): 1");
  await app.says("Columns 3 and 4 must be in order: constraint (3)");
  await app.click("Open that pair");
  await expect(app.field("A")).toHaveValue("0 1 _ _ _ _ _");
  await page.goBack();
  await app.says("Step 30 of");
});

test("a cell set by hand spreads", async ({ app }) => {
  await app.open("view=search&model=matrix&size=2,2&values=3");
  await app.byKeyboard(/^Cell \(1, 1\)/);
  await app.click("Set it to 2");
  await app.reloadAt(/set=1\.1:2/);
  await cells(app).toBe("2222");
  await app.click("Back to the search");
  await cells(app).toBe("0..2".repeat(4));
});

test("impossible parameters name their condition, and the last matrix stays", async ({
  app,
  page,
}) => {
  await app.open("view=search&model=bibd");
  await app.click("Settings");
  await page.getByRole("spinbutton", { name: "v" }).fill("8");
  await app.says("r = λ(v−1)/(k−1) = 7/2 blocks");
  await expect(page.locator(".entry")).toHaveCount(49);
});

test("an endless count can be stopped, and the drawn tree stays small", async ({ app, page }) => {
  await app.open("view=search&model=matrix&size=9,9&step=end");
  await app.says("Only the first 2,000 nodes are recorded.");
  expect(await page.locator("[data-node]").count()).toBeLessThan(300);
  await app.click("Totals");
  await app.click("Stop");
  await app.says("Paused");
});
