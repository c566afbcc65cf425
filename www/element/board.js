// Defines <gaclex-board>. Rust draws the board; this joins it to the page around it.
import { directionOf, isForFocus, onClickerKey, steppables } from "./clicker.js";

/** @import { Steppable } from "./clicker.js" */
/** @import { BoardModule, Packed } from "./module.js" */

const TAG = "gaclex-board";
/** In a narrower box, the board has a phone's number of columns. */
const NARROW_PIXELS = 480;

const SKELETON = `
  <span class="ink-probe"></span>
  <div class="box" part="board"><div class="root"></div></div>
  <slot part="fallback"></slot>`;

/**
 * Once there has been a panic, the module that all the boards share cannot be called again.
 * @type {boolean}
 */
let hasStopped = false;

/**
 * Called by the module. Each board goes back to showing its children.
 * @param {string} cause
 */
export function reportStop(cause) {
  hasStopped = true;
  console.error(`<${TAG}> has stopped: ${cause}`);
  const message = document.createElement("p");
  message.role = "alert";
  message.textContent = "This board has stopped, by a fault in GACLex. Reload the page.";
  for (const { element } of steppables)
    element.shadowRoot?.replaceChildren(message.cloneNode(true), document.createElement("slot"));
  steppables.clear();
}

/**
 * @param {string} base64
 * @returns {Uint8Array<ArrayBuffer>}
 */
function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/**
 * @param {string} text
 * @returns {CSSStyleSheet}
 */
function styleSheet(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

/**
 * A shadow root cannot have fonts of its own, so these go to the document under our names.
 * @param {string} rules
 */
function addFonts(rules) {
  for (const [, body] of rules.matchAll(/@font-face \{([^}]*)\}/g)) {
    const lines = [...body.matchAll(/^ *(?:font-)?([a-z-]+): (.*);$/gm)];
    const camelCase = (/** @type {string} */ name) =>
      name.replace(/-./g, (letter) => letter[1].toUpperCase());
    const { family, src, ...descriptors } = Object.fromEntries(
      lines.map(([, name, value]) => [camelCase(name), value]),
    );
    const font = new FontFace(family, decoded(src), descriptors);
    document.fonts.add(font);
  }
}

/**
 * @param {Element} probe An element whose colour is given in sRGB.
 * @returns {boolean}
 */
function hasLightInk(probe) {
  const parts = getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
  const [red = 0, green = 0, blue = 0] = parts.map(Number);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.5;
}

/**
 * @param {BoardModule} boardModule
 * @param {CSSStyleSheet} styles
 * @returns {CustomElementConstructor}
 */
