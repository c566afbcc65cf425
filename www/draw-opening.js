// A step of a release build. It puts the opening screen into index.html, to be seen before the
// module has arrived. The built page draws it, run here in a simulated browser.
import { readFileSync, writeFileSync } from "node:fs";
import { Window } from "happy-dom";

/** The page draws itself in two ways, either side of the width in `window::is_narrow`. */
const SCREENS = [
  { media: "(width < 42rem)", width: 390, height: 844 },
  { media: "(width >= 42rem)", width: 1366, height: 768 },
];

/**
 * @param {{ width: number, height: number }} viewport
 * @returns {Promise<Window>}
 */
async function openPage(viewport) {
  const window = new Window({ url: "http://localhost/", console, ...viewport });
  window.document.body.innerHTML = '<div id="app"></div>';
  Object.assign(window, {
    // The page asks whether its global object is a Window, and here that is a proxy for one.
    Window: { [Symbol.hasInstance]: () => true },
    module: readFileSync("gaclex-www_bg.wasm"),
    gaclexStopped: (/** @type {string} */ cause) => console.error(cause),
  });
  window.eval(`${readFileSync("gaclex-www.js", "utf8")}
    wasm_bindgen.initSync({ module });
    wasm_bindgen.mount(document.getElementById("app"));`);
  await window.happyDOM.waitUntilComplete();
  return window;
}

/**
 * What a control holds is a property, which its markup leaves out.
 * @param {Window["document"]} document
 */
function writeDownValues(document) {
  for (const field of document.querySelectorAll("textarea")) field.textContent = field.value;
  for (const field of document.querySelectorAll("input")) {
    field.setAttribute("value", field.value);
    field.toggleAttribute("checked", field.checked);
  }
}

/**
 * @param {(typeof SCREENS)[number]} screen
 * @returns {Promise<string>}
 */
async function template({ media, width, height }) {
  const window = await openPage({ width, height });
  const { document } = window;
  const main = document.getElementById("main");
  if (!main) throw new Error("the page drew nothing");
  // Scripts wait for this id, to know that the page works.
  main.removeAttribute("id");
  writeDownValues(document);
  const parts = [...document.querySelectorAll("#app > *")];
  for (const part of parts) part.setAttribute("inert", "");
  const markup = parts.map((part) => part.outerHTML).join("");
  await window.happyDOM.close();
  return `<template data-opening="${media}">${markup}</template>`;
}

const templates = await Promise.all(SCREENS.map(template));
const chooser = readFileSync(new URL("opening.js", import.meta.url), "utf8");
const page = readFileSync("index.html", "utf8");
const end = page.indexOf("<script src");
const opening = `${templates.join("\n")}\n<script>${chooser}</script>\n`;
writeFileSync("index.html", page.slice(0, end) + opening + page.slice(end));
