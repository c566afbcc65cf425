// <tex-formula>, which a slide's formula is drawn as. The typesetter is loaded for the first one.
// The build joins this to boot.js.

/** @type {typeof import("temml").default | undefined} */
let typesetter;
/** @type {Promise<void> | undefined} */
let typesetterLoading;
/** The commands that the deck defines are read once, and not for each formula. */
let preamble = { written: "", macros: {} };

/**
 * The one-file page carries each file as text. Otherwise it lies beside this script.
 * @param {"maths.js" | "maths.css"} name
 * @returns {Promise<void>}
 */
function loadMathsFile(name) {
  const isScript = name === "maths.js";
  const carried = document.getElementById(name)?.textContent;
  const element = document.createElement(isScript ? "script" : carried ? "style" : "link");
  if (carried) {
    element.textContent = carried;
    document.head.append(element);
    return Promise.resolve();
  }
  const boot = /** @type {HTMLScriptElement} */ (document.querySelector('script[src$="/boot.js"]'));
  const address = new URL(name, boot.src).href;
  Object.assign(element, isScript ? { src: address } : { rel: "stylesheet", href: address });
  return new Promise((resolve, reject) => {
    element.onload = () => resolve();
    element.onerror = reject;
    document.head.append(element);
  });
}

/** @returns {Promise<void>} */
async function loadTypesetter() {
  // The style sheet holds the font. The system's own will do until it comes, or if it never does.
  loadMathsFile("maths.css").catch(() => {});
  try {
    await loadMathsFile("maths.js");
    typesetter = window.temml;
  } finally {
    // After a failure, the next formula tries again.
    typesetterLoading = undefined;
  }
}

/**
 * Marp lets a deck define a command again, and Temml has some of its own, such as \R.
 * @param {string} tex
 * @returns {string}
 */
function withPlainDefinitions(tex) {
  const name = String.raw`\*?\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))\s*`;
  const command = new RegExp(String.raw`\\(?:re)?newcommand${name}(?:\[(\d)\])?\s*`, "g");
  const operator = new RegExp(String.raw`\\DeclareMathOperator${name}\{([^{}]*)\}`, "g");
  const parameters = (/** @type {string} */ count) => "#1#2#3#4#5#6#7#8#9".slice(0, 2 * +count);
  return tex
    .replace(
      command,
      (_, braced, bare, count = "0") => `\\def${braced ?? bare}${parameters(count)}`,
    )
    .replace(
      operator,
      (_, braced, bare, text) => `\\def${braced ?? bare}{\\operatorname{${text}}}`,
    );
}

/**
 * Marp numbers only the lines that have a \tag, and here a (1) would be taken for a constraint.
 * @param {string} tex
 * @returns {string}
 */
function unnumbered(tex) {
  return tex.replace(/(\\(?:begin|end)\{(?:align|alignat|equation|gather|multline))\}/g, "$1*}");
}

/**
 * @param {NonNullable<typeof typesetter>} temml
 * @param {string} written the deck's defining formulas, with a form feed between two
 * @returns {object}
 */
function macrosOf(temml, written) {
  if (preamble.written !== written) {
    preamble = { written, macros: {} };
    for (const tex of written.split("\f")) {
      try {
        Object.assign(preamble.macros, temml.definePreamble(withPlainDefinitions(tex)));
      } catch {
        // That formula shows its own mistake, on its own slide.
      }
    }
  }
  return { ...preamble.macros };
}

class TexFormula extends HTMLElement {
  static observedAttributes = ["data-tex", "data-macros", "class"];

  connectedCallback() {
    this.draw();
  }

  attributeChangedCallback() {
    if (this.isConnected) this.draw();
  }

  /** Once the typesetter is there this is done at once, since a printer does not wait. */
  draw() {
    if (!typesetter) {
      this.showSource();
      typesetterLoading ??= loadTypesetter();
      typesetterLoading.then(
        () => (typesetter ? this.draw() : this.showSource("The typesetter did not start.")),
        () => this.showSource("The typesetter could not be fetched. Reload to try again."),
      );
      return;
    }
    if (this.hidden) return this.replaceChildren();
    try {
      typesetter.render(unnumbered(withPlainDefinitions(this.dataset.tex ?? "")), this, {
        displayMode: this.classList.contains("displayed"),
        macros: macrosOf(typesetter, this.dataset.macros ?? ""),
        throwOnError: true,
        wrap: "tex",
        maxSize: [40, 640],
      });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      // Temml goes on to quote the source, which is shown already.
      this.showSource(message.replace(/ at (position \d+|end of input):[^]*/, "").trim());
    }
  }

  /** @param {string} [cause] */
  showSource(cause) {
    const source = Object.assign(document.createElement("code"), { textContent: this.dataset.tex });
    this.replaceChildren(source);
    if (cause) {
      const properties = { className: "error", textContent: ` ${cause}` };
      this.append(Object.assign(document.createElement("small"), properties));
    }
  }
}

customElements.define("tex-formula", TexFormula);
