// The page in an iframe, for sites that allow no scripts.
import { cpSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect, test } from "./hosts.js";

const frame = (source: string, style = "width: 900px; height: 480px") =>
  `<iframe src="${source}&embed=1" style="border: 0; ${style}"></iframe>`;

/** Takes the first of two steps with the mouse, which leaves the focus in the frame. */
async function stepToEnd(page: Page) {
  const inside = page.frameLocator("iframe");
  await inside.getByRole("button", { name: "Next step" }).click();
  await page.keyboard.press("PageDown");
  await expect(inside.locator(".narration")).toContainText("Step 2 of 2");
}

for (const origin of ["its own origin", "another origin"]) {
  const isOwn = origin === "its own origin";

  test(`from ${origin}, it hands the keys back to reveal.js at either end`, async ({
    host,
    page,
    site,
  }) => {
    cpSync("dist/gaclex.html", join(host.folder, "gaclex.html"));
    const board = frame(`${isOwn ? "" : site}gaclex.html#a=1&b=1`);
    host.reveal(["<h2>Before</h2>", `<h2>Board</h2>${board}`, "<h2>After</h2>"]);
    await page.goto(`${host.address()}#/1`);
    const title = page.locator("section.present h2");
    await stepToEnd(page);
    await expect(title).toHaveText("Board");
    await page.keyboard.press("PageDown");
    await expect(title).toHaveText("After");
    await page.keyboard.press("PageUp");
    await expect(title).toHaveText("Board");
    const inside = page.frameLocator("iframe");
    await inside.getByRole("button", { name: "Previous step" }).click();
    await page.keyboard.press("ArrowLeft");
    await expect(inside.locator(".narration")).toContainText("Step 0 of 2");
    await page.keyboard.press("ArrowLeft");
    await expect(title).toHaveText("Before");
  });

  test(`from ${origin}, it hands the keys back to Marp`, async ({ host, page, site }) => {
    cpSync("dist/gaclex.html", join(host.folder, "gaclex.html"));
    host.marp(`## Board\n\n${frame(`${isOwn ? "" : site}gaclex.html#a=1&b=1`)}\n\n---\n\n## After`);
    // Playwright misplaces a click in a frame that an SVG has scaled.
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(host.address());
    await stepToEnd(page);
    await page.keyboard.press("PageDown");
    if (!isOwn) {
      // That press could only return the focus.
      await expect(page.locator("iframe")).not.toBeFocused();
      await page.keyboard.press("PageDown");
    }
    await expect(page.locator(".bespoke-marp-active h2")).toHaveText("After");
  });
}

test("it fits its frame, with nothing cut off", async ({ app, page }) => {
  for (const link of ["step=0", "step=end", "a=2+{1,3,4}+1..5&b=0..2+1+0..4&off=5&step=end"]) {
    await app.open(`${link}&embed=1`);
    for (const [width, height] of [
      [960, 300],
      [900, 480],
      [640, 360],
      [700, 600],
      [360, 600],
    ]) {
      await page.setViewportSize({ width, height });
      await expect
        .poll(app.overflow, `${link} in ${width} × ${height}`)
        .toEqual({ across: 0, down: 0 });
      for (const part of [".picture", ".sentence", ".transport"])
        await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
    }
  }
});

test("on a dark page it is dark, and the page shows through", async ({ host, page, site }) => {
  host.page(`<body style="background: #191919">${frame(`${site}#step=3`, "color-scheme: dark")}`);
  // The emulated scheme would overrule the frame's own.
  await page.emulateMedia({ colorScheme: null });
  await page.goto(host.address());
  const inside = page.frameLocator("iframe");
  await expect(inside.locator("#main")).toHaveCSS("color", "rgb(232, 236, 242)");
  await expect(inside.locator("html")).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
});
