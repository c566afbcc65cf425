// Gives the keys that turn slides to the boards on the slide, for as long as they have steps.

/** @typedef {"forward" | "back"} Direction */

/**
 * @typedef {object} Steppable
 * @property {HTMLElement} element
 * @property {(direction: Direction) => boolean} take Returns whether there was a step.
 * @property {(direction: Direction) => void} arrive
 */

/** @type {Record<string, Direction | undefined>} */
const DIRECTIONS = {
  PageDown: "forward",
  ArrowRight: "forward",
  ArrowDown: "forward",
  " ": "forward",
  PageUp: "back",
  ArrowLeft: "back",
  ArrowUp: "back",
};

/** A deck may take this long to show its next slide. */
const TURN_MILLIS = 600;

const TAKES_EVERY_KEY = "textarea, select, input, [contenteditable]:not([contenteditable=false])";
const TAKES_SPACE = "button, summary, [role=button]";

// reveal.js and Marp say which slide is showing, and that holds even in the middle of a transition.
const SLIDE = ".reveal .slides section, .bespoke-marp-slide";
const OTHER_SLIDE = `.reveal .slides section:not(.present, .stack),
  .bespoke-marp-slide:not(.bespoke-marp-active)`;
const SET_ASIDE = ".reveal:is(.overview, .paused), [data-bespoke-view=overview]";
const POINT_TO_COME = ".reveal .fragment:not(.visible), [data-bespoke-marp-fragment=inactive]";

/**
 * The boards that are in a document.
 * @type {Set<Steppable>}
 */
export const steppables = new Set();

/** Ends the watch for the boards that the latest key brings into view. */
let stopWatching = () => {};

/**
 * @param {KeyboardEvent} event
 * @returns {Direction | undefined}
 */
export function directionOf(event) {
  if (event.ctrlKey || event.altKey || event.metaKey) return undefined;
  if (event.shiftKey) return event.key === " " ? "back" : undefined;
  return DIRECTIONS[event.key];
}

/**
 * Whether what has the focus has its own use for the key. None has a use for a clicker's two.
 * @param {KeyboardEvent} event
 * @returns {boolean}
 */
export function isForFocus(event) {
  const [focus] = event.composedPath();
  if (!(focus instanceof Element) || event.key.startsWith("Page")) return false;
  if (focus.matches(TAKES_EVERY_KEY)) return true;
  if (event.key === " ") return focus.matches(`:is(${TAKES_SPACE}):focus-visible`);
  // Someone who has reached the board by Tab moves about in it with the arrows.
  return focus.matches(".reach");
}

/**
 * @param {HTMLElement} element
 * @returns {boolean}
 */
function isShowing(element) {
  if (element.closest(`${OTHER_SLIDE}, ${SET_ASIDE}, ${POINT_TO_COME}, [inert]`)) return false;
  if (element.closest(".reveal .stack:not(.present)")) return false;
  if (element.closest(SLIDE)) return true;
  const { x, y, width, height } = element.getBoundingClientRect();
  const isAcross = 0 < x + width / 2 && x + width / 2 < innerWidth;
  const isDown = 0 < y + height / 2 && y + height / 2 < innerHeight;
  const isDrawn = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  return isAcross && isDown && isDrawn;
}

/**
 * @param {HTMLElement} element
 * @returns {boolean}
 */
function waitsForPoints(element) {
  const hasPointToCome = Boolean(element.closest(SLIDE)?.querySelector(POINT_TO_COME));
  return element.getAttribute("clicker") === "after-points" && hasPointToCome;
}

/** @returns {Steppable[]} In the order of the document. */
function showingBoards() {
  const showing = [...steppables].filter(
    ({ element }) => element.hasAttribute("clicker") && isShowing(element),
  );
  return showing.sort((one, other) =>
    one.element.compareDocumentPosition(other.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}

/**
 * A slide that is reached backwards must be at its end, even if it was jumped over on the way.
 * @param {Direction} direction
 * @param {Steppable[]} showing
 */
function watchArrivals(direction, showing) {
  const seen = new Set(showing);
  const look = () => {
    for (const board of showingBoards().filter((board) => !seen.has(board))) {
      seen.add(board);
      board.arrive(direction);
    }
  };
  const looking = setInterval(look, 10);
  const ending = setTimeout(() => stopWatching(), TURN_MILLIS);
  stopWatching = () => {
    clearInterval(looking);
    clearTimeout(ending);
    stopWatching = () => {};
    look();
  };
}

/**
 * Listens on the window as the event comes down, which is before any deck hears of it.
 * @param {KeyboardEvent} event
 */
export function onClickerKey(event) {
  stopWatching();
  const direction = directionOf(event);
  if (!direction || isForFocus(event)) return;
  const showing = showingBoards();
  const ready = showing.filter(({ element }) => !waitsForPoints(element));
  if (direction === "back") ready.reverse();
  if (ready.some((board) => board.take(direction))) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else {
    watchArrivals(direction, showing);
  }
}
