import { expect, test } from "./site.js";

test("methods stand side by side, each with its own steps and its misses", async ({
  app,
  page,
}) => {
  await app.open("view=compare");
  await app.shows("A", "0 1 0 0 1", ".lane:nth-child(1)");
  await app.shows("A", "0 1 _ 0 1", ".lane:nth-child(2)");
  await expect(page.locator(".lane:nth-child(2) .value.unsupported")).toHaveCount(2);
  await app.click("Previous step of α");
  await app.shows("A", "0 1 _ 0 1", ".lane:nth-child(1)");
  await app.click("two pointers");
  await app.says("firstsecond", ".lane:nth-child(3) .tie");
  await app.says("enforce < at first", ".listing [aria-current=true]");
  await app.click("At what cost?");
  await expect(page.getByRole("row", { name: /^α/ }).first().getByRole("cell")).toHaveText([
    "16",
    "21",
    /\d+/,
    "8",
    "2",
    "yes",
  ]);
  await app.field("A").fill("_____");
  await app.says("would enumerate: 64.");
  await expect(page.locator(".plot .curve")).toHaveCount(3);
});

test("the plot's labels stand in the order of their curves", async ({ app, page }) => {
  await app.open("view=compare&part=cost&methods=alpha,nested,and,minizinc,pointers");
  const labels = await page.locator(".plot text", { hasText: "looks" }).evaluateAll((texts) =>
    texts.map((text) => ({
      top: text.getBoundingClientRect().top,
      count: Number(/\d+/.exec(text.textContent)),
    })),
  );
  expect(labels).toHaveLength(4);
  expect([...labels].sort((first, second) => first.top - second.top)).toEqual(
    labels.sort((first, second) => second.count - first.count),
  );
});

test("a difference is found and loaded, or the reach of the search is told", async ({ app }) => {
  await app.open("view=compare&part=always");
  await app.choose("and", "Recursive OR");
  await app.click("Find a difference");
  await app.says("not GAC", ".lane:nth-child(2)");
  await app.click("Is it always so?");
  await app.says("Loaded a shortest instance on which α and Recursive OR differ");
  await app.choose("and", "two pointers");
  await app.click("Find a difference");
  await app.says(
    "No difference between α and two pointers under A ≤lex B, on any instance of length 1",
  );
  await app.choose("Order", "<lex");
  await expect(app.page.getByText("No difference")).toHaveCount(0);
});

test("the census counts, opens a counterexample, can be cancelled and refuses too much", async ({
  app,
  page,
}) => {
  const size = async (length: string, values: string) => {
    await page.getByRole("spinbutton", { name: "Length" }).fill(length);
    await page.getByRole("spinbutton", { name: "Values" }).fill(values);
  };
  await app.open("view=compare&part=always");
  await app.click("Count the misses by brute force");
  await size("2", "3");
  await app.click("Without (5)");
  await app.click("Run the census");
  await app.says("2,401 instances checked: propagation fell short of GAC on 336.");
  await page.getByRole("group", { name: "Counterexamples" }).getByRole("button").first().click();
  await app.says("not GAC", ".narration");
  await page.goBack();
  await app.click("Count the misses by brute force");
  await size("3", "4");
  await app.click("Run the census");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.click("Cancel");
  await app.says("Cancelled.");
  await size("10", "2");
  await app.says("has 3,486,784,401 instances");
  await expect(app.button("Run the census")).toBeDisabled();
});

test("a long board stays where it is when a value is clicked", async ({ app }) => {
  const vector = `${"0".repeat(39)}_`;
  await app.open(`view=compare&a=${vector}&b=${vector}`);
  await app.value("A[40]", 1).first().click();
  await expect(app.value("A[40]", 0).first()).toHaveAccessibleName(/left out/);
});

