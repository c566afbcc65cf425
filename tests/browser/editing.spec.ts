import { expect, test } from "./site.js";

test("positions, values, strictness and the form of the board can be changed", async ({
  app,
  page,
}) => {
  await app.open("a=_&b=_");
  await app.choose("Order", "<lex");
  await app.click("Options");
  await app.click("Widen the range of values");
  await app.value("B[1]", 2).click();
  await app.click("Last step");
  await app.shows("B", "1..2");
  await app.choose("Board", "tiles");
  await expect(page).toHaveURL(/board=tiles/);
  await expect(app.value("B[1]", "all")).toBeVisible();
  await app.click("Add a position");
  await expect(app.field("A")).toHaveValue("0..1 0..2");
  await app.click("Remove the last position");
  await app.click("Remove the last position");
  await app.says("Failure");
});

test("a mistyped vector keeps its text and the last good board", async ({ app, page }) => {
  await app.open();
  await app.field("A").fill("0 1 <img/src=x> 0 1");
  await expect(app.field("A")).toHaveAccessibleDescription(
    /Position 3: “<img\/src=x>” is not a value/,
  );
  await expect(page.locator("img")).toHaveCount(0);
  await app.click("Next step");
  await expect(app.field("A")).toHaveValue("0 1 <img/src=x> 0 1");
  await app.shows("A", "0 1 _ 0 1");
  await app.field("A").clear();
  await app.field("A").pressSequentially("{1,3} -2..0");
  await app.says("A was read as 2 positions");
  await app.field("B").fill("2; 2");
  await app.shows("A", "{1,3} -2..0");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("both lines can be pasted into one field", async ({ app }) => {
  await app.open();
  await app.field("B").fill("A: 1 _ 0 ...\n\nB: 1 1 _ ...");
  await expect(app.field("A")).toHaveValue("1 _ 0");
  await expect(app.field("B")).toHaveValue("1 1 _");
});

test("a dropped file opens, and a bad one is named", async ({ app, page }) => {
  const drop = async (contents: Buffer) => {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "pair.csv"));
        return transfer;
      },
      [...contents],
    );
    await page.dispatchEvent("main", "drop", { dataTransfer });
  };
  await app.open("view=search");
  await drop(Buffer.from("\ufeffWeek 3\r\nA;1;_\r\nB;1;0\r\n", "utf16le"));
  await app.shows("A", "1 _");
  await drop(Buffer.from("0,,1\n0,1,1"));
  await app.says("“pair.csv”: line 1 (A): position 2: this cell is empty.");
  await app.shows("A", "1 _");
});

test("a pasted constraint says how it was read, and its names can be edited", async ({
  app,
  page,
}) => {
  await app.open();
  await app.field("A").fill("x, y in 1..3\n$[y, x] \\ge_{lex} [x, 2]$");
  await app.says("Read from one line as A ≥lex B, with 2 positions and 2 named variables.");
  await app.value("B[1]", 2).hover();
  await expect(page.locator(".cell.lit")).toHaveCount(2);
  await page.getByRole("textbox", { name: "Named variables" }).fill("x in 1..3; y in 1..2");
  await app.click("Last step");
  await app.shows("A", "1..2 1..2");
  await app.click("Proof");
  await app.says("Theorem 1 does not apply: x stands at both");
});

test("the page offers to widen a blank, to allow unequal lengths, and to declare a name", async ({
  app,
  page,
}) => {
  await app.open("a=2+6&b=2+_");
  await app.click("Widen it");
  await expect(app.field("B")).toHaveValue("2 0..6");
  await app.field("A").fill("2");
  await app.click("Allow unequal lengths");
  await app.shows("A", "2");
  await app.field("A").fill("z");
  await page.getByRole("textbox", { name: "Named variables" }).fill("z in 1..4");
  await app.shows("A", "1..4");
});

test("a pasted constraint with names loads once they are declared", async ({ app, page }) => {
  await app.open();
  await app.field("A").fill("[x,y] <lex [y,1]");
  const names = page.getByRole("textbox", { name: "Named variables" });
  await names.pressSequentially("x,y in 0..1");
  await expect(names).toHaveValue("x,y in 0..1");
  await expect(app.field("B")).toHaveValue("y 1");
  await app.shows("B", "_ 1");
});

test("on a phone, Why? answers under the board, and no table hides a column", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("mode=why&step=end&ask=A[3]:1");
  await expect(page.getByText("Why did A[3] lose 1?")).toBeInViewport();
  for (const link of [
    "view=compare&part=always",
    "view=compare&part=cost",
    "view=search&part=totals",
  ]) {
    await app.open(link);
    const hidden = await page
      .locator(".scroller:has(table)")
      .evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
    expect(Math.max(...hidden), link).toBe(0);
  }
});
