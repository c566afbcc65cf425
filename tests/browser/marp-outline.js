// Reads a JSON list of decks, and prints what Marp Core finds on each slide of each.
// The deck reader's tests compare it with their own outline.
import { readFileSync } from "node:fs";
import { Marp } from "@marp-team/marp-core";
import { Window } from "happy-dom";

/**
 * @typedef {object} Token
 * @property {string} type
 * @property {string} content
 * @property {[number, number]} map
 * @property {Token[] | null} children
 * @property {(name: string) => string | null} attrGet
 * @property {Meta | null} meta
 *
 * @typedef {object} Meta
 * @property {number} [marpitFragment]
 * @property {string} [marpitCommentParsed]
 * @property {Record<string, string>} [marpitDirectives]
 * @property {Record<string, string>} [marpitImage]
 */

const marp = new Marp({ inlineSVG: true, script: false });
const { document } = new Window();

/** @type {(token: Token) => string} */
function text(token) {
  if (["text", "code_inline", "code_block", "fence"].includes(token.type)) return token.content;
  if (!token.type.startsWith("html_")) return "";
  const box = document.createElement("div");
  box.innerHTML = marp.markdown.renderer.render([token], marp.markdown.options, {});
  return box.textContent;
}

/** @type {(token: Token) => string[]} */
function features(token) {
  const tex = token.content.replace(/\s/g, "");
  const side = token.attrGet("style")?.replace("text-align:", "") ?? "";
  /** @type {Record<string, string>} */
  const named = {
    marp_math_block: `displayed ${tex}`,
    marp_math_inline: `inline ${tex}`,
    link_open: `link ${token.attrGet("href")}`,
    ordered_list_open: `from ${token.attrGet("start") ?? 1}`,
    s_open: "struck",
    th_open: `th ${side}`,
    td_open: `td ${side}`,
  };
  return token.type in named ? [named[token.type]] : [];
}

/** @type {(image: Record<string, string>) => unknown[]} */
const picture = (image) => [
  decodeURI(image.url).replace("./", ""),
  image.width ?? null,
  image.height ?? null,
  Boolean(image.background),
  image.backgroundSplit ? `${image.backgroundSplit} ${image.backgroundSplitSize}` : null,
];

/** @type {(tokens: Token[]) => object} */
function outline(tokens) {
  const notes = tokens.filter(
    (it) => it.type === "marpit_comment" && !it.meta?.marpitCommentParsed,
  );
  const directives = tokens[0].meta?.marpitDirectives ?? {};
  return {
    letters: [...tokens.map(text).join("").replace(/\s/g, "")].sort().join(""),
    features: tokens.flatMap(features).sort(),
    images: tokens.flatMap((it) => (it.meta?.marpitImage ? [picture(it.meta.marpitImage)] : [])),
    points: tokens.filter((it) => it.meta?.marpitFragment).length,
    notes: notes.map((it) => it.content),
    directives: ["class", "header", "footer"].map((name) => directives[name] ?? null),
  };
}

/**
 * Marp skips the line after a formula that a list or a quotation leaves open. We keep it.
 * @type {(tokens: Token[], deck: string) => boolean}
 */
function losesLine(tokens, deck) {
  let depth = 0;
  return tokens.some(({ type, map }) => {
    if (/^(list_item|blockquote)_/.test(type)) depth += type.endsWith("open") ? 1 : -1;
    if (type !== "marp_math_block" || depth === 0) return false;
    return !/^[ >].*\$\$$/.test(deck.split("\n")[map[1] - 1] ?? "");
  });
}

/** @type {(deck: string) => object[] | null} */
function slides(deck) {
  const tokens = /** @type {Token[]} */ (marp.markdown.parse(deck, {}));
  if (losesLine(tokens, deck)) return null;
  /** @type {Token[][]} */
  const found = [];
  let isInMargin = false;
  for (const token of tokens) {
    if (token.type === "marpit_slide_open") found.push([]);
    if (/^marpit_(header|footer)_/.test(token.type)) isInMargin = token.type.endsWith("open");
    if (!isInMargin) found.at(-1)?.push(token, ...(token.children ?? []));
  }
  return found.map(outline);
}

console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(slides)));
