/** Integers, and `[low, high]` for every integer from one to the other. */
export type Domain = (number | [low: number, high: number])[];

/** A string in the notation, such as `"0 1 _ {1,3} 2..5"`, or a list of values and domains. */
export type Vector =
  string | readonly (number | boolean | string | readonly (number | readonly number[])[])[];

export interface Instance {
  a: Vector;
  b: Vector;
  /** A <lex B if true, and A ≤lex B if not. */
  strict?: boolean;
  /** The order. It must not contradict `strict`. */
  relation?: "<=" | "<" | ">=" | ">";
  /** Named variables, which may stand at any positions, as in `{ x: "1..3", y: [0, 2] }`. */
  where?: string | Readonly<Record<string, Exclude<Vector, string>[number]>>;
  /** Allow unequal lengths. A proper prefix comes first. */
  prefix?: boolean;
  /** The starting domains of α[0..n]. */
  alpha?: Vector;
  /** The numbers of the constraints to switch off. */
  off?: readonly number[];
  /** A name, or the text of your own with a formula on each line. */
  encoding?: "alpha" | "nested" | "and" | "minizinc" | "three-clause" | (string & {});
  /** Reason about least and greatest values only. */
  bounds?: boolean;
  /** Each is made at the fixpoint of those before it, as in `["A[2] = 1", "B[4] != 0"]`. */
  choices?: readonly string[];
  version?: 1;
}

export interface Pruning {
  variable: "A" | "B" | "alpha";
  /** A and B count from 1, and α from 0. */
  index: number;
  removed: Domain;
}

/** A constraint that the domains can no longer satisfy. */
export interface Conflict {
  /** The constraint's number. */
  constraint: number;
  /** The paper's i; (1) has 0 and (6) has n. */
  index: number;
  /** The facts that it rests on, such as `"α[2] = 1"`. */
  because: string[];
}

/** One firing of one constraint. */
export interface Step extends Conflict {
  direction: "direct" | "contrapositive";
  prunings: Pruning[];
}

/** A choice, and what it removed. */
export interface Chosen extends Pruning {
  /** How many steps came before it. */
  after_step: number;
}

/** The domains at the end, and every step that led there. */
export type Trace = {
  version: 1;
  a: Domain[];
  b: Domain[];
  alpha: Domain[];
  steps: Step[];
  choices?: Chosen[];
} & ({ status: "fixpoint"; conflict: null } | { status: "failed"; conflict: Conflict });

/**
 * Propagates an instance, given as an object or as the text of a file.
 * If it may not have been read as it was meant, a notice goes to `console.warn`.
 * @throws {Error} if it is not well formed. The message names the place and the cause.
 */
export function propagate(instance: Instance | string): Trace;

/** True for every length, or false with a counterexample of the least length. */
export type Verdict =
  { holds: true } | { holds: false; counterexample: { a: Domain[]; b: Domain[] } };

export interface Proved {
  /** Every A and B in order has a setting of the 0/1 variables. */
  keeps_solutions: Verdict;
  /** No A and B out of order has one. */
  rejects_others: Verdict;
  /** No A and B in order has two. */
  counts_once: Verdict;
  /** At every fixpoint there is a solution, and every value has a support. */
  gac: Verdict;
  /** The encoding has a literal on a bit, so the verdicts cover no wider domain. */
  bits_only?: true;
}

/**
 * Judges an encoding for all finite domains and every length, on vectors of distinct variables.
 * One with a literal on a bit is judged on bits.
 * The defaults are `"alpha"` and `"<="`.
 * @throws {Error} if the encoding is not well formed. The message names the line and the column.
 */
export function prove(encoding?: Instance["encoding"], relation?: Instance["relation"]): Proved;
