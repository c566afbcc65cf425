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
  const fields = [...document.querySelectorAll("textarea")].filter((field) => field.closest(".field"));
  const typed = fields.map((field, number) => `${"AB"[number]}: ${field.value}`).join("\n");
  find("#stopped textarea", HTMLTextAreaElement).value = typed || location.href;
  find("#stopped samp", HTMLElement).textContent = cause;
  find("#stopped button", HTMLButtonElement).onclick = () => location.reload();
  dialog.oncancel = (event) => event.preventDefault();
  dialog.showModal();
}

/**
 * The one-file build carries the module in the page.
 * @returns {Promise<BufferSource>}
 */
async function moduleBytes() {
  const inlined = document.getElementById("module")?.textContent;
  if (inlined) {
    const text = atob(inlined);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  }
  const response = await fetch("gaclex-www_bg.wasm");
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

/** @returns {Promise<void>} */
async function start() {
  const loading = find("#loading", HTMLElement);
  if (typeof WebAssembly !== "object") {
    loading.textContent = "This page needs WebAssembly, which is turned off in this browser. Allow it, and reload.";
    return;
  }
  loading.textContent = "Loading…";
  // The board is sized to the room that the text leaves, so the text must be in its own fonts.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  try {
    await wasm_bindgen({ module_or_path: await moduleBytes() });
  } catch (error) {
    loading.textContent = `The WebAssembly engine did not load (${String(error)}). Reload, or try a newer browser.`;
    return;
  }
  await fonts;
  window.gaclex = { propagate: wasm_bindgen.propagate };
  window.gaclexStopped = reportStop;
  // Running out of memory stops the module without a panic.
  addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) reportStop(event.message);
  });
  wasm_bindgen.mount(find("#app", HTMLElement));
}

void start();
