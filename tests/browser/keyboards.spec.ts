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
