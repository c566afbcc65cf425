import { expect, test } from "./site.js";

test("there are at most 24 controls beside the board", async ({ app, page }) => {
  await app.open();
  const controls = page.locator(
    ":is(button, a, input, select, textarea, summary, [tabindex='0']):not(.picture *):visible",
  );
  expect(await controls.count()).toBeLessThanOrEqual(24);
});

test("the log and the timeline show a step only once it has been reached", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(page.locator(".log li, .segment:not(.blank)")).toHaveCount(0);
  await app.press("ArrowRight", "ArrowRight", "ArrowLeft");
  await expect(page.locator(".log li")).toHaveCount(2);
  await expect(page.locator(".segment:not(.blank)")).toHaveText(["1", "4"]);
});

test("each hard word is explained where it stands", async ({ app, page }) => {
  for (const [step, word, meaning] of [
    [0, "domains", "may still take"],
    [0, "prune", "Removing a value"],
    [2, "contrapositive", "backwards"],
    [7, "Fixpoint", "no constraint can prune"],
    [7, "support", "A solution that uses"],
    [7, "GAC", "Generalised arc consistency"],
  ] as const) {
    await app.open(`step=${step}`);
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
