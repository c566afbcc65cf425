import type { Locator } from "@playwright/test";
import { type App, expect, test } from "./site.js";

type Gesture = (app: App, value: Locator) => Promise<void>;

async function hold({ page }: App, value: Locator) {
  const box = (await value.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const session = await page.context().newCDPSession(page);
  const before = await value.getAttribute("aria-label");
  await session.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [{ x: box.x + box.width / 2, y: box.y + box.height / 2 }],
  });
  await expect(value).not.toHaveAttribute("aria-label", before ?? "");
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

const WAYS: Record<string, { take: Gesture; strike: Gesture }> = {
  mouse: {
    take: (_, value) => value.click(),
    strike: (_, value) => value.click({ button: "right" }),
  },
  touch: { take: (_, value) => value.tap(), strike: hold },
  keyboard: {
    take: (_, value) => value.press("Enter"),
    strike: (_, value) => value.press("Delete"),
  },
};

for (const [way, { take, strike }] of Object.entries(WAYS)) {
  test.describe(`by ${way}`, () => {
    if (way === "touch")
      test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

    test("starting domains are cut, put back and fixed", async ({ app }) => {
      await app.open("a=0..2&b=2");
      await strike(app, app.value("A[1]", 1));
      await expect(app.field("A")).toHaveValue("{0,2}");
      await take(app, app.value("B[1]", 0));
      await expect(app.field("B")).toHaveValue("{0,2}");
      await take(app, app.value("A[1]", 2));
      await expect(app.field("A")).toHaveValue("2");

      await app.open();
      await take(app, app.value("B[5]", 0));
      await expect(app.field("B")).toHaveValue("0 1 _ 0 _");
    });

    test("a second click undoes the first", async ({ app }) => {
      await app.open("a=0..2&b=0..1");
      for (const [side, value, before, after] of [
        ["B", 2, "0..1", "0..2"],
        ["A", 1, "0..2", "1"],
      ] as const) {
        await take(app, app.value(`${side}[1]`, value));
        await expect(app.field(side)).toHaveValue(after);
        await take(app, app.value(`${side}[1]`, value));
        await expect(app.field(side)).toHaveValue(before);
      }
    });

    test("a choice joins the timeline and plays what it wakes, and undo backtracks", async ({
      app,
      page,
    }) => {
      await app.open("a=_+_+1&b=_+_+0&step=end");
      await take(app, app.value("A[1]", 1));
      await app.says("A[1] = 1", ".segment.choice");
      await app.shows("B", "1 1 0");
      await app.says("1 solution");
      await expect(app.field("A")).toHaveValue("_ _ 1");
      await expect(page).toHaveURL(/choices=/);
      await app.click("Undo");
      await app.shows("B", "_ _ 0");
      await app.says("Step 3 of 3");
    });

    test("a value is ruled out at the fixpoint, and put back", async ({ app }) => {
      await app.open("a=0..2&b=0..2&step=end");
      await strike(app, app.value("B[1]", 2));
      await app.shows("A", "_");
      await take(app, app.value("B[1]", 2));
      await app.shows("A", "0..2");
    });
  });
}

test("the page says what a click will do, at the start, in mid-trace and at the fixpoint", async ({
  app,
}) => {
  await app.open("a=_+_+1&b=_+_+0");
  for (const [key, words] of [
    ["Home", "start with A[1] = 1"],
    ["ArrowRight", "finish propagating, then choose A[1] = 1"],
    ["End", "choose A[1] = 1"],
  ]) {
    await app.press(key);
    await app.value("A[1]", 1).hover();
    await app.says(`Click to ${words}.`, ".hint");
  }
});

test("the arrows reach a value that is not in the domain", async ({ app }) => {
  await app.open("a=0&b=0..2");
  await app.byKeyboard(/^A\[1\] = 0:/);
  await app.press("ArrowUp", "ArrowUp", "Enter");
  await expect(app.field("A")).toHaveValue("{0,2}");
});

test("a value of a wide domain is typed, and Why? traces a pruning back to that choice", async ({
  app,
  page,
}) => {
  await app.open("a=0..900&b=0..900&step=end");
  await app.value("A[1]", "all").click();
  await page.getByRole("spinbutton", { name: "Value of A[1]" }).fill("500");
  await app.click("Choose A[1] = 500");
  await app.shows("B", "500..900");
  await app.click("Why?");
  await app.value("B[1]", "all").click();
  await app.says("Choice 1: A[1] = 500, made by you.", ".chain");
});

test("a third value is seen to turn the rows into a ladder, unless motion is reduced", async ({
  app,
  page,
}) => {
  await app.open("a=_+_&b=_+_");
  await app.field("A").fill("0..2 0..1");
  await app.says("Higher is greater", ".hint");
  await expect(page.locator('[data-variable="B[2]"]')).toHaveCSS("animation-name", "glide");
  await app.value("B[2]", 2).click();
  await expect(page.locator(".added")).toHaveCount(1);
  await expect(page.locator(".added .ink")).toHaveCSS("animation-name", "grow");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator(".added .ink")).toHaveCSS("animation-name", "none");
});

test("a second click undoes the first in Compare too", async ({ app }) => {
  await app.open("view=compare&a=0..2&b=0..1");
  for (const domain of ["0..2", "0..1"]) {
    await app.value("B[1]", 2).first().click();
    await expect(app.field("B")).toHaveValue(domain);
  }
});
