//! Reading formulas: what they mean, in every spelling and numbering.

use gaclex::unstable::model::{Encoding, Translation};
use gaclex::{Instance, Property, propagate, prove};
use proptest::prelude::*;

use crate::generate::seeded;
use crate::judge::tuples;

/// About one position, with the 0/1 variables `before` and `after` it.
#[derive(Clone, Debug)]
enum Formula {
    Before,
    After,
    BitOfA,
    BitOfB,
    Less,
    AtMost,
    Harvey,
    Not(Box<Self>),
    Binary(Connective, Box<Self>, Box<Self>),
}

/// From the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Connective {
    Iff,
    Implies,
    Or,
    And,
}

/// How a source writes.
#[derive(Clone, Copy, Debug)]
struct Style {
    header: &'static str,
    /// Of A, B and the 0/1 variables.
    names: [&'static str; 3],
    /// What stands before an index and after it.
    brackets: [&'static str; 2],
    not: &'static str,
    at_most: &'static str,
    connectives: [&'static str; 4],
}

const STYLES: [Style; 4] = [
    Style {
        header: "",
        names: ["A", "B", "X"],
        brackets: ["[", "]"],
        not: "!",
        at_most: "<=",
        connectives: ["<=>", "=>", "|", "&"],
    },
    Style {
        header: "vectors x, y\n",
        names: ["x", "y", "b"],
        brackets: ["[", "]"],
        not: "not ",
        at_most: "<=",
        connectives: ["<->", "->", r"\/", r"/\"],
    },
    Style {
        header: "",
        names: ["a", "b", "α"],
        brackets: ["_{", "}"],
        not: "¬",
        at_most: "≤",
        connectives: ["⇔", "⇒", "∨", "∧"],
    },
    Style {
        header: "vectors u, v\n",
        names: ["u", "v", r"\alpha"],
        brackets: ["_{", "}"],
        not: r"\neg ",
        at_most: r"\leq",
        connectives: [r"\iff", r"\implies", r"\lor", r"\land"],
    },
];

/// The indices of the opening, and of the pair and the 0/1 variables before and after it.
const NUMBERINGS: [[&str; 4]; 5] = [
    ["0", "k", "k-1", "k"],
    ["0", "k+1", "k", "k+1"],
    ["0", "k", "k", "k+1"],
    ["1", "k", "k", "k+1"],
    ["1", "k-1", "k-1", "k"],
];

impl Formula {
    fn holds(&self, [a, b, before, after]: [i32; 4]) -> bool {
        let holds = |part: &Self| part.holds([a, b, before, after]);
        match self {
            Self::Before => before == 1,
            Self::After => after == 1,
            Self::BitOfA => a == 1,
            Self::BitOfB => b == 1,
            Self::Less => a < b,
            Self::AtMost => a <= b,
            Self::Harvey => a < b + after,
            Self::Not(denied) => !holds(denied),
            Self::Binary(Connective::Iff, left, right) => holds(left) == holds(right),
            Self::Binary(Connective::Implies, left, right) => !holds(left) || holds(right),
            Self::Binary(Connective::Or, left, right) => holds(left) || holds(right),
            Self::Binary(Connective::And, left, right) => holds(left) && holds(right),
        }
    }

    /// With brackets only where the order of binding needs them, inside the connective `around`.
    fn text(&self, style: Style, numbering: [&str; 4], around: Option<Connective>) -> String {
        let [_, pair, before, after] = numbering;
        let a = style.element(0, pair);
        let b = style.element(1, pair);
        match self {
            Self::Before => style.element(2, before),
            Self::After => style.element(2, after),
            Self::BitOfA => a,
            Self::BitOfB => format!("{b} != 0"),
            Self::Less => format!("{b} > {a}"),
            Self::AtMost => format!("{a} {} {b}", style.at_most),
            Self::Harvey => format!("{a} < {b} + {}", style.element(2, after)),
            Self::Not(denied) => {
                format!("{}{}", style.not, denied.text(style, numbering, Some(Connective::And)))
            }
            Self::Binary(connective, left, right) => {
                let [left, right] =
                    [left, right].map(|side| side.text(style, numbering, Some(*connective)));
                let text = format!("{left} {} {right}", style.connectives[*connective as usize]);
                if Some(*connective) > around { text } else { format!("({text})") }
            }
        }
    }
}

impl Style {
    fn element(self, array: usize, index: &str) -> String {
        format!("{}{}{index}{}", self.names[array], self.brackets[0], self.brackets[1])
    }
}

fn formula() -> impl Strategy<Value = Formula> {
    use Formula::{After, AtMost, Before, BitOfA, BitOfB, Harvey, Less};
    let atom = prop::sample::select(vec![Before, After, BitOfA, BitOfB, Less, AtMost, Harvey]);
    let connectives = [Connective::Iff, Connective::Implies, Connective::Or, Connective::And];
    atom.prop_recursive(3, 8, 2, move |part| {
        let binary = (prop::sample::select(connectives.to_vec()), part.clone(), part.clone());
        prop_oneof![
            1 => part.prop_map(|denied| Formula::Not(denied.into())),
            4 => binary.prop_map(|(sign, left, right)| {
                Formula::Binary(sign, left.into(), right.into())
            }),
        ]
    })
}

fn clauses(text: &str) -> String {
    Encoding::written(text).unwrap_or_else(|mistake| panic!("{text}\n{mistake}")).to_string()
}

fn verdicts(text: &str, relation: &str) -> [bool; 4] {
    let proved = prove(text, relation).unwrap();
    Property::ALL.map(|property| proved.holds(property))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_clauses_are_true_exactly_where_the_formula_is(
        formula in formula(),
        style in prop::sample::select(&STYLES[..]),
        numbering in prop::sample::select(&NUMBERINGS[..]),
    ) {
        check(&formula, &whole_text(&formula, style, numbering));
    }
}

/// Around `formula` stands what shows how the text is numbered, and is always true.
fn whole_text(formula: &Formula, style: Style, numbering: [&str; 4]) -> String {
    let or =
        |left: Formula, right: Formula| Formula::Binary(Connective::Or, left.into(), right.into());
    let truth = or(Formula::After, Formula::Not(Formula::After.into()));
    let truth = or(truth, or(Formula::Before, Formula::Less));
    let line = Formula::Binary(Connective::And, truth.into(), formula.clone().into());
    let opening = style.element(2, numbering[0]);
    let line = line.text(style, numbering, None);
    format!("{}{opening} | {}{opening}\n{line}", style.header, style.not)
}

fn check(formula: &Formula, text: &str) {
    let values = if has_bit(formula) { vec![0, 1] } else { vec![0, 1, 2] };
    let rows = tuples(&[values.clone(), values, vec![0, 1], vec![0, 1]]);
    let mut rows = rows.into_iter().map(|row| <[i32; 4]>::try_from(row).unwrap());
    let encoding = match Encoding::written(text) {
        Ok(encoding) => encoding,
        Err(mistake) => {
            assert!(mistake.cause.contains("always true"), "{text}\n{mistake}");
            assert!(rows.all(|row| formula.holds(row)), "{text}");
            return;
        }
    };
    assert_eq!(Encoding::written(&encoding.to_string()), Ok(encoding.clone()));
    for row @ [a, b, before, after] in rows {
        let mut instance = Instance::new(&a.to_string(), &b.to_string()).unwrap();
        instance.options.encoding = encoding.clone();
        instance.fixed_alpha = vec![(0, before), (1, after)];
        assert_eq!(
            propagate(&instance).conflict().is_none(),
            formula.holds(row),
            "{text}\n{row:?}"
        );
    }
}

fn has_bit(formula: &Formula) -> bool {
    match formula {
        Formula::BitOfA | Formula::BitOfB => true,
        Formula::Not(denied) => has_bit(denied),
        Formula::Binary(_, left, right) => has_bit(left) || has_bit(right),
        _ => false,
    }
}

#[test]
fn harveys_formula_becomes_the_clauses_of_alpha_m() {
    let text = "X[0]\nX[i-1] <=> A[i] < B[i] + X[i]\nX[n] unless strict\n(3) !X[n] if strict";
    let ours = Encoding::written(text).unwrap();
    let theirs = Encoding::named("minizinc").unwrap();
    assert_eq!(ours.clauses.len(), theirs.clauses.len());
    for (ours, theirs) in ours.clauses.iter().zip(&theirs.clauses) {
        assert_eq!(ours.general_formula("X"), theirs.general_formula("X"));
    }
    let labels: String = ours.clauses.iter().map(|clause| clause.label()).collect();
    assert_eq!(labels, "(1)(2a)(2b)(2c)(2d)(3)(3)");
    let trace = propagate(&Instance::new("1", "_").unwrap().with_encoding(text).unwrap());
    assert_eq!(trace.steps().map(|step| step.constraint).collect::<Vec<_>>(), [1, 2, 2]);
}

#[test]
fn harveys_sum_is_read_from_either_side() {
    let expected = clauses("X[i-1] => A[i] < B[i] + X[i]");
    for sum in [
        "B[i] + X[i] > A[i]",
        "A[i] < X[i] + B[i]",
        "A[i] < B[i] + bool2int(X[i])",
        "!(A[i] >= B[i] + X[i])",
        "!(B[i] + X[i] <= A[i])",
    ] {
        assert_eq!(clauses(&format!("X[i-1] => {sum}")), expected, "{sum}");
    }
}

#[test]
fn the_paper_is_read_as_it_is_typeset() {
    let typeset = r"
$$\alpha[0] = 1 \tag{1}$$
$$(0 \leq i \leq n - 1) \alpha[i] = 0 \implies \alpha[i + 1] = 0 \tag{2}$$
$$(1 \leq i \leq n) \alpha[i] = 1 \implies A[i] = B[i] \tag{3}$$
$$(0 \leq i < n) \alpha[i] = 1 \ \& \ \alpha[i + 1] = 0 \implies A[i + 1] < B[i + 1] \tag{4}$$
\alpha_i \Rightarrow A_{i+1} \le B_{i+1}, \quad \forall i \in 0, \ldots, n-1 \\
$$\alpha[n] = 0 \tag{6}$$ if strict";
    assert_eq!(clauses(typeset), Encoding::alpha().to_string());
}

#[test]
fn the_constraints_of_a_minizinc_export_are_read_back() {
    for encoding in Encoding::built_in() {
        let instance = Instance::new("_", "_").unwrap().with_encoding(encoding.name).unwrap();
        let model = gaclex::unstable::output::minizinc(&instance);
        let is_clause = |line: &&str| line.starts_with("constraint") && !line.contains("_domain");
        let read = clauses(&Vec::from_iter(model.lines().filter(is_clause)).join("\n"));
        let written = encoding.to_string().replace(" unless strict", "");
        let loose: Vec<_> = written.lines().filter(|line| !line.ends_with("if strict")).collect();
        assert_eq!(read, loose.join("\n"));
    }
}

#[test]
fn bars_and_subscripts_give_the_three_clauses() {
    let typeset = r"vectors x, y
a_0
\bar{a}_{k-1} \lor \bar x_k \lor y_k
(\overline{a_{k-1}} \vee \overline{x}_k \vee a_k).
\lnot a_{k-1} \vee y_k \vee a_k \quad (1 \le k \le n)
a_n = false if strict";
    assert_eq!(clauses(typeset), Encoding::named("three-clause").unwrap().to_string());
}

#[test]
fn published_forms_get_their_verdicts() {
    let in_minizinc = r"vectors x, y
b[1]
b[i] <-> (x[i] <= y[i] /\ (x[i] < y[i] \/ b[i+1]))
b[n+1] unless strict
not b[n+1] if strict";
    for relation in ["<=", "<", ">=", ">"] {
        assert_eq!(verdicts(in_minizinc, relation), [true; 4]);
    }
    let from_zero = "X[0] = 1\nX[i] = 1 => A[i] <= B[i]\nX[i] = 1 => A[i] < B[i] | X[i+1] = 1";
    assert_eq!(verdicts(from_zero, "<="), [true, true, false, true]);
    let nested = "X[0]\nX[i-1] => A[i] < B[i] | A[i] = B[i] & X[i]";
    assert_eq!(verdicts(nested, "<="), [true, true, false, false]);
}

#[test]
fn the_account_says_how_the_indices_were_read() {
    for (text, are_rewritten, account) in [
        (
            "α[0]\nα[i] => A[i] = B[i]",
            false,
            "The pairs count from 1, α[i] stands after pair i and the ends are α[0] and α[n].",
        ),
        (
            "X[0]\nX[i+1] => A[i] = B[i]",
            true,
            "The pairs count from 0, X[i] stands before pair i and the ends are X[0] and X[n]. \
            The clauses and the steps show A[0] as A[1] and B[0] as B[1], and so on.",
        ),
        (
            "vectors x, y\nb[1]\nb[i] -> x[i] <= y[i]",
            true,
            "The pairs count from 1, b[i] stands before pair i and the ends are b[1] and b[n+1]. \
            The clauses and the steps show x[1] as A[1], y[1] as B[1] and b[1] as X[0], and so on.",
        ),
    ] {
        let indices = Translation::of(text).unwrap().indices;
        assert_eq!(indices.account, account);
        assert_eq!(indices.are_rewritten, are_rewritten);
    }
}

#[test]
fn a_lone_variable_lies_where_the_numbering_puts_it() {
    assert_eq!(clauses("X[0]\nX[i]"), "(1) X[0] = 1\n(2) X[i] = 1");
    assert_eq!(clauses("X[1]\nX[i]"), "(1) X[0] = 1\n(2) X[i-1] = 1");
    assert_eq!(clauses("X[i] for 0 <= i < n"), "(1) X[i-1] = 1");
}

#[test]
fn only_a_formula_of_several_clauses_is_tidied() {
    for clause in ["(1) X[i] = 1 | X[i] = 1", "(1) X[i] = 1 => X[i] = 1"] {
        assert_eq!(clauses(clause), clause);
    }
    assert_eq!(clauses("X[i] | X[i] & X[i-1]"), "(1) X[i] = 1");
    assert_eq!(clauses("X[i] <=> X[i] & X[i-1]"), "(1) X[i] = 1 => X[i-1] = 1");
}

#[test]
fn what_was_released_is_read_as_it_was() {
    let loosely = "( 02 )x [ i - 1 ]==01&&b[i]=<a[i]->alpha[i]≠0||A[i]≺B[i]%\rX[n]=0ifstrict";
    let expected =
        "(2) X[i-1] = 1 & A[i] >= B[i] => X[i] = 1 | A[i] < B[i]\n(1) X[n] = 0 if strict";
    assert_eq!(clauses(loosely), expected);
}

#[test]
fn each_clause_knows_its_formula() {
    let text = "# mine\nX[0]\n\n  (2) X[i] <=> X[i-1]  # alike";
    let sources = Translation::of(text).unwrap().sources;
    let formulas: Vec<_> = sources.into_iter().map(|span| &text[span]).collect();
    assert_eq!(formulas, ["X[0]", "(2) X[i] <=> X[i-1]", "(2) X[i] <=> X[i-1]"]);
}

#[test]
fn a_text_with_only_subscripts_is_no_name() {
    assert_eq!(verdicts("a_i <= b_i", "<="), [false, true, false, true]);
}

#[test]
fn a_built_in_encoding_answers_to_its_title_and_to_either_case() {
    for (given, name) in
        [("AND", "and"), ("AND-CSE", "and"), ("alpham", "minizinc"), ("α", "alpha")]
    {
        assert_eq!(Encoding::read(given).unwrap().name, name);
    }
}
