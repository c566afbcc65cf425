import { expect, test } from "./site.js";

test("there are at most 24 controls beside the board", async ({ app, page }) => {
  await app.open();
  const controls = page.locator(
    ":is(button, a, input, select, textarea, summary, [tabindex='0']):not(.picture *):visible",
  );
  expect(await controls.count()).toBeLessThanOrEqual(24);
});

test("a newcomer is offered the lecture, and someone with a link is not", async ({ app, page }) => {
  const wayIn = page.getByRole("link", { name: "Start with the lecture" });
  await app.open("a=_&b=_");
  await expect(wayIn).toHaveCount(0);
  await app.open();
  await wayIn.click();
  await expect(app.button("Lecture")).toHaveAttribute("aria-current", "true");
  await page.goBack();
  await expect(wayIn).toBeVisible();
});

for (const [width, height] of [
  [390, 844],
  [360, 640],
]) {
  test(`at ${width}×${height}, modes, board, sentence and Next share a screen`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    const box = (selector: string) =>
      page.locator(selector).evaluate((part) => part.getBoundingClientRect().toJSON() as DOMRect);
    for (const link of ["", "exercise=3-1&mode=watch"]) {
      await app.open(link);
      const foot = await box(".transport");
      for (let step = 0; step <= 7; step++) {
        for (const part of [".modes", ".picture", ".transport .primary"]) {
          await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
        }
        expect((await box(".sentence")).bottom, `${link} ${step}`).toBeLessThanOrEqual(foot.top);
        expect(await box(".transport")).toEqual(foot);
        await app.press("ArrowRight");
      }
    }
  });

  test(`at ${width}×${height}, each value is large enough for a finger`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const link of ["", "step=7", "exercise=3-1", "exercise=3-1&mode=by-hand"]) {
      await app.open(link);
      const sides = await page.locator(".reach").evaluateAll((all) =>
        all.map((place) => {
          const { width, height } = place.getBoundingClientRect();
          return Math.min(width, height);
        }),
      );
      expect(Math.min(...sides), link).toBeGreaterThanOrEqual(24);
    }
  });
}

test("the log and the timeline show a step only once it has been reached", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(page.locator(".log li, .segment:not(.blank)")).toHaveCount(0);
  await app.press("ArrowRight", "ArrowRight", "ArrowLeft");
  await expect(page.locator(".log li")).toHaveCount(2);
  await expect(page.locator(".segment:not(.blank)")).toHaveText(["(1)", "(4)"]);
});

test("each hard word is explained where it stands", async ({ app, page }) => {
  for (const [link, word, meaning] of [
    ["a=_&b=_", "domains", "may still take"],
    ["a=_&b=_", "prune", "Removing a value"],
    ["step=2", "contrapositive", "backwards"],
    ["step=7", "Fixpoint", "no constraint can prune"],
    ["step=7", "support", "A solution that uses"],
    ["step=7", "GAC", "Generalised arc consistency"],
    ["mode=by-hand", "fire", "removes a value"],
  ] as const) {
    await app.open(link);
    await app.click(word);
    await app.says(meaning, ".meaning:popover-open");
    await expect(page.locator(".meaning:popover-open")).toBeInViewport({ ratio: 1 });
  }
});

test("Present keeps what one was looking at, and the graph is large enough for a room", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const [link, kept] of [
    ["mode=predict", ".picks"],
    ["view=compare&part=cost", ".plot"],
    ["view=search&part=totals", "table"],
    ["mode=why&ask=A[3]:1&step=7", ".graph svg"],
  ]) {
    await app.open(link);
    await app.click("Present");
    await expect(app.button("Stop presenting")).toBeVisible();
    await expect(page.locator(kept).first()).toBeInViewport({ ratio: 0.9 });
  }
  const typeSize = await page
    .locator(".graph text")
    .first()
    .evaluate(
      (text: SVGTextElement) =>
        parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0),
    );
  expect(typeSize).toBeGreaterThanOrEqual(18);
});
