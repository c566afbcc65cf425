// Prints the table of docs/performance.md. With "native" or "page", it prints only that part.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { measureDecks, measureStoredDecks } from "./deck.js";
import { measureNative } from "./native.js";
import { measureEngine, measurePaint } from "./page.js";
import { measureStart } from "./start.js";

/** @type {(number: number) => string} */
const rounded = (number) =>
  Number(number.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 3 });

/** @type {import("./native.js").Report} */
function report(work, figure, against, unit) {
  const ratio = figure / against;
  const cells = [
    work,
    `${rounded(figure)} ${unit}`,
    `${rounded(against)} ${unit}`,
    `${rounded(ratio)}×`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

const part = process.argv[2];
console.log(`${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| Work | Ours | Against | Ratio |\n| --- | ---: | ---: | ---: |");
if (part !== "page") measureNative(report);
if (part !== "native") {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-background-networking", "--disable-quic", "--disable-gpu"],
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await measurePaint(page, report);
  await measureEngine(page, report);
  await measureDecks(page, report);
  await page.close();
  await measureStoredDecks(browser, report);
  await measureStart(browser, report);
  await browser.close();
}
