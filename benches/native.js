// The engine against Gecode, and against itself at other sizes.
import { execFileSync } from "node:child_process";

/** @typedef {{ millis: number, building: number, answer: number, bytes: number }} Result */
/** @typedef {(string | number | undefined)[]} Command */
/**
 * @callback Report
 * @param {string} work
 * @param {number} figure
 * @param {number} against
 * @param {string} unit
 * @returns {void}
 */

const ROUNDS = 11;
const MILLION = 1_000_000;

/**
 * A family gives the values of A and B at most positions, in the middle, and at the end.
 * @type {Record<string, string[]>}
 */
export const FAMILIES = {
  "open middle": ["0 0", "0,1 0,1", "1 0"],
  "all open": ["0,1 0,1", "0,1 0,1", "0,1 0,1"],
  "equal prefix": ["1 1", "1 1", "0,1 0,1"],
  failing: ["0 0", "0 0", "1 0"],
  holes: ["2,4,6 0,2", "2,4,6 0,2", "1,3,5 0,2,4"],
};

/** @type {(results: Result[]) => Result} */
const fastest = (results) =>
  results.reduce((best, result) => (result.millis < best.millis ? result : best));

/** @type {(command: Command) => Result} */
const run = ([program, ...words]) =>
  JSON.parse(execFileSync(String(program), words.map(String), { encoding: "utf8" }));

/**
 * Each entrant's fastest run, over its commands. They take turns, so a slow spell of the machine
 * falls on all alike. Each run is a new process, so none finds its memory already mapped.
 * @type {(...entrants: Command[][]) => Result[]}
 */
export function race(...entrants) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    entrants.map((commands) => fastest(commands.map(run))),
  );
  return entrants.map((_, entrant) => fastest(rounds.map((round) => round[entrant])));
}

/** @type {(pair: string) => string} */
export const inNotation = (pair) => pair.replace(/\S+/g, "{$&}");

/** @type {(n: number, pairs: string[], ...flags: string[]) => Command[]} */
export const ourChain = (n, pairs, ...flags) => [
  [process.env.ENGINE, "chain", n, ...pairs.map(inNotation), ...flags],
];

/**
 * Gecode gets whichever kind of variable is faster for it.
 * @type {(how: string, pairs: string[]) => Command[]}
 */
function gecodeChain(how, pairs) {
  const kinds = pairs.every((pair) => /^[01, ]+$/.test(pair)) ? ["int", "bool"] : ["int"];
  return kinds.map((kind) => [process.env.GECODE, how, kind, MILLION, ...pairs]);
}

/** @param {Report} report */
export function measureNative(report) {
  /** @type {(work: string, ours: Result, theirs: Result) => void} */
  const compare = (work, ours, theirs) => {
    if (ours.answer !== theirs.answer)
      throw new Error(`${work}: we say ${ours.answer}, and Gecode ${theirs.answer}`);
    report(work, ours.millis, theirs.millis, "ms");
  };
  for (const [family, pairs] of Object.entries(FAMILIES)) {
    const [ours, lex, encoding] = race(
      ourChain(MILLION, pairs),
      gecodeChain("lex", pairs),
      gecodeChain("encoding", pairs),
    );
    compare(`${family}, against Gecode's lex`, ours, lex);
    report("… building alone", ours.building, lex.building, "ms");
    report("… propagating alone", ours.millis - ours.building, lex.millis - lex.building, "ms");
    compare(`${family}, against the encoding in Gecode`, ours, encoding);
  }
  /** @type {(work: string, ...words: (string | number)[]) => void} */
  const search = (work, ...words) => {
    const [ours, theirs] = race([[process.env.ENGINE, ...words]], [[process.env.GECODE, ...words]]);
    compare(work, ours, theirs);
  };
  search("doubly ordered 6×6 matrices, against Gecode", "matrix", 6, 6, 2);
  search("doubly ordered 4×4 matrices on three values, against Gecode", "matrix", 4, 4, 3);
  search("4×4 matrices under lex-leader, against Gecode", "leader", 4, 4);
  search("(8, 4, 3) block designs, against Gecode", "bibd", 8, 4, 3);

  /** @type {(...sizes: number[][]) => Result[]} */
  const choices = (...sizes) =>
    race(...sizes.map((size) => [[process.env.ENGINE, "choices", ...size]]));
  const [inShort, inLong] = choices([1000, 1], [MILLION, 1]);
  report(
    "one choice at n = 1,000,000, against n = 1,000",
    inLong.millis * 1000,
    inShort.millis * 1000,
    "µs",
  );
  const [tenth, whole] = choices([MILLION / 10, MILLION / 10], [MILLION, MILLION]);
  report(
    "a whole branch of choices at n = 1,000,000, against n = 100,000",
    whole.millis,
    tenth.millis,
    "ms",
  );

  const [short, long] = race(
    ...[MILLION, 10 * MILLION].map((n) => ourChain(n, FAMILIES["open middle"])),
  );
  report("ten times the length: time", long.millis, short.millis, "ms");
  report("ten times the length: peak memory", long.bytes / MILLION, short.bytes / MILLION, "MB");
  report("peak memory a position, against the budget", short.bytes / MILLION, 100, "B");

  const [narrow, wide] = race(
    ...[2, 1e9].map((top) => ourChain(MILLION, Array(3).fill(`0..${top} 0`))),
  );
  report("domains 0..10⁹, against 0..2", wide.millis, narrow.millis, "ms");
}
