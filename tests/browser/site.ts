// Serves the release build under a sub-path, and gives the tests a small vocabulary for the page.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
const SUB_PATH = "/course/week-3/";

export async function serve(folder: string) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const file = pathname.startsWith(SUB_PATH)
      ? pathname.slice(SUB_PATH.length) || "index.html"
      : "outside";
    readFile(join(folder, file)).then(
      (body) =>
        response
          .writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => server.close().closeAllConnections();
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    close,
  };
}

/** Runs in the page. */
function keyTowards(target: Element) {
  const focused = document.activeElement;
  if (focused === target) return "Enter";
  if (!focused || !target.closest("[role=grid]")?.contains(focused)) return "Tab";
  const isLater = focused.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
  const differIn = (part: string) => focused.closest(part) !== target.closest(part);
  if (differIn("[role=row]")) return isLater ? "ArrowDown" : "ArrowUp";
  if (differIn("[role=gridcell]")) return isLater ? "ArrowRight" : "ArrowLeft";
  const gap = (side: string) =>
    Number(target.getAttribute(side)) - Number(focused.getAttribute(side));
  if (gap("y") !== 0) return gap("y") > 0 ? "ArrowDown" : "ArrowUp";
  return gap("x") > 0 ? "ArrowRight" : "ArrowLeft";
}

export class App {
  /** An uncaught error fails the test, unless the test empties this. */
  errors: string[] = [];

  constructor(
    readonly page: Page,
    readonly address: string,
  ) {
    page.on("pageerror", (error) => this.errors.push(error.message));
  }

  async open(link = "") {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.address}#${link}`);
    await this.page.locator("#main").waitFor();
  }

  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });
  click = (name: string | RegExp) => this.button(name).click();
  field = (name: "A" | "B") => this.page.getByRole("textbox", { name: `Vector ${name}` });
  choose = (menu: string, label: string) =>
    this.page.getByRole("combobox", { name: menu, exact: true }).selectOption({ label });
  value = (variable: string, value: number | "all") =>
    this.page.locator(`[data-variable="${variable}"] [data-value="${value}"]`);
  says = (text: string | RegExp, within = "body") =>
    expect(this.page.locator(within)).toContainText(text);

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Reaches a control by Tab, and inside the board by the arrows, and presses Enter. */
  async byKeyboard(name: string | RegExp) {
    const target = this.button(name);
    for (let presses = 0; ; presses++) {
      expect(presses, `The keys never reached ${name}`).toBeLessThan(150);
      const key = await target.evaluate(keyTowards);
      await this.press(key);
      if (key === "Enter") return;
    }
  }

  shows(array: "A" | "B" | "alpha", domains: string, within = "body") {
    const cells = this.page.locator(within).locator(`[data-variable^="${array}["]`);
    return expect
      .poll(() =>
        cells.evaluateAll((all) => all.map((cell) => cell.getAttribute("data-domain")).join(" ")),
      )
      .toBe(domains);
  }

  /** The address is written just after the paint, and a test can reload sooner than that. */
  async reloadAt(address: RegExp) {
    await expect(this.page).toHaveURL(address);
    await this.page.reload();
  }

  overflow = () =>
    this.page.evaluate(() => {
      const { scrollWidth, scrollHeight } = document.documentElement;
      return { across: scrollWidth - innerWidth, down: scrollHeight - innerHeight };
    });

  async download(name: RegExp) {
    const downloading = this.page.waitForEvent("download");
    await this.click(name);
    const download = await downloading;
    return readFile(await download.path());
  }

  async slideCount() {
    await this.open("view=lecture");
    return this.page.getByRole("combobox", { name: "Slide" }).locator("option").count();
  }
}

export const test = base.extend<{ app: App }, { site: string }>({
  site: [
    // Playwright reads a fixture's needs from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const { address, close } = await serve("dist");
      await use(address);
      close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const app = new App(page, site);
    await use(app);
    expect(app.errors).toEqual([]);
  },
});

export { expect };
