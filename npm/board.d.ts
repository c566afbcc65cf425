/**
 * `<gaclex-board>`, which `import "gaclex/board"` defines. It has the attributes `link`,
 * `controls`, `clicker`, `still` and `theme`.
 */
export interface GaclexBoard extends HTMLElement {
  /** A link of the Propagate view, whole or from its `#`. */
  link: string;
  /** From 0, before any step. A choice counts as a step, and a number past the end is the end. */
  step: number;
  /** Takes a step, and returns whether there was one. */
  next(): boolean;
  /** Takes a step back, and returns whether there was one. */
  previous(): boolean;
}

/** Sent by a board whose step has changed, whoever changed it. It bubbles. */
export type StepEvent = CustomEvent<{ step: number }>;

declare global {
  interface HTMLElementTagNameMap {
    "gaclex-board": GaclexBoard;
  }
  interface GlobalEventHandlersEventMap {
    step: StepEvent;
  }
}
