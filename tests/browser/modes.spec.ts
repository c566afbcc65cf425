import { expect, test } from "./site.js";

for (const way of ["click", "byKeyboard"] as const) {
  test.describe(way === "click" ? "by mouse" : "by keyboard", () => {
    test("Why? gives a chain for a lost value and a solution for a kept one", async ({
      app,
      page,
    }) => {
      await app.open();
      await app[way]("Why?");
      await app[way](/^α\[3\] = 1:/);
      await expect(page.locator(".chain li")).toHaveText([
        /Step 4/,
        /Step 5/,
        /Step 6: α\[3\] = 0, from step 5 and A\[4\] ≥ B\[4\]/,
      ]);
      await expect(page.locator(".graph .derived")).toHaveCount(3);
      await expect(page.locator(".log .unrelated")).toHaveCount(4);
      await app[way](/^B\[3\] = 1:/);
      await app.says("A = ⟨0, 1, 0, 0, 1⟩B = ⟨0, 1, 1, 0, 0⟩");
      await expect(app.field("B")).toHaveValue("0 1 _ 0 0");
    });

    test("What if? shows what survives without (5), and what fixing α does", async ({
      app,
      page,
    }) => {
      await app.open("a=1&b=0..2");
      await app[way]("What if?");
      const five = page.getByRole("switch", { name: "Constraint (5)" });
      await (way === "click" ? five.click() : five.press("Space"));
      await app.says("No solution has B[1] = 0.");
      await expect(app.value("B[1]", 0)).toHaveAccessibleName(/no support/);
      await app[way](/^α\[1\] = 1:/);
      await app.says("Theorem 1 does not apply", ".narration");
      await app.shows("B", "1");
      await app[way]("Reset");
      await app.shows("B", "1..2");
    });

    test("By hand fires or explains, and the link keeps the path", async ({ app, page }) => {
      await app.open();
      await app[way]("Practise");
      await app[way]("By hand");
      await app[way]("Revise (4) at i = 2");
      await app.says("(4) at i = 2 cannot fire yet");
      await expect(page.locator(".offer.waiting")).toHaveCount(0);
      await app[way]("Revise (3) at i = 5");
      await app[way]("Hint");
      await expect(app.button("Revise (1), which can fire")).toBeVisible();
      await app.says("(1) can fire: α[0] loses 0");
      await app.reloadAt(/path=1:3\.5/);
      await app.shows("alpha", "_ _ _ _ _ 0");
      await app[way]("Last step");
      await app.says("Leftmost first reaches the same fixpoint");
    });

    test("Predict takes any valid step and explains a wrong one", async ({ app, page }) => {
      await app.open();
      await app[way]("Practise");
      await expect(page.locator(".log li")).toHaveCount(0);
      await app[way](/^α\[5\] = 1:/);
      await app[way](/^\(2\) α/);
      await app.says("Not quite. (2) at i = 4 cannot fire yet");
      await expect(page.locator(".feedback .term")).toHaveText([
        "α[4] = 0 may be false",
        "α[5] = 0 may be true",
      ]);
      await expect(page.locator(".cell.lit")).toHaveCount(2);
      await app[way](/^\(3\) α/);
      await app.says("Right: (3) at i = 5.");
      await app.shows("alpha", "_ _ _ _ _ 0");
      await app[way]("Hard");
      await expect(page).toHaveURL(/exercise=3-\d+/);
      const exercise = await app.field("A").inputValue();
      await app.open(/exercise=3-\d+/.exec(page.url())?.[0]);
      await expect(app.field("A")).toHaveValue(exercise);
    });

    test("Proof names the pattern and the case", async ({ app }) => {
      await app.open();
      await app[way]("Proof");
      await app.says("α = 1 1 1 0 0 0fits1⁺0*");
      await app.says("Case (c)");
    });
  });
}

test("a term lights its variable, and a variable its term", async ({ app, page }) => {
  await app.open("step=7");
  await page.locator(".term").first().hover();
  await expect(page.locator(".cell.lit")).toHaveAttribute("data-variable", "alpha[2]");
  await app.value("B[3]", 1).hover();
  await expect(page.locator(".term.lit")).toContainText("A[3] < B[3]");
});

test("another order takes other steps to the same fixpoint", async ({ app }) => {
  await app.open("mode=by-hand&step=2");
  await app.choose("Order for Next", "first in, first out");
  await app.shows("alpha", "1 _ _ _ _ 0");
  await app.choose("Order for Next", "random");
  await app.click("Last step");
  await app.shows("A", "0 1 0 0 1");
});

test("a conflict has its chain, and a huge count all its digits", async ({ app }) => {
  await app.open("a=1+_+1&b=_+0+0&mode=why&step=end");
  await app.says("Why does it fail?");
  await app.open(`a=${"_".repeat(300)}&b=${"_".repeat(300)}&mode=why&step=end`);
  await app.says(String((2n ** 300n * (2n ** 300n + 1n)) / 2n));
});

test("What if? shows a counterexample without scrolling, and the rest in one sentence", async ({
  app,
  page,
}) => {
  await app.open("mode=what-if");
  await app.says(
    "Keeps every solution, accepts nothing else, counts each solution once and reaches GAC: proved",
    ".verdicts",
  );
  await page.getByRole("switch", { name: "Constraint (5)" }).click();
  await expect(page.locator(".verdicts li")).toHaveText([
    /^Reaches GAC: no\./,
    "Keeps every solution, accepts nothing else and counts each solution once: " +
      "proved for every length.",
  ]);
  await expect(page.locator(".refuted")).toBeInViewport({ ratio: 1 });
});

test("the log keeps its current row in view when an answer takes its room", async ({
  app,
  page,
}) => {
  await app.open();
  await app.click("Why?");
  await app.click(/^α\[3\] = 1:/);
  await app.says("Why did α[3] lose 1?");
  await expect(page.locator('.log [aria-current="true"]')).toBeInViewport({ ratio: 0.95 });
});

for (const [width, height] of [
  [1366, 768],
  [390, 844],
  [360, 640],
]) {
  test(`at ${width}×${height}, nothing moves between two taps in Predict`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open("mode=predict");
    const places = () =>
      page.locator(".pick, .claims .button, .picture").evaluateAll((all) =>
        all.map((control) => {
          const { x, y, width } = control.getBoundingClientRect();
          return [x, y + scrollY, width].map(Math.round);
        }),
      );
    const atFirst = await places();
    for (const [tapped, reply] of [
      [/^\(1\) α/, "First pick"],
      [/^α\[4\] = 1:/, "1 is removed from α[4]"],
      [/^\(4\) α/, "Another constraint"],
      [/^\(5\) α/, "Right"],
      ["Nothing more is removed", "Not yet"],
    ] as const) {
      await app.click(tapped);
      await app.says(reply, ".predict");
      expect(await places(), reply).toEqual(atFirst);
    }
  });
}

test("in Predict, the board does not tell that the fixpoint is reached", async ({ app, page }) => {
  await app.open("a=1&b=0..2&off=5&step=end");
  await expect(page.locator(".unsupported")).toHaveCount(1);
  await app.open("a=1&b=0..2&off=5&step=end&mode=predict");
  await expect(page.locator(".unsupported")).toHaveCount(0);
  await app.click("Nothing more is removed");
  await expect(page.locator(".unsupported")).toHaveCount(1);
});
