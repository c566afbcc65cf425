// Prints the table of docs/performance.md. With "native" or "page", it prints only that part.
import { cpus } from "node:os";
import { measureNative } from "./native.js";
import { measurePage } from "./page.js";

/** @type {(number: number) => string} */
const rounded = (number) => Number(number.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 3 });

/** @type {import("./native.js").Report} */
function report(work, figure, against, unit, limit) {
  const target = limit === undefined ? "" : `≤ ${limit}×: ${figure / against <= limit ? "met" : "missed"}`;
  console.log(`| ${work} | ${rounded(figure)} ${unit} | ${rounded(against)} ${unit} | ${rounded(figure / against)}× | ${target} |`);
}

const part = process.argv[2];
console.log(`${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| Work | Ours | Against | Ratio | Target |\n| --- | ---: | ---: | ---: | --- |");
if (part !== "page") measureNative(report);
if (part !== "native") await measurePage(report);
