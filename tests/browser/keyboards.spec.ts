import type { Page } from "@playwright/test";
import { expect, test } from "./site.js";

type Key = Pick<
  KeyboardEventInit,
  "key" | "altKey" | "ctrlKey" | "metaKey" | "shiftKey" | "modifierAltGraph"
>;

/** Playwright's own keyboard has only the American layout. Tells whether the page took the key. */
const press = (page: Page, key: Key) =>
  page.evaluate(
    (key) => !dispatchEvent(new KeyboardEvent("keydown", { ...key, cancelable: true })),
    key,
  );

const WAYS: Record<string, Key> = {
  Option: { altKey: true },
  "Option and Shift": { altKey: true, shiftKey: true },
  AltGr: { modifierAltGraph: true },
  "AltGr, reported as Ctrl+Alt": { ctrlKey: true, altKey: true },
};

for (const [way, modifiers] of Object.entries(WAYS)) {
  test(`[ and ] change the slide when typed with ${way}`, async ({ app, page }) => {
    await app.open("view=lecture");
    const slide = () =>
      page
        .getByRole("combobox", { name: "Slide" })
        .evaluate((menu: HTMLSelectElement) => menu.selectedIndex);
    await press(page, { key: "]", ...modifiers });
    await expect.poll(slide).toBe(1);
    await press(page, { key: "[", ...modifiers });
    await expect.poll(slide).toBe(0);
  });
}

test("the browser keeps its own shortcuts", async ({ app, page }) => {
  await app.open("view=lecture");
  for (const key of [
    { key: "]", metaKey: true },
    { key: "]", ctrlKey: true },
    { key: "ArrowRight", altKey: true },
    { key: "e", altKey: true },
  ]) {
    expect(await press(page, key), JSON.stringify(key)).toBe(false);
  }
  expect(await press(page, { key: "]" })).toBe(true);
});

test("the modes are within 20 presses of Tab, and the board is one stop", async ({ app, page }) => {
  await app.open("step=7");
  const stops: string[] = [];
  while (stops.at(-1) !== "Next step") {
    expect(stops.length).toBeLessThan(40);
    await app.press("Tab");
    stops.push(
      await page
        .locator(":focus")
        .evaluate((stop) =>
          stop.closest("[role=grid]") ? "board" : (stop.ariaLabel ?? stop.textContent ?? ""),
        ),
    );
  }
  expect(stops.slice(0, 20)).toContain("Proof");
  expect(stops.filter((stop) => stop === "board")).toHaveLength(1);
});

test("the arrows move inside the board, and step everywhere else", async ({ app, page }) => {
  await app.open("step=2");
  await app.field("B").focus();
  for (const [key, variable, value] of [
    ["Tab", "A[1]", 0],
    ["ArrowLeft", "A[1]", 0],
    ["ArrowRight", "A[2]", 1],
    ["ArrowRight", "A[3]", 0],
    ["ArrowRight", "A[3]", 1],
    ["ArrowDown", "B[3]", 1],
    ["End", "B[5]", 0],
    ["Control+End", "alpha[5]", 1],
    ["Home", "alpha[0]", 0],
    ["ArrowUp", "alpha[0]", 1],
    ["ArrowUp", "B[1]", 0],
  ] as const) {
    await app.press(key);
    await expect(app.value(variable, value), key).toBeFocused();
  }
  await app.says("Step 2 of 7");
  await app.press("PageDown", "Tab", "ArrowRight");
  await app.says("Step 4 of 7");
  await app.press("Shift+Tab");
  await expect(app.value("B[1]", 0)).toBeFocused();

  await app.value("A[2]", 1).click();
  await expect(page.locator(".picture :focus")).toHaveCount(0);
  await app.press("ArrowRight");
  await app.says("Step 5 of 7");
});
