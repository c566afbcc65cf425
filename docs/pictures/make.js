// Run by scripts/pictures, with the path of the command.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";

const EXAMPLE = ["trace", "-a", "0 1 _ 0 1", "-b", "0 1 _ 0 0"];
const SECONDS_A_STEP = 2;
const SCREENS = {
  board: "step=end",
  why: "mode=why&ask=A[3]:1&step=end",
  slide: "view=lecture&slide=example&step=4&present=1",
  encoding: "view=compare&part=own&challenge=five",
};

/** @type {(...options: string[]) => string} */
const trace = (...options) =>
  execFileSync(process.argv[2], [...EXAMPLE, ...options], { encoding: "utf8" });

/** @returns {string} Each step's own SVG, shown in turn. */
function animation() {
  const count = JSON.parse(trace("--format", "json")).steps.length + 1;
  const steps = Array.from({ length: count }, (_, step) => step);
  const frames = steps.map((step) => trace("--format", "svg", "--step", String(step)));
  /** @type {(name: string) => number} */
  const greatest = (name) =>
    Math.max(...frames.map((frame) => Number(frame.match(`${name}="(\\d+)"`)?.[1])));
  const size = `width="${greatest(" width")}" height="${greatest(" height")}"`;
  const layers = frames.map((frame, step) => {
    const delay = (step - count) * SECONDS_A_STEP;
    const picture = frame.slice(frame.indexOf("<svg"));
    return `<g class="step" style="animation-delay:${delay}s">${picture}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>
<style>
.step { opacity: 0; animation: turn ${count * SECONDS_A_STEP}s step-end infinite }
@keyframes turn { 0% { opacity: 1 } ${100 / count}% { opacity: 0 } }
@media (prefers-reduced-motion) { .step { animation: none } .step:last-child { opacity: 1 } }
</style>
<rect ${size} fill="#fff"/>
${layers.join("\n")}
</svg>
`;
}

writeFileSync("docs/pictures/steps.svg", animation());

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-quic", "--disable-gpu"],
});
for (const [name, link] of Object.entries(SCREENS)) {
  const viewport = { width: 1366, height: 768 };
  const page = await browser.newPage({ viewport, reducedMotion: "reduce" });
  await page.goto(`${pathToFileURL("dist/gaclex.html").href}#${link}`);
  await page.locator("#main [data-variable]").first().waitFor();
  // The log and the timeline are drawn just after the board.
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}
await browser.close();
