// My work, by mouse and keyboard.
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { App, expect, test } from "./site.js";

const slideText = (page: Page) => page.getByRole("textbox", { name: "Slide text" });
const names = (page: Page) => page.locator('.work[aria-label="My work"] .question');

async function newDeck(app: App, text: string) {
  await app.click("My work");
  await app.page.getByRole("dialog").getByRole("button", { name: "New deck" }).click();
  await slideText(app.page).fill(text);
}

function blockStorage() {
  for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
    const get = () => {
      throw new DOMException("", "SecurityError");
    };
    Object.defineProperty(window, name, { get });
  }
}

test("a deck is renamed, copied, deleted, brought back and saved", async ({ app, page }) => {
  await app.open();
  await newDeck(app, "# An hour's work");
  await slideText(page).fill("# Oops");
  await app.click("My work");
  await app.click("More for Oops");
  await page.getByRole("textbox", { name: "Name" }).fill("Week <3>");
  expect(String(await app.download(/^Save as a file/))).toContain("# Oops");
  await app.click("Copy");
  await page
    .getByRole("listitem")
    .filter({ hasText: /^just now\s*An hour's work/ })
    .getByRole("button")
    .click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete", exact: true }).click();
  await expect(names(page)).toHaveText(["Week <3> (earlier)", "Week <3> (copy)"]);

  await page.reload();
  await app.click("My work");
  await app.click("Deleted (1)");
  await app.click("Bring back");
  await expect(names(page)).toHaveCount(3);
  await app.click(/^Week <3> \(earlier\)/);
  await app.says("An hour's work", ".slide h2");
});

test("Ctrl+Z takes back words, and goes back across a button, in both editors", async ({
  app,
  page,
}) => {
  await app.open();
  await newDeck(app, "# Title");
  await slideText(page).pressSequentially(" one two");
  await app.click("New deck");
  await slideText(page).press("Control+z");
  await expect(slideText(page)).toHaveValue("# Title one two");
  await app.press("Control+z");
  await expect(slideText(page)).toHaveValue(/^# Title one ?$/);

  await app.click("Compare");
  await app.click("Write your own");
  const clauses = page.locator('[aria-label="Your encoding"]');
  await clauses.fill("X[0] = 1 # mine");
  await app.click("Repair AND-CSE");
  await clauses.press("Control+z");
  await expect(clauses).toHaveValue("X[0] = 1 # mine");
});

test("a backup is restored in another browser, beside what is there", async ({ app, browser }) => {
  await app.open();
  await newDeck(app, "# From home");
  await app.click("My work");
  const buffer = await app.download(/^Back up everything/);

  const other = new App(await browser.newPage(), app.address);
  await other.open();
  await newDeck(other, "# At work");
  await other.click("My work");
  const file = { name: "backup.json", mimeType: "application/json", buffer };
  await other.page.locator("dialog input[type=file]").setInputFiles(file);
  await other.says("The backup added 1 item, and replaced nothing.");
  await expect(names(other.page)).toHaveText(["At work", "From home"]);
});

test("a record of a later release is listed, saved as a file and left alone", async ({
  app,
  page,
}) => {
  await app.open();
  await newDeck(app, "# Mine");
  await page.evaluate(async () => {
    const opening = indexedDB.open("gaclex");
    await new Promise((opened) => (opening.onsuccess = opened));
    const transaction = opening.result.transaction("items", "readwrite");
    transaction.objectStore("items").put({ format: 7, words: "theirs" }, "later");
    await new Promise((done) => (transaction.oncomplete = done));
  });
  await app.open();
  await app.click("My work");
  await app.says("A later release of GACLex wrote it");
  expect(String(await app.download(/^Save as a file/))).toContain("theirs");
});

test("where storage is blocked, it says so once, and an offline copy opens on its deck", async ({
  app,
  page,
  context,
}, info) => {
  await context.addInitScript(blockStorage);
  await app.open();
  await newDeck(app, "# Nowhere to go");
  await app.says("storage is blocked", ".warning");
  await app.click("Dismiss");
  await slideText(page).fill("# Still here");
  await expect(page.locator(".warning")).toHaveCount(0);
  await writeFile(info.outputPath("copy.html"), await app.download(/^Save an offline copy/));

  const copy = new App(await context.newPage(), pathToFileURL(info.outputPath("copy.html")).href);
  await copy.open();
  await copy.says("Still here", ".slide h2");
  expect(copy.errors).toEqual([]);
});

test("the first board is drawn before the database is opened", async ({ app, page }) => {
  await page.addInitScript(() => {
    const open = IDBFactory.prototype.open;
    IDBFactory.prototype.open = function (name) {
      document.title = document.querySelector("#main [data-variable]") ? "after" : "before";
      return open.call(this, name);
    };
  });
  await app.open();
  await expect(page).toHaveTitle("after");
});

for (const millis of [0, 600]) {
  test(`a reload at once keeps the last step, when it takes ${millis} ms`, async ({
    app,
    page,
  }) => {
    await app.open("step=1");
    await page.route(app.address, async (route) => {
      await new Promise((resolve) => setTimeout(resolve, millis));
      await route.continue();
    });
    const reloaded = page.waitForEvent("load");
    await app.button("Next step").evaluate((button: HTMLElement) => {
      button.click();
      location.reload();
    });
    await reloaded;
    await app.says("Step 2 of 7");
    await page.reload();
    await app.says("Step 2 of 7");
  });
}