function boardClass(boardModule, styles) {
  return class GaclexBoard extends HTMLElement {
    static observedAttributes = ["link", "controls", "still", "theme"];

    #shadow = this.attachShadow({ mode: "open" });
    #link = this.getAttribute("link") ?? "";
    #handle = boardModule.BoardElement.of_link(this.#link);
    #toldStep = this.#handle.step();
    #resizing = new ResizeObserver(() => this.#suitHost());
    /** @type {Steppable} */
    #steppable = {
      element: this,
      take: (direction) => (direction === "forward" ? this.next() : this.previous()),
      arrive: (direction) =>
        direction === "forward" ? this.#handle.rewind() : void (this.step = Infinity),
    };

    constructor() {
      super();
      this.#shadow.adoptedStyleSheets = [styles];
      this.#shadow.innerHTML = SKELETON;
      // The probe has a transition, which is the only way to hear that a colour has changed.
      this.#part(".ink-probe").addEventListener("transitionend", () => this.#suitHost());
      this.#part(".root").addEventListener("click", (event) => this.#onClick(event));
      this.#part(".root").addEventListener("keydown", (event) => this.#onKey(event));
    }

    /** @returns {string} */
    get link() {
      return this.#link;
    }

    set link(link) {
      this.setAttribute("link", link);
    }

    /** @returns {number} */
    get step() {
      return hasStopped ? this.#toldStep : this.#handle.step();
    }

    set step(step) {
      if (hasStopped || Number.isNaN(Number(step))) return;
      this.#handle.go_to(Math.min(Math.max(step, 0), this.#handle.last_step()));
    }

    /** @returns {boolean} Whether there was a step to take. */
    next() {
      const hasStep = !hasStopped && this.step < this.#handle.last_step();
      if (hasStep) this.#handle.go_on();
      return hasStep;
    }

    /** @returns {boolean} Whether there was a step to take. */
    previous() {
      const hasStep = !hasStopped && this.step > 0;
      if (hasStep) this.#handle.go_back();
      return hasStep;
    }

    connectedCallback() {
      if (hasStopped || steppables.has(this.#steppable)) return;
      steppables.add(this.#steppable);
      this.#handle.mount(this.#part(".root"), () => this.#tellStep());
      this.#resizing.observe(this);
      this.#suitHost();
      this.#takeEarlyProperties();
    }

    disconnectedCallback() {
      // Decks move their slides about, and a board that is only moved need not be drawn again.
      queueMicrotask(() => {
        if (this.isConnected || !steppables.delete(this.#steppable)) return;
        this.#resizing.disconnect();
        this.#handle.unmount();
      });
    }

    attributeChangedCallback() {
      if (hasStopped) return;
      const link = this.getAttribute("link") ?? "";
      if (link !== this.#link) {
        this.#link = link;
        this.#handle.open(link);
      }
      if (steppables.has(this.#steppable)) this.#suitHost();
    }

    /**
     * @param {string} selector
     * @returns {HTMLElement}
     */
    #part(selector) {
      return /** @type {HTMLElement} */ (this.#shadow.querySelector(selector));
    }

    /** What was set before the element was defined would hide our accessors. */
    #takeEarlyProperties() {
      for (const name of ["link", "step"].filter((name) => Object.hasOwn(this, name))) {
        const value = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
    }

    #suitHost() {
      if (hasStopped) return;
      const asked = this.getAttribute("theme");
      const isDark = asked === "dark" || (asked !== "light" && hasLightInk(this.#part("span")));
      this.#part(".root").dataset.theme = isDark ? "dark" : "light";
      const isNarrow = 0 < this.clientWidth && this.clientWidth < NARROW_PIXELS;
      this.#handle.set_looks(this.hasAttribute("controls"), this.hasAttribute("still"), isNarrow);
    }

    #tellStep() {
      const { step } = this;
      if (step === this.#toldStep) return;
      this.#toldStep = step;
      this.dispatchEvent(new CustomEvent("step", { bubbles: true, detail: { step } }));
    }

    /** @param {MouseEvent} event */
    #onClick(event) {
      // The glossary opens a word's meaning here.
      this.#part(".root").style.setProperty("--x", `${event.clientX}px`);
      this.#part(".root").style.setProperty("--y", `${event.clientY - 16}px`);
      // A click must not leave the focus on something that would take the deck's keys.
      const focus = /** @type {HTMLElement | null} */ (this.#shadow.activeElement);
      if (event.detail > 0) focus?.blur();
    }

    /**
     * For someone who has reached the board by Tab, the same keys step it.
     * What the board uses is kept from the deck.
     * @param {KeyboardEvent} event
     */
    #onKey(event) {
      const direction = directionOf(event);
      if (event.defaultPrevented || (direction && isForFocus(event))) {
        event.stopPropagation();
      } else if (direction && this.#steppable.take(direction)) {
        event.preventDefault();
        event.stopPropagation();
      }
    }
  };
}

/**
 * It starts at once, so that the host's next script finds the boards ready. Where it cannot start,
 * the tag stays undefined, and a browser shows the children of a tag that it does not know.
 * @param {BoardModule} boardModule
 * @param {Packed} packed
 */
export function define(boardModule, packed) {
  if (!globalThis.customElements || customElements.get(TAG)) return;
  boardModule.initSync({ module: decoded(packed.module) });
  boardModule.report_panics();
  addFonts(packed.fonts);
  // As a length it is worked out once, from the box, and not from each container inside that.
  CSS.registerProperty({
    name: "--gaclex-rem",
    syntax: "<length>",
    inherits: true,
    initialValue: "16px",
  });
  addEventListener("keydown", onClickerKey, { capture: true });
  customElements.define(TAG, boardClass(boardModule, styleSheet(packed.styles)));
}
