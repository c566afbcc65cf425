import { createRequire } from "node:module";
import { expect, test } from "./site.js";

test("the copied link, the QR code and the snippet all lead to this step", async ({
  app,
  page,
  context,
}) => {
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

  const snippet = await page.getByRole("textbox", { name: "For a course page" }).inputValue();
  await page.goto(`${app.address}gaclex.html`);
  // The snippet replaces this document, which must have finished starting by then.
  await page.locator("#main").waitFor();
  await page.setContent(snippet);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Next step" }).click();
  await expect(frame.locator(".narration")).toContainText("Step 5 of 7");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
});

test("each export is saved, and an instance opens again", async ({ app, page }) => {
  await app.open("a=0+_&b=0+_&strict=1&step=end");
  await app.openFiles();
  for (const [name, text] of [
    [/^SVG/, "<svg"],
    [/^Log/, "α: 1 1 0"],
    [/^LaTeX/, "\\begin{document}"],
    [/^Beamer/, "Step 3 of"],
    [/^TikZ/, "tikzpicture"],
    [/^MiniZinc/, "solve satisfy"],
    [/^DIMACS/, "p cnf"],
    [/^PNG/, "PNG\r\n"],
  ] as const) {
    expect(String(await app.download(name))).toContain(text);
  }
  await page.getByRole("switch", { name: "With its caption" }).click();
  expect(String(await app.download(/^SVG/))).not.toContain("Fixpoint");
  const buffer = await app.download(/^Instance/);
  await app.open("a=5&b=7");
  await app.openFiles();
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
  await app.openFiles();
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
