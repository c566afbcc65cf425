// One's work in real tabs of each browser. Their drivers differ, so the tabs are driven by script.
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { expect, test } from "./site.js";
import { withWebKit } from "./webkit.js";

interface Tab {
  goto(address: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
}

const SLIDE = '[aria-label="Slide text"]';
const find = (selector: string) => `document.querySelector('${selector}')`;
const typing = (selector: string, text: string) =>
  `Object.assign(${find(selector)}, { value: ${JSON.stringify(text)} })
    .dispatchEvent(new Event("input", { bubbles: true }))`;

function driven(tab: Tab) {
  // A page that is being reloaded cannot answer.
  const poll = (expression: string) => expect.poll(() => tab.evaluate(expression).catch(String));
  return {
    goto: (address: string) => tab.goto(address),
    evaluate: (expression: string) => tab.evaluate(expression),
    holds: (selector: string, text: string) => poll(`${find(selector)}?.value`).toBe(text),
    says: (text: string) => poll("document.body.innerText").toContain(text),
    isAt: (text: string) => poll("location.hash").toContain(text),
    async press(name: string) {
      const button = `[...document.querySelectorAll("#app button")]
        .find((button) => button.textContent.startsWith(${JSON.stringify(name)}))`;
      await poll(`!!${find("#main")} && !!${button}`).toBe(true);
      await tab.evaluate(`${button}.click()`);
    },
  };
}

async function mainCases(address: string, newTab: () => Promise<Tab>) {
  const first = driven(await newTab());
  await first.goto(`${address}#view=lecture&edit=1`);
  await first.press("New deck");
  await first.isAt("deck=own");

  await test.step("a reload in the very next moment loses nothing", async () => {
    await first.evaluate(`${typing(SLIDE, "# Appl")}; window.isOld = true;
      setTimeout(() => { ${typing(SLIDE, "# Apples")}; location.reload(); }, 50); 0`);
    await expect.poll(() => first.evaluate("!window.isOld").catch(String)).toBe(true);
    await first.holds(SLIDE, "# Apples");
  });

  const second = driven(await newTab());
  await test.step("a tab shows what another has saved", async () => {
    await second.goto(`${address}#view=lecture&deck=own&edit=1`);
    await second.holds(SLIDE, "# Apples");
    await second.evaluate(typing(SLIDE, "# Pears"));
    await first.holds(SLIDE, "# Pears");
  });

  await test.step("if both change it while one cannot write, both are kept", async () => {
    await first.evaluate(`window.put = IDBObjectStore.prototype.put;
      IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); };
      ${typing(SLIDE, "# Plums")}`);
    await first.says("storage is full");
    await second.evaluate(typing(SLIDE, "# Quinces"));
    await first.says("Both versions are kept");
    await first.evaluate("IDBObjectStore.prototype.put = window.put; 0");
    await second.press("My work");
    await second.says("Plums (second version)");
    await second.holds(SLIDE, "# Quinces");
  });

  await test.step("an encoding is there for a later tab", async () => {
    await first.press("Compare");
    await first.press("Write your own");
    await first.says("Challenges");
    await first.evaluate(typing('[aria-label="Your encoding"]', "X[0] = 1 # mine"));
    await second.press("My encoding");
    await second.holds('[aria-label="Your encoding"]', "X[0] = 1 # mine");
  });
}

test("work is kept across tabs and reloads in Chromium", ({ context, site }) =>
  mainCases(site, () => context.newPage()));

test("work is kept across tabs and reloads in Chromium, from a disk", ({ context }) =>
  mainCases(pathToFileURL("dist/gaclex.html").href, () => context.newPage()));

test("work is kept across tabs and reloads in Firefox", async ({ site }) => {
  const executablePath = process.env.FIREFOX;
  const browser = await launch({ browser: "firefox", executablePath, timeout: 120_000 });
  try {
    await mainCases(site, () => browser.newPage());
  } finally {
    await browser.close();
  }
});

test("work is kept across tabs and reloads in WebKit", ({ site }) => {
  test.skip(process.platform !== "linux", "WebKitGTK is made for Linux");
  return withWebKit((browser) =>
    mainCases(site, async () => {
      const { handle } = await browser.post("window/new", { type: "tab" });
      const send = async (command: string, body: object) => {
        await browser.post("window", { handle });
        return browser.post(command, body);
      };
      return {
        goto: (url) => send("url", { url }),
        evaluate: (script) =>
          send("execute/sync", { script: "return eval(arguments[0])", args: [script] }),
      };
    }),
  );
});
