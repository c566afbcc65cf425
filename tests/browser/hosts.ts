// Other people's pages and decks, each in a folder of its own beside gaclex-board.js.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Locator } from "@playwright/test";
import type { GaclexBoard } from "../../npm/board.js";
import { test as base, expect, serve } from "./site.js";

export const SCRIPT = `<script src="gaclex-board.js"></script>`;
/** The paper's example, which has seven steps. */
export const PAPER = "a=0+1+_+0+1&b=0+1+_+0+0";

export type Route = "over HTTP" | "from a disk";
export const ROUTES: Route[] = ["over HTTP", "from a disk"];

export class Host {
  constructor(
    readonly folder: string,
    readonly served: string,
  ) {}

  address = (route: Route = "over HTTP") =>
    route === "over HTTP" ? this.served : pathToFileURL(join(this.folder, "index.html")).href;

  page(body: string) {
    writeFileSync(join(this.folder, "index.html"), `<!doctype html><html lang="en">${body}`);
  }

  reveal(slides: string[], theme = "black") {
    cpSync("node_modules/reveal.js/dist", join(this.folder, "reveal"), { recursive: true });
    this.page(`<meta charset="utf-8">
      <link rel="stylesheet" href="reveal/reveal.css">
      <link rel="stylesheet" href="reveal/theme/${theme}.css">
      <div class="reveal"><div class="slides">
        ${slides.map((slide) => `<section>${slide}</section>`).join("")}
      </div></div>
      ${SCRIPT}
      <script src="reveal/reveal.js"></script>
      <script>Reveal.initialize({ hash: true });</script>`);
  }

  /** Runs Marp's own tool. It makes index.html, unless the options say otherwise. */
  marp(markdown: string, options = ["--output", "index.html"]) {
    writeFileSync(join(this.folder, "deck.md"), markdown);
    const marp = resolve("node_modules/.bin/marp");
    execFileSync(marp, ["deck.md", "--html", "--no-stdin", "--no-config", ...options], {
      cwd: this.folder,
      stdio: "pipe",
    });
  }
}

export const stepOf = (board: Locator) => board.evaluate((it: GaclexBoard) => it.step);

export const expectStep = (board: Locator, step: number) =>
  expect.poll(() => stepOf(board)).toBe(step);

export const valueOn = (board: Locator, variable: string, value: number) =>
  board.locator(`[data-variable="${variable}"] [data-value="${value}"]`);

export const test = base.extend<{ host: Host }>({
  host: async ({ page }, use, info) => {
    const folder = info.outputPath("host");
    mkdirSync(folder, { recursive: true });
    cpSync("dist/gaclex-board.js", join(folder, "gaclex-board.js"));
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const { address, close } = await serve(folder);
    await use(new Host(folder, address));
    close();
    expect(errors).toEqual([]);
  },
});

export { expect };