test("an encoding is judged as typed, keeps its last good form, and works in other views", async ({
  app,
  page,
}) => {
  const clauses = page.getByRole("textbox", { name: "Your encoding" });
  await app.open("view=compare");
  await app.click("Write your own");
  await app.says("is out of order, but", ".trial");
  await app.click("the paper's");
  await expect(page.getByText("proved for every length.")).toHaveCount(4);
  await app.click("Find the missing (5)");
  await app.shows("B", "0..2", ".trial");
  await app.click("Open in Propagate");
  await app.says("not GAC", ".narration");
  await page.goBack();
  const start = await clauses.inputValue();
  await clauses.fill(`${start}\nalpha[i] = 1 => A[i+1] <= B[i]`);
  await app.says("Line 6, column 27: a clause may span one pair, and this one spans two.");
  await expect(page.locator("mark")).toHaveText("B[i]");
  await app.says("Reaches GAC: no.");
  await clauses.fill(`${start}\nalpha[i] = 1 => A[i+1] <= B[i+1]`);
  await app.says("Done, with 6 clauses.");
  await app.click("How is that proved?");
  await app.says("every fixpoint is GAC");
  await app.click("Open in Propagate");
  await app.reloadAt(/#(?!.*view=compare)/);
  await app.shows("B", "0 1 1 0 0");
  await app.says("The custom encoding.");
});

test("a symbol is typed at the caret, a mend is made in place, and Undo takes each back", async ({
  app,
  page,
}) => {
  const clauses = page.getByRole("textbox", { name: "Your encoding" });
  await app.open("view=compare&part=own");
  await clauses.fill("# 𝛼\n[0] = 1\na[i] = 1 => A[i] <= B[i]");
  await app.press("Control+Home", "ArrowDown");
  await app.click("Type α, alpha");
  await expect(clauses).toBeFocused();
  await expect(page.locator("mark")).toHaveText("a");
  await app.click("Change “a” to “α”");
  await expect(clauses).toHaveValue("# 𝛼\nα[0] = 1\nα[i] = 1 => A[i] <= B[i]");
  await expect(clauses).toHaveAttribute("aria-invalid", "false");
  await app.press("Control+z");
  await expect(clauses).toHaveValue("# 𝛼\nα[0] = 1\na[i] = 1 => A[i] <= B[i]");
});

test("the board beside the editor steps, and marks the formula that fires", async ({
  app,
  page,
}) => {
  await app.open("view=compare&part=own");
  await page
    .getByRole("textbox", { name: "Your encoding" })
    .fill("vectors x, y\nb[1]\nb[i] <-> x[i] < y[i] + b[i+1]\nb[n+1]");
  await app.says("b[i] stands before pair i");
  await expect(page.locator(".constraints .part")).toHaveCount(4);
  await app.shows("B", "0 1 1 0 0", ".trial");
  await expect(page.locator("mark")).toHaveText("b[n+1]");
  await app.click("Previous step");
  await expect(page.locator("mark")).toHaveText("b[i] <-> x[i] < y[i] + b[i+1]");
  await app.press("Home");
  await app.shows("B", "0 1 _ 0 0", ".trial");
  await expect(page.locator("mark")).toHaveCount(0);
});

test("on a phone the marks lie under their text, however its lines break", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("view=compare&part=own");
  const clauses = page.getByRole("textbox", { name: "Your encoding" });
  await clauses.fill(`${"X[i-1] & !X[i] & X[i-1] => A[i] < B[i] | A[i] = B[i]\n".repeat(12)}X[`);
  const heights = await clauses.evaluate((field) => {
    const copy = field.previousElementSibling as HTMLElement;
    const shown = field.scrollHeight;
    field.style.height = "0";
    return { shown, needed: field.scrollHeight, copy: copy.offsetHeight };
  });
  expect(Math.abs(heights.needed - heights.copy)).toBeLessThan(2);
  expect(Math.abs(heights.shown - heights.copy)).toBeLessThan(2);
});

test("lines without numbers are shown with those that the verdicts cite", async ({ app, page }) => {
  await app.open("view=compare&part=own");
  await expect(page.locator(".constraints")).toHaveCount(0);
  await page.getByRole("textbox", { name: "Your encoding" }).fill("X[0]\n!X[i-1] | !A[i] | B[i]");
  await app.says("(2)", ".constraints");
});
