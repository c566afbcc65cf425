// What the page says before the engine arrives, and when it cannot.
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import type { Page, Route } from "@playwright/test";
import { expect, test } from "./site.js";

const withPolicy = (page: Page, address: string, policy: string) =>
  page.route(address, async (route) => {
    await route.fulfill({
      response: await route.fetch(),
      headers: { "content-type": "text/html", "content-security-policy": policy },
    });
  });

const MODULE = "**/*.wasm*";

/** Opens the page with the module held back, and returns what lets it through. */
async function openWithoutModule(page: Page, address: string) {
  const held = new Promise<Route>((hold) => void page.route(MODULE, hold, { times: 1 }));
  await page.goto(address, { waitUntil: "domcontentloaded" });
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
  return async () => {
    await (await held).continue();
    await page.locator("#main").waitFor();
  };
}

/** In any colour of any pixel. A repaint may smooth a corner differently; moved text gives 200. */
async function largestChange(pictures: string[]) {
  const [before, after] = await Promise.all(
    pictures.map(async (picture) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` });
      await image.decode();
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas?.drawImage(image, 0, 0);
      return canvas?.getImageData(0, 0, image.width, image.height).data;
    }),
  );
  if (!before || before.length !== after?.length) return Infinity;
  return before.reduce((most, shade, at) => Math.max(most, Math.abs(shade - after[at])), 0);
}

for (const { width, height, theme } of [
  { width: 1366, height: 768, theme: "system" },
  { width: 1920, height: 1080, theme: "dark" },
  { width: 672, height: 900, theme: "system" },
  { width: 671, height: 900, theme: "system" },
  { width: 390, height: 844, theme: "system" },
]) {
  test(`${width} px wide, no pixel of the opening screen moves when the engine arrives`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.addInitScript(`localStorage.setItem("gaclex.settings", "theme=${theme}")`);
    const release = await openWithoutModule(page, app.address);
    await expect(page.locator('[data-variable="A[1]"]')).toBeVisible();
    await expect(page.getByRole("status").getByText("Loading…")).toBeInViewport();
    const picture = async () =>
      (
        await page.screenshot({
          fullPage: true,
          animations: "disabled",
          style: ".splash { display: none }",
        })
      ).toString("base64");
    const before = await picture();
    await release();
    await expect(page.locator(".splash, #app > [inert]")).toHaveCount(0);
    expect(await page.evaluate(largestChange, [before, await picture()])).toBeLessThan(64);
  });
}

test("the opening screen takes no typing, which would be lost", async ({ app, page }) => {
  await openWithoutModule(page, app.address);
  await page.locator("#app textarea").first().focus();
  await app.press("Tab");
  expect(await page.evaluate(() => document.activeElement?.tagName)).toBe("BODY");
});

test("for a link, it says what it is in place of a board, and then gives way", async ({
  app,
  page,
}) => {
  const release = await openWithoutModule(page, `${app.address}#a=10&b=11`);
  await expect(page.getByText("dictionary order")).toBeVisible();
  await app.says("Loading…");
  await expect(page.locator("[data-variable]")).toHaveCount(0);
  await release();
  await expect(page.locator(".splash")).toHaveCount(0);
});

test("the one file, which may open on a deck, has no opening screen", async () => {
  expect(await readFile("dist/index.html", "utf8")).toContain("<template data-opening");
  expect(await readFile("dist/gaclex.html", "utf8")).not.toContain("<template data-opening");
});

test("a module that is cut short or damaged is reported, with no dead board", async ({
  app,
  page,
}) => {
  for (const spoil of [
    (body: Buffer) => body.subarray(0, body.length >> 1),
    (body: Buffer) => body.fill(0, 5000, 5100),
    () => Buffer.from("<!doctype html>Sign in to use this network"),
    () => Buffer.alloc(0),
  ]) {
    await page.route(MODULE, async (route) =>
      route.fulfill({ body: spoil(await (await route.fetch()).body()) }),
    );
    await page.goto(app.address);
    await app.says(/arrived damaged.*Reload/, "#loading");
    await expect(page.locator("[data-variable]")).toHaveCount(0);
    await page.unroute(MODULE);
  }
});

test("under a policy that forbids inline scripts, the page still starts", async ({ app, page }) => {
  await withPolicy(page, app.address, "script-src 'self' 'wasm-unsafe-eval'");
  await page.goto(app.address);
  await expect(page.locator("#main")).toBeVisible();
});

test("a cached page whose files are gone asks for a reload", async ({ app, page }) => {
  for (const [gone, message] of [
    [MODULE, /answered 404\)\. Reload/],
    ["**/app-*/**", /reload the page/],
  ] as const) {
    await page.route(gone, (route) => route.fulfill({ status: 404 }));
    await page.goto(app.address);
    await app.says(message, "#loading");
  }
});

test("it says when WebAssembly is turned off", async ({ app, page }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.goto(app.address);
  await app.says("This page needs WebAssembly, which is turned off");
});

test("index.html, opened from disk, leads to the one file and keeps the link", async ({
  app,
  page,
}) => {
  await page.goto(`${pathToFileURL("dist/index.html").href}#a=10&b=11`);
  await app.says("opened from disk", "#loading");
  await page.getByRole("link", { name: "gaclex.html" }).click();
  await app.shows("A", "1 0");
});

test("a sandboxed frame is told of both remedies, and each works", async ({ app, page }) => {
  const frame = page.frameLocator("iframe");
  const embed = async (sandbox: string) => {
    const body = `<iframe sandbox="${sandbox}" src="${app.address}"
      width="1000" height="700"></iframe>`;
    await page.route("**/course.html", (route) =>
      route.fulfill({ contentType: "text/html", body }),
    );
    await page.goto(`${app.address}course.html`);
  };
  await embed("allow-scripts");
  await expect(frame.locator("#loading")).toContainText("allow-same-origin");
  await frame.getByRole("link", { name: "gaclex.html" }).click();
  await expect(frame.locator("#main")).toBeVisible();
  await embed("allow-scripts allow-same-origin");
  await expect(frame.locator("#main")).toBeVisible();
});

for (const file of ["index.html", "gaclex.html"]) {
  test(`a policy that forbids WebAssembly is named by ${file}, with a remedy that works`, async ({
    app,
    page,
  }) => {
    const address = app.address + file;
    const policy = "script-src 'self' 'unsafe-inline'";
    await withPolicy(page, address, policy);
    await page.goto(address);
    await app.says(/Content Security Policy.*'wasm-unsafe-eval'/, "#loading");
    await withPolicy(page, address, `${policy} 'wasm-unsafe-eval'`);
    await page.reload();
    await expect(page.locator("#main")).toBeVisible();
  });
}
