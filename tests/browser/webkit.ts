// Playwright drives only its own build of WebKit, so WebKitGTK is driven by plain WebDriver.
import { expect, test } from "@playwright/test";
import { withDaemon } from "./daemon.js";

async function send(method: "POST" | "DELETE", address: string, body?: object) {
  const response = await fetch(address, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message} ${JSON.stringify(body)}`);
  return value;
}

export class WebKit {
  constructor(private readonly session: string) {}

  post = (command: string, body: object = {}) => send("POST", `${this.session}/${command}`, body);
  evaluate = <T>(script: () => T): Promise<T> =>
    this.post("execute/sync", { script: `return (${script})()`, args: [] });
  has = (selector: string): Promise<boolean> =>
    this.post("execute/sync", {
      script: "return !!document.querySelector(arguments[0])",
      args: [selector],
    });

  /** Waits for the first match. */
  async find(selector: string) {
    const element = await this.post("element", { using: "css selector", value: selector });
    return `element/${Object.values(element)[0]}`;
  }

  /** A redrawing may replace the element between finding it and clicking it. */
  click = (selector: string) =>
    expect(async () => this.post(`${await this.find(selector)}/click`)).toPass({ timeout: 60_000 });
  type = async (selector: string, text: string) =>
    this.post(`${await this.find(selector)}/value`, { text });
}

export function withWebKit(use: (browser: WebKit) => Promise<void>) {
  const display = [
    "xvfb-run",
    "--auto-servernum",
    `--auth-file=${test.info().outputPath("Xauthority")}`,
    "--server-args=-screen 0 1600x1000x24",
  ];
  return withDaemon([...display, "WebKitWebDriver"], ".", async (driver) => {
    const alwaysMatch = {
      "webkitgtk:browserOptions": {
        binary: process.env.WEBKIT,
        args: ["--automation", "--geometry=1366x860"],
      },
    };
    const { sessionId } = await send("POST", `${driver}session`, { capabilities: { alwaysMatch } });
    const session = `${driver}session/${sessionId}`;
    const browser = new WebKit(session);
    try {
      await browser.post("timeouts", { implicit: 30_000 });
      await use(browser);
    } finally {
      await send("DELETE", session);
    }
  });
}
