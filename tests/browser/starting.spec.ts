// What the page says before the engine arrives, and when it cannot.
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

test("it says what it is while the engine loads, and then gives way", async ({ app, page }) => {
  const held = new Promise<Route>((hold) => void page.route("**/*.wasm", hold));
  await page.goto(app.address);
  await expect(page.getByText("dictionary order")).toBeVisible();
  await app.says("Loading…");
  await (await held).continue();
  await page.locator("#main").waitFor();
  await expect(page.locator(".splash")).toHaveCount(0);
});

test("a cached page whose files are gone asks for a reload", async ({ app, page }) => {
  for (const [gone, message] of [
    ["**/*.wasm", /answered 404\)\. Reload/],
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
