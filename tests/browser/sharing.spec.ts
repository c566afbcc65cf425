import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expectStep, test } from "./hosts.js";
import { App, expect } from "./site.js";

/** The site under a name that other computers could reach. No request leaves the browser. */
async function published(page: Page, site: string) {
  const address = "https://course.example/cp/";
  await page.route(`${address}**`, async (route) => {
    const url = route.request().url().replace(address, site);
    await route.fulfill({ response: await page.request.get(url) });
  });
  return new App(page, address);
}

async function shareTo(app: App, ...choices: string[]) {
  for (const name of ["Share & export", ...choices]) await app.click(name);
}

const snippetIn = (page: Page) => page.getByRole("dialog").getByRole("textbox").inputValue();

test("the copied link and the QR code lead to this step", async ({ site, page, context }) => {
  const app = await published(page, site);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("step=4");
  await app.click("Share & export");
  await app.click("Copy link");
  await app.says("Copied.");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(`${app.address}#a=0+1+_+0+1&b=0+1+_+0+0&step=4`);

  const picture = await page.getByRole("img", { name: "QR code" }).screenshot();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("jsqr") });
  const scanned = await page.evaluate(`(async () => {
    const image = await createImageBitmap(new Blob([new Uint8Array([${[...picture]}])]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const pixels = pen.getImageData(0, 0, image.width, image.height).data;
    return jsQR(pixels, image.width, image.height).data;
  })()`);
  expect(scanned).toBe(link);
});

test("an address of this computer gets no QR code, and says why", async ({ app, page }) => {
  await app.open();
  await shareTo(app);
  await app.says("only on this computer");
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(0);
});

test("both snippets for a course page lead to this step", async ({ site, page, host }) => {
  const app = await published(page, site);
  await app.open("step=4");
  await shareTo(app, "A course page");
  const element = await snippetIn(page);
  await page.getByRole("switch", { name: "The site allows no scripts" }).click();
  await expect.poll(() => snippetIn(page)).toContain("<iframe");
  host.page(element + (await snippetIn(page)));
  await page.goto(host.address("from a disk"));
  for (const board of [page.locator("gaclex-board"), page.frameLocator("iframe")]) {
    await board.getByRole("button", { name: "Next step" }).click();
    await expect(board.locator(".narration")).toContainText("Step 5 of 7");
    await expect(board.getByRole("navigation")).toHaveCount(0);
  }
});

test("the snippet and the script for a slide work with a clicker", async ({ app, page, host }) => {
  await app.open("step=end");
  await shareTo(app, "My slides", "reveal.js, Quarto");
  const script = await app.download(/^Save gaclex-board.js/);
  expect(script.equals(await readFile("dist/gaclex-board.js"))).toBe(true);
  host.reveal([await snippetIn(page)]);
  await page.goto(host.address("from a disk"));
  await page.locator(".reveal.ready").waitFor();
  await app.press("PageDown");
  await expectStep(page.locator("gaclex-board"), 1);
});

test("a server's page for a missing file is not saved as the script", async ({ app, page }) => {
  await page.route("**/gaclex-board.js", (route) => route.fulfill({ body: "<!doctype html>" }));
  await app.open();
  await shareTo(app, "A course page");
  await app.click(/^Save gaclex-board.js/);
  await app.says("could not be fetched", ".note");
});

test("the choices of where this is going stay where they are", async ({ app }) => {
  await app.open();
  await shareTo(app);
  const place = await app.button("A link").boundingBox();
  for (const name of ["My slides", "Beamer", "Marp", "A course page", "A paper", "A solver"]) {
    await app.click(name);
    await expect(app.button(name)).toHaveAttribute("aria-pressed", "true");
    expect(await app.button("A link").boundingBox()).toEqual(place);
  }
});

test("the PowerPoint file is the command's, byte for byte", async ({ app }) => {
  await app.open();
  await shareTo(app, "My slides");
  const words = "run --quiet -- trace -a 01_01 -b 01_00 --format pptx".split(" ");
  expect((await app.download(/^PowerPoint file/)).equals(execFileSync("cargo", words))).toBe(true);
});

test("each export is saved, and an instance opens again", async ({ app, page }) => {
  await app.open("a=0+_&b=0+_&strict=1&step=end");
  await shareTo(app, "My slides");
  for (const [place, name, text] of [
    ["PowerPoint", /^PowerPoint file/, "ppt/slides/slide4.xml"],
    ["Beamer", /^One frame/, "\\begingroup"],
    ["Beamer", /^A whole document/, "Step 3 of"],
    ["A solver", /^MiniZinc/, "solve satisfy"],
    ["A solver", /^DIMACS/, "p cnf"],
    ["A paper", /^SVG/, "<svg"],
    ["A paper", /^Log/, "α: 1 1 0"],
    ["A paper", /^LaTeX/, "\\begin{document}"],
    ["A paper", /^TikZ/, "tikzpicture"],
    ["A paper", /^PNG/, "PNG\r\n"],
  ] as const) {
    await app.click(place);
    expect(String(await app.download(name))).toContain(text);
  }
  await page.getByRole("switch", { name: "With its caption" }).click();
  expect(String(await app.download(/^SVG/))).not.toContain("Fixpoint");
  await app.click("A solver");
  const buffer = await app.download(/^Instance/);
  await app.open("a=5&b=7");
  await shareTo(app, "A solver");
  await app.click(/^DIMACS/);
  await app.says(/0\/1/, ".note");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "instance.json", mimeType: "application/json", buffer });
  await expect(app.field("A")).toHaveValue("0 _");
  await expect(page.getByRole("combobox", { name: "Order" })).toHaveValue("<lex");
});

test("a printed page has the board and the log, and nothing to press", async ({ app, page }) => {
  await app.open("step=end");
  await page.emulateMedia({ media: "print" });
  await expect(app.button("Next step")).toBeHidden();
  await expect(page.locator(".log li").last()).toBeVisible();
  await expect(app.value("A[3]", 1)).toBeVisible();
  await page.emulateMedia({ media: "screen" });
  const slides = await app.slideCount();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".handout")).toHaveCount(slides);
  for (const part of [".choices", ".plot", ".figure", ".exhibit"])
    await expect(page.locator(`.handout ${part}`).first()).toBeVisible();
});

test("the Print button prints every slide on a slow machine too", async ({ app, page }) => {
  const slides = await app.slideCount();
  await shareTo(app);
  await page.evaluate(() => {
    // Yew reads this clock around each draw.
    const now = Date.now;
    Date.now = () => {
      for (const end = now() + 60; now() < end;);
      return now();
    };
    window.print = () => {
      dispatchEvent(new Event("beforeprint"));
      queueMicrotask(
        () => (document.title = `${document.querySelectorAll(".handout").length} printed`),
      );
    };
  });
  await app.click(/^Print/);
  await expect(page).toHaveTitle(`${slides} printed`);
});

test("an embedded page says what is switched off, and keeps an exercise doable", async ({
  app,
  page,
}) => {
  await app.open("a=1&b=0..2&off=5&step=end&embed=1");
  await app.says("without (5)", "header");
  await app.open("exercise=2-1234&embed=1");
  await app.says("Medium exercise 1234");
  await expect(page.locator(".segment:not(.blank)")).toHaveCount(0);
});
