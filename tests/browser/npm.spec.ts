// The packed tarball, as someone meets it who installs it into an empty project.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Page } from "@playwright/test";
import { expect, serve, test } from "./site.js";

const IMPORT = `import { propagate } from "gaclex";`;
const REQUIRE = `const { propagate } = require("gaclex");`;
const NUMBERS = `propagate({ a: "01_01", b: [0, 1, [0, 1], 0, 0] })
  .steps.map((step) => step.constraint).join()`;
const EXPECTED = "1,4,4,3,4,4,4";

let project: string;
const run = (program: string, ...words: string[]) =>
  execFileSync(program, words, { cwd: project, encoding: "utf8" });
const runTool = (name: string, ...words: string[]) =>
  run(resolve("node_modules/.bin", name), ...words);
const write = (name: string, text: string) => writeFileSync(join(project, name), text);

async function expectNumbersInTitle(page: Page, folder = "") {
  const { address, close } = await serve(join(project, folder));
  try {
    await page.goto(address);
    await expect(page).toHaveTitle(EXPECTED);
  } finally {
    close();
  }
}

test.beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), "gaclex-"));
  write("package.json", `{ "type": "module" }`);
  const [tarball] = readdirSync("target/npm").filter((name) => name.endsWith(".tgz"));
  run("npm", "install", "--offline", "--no-audit", resolve("target/npm", tarball));
});

test.afterEach(() => rmSync(project, { recursive: true }));

test("Node loads it by import and by require", () => {
  write("main.js", `${IMPORT} console.log(${NUMBERS});`);
  expect(run("node", "main.js")).toBe(`${EXPECTED}\n`);
  // Only a recent Node can require an ES module, so the package must not rely on that.
  const olderNode = ["--no-experimental-require-module"].filter((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  write("main.cjs", `${REQUIRE} console.log(${NUMBERS});`);
  expect(run("node", ...olderNode, "main.cjs")).toBe(`${EXPECTED}\n`);
});

test("a bare page imports it", async ({ page }) => {
  write(
    "index.html",
    `<script type="module">
      import { propagate } from "./node_modules/gaclex/index.js";
      document.title = ${NUMBERS};
    </script>`,
  );
  await expectNumbersInTitle(page);
});

test("Vite bundles it with no setting", async ({ page }) => {
  write("index.html", `<script type="module">${IMPORT} document.title = ${NUMBERS};</script>`);
  // The base is for the test server's sub-path, and has no bearing on the package.
  runTool("vite", "build", "--base", "./");
  await expectNumbersInTitle(page, "dist");
});

for (const [way, opening] of [
  ["import", IMPORT],
  ["require", REQUIRE],
]) {
  test(`esbuild bundles it with no setting, by ${way}`, async ({ page }) => {
    write("main.js", `${opening} document.title = ${NUMBERS};`);
    runTool("esbuild", "main.js", "--bundle", "--outfile=bundle.js", "--log-level=warning");
    write("index.html", `<script src="bundle.js"></script>`);
    await expectNumbersInTitle(page);
  });
}

test("gaclex/board defines the tag when bundled, is harmless in Node, and has types", async ({
  page,
}) => {
  write("server.js", `import "gaclex/board"; console.log("rendered");`);
  expect(run("node", "server.js")).toBe("rendered\n");
  write(
    "main.ts",
    `import "gaclex/board";
    const board = document.createElement("gaclex-board");
    board.link = "a=1&b=1";
    board.addEventListener("step", (event) => (document.title = "step " + event.detail.step));
    document.body.append(board);
    export const wasTaken: boolean = board.next();
    // @ts-expect-error: a step is a number
    export const name: string = board.step;`,
  );
  expect(runTool("tsc", "--strict", "--noEmit", "--module", "node16", "main.ts")).toBe("");
  write("index.html", `<script type="module" src="main.ts"></script>`);
  runTool("vite", "build", "--base", "./", "--logLevel", "error");
  const { address, close } = await serve(join(project, "dist"));
  await page.goto(address).finally(close);
  await expect(page).toHaveTitle("step 1");
  await expect(page.locator("gaclex-board .narration")).toContainText("Step 1 of 2");
});

test("real results, written out as literals, fit its types exactly", () => {
  write(
    "main.js",
    `${IMPORT}
    console.log(JSON.stringify([
      propagate("0..9 1\\n0..4 0"),
      propagate({ a: "1", b: "1", strict: true }),
      propagate({ a: "_", b: "_", choices: ["A[1] = 1"] }),
    ]));`,
  );
  write(
    "proofs.js",
    `import { prove } from "gaclex"; console.log(JSON.stringify([prove(), prove("and", "<")]));`,
  );
  const proofs = run("node", "proofs.js");
  expect(JSON.parse(proofs).map((proved: { gac: { holds: boolean } }) => proved.gac.holds)).toEqual(
    [true, false],
  );
  const check = `import { propagate, type Proved, type Trace } from "gaclex";
    export const proofs: Proved[] = ${proofs};
    export const traces: Trace[] = ${run("node", "main.js")};
    export const numbers: string = ${NUMBERS};
    // @ts-expect-error: b is missing
    propagate({ a: "0" });`;
  write("check.ts", check);
  write("check.cts", check);
  expect(
    runTool("tsc", "--strict", "--noEmit", "--module", "node16", "check.ts", "check.cts"),
  ).toBe("");
});
