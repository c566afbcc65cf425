import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, serve, test } from "./site.js";

const NUMBERS = `propagate({ a: "01_01", b: [0, 1, [0, 1], 0, 0] }).steps.map((step) => step.constraint).join()`;

test("the packed tarball works from an empty project: in Node, in a browser and for TypeScript", async ({ page }) => {
  const project = mkdtempSync(join(tmpdir(), "gaclex-"));
  const run = (program: string, ...words: string[]) => execFileSync(program, words, { cwd: project, encoding: "utf8" });
  const write = (name: string, text: string) => writeFileSync(join(project, name), text);
  const { address, close } = await serve(project);
  try {
    write("package.json", `{ "type": "module" }`);
    const [tarball] = readdirSync("target/npm").filter((name) => name.endsWith(".tgz"));
    run("npm", "install", "--offline", "--no-audit", resolve("target/npm", tarball));

    write("main.js", `import { propagate } from "gaclex"; console.log(${NUMBERS});`);
    expect(run("node", "main.js")).toBe("1,4,4,3,4,4,4\n");

    write("index.html", `<script type="module">import { propagate } from "./node_modules/gaclex/index.js"; document.title = ${NUMBERS};</script>`);
    await page.goto(address);
    await expect(page).toHaveTitle("1,4,4,3,4,4,4");

    // Real results, written out as literals, must fit the types exactly.
    write("main.js", `import { propagate } from "gaclex";
      console.log(JSON.stringify([propagate("0..9 1\\n0..4 0"), propagate({ a: "1", b: "1", strict: true }), propagate({ a: "_", b: "_", choices: ["A[1] = 1"] })]));`);
    write("check.ts", `import { propagate, type Trace } from "gaclex";
      export const traces: Trace[] = ${run("node", "main.js")};
      export const numbers: string = ${NUMBERS};
      // @ts-expect-error: b is missing
      propagate({ a: "0" });`);
    expect(run(resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "check.ts")).toBe("");
  } finally {
    close();
    rmSync(project, { recursive: true });
  }
});
