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
export const median = (numbers) =>
  numbers.toSorted((first, second) => first - second)[numbers.length >> 1];

/**
 * Milliseconds from the start of the visit to the end of the first frame that has this in it.
 * @param {import("@playwright/test").Page} page
 * @param {string} selector
 * @returns {Promise<number>}
 */
export function timeOfPainting(page, selector) {
  return page.evaluate(async (selector) => {
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector(selector));
    await new Promise((painted) => setTimeout(painted));
    return performance.now();
  }, selector);
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {import("./native.js").Report} report
 */
export async function measureStart(browser, report) {
  const { server, packed, address } = await serve();
  /** @type {{ seen: number, working: number }[]} */
  const visits = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", LINK);
    await page.goto(address, { waitUntil: "commit" });
    const seen = await timeOfPainting(page, "[data-variable]");
    const working = await timeOfPainting(page, "#main [data-variable]");
    visits.push({ seen, working });
    await page.close();
  }
  server.close().closeAllConnections();
  const seen = median(visits.map((visit) => visit.seen));
  const working = median(visits.map((visit) => visit.working));
  const bytes = [...packed.values()].reduce((sum, body) => sum + body.length, 0);
  report("the board is seen on a slow link, against the budget", seen / 1000, 1, "s");
  report("it works on that link, against the budget", working / 1000, 4, "s");
  const transfer = bytes / LINK.downloadThroughput;
  report(
    `the same, against carrying its ${Math.round(bytes / 1000)} kB`,
    working / 1000,
    transfer,
    "s",
  );
}
