import axe from "axe-core";
import { type App, expect, test } from "./site.js";

const SCREENS = [
  "",
  "step=7",
  "a=1+_+1&b=_+0+0&step=end",
  "mode=why&ask=alpha[3]:1&step=7",
  "mode=why&ask=B[3]:1&step=7",
  "a=1&b=0..2&off=5&mode=what-if&step=end",
  "mode=by-hand&step=2",
  "exercise=3-1&step=2",
  "mode=proof&step=7",
  "a=200..900+7&b=0..700+3&mode=why&ask=A[1]:900&step=end",
  `a=${"1".repeat(400)}&b=${"_".repeat(400)}&step=99`,
  "a=x&b=0",
  "view=compare&methods=alpha,and,pointers",
  "view=search&model=matrix&size=3,3&step=40",
  "view=search&step=60",
  "a=__1_&b=__0_&choices=A[1]=1&step=end",
  "a=2+1..5&b=0..2+{0,4}",
  "view=compare&part=cost",
  "view=compare&part=own&challenge=five",
  "a=x+0..2&b=1+x+2&where=x+in+0..2&prefix=1&step=end",
  "view=search&part=totals",
  "view=search&part=swap",
  "view=search&part=twins",
  "view=search&part=race",
  "view=search&part=chain",
  "present=1&mode=why&ask=A[3]:1&step=7",
  "present=1&step=4",
  "embed=1&step=4",
  "embed=1&exercise=1-1",
  "view=lecture&slide=symmetry&present=1&step=60",
  "view=lecture&explore=1",
  "view=lecture&edit=1&slide=example",
];

async function expectNoViolation(app: App, place: string) {
  await app.page.evaluate(axe.source);
  const { violations } = await app.page.evaluate<axe.AxeResults>(
    `axe.run({ rules: { "target-size": { enabled: true } } })`,
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
  );
  expect.soft(found, place).toEqual([]);
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in the ${colorScheme} theme, axe finds nothing`, () => {
    test.use({ colorScheme, contextOptions: { reducedMotion: "reduce" } });

    test("in any view or mode", async ({ app }) => {
      for (const link of SCREENS) {
        await app.open(link);
        await expectNoViolation(app, link);
      }
    });

    test("on any slide", async ({ app }) => {
      for (let slide = await app.slideCount(); slide > 0; slide--) {
        await app.open(`view=lecture&slide=${slide}`);
        await expectNoViolation(app, `slide ${slide}`);
      }
    });

    test("in any dialog, or in a census's result", async ({ app }) => {
      await app.open("view=compare&part=always");
      await app.click("Count the misses by brute force");
      await app.click("How is Theorem 1 proved here?");
      await app.click("Without (4)");
      await app.click("Run the census");
      await app.says("fell short");
      await expectNoViolation(app, "census");
      await app.open("a=1+_&b=_+0");
      await app.click("Options");
      await app.click("domains");
      await expectNoViolation(app, "options and a meaning");
      await app.click("Share & export");
      for (const name of ["My slides", "Beamer", "Marp", "A course page", "A paper"]) {
        await app.click(name);
        await expectNoViolation(app, name);
      }
      await app.press("Escape");
      for (const name of ["Examples", "Share & export", "Keys and settings"]) {
        await app.click(name);
        await expectNoViolation(app, name);
        await app.press("Escape");
        await expect(app.button(name)).toBeFocused();
      }
    });
  });
}

for (const [size, width, height] of [
  ["a phone", 390, 844],
  ["200% zoom", 683, 384],
  ["400% zoom", 320, 256],
] as const) {
  test(`at the width of ${size}, no page scrolls sideways`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const link of SCREENS) {
      await app.open(link);
      expect.soft((await app.overflow()).across, link).toBe(0);
      if (size === "a phone") await expectNoViolation(app, link);
    }
  });
}

test("a step is announced and moves, unless motion is to be reduced", async ({ app, page }) => {
  const animation = () =>
    page.locator(".leaving").evaluate((old) => getComputedStyle(old).animationName);
  await app.open();
  await app.click("Next step");
  await expect(page.getByRole("status").filter({ hasText: "Step 1 of 7" })).toContainText(
    "α[0] loses 0",
  );
  expect(await animation()).toBe("go");
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await animation()).toBe("none");
  await expect(page.locator(".leaving")).toHaveCSS("opacity", "0");
});

test("the theme is remembered, and the page works where storage is blocked", async ({
  app,
  page,
}) => {
  const chooseDark = async () => {
    await app.press("?");
    await app.choose("Theme", "dark");
  };
  await app.open();
  await chooseDark();
  await app.open();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await app.open();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light dark");
  await chooseDark();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});
