// Reads off the page the data that a link promises, and none of its wording.
import type { Page } from "@playwright/test";

export interface Shown {
  /** These three are values of the link's keys, or null where there is no such tab. */
  view: string | null;
  part: string | null;
  mode: string | null;
  title: string | null;
  /** Each as `A[1]=0 A[2]=_ …`. */
  boards: string[];
  /** Each as `cell=domain …`, row by row as drawn. A cell keeps its number through swaps. */
  matrices: string[];
  fields: Record<string, string>;
  hasError: boolean;
}

// The fixtures hold the names on the right, so a label is reworded here and never there.
const VIEWS = { Propagate: "propagate", Lecture: "lecture", Compare: "compare", Search: "search" };
const PARTS = {
  "Who prunes more?": "steps",
  "At what cost?": "cost",
  "Is it always so?": "always",
  "Write your own": "own",
  "What a symmetry is": "swap",
  "Twins survive": "twins",
  "GAC pays": "race",
  "Pairs are not the chain": "chain",
  "Step by step": "steps",
  Totals: "totals",
};
const MODES = {
  Watch: "watch",
  "Why?": "why",
  "What if?": "what-if",
  "By hand": "by-hand",
  Predict: "predict",
  Proof: "proof",
};
const FIELDS = {
  "Vector A": "a",
  "Vector B": "b",
  "Named variables": "where",
  "Your encoding": "own",
  "Starting domains": "start",
  "Slide text": "slide",
};

/** Runs in the page, so it uses nothing from this file but its argument. */
function read(
  names: Record<"views" | "parts" | "modes" | "fields", Record<string, string>>,
): Shown {
  const all = (selector: string, within: ParentNode = document) => [
    ...within.querySelectorAll(selector),
  ];
  const current = (selector: string, byLabel: Record<string, string>) =>
    all(selector)
      .map((tab) => byLabel[tab.textContent?.trim() ?? ""])
      .find(Boolean) ?? null;
  const pictures = (attribute: string, order: (first: Element, second: Element) => number) =>
    all(`svg:has([${attribute}])`).map((picture) =>
      all(`[${attribute}]`, picture)
        .sort(order)
        .map((item) => `${item.getAttribute(attribute)}=${item.getAttribute("data-domain")}`)
        .join(" "),
    );
  const nameOf = (variable: Element) => variable.getAttribute("data-variable") ?? "";
  const byName = (first: Element, second: Element) =>
    nameOf(first).localeCompare(nameOf(second), "en", { numeric: true });
  const byPlace = (first: Element, second: Element) => {
    const one = first.getBoundingClientRect();
    const other = second.getBoundingClientRect();
    const isSameRow = Math.abs(one.y - other.y) < one.height / 2;
    return isSameRow ? one.x - other.x : one.y - other.y;
  };

  const fields: Record<string, string> = {};
  for (const field of document.querySelectorAll("textarea")) {
    const label = field.ariaLabel ?? field.labels?.[0]?.textContent?.trim() ?? "";
    if (label in names.fields) fields[names.fields[label]] = field.value;
  }
  const heading = document.querySelector(".slide h2")?.textContent;
  return {
    view: current('nav [aria-current="true"]', names.views),
    part: current('[aria-pressed="true"]', names.parts),
    mode: current('[aria-pressed="true"]', names.modes),
    title: heading?.replace(/^(\d+ \/ \d+|\d+ to go|The last)/, "").trim() ?? null,
    boards: pictures("data-variable", byName),
    matrices: pictures("data-cell", byPlace),
    fields,
    hasError: all(".banner [role=alert]").length > 0,
  };
}

export const shown = (page: Page) =>
  page.evaluate(read, { views: VIEWS, parts: PARTS, modes: MODES, fields: FIELDS });
