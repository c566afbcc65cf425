import { pathToFileURL } from "node:url";
import { expect, test } from "./site.js";
import { withWebKit, type WebKit } from "./webkit.js";

const NEXT = '#main [aria-label^="Next step"]';
const PREVIOUS = '#main [aria-label^="Previous step"]';
/** WebDriver's code for the key. */
const END = "\uE010";

test.skip(process.platform !== "linux", "WebKitGTK is made for Linux");
// Two at once could pick the same X display.
test.describe.configure({ mode: "default" });

/** WebDriver reports no uncaught error, so the page keeps them. An early one leaves no #main. */
function keepErrors() {
  const keep = (error: unknown) => (document.body.dataset.error = String(error));
  addEventListener("error", (event) => keep(event.message));
  addEventListener("unhandledrejection", (event) => keep(event.reason));
}

const failure = () =>
  document.body.dataset.error ?? document.querySelector("#stopped[open] samp")?.textContent ?? null;
const drawing = () => document.querySelector("#main")?.innerHTML;
const domainsOfB = () =>
  [...document.querySelectorAll('#main [data-variable^="B["]')]
    .map((cell) => cell.getAttribute("data-domain"))
    .join(" ");

async function propagate(browser: WebKit) {
  const shows = (domains: string) => expect.poll(() => browser.evaluate(domainsOfB)).toBe(domains);
  await shows("0 1 _ 0 0");
  expect(
    await browser.evaluate(
      () => document.querySelector("#main [data-variable]")?.getBoundingClientRect().width,
    ),
  ).toBeGreaterThan(30);
  await browser.click('[data-variable="B[5]"] [data-value="1"]');
  await shows("0 1 _ 0 _");
  await browser.click('[data-variable="B[5]"] [data-value="0"]');
  await shows("0 1 _ 0 0");
  await browser.click(NEXT);
  await browser.type(NEXT, END);
  await shows("0 1 1 0 0");
  await browser.click(PREVIOUS);
  await shows("0 1 _ 0 0");
}

/** Opens a view, and steps forward and back where it offers that. */
async function visit(browser: WebKit, tab: number) {
  const changes = async (act: () => Promise<unknown>) => {
    const before = await browser.evaluate(drawing);
    await act();
    await expect.poll(() => browser.evaluate(drawing)).not.toBe(before);
  };
  const button = `nav[aria-label="Views"] button:nth-child(${tab})`;
  await changes(() => browser.click(button));
  await browser.find(`${button}[aria-current="true"]`);
  expect(
    await browser.evaluate(() => document.querySelector("#main")?.clientHeight),
  ).toBeGreaterThan(200);
  for (const step of [NEXT, PREVIOUS]) {
    const usable = `${step}:not([aria-disabled="true"], :disabled)`;
    if (await browser.has(usable)) await changes(() => browser.click(usable));
  }
}

for (const source of ["served", "from the one file"]) {
  test(`the main path of every view works in WebKit, ${source}`, ({ site }) =>
    withWebKit(async (browser) => {
      await browser.post("url", {
        url: source === "served" ? site : pathToFileURL("dist/gaclex.html").href,
      });
      await browser.evaluate(keepErrors);
      await browser.find("#main");
      await propagate(browser);
      for (const tab of [2, 3, 4, 1]) {
        await visit(browser, tab);
        expect(await browser.evaluate(failure), `after tab ${tab}`).toBeNull();
      }
    }));
}
