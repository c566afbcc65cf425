import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { App, expect, test } from "./site.js";

test("with only gaclex.html, slides are added, saved in a copy and presented offline", async ({
  page,
  context,
}, info) => {
  await context.setOffline(true);
  const app = new App(page, pathToFileURL("dist/gaclex.html").href);
  const text = page.getByRole("textbox", { name: "Slide text" });
  await app.open();
  await app.field("A").fill("[1,0..2] >lex [1,1]");
  await app.click("Share & export");
  await app.click("My slides");
  await app.click("GACLex");
  await app.click("Add this to the lecture as a slide");
  await text.fill((await text.inputValue()).replace("A new slide", "Mój przykład </script>"));
  await app.click("Earlier");
  await app.click("New slide");
  await text.fill("# Второй\n\n* один\n* два\n\n<!-- for me -->");
  await app.reloadAt(/deck=own&id=.*&slide=2&/);
  await expect(text).toHaveValue(/Второй/);
  await writeFile(info.outputPath("mine.html"), await app.download(/^Save an offline copy/));

  const requests: string[] = [];
  const copy = new App(await context.newPage(), pathToFileURL(info.outputPath("mine.html")).href);
  copy.page.on("request", (request) => requests.push(request.url()));
  await copy.open();
  await copy.click("Present");
  await copy.says("Mój przykład </script>", ".slide h2");
  for (
    let clicks = 0;
    !(await copy.page.locator(".narration").textContent())?.includes("Fixpoint");
    clicks++
  ) {
    expect(clicks).toBeLessThan(12);
    await copy.press("PageDown");
    await copy.page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await copy.shows("A", "1 2");
  await copy.press("PageDown", "PageDown");
  await expect(copy.page.getByText("один")).toBeVisible();
  await expect(copy.page.getByText("два")).toBeHidden();
  await expect(copy.page.getByText("for me")).toHaveCount(0);
  expect(requests.filter((address) => !address.startsWith("data:"))).toEqual([copy.address]);
  expect([...app.errors, ...copy.errors]).toEqual([]);
});

test("slides are skipped, deleted, saved and opened again, and our lecture comes back", async ({
  app,
  page,
}) => {
  await app.open("view=lecture&edit=1");
  await app.click("Delete");
  await app.choose("Slide", "2. A puzzle");
  await app.click("Skip");
  const buffer = await app.download(/^Save the deck/);
  await app.click("New deck");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "deck.md", mimeType: "text/markdown", buffer });
  await app.click("Done");
  await app.click("Next slide");
  await app.says("3 / 29Propagation finds that out", ".slide h2");
  await app.click("My work");
  await app.click("Our lecture");
  await app.says("1 / 30One matrix", ".slide h2");
});

test("on a phone an exercise fits one screen, and no main button gives the answer away", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("exercise=3-1");
  for (const part of [".picture", ".prompt", ".picks"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 0.95 });
  await expect(app.button("Nothing more is removed")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("main .primary")).toHaveCount(0);
  await app.press("End");
  await app.click("Nothing more is removed");
  await app.reloadAt(/attempt=.*done/);
  await app.says(/0 steps right, and \d+ shown/);
});

test("a worksheet has one's own instance, and its key is printed and saved apart", async ({
  app,
  page,
}) => {
  await app.open("a=1..3&b=2");
  await page.evaluate(() => {
    window.print = () => {
      document.title = document.querySelector("main")?.textContent ?? "";
      dispatchEvent(new Event("afterprint"));
    };
  });
  for (const [sheet, hasAnswers] of [
    ["questions", false],
    ["key", true],
  ] as const) {
    await app.click("Share & export");
    await app.click("Worksheet");
    if (!hasAnswers) await app.click("Add the instance on the board");
    const latex = String(await app.download(new RegExp(`^Save the ${sheet}`)));
    expect(latex).toContain("1..3");
    expect(latex.includes("contrapositive")).toBe(hasAnswers);
    await app.click(new RegExp(`^Print the ${sheet}`));
    await expect(page).toHaveTitle(
      hasAnswers ? /^Answer key.*Set by your teacher.*contrapositive of/ : /^Worksheet.*7\. Hard/,
    );
  }
});
