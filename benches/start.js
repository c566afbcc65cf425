// The first visit to the site, on a slow link.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 0.75e6 / 8,
};
const VISITS = 5;
/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/** Compresses as a static host would. Each file is packed once, so that only the link is timed. */
async function serve() {
  /** @type {Map<string, Buffer>} */
  const packed = new Map();
  const server = createServer((request, response) => {
    const path = join("dist", request.url === "/" ? "index.html" : String(request.url));
    const body = packed.get(path) ?? gzipSync(readFileSync(path));
    packed.set(path, body);
    response
      .writeHead(200, {
        "content-type": TYPES[extname(path)] ?? "application/octet-stream",
        "content-encoding": "gzip",
      })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { server, packed, address: `http://127.0.0.1:${port}/` };
}

/** @type {(numbers: number[]) => number} */
const median = (numbers) =>
  numbers.toSorted((first, second) => first - second)[numbers.length >> 1];

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {import("./native.js").Report} report
 */
export async function measureStart(browser, report) {
  const { server, packed, address } = await serve();
  /** @type {{ readable: number, working: number }[]} */
  const visits = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", LINK);
    await page.goto(address, { waitUntil: "commit" });
    const working = await (
      await page.waitForFunction(
        () => document.querySelector("[data-variable]") && performance.now(),
      )
    ).jsonValue();
    const readable = await page.evaluate(
      () => performance.getEntriesByName("first-contentful-paint")[0].startTime,
    );
    visits.push({ readable, working: Number(working) });
    await page.close();
  }
  server.close().closeAllConnections();
  const readable = median(visits.map((visit) => visit.readable));
  const working = median(visits.map((visit) => visit.working));
  report("readable on a slow link, against the budget", readable / 1000, 1.5, "s", 1);
  report("working on a slow link, against the budget", working / 1000, 4, "s", 1);
  report(
    "download, gzipped, against the budget",
    [...packed.values()].reduce((sum, body) => sum + body.length, 0) / 1000,
    600,
    "kB",
    1,
  );
}
