// Loads the WebAssembly, and speaks for the page when that cannot run.
"use strict";

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @returns {T}
 */
function find(selector, kind) {
  const element = document.querySelector(selector);
  if (!(element instanceof kind)) throw new Error(`${selector} is missing from the page`);
  return element;
}

/** @param {string} cause */
function reportStop(cause) {
  const dialog = find("#stopped", HTMLDialogElement);
  if (dialog.open) return;
  const fields = [...document.querySelectorAll("textarea")].filter((field) =>
    field.closest(".field, .deck, .formulas"),
  );
  const label = (/** @type {Element} */ field) =>
    field
      .getAttribute("aria-label")
      ?.match(/^Vector (.)/)?.[1]
      .concat(": ") ?? "";
  const typed = fields
    .filter((field) => field.value)
    .map((field) => label(field) + field.value)
    .join("\n");
  find("#stopped textarea", HTMLTextAreaElement).value = typed || location.href;
  find("#stopped samp", HTMLElement).textContent = cause;
  find("#stopped button", HTMLButtonElement).onclick = () => location.reload();
  dialog.oncancel = (event) => event.preventDefault();
  dialog.showModal();
}

/**
 * Says why the page cannot start.
 * @param {...(string | Node)} parts
 */
function refuse(...parts) {
  find("#loading", HTMLElement).replaceChildren(...parts);
  // The opening screen would never come alive.
  find("#app", HTMLElement).replaceChildren(find(".splash", HTMLElement));
}

/** The smallest module is valid everywhere, so only a policy can refuse it. */
function mayCompile() {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return true;
  } catch {
    return false;
  }
}

/**
 * The one-file build carries the module in the page. Otherwise it is on its way already.
 * @returns {Promise<Response>}
 */
async function fetchModule() {
  const inlined = document.getElementById("module")?.textContent;
  if (inlined) {
    const text = atob(inlined);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return new Response(bytes);
  }
  const response = await fetch(find("#module-file", HTMLLinkElement).href);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/**
 * A release is packed with xz, and brings the decoder, which works while the rest arrives.
 * @param {Response} response
 * @returns {Promise<ArrayBuffer>}
 */
function unpack(response) {
  const decoder = window["xz-decompress"];
  if (!decoder || !response.body) return response.arrayBuffer();
  return new Response(new decoder.XzReadableStream(response.body)).arrayBuffer();
}

/** @param {unknown} error */
function explainFailedFetch(error) {
  const oneFile = Object.assign(document.createElement("a"), {
    href: `gaclex.html${location.hash}`,
    textContent: "gaclex.html",
  });
  // A request that the browser itself stops is a TypeError, with no cause given.
  const wasStopped = error instanceof TypeError;
  if (wasStopped && location.protocol === "file:") {
    refuse(
      "This file needs a web server, and was opened from disk. Open ",
      oneFile,
      " instead: it is the same page in one file.",
    );
  } else if (wasStopped && window.origin === "null") {
    refuse(
      "This page is in a sandbox, which may not fetch the engine. Open ",
      oneFile,
      ", which needs no other file. Whoever embeds the page can use that file, ",
      "or add allow-same-origin to the sandbox.",
    );
  } else {
    refuse(
      `The engine could not be fetched (${String(error)}). `,
      "Reload, in case the site has just been updated, or open ",
      oneFile,
      ", which needs no other file.",
    );
  }
}

/** A one-file page can copy itself, even from a disk, if it is remembered before it is drawn on. */
const untouched = document.getElementById("module") && document.documentElement.cloneNode(true);

/**
 * The one-file page, to open on `deck` if there is one.
 * @param {string | undefined} deck
 * @returns {Promise<string>}
 */
async function offlineCopy(deck) {
  const fetched = async () =>
    new DOMParser().parseFromString(await (await fetch("gaclex.html")).text(), "text/html")
      .documentElement;
  const page = /** @type {HTMLElement} */ (untouched?.cloneNode(true) ?? (await fetched()));
  const module = page.querySelector("#module");
  if (!module) throw new Error("this is not the one-file page");
  page.querySelector("#deck")?.remove();
  if (deck !== undefined) {
    const carrier = Object.assign(document.createElement("template"), { id: "deck" });
    Object.assign(carrier.dataset, { text: deck, copy: Date.now().toString(36) });
    module.before(carrier);
  }
  return `<!doctype html>\n${page.outerHTML}`;
}

/** @returns {Promise<void>} */
async function start() {
  if (typeof WebAssembly !== "object") {
    return refuse(
      "This page needs WebAssembly, which is turned off in this browser. Allow it, and reload.",
    );
  }
  if (!mayCompile()) {
    return refuse(
      "This site's Content Security Policy forbids WebAssembly. ",
      "Whoever runs the site can add 'wasm-unsafe-eval' to its script-src. ",
      "A copy of gaclex.html also works from your own disk.",
    );
  }
  // The board is sized to the room that the text leaves, so the text must be in its own fonts.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  const response = await fetchModule().catch(explainFailedFetch);
  if (!response) return;
  const bytes = await unpack(response).catch(() =>
    refuse("The engine arrived damaged, or only in part. Reload, to fetch it again."),
  );
  if (!bytes) return;
  try {
    await wasm_bindgen({ module_or_path: bytes });
  } catch (error) {
    return refuse(`The engine did not start (${String(error)}). Reload, or try a newer browser.`);
  }
  await fonts;
  window.gaclex = { propagate: wasm_bindgen.propagate, prove: wasm_bindgen.prove };
  window.gaclexStopped = reportStop;
  window.gaclexCopy = offlineCopy;
  // Running out of memory stops the module without a panic.
  addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) reportStop(event.message);
  });
  wasm_bindgen.mount(find("#app", HTMLElement));
}

void start();
