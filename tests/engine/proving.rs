//! The proof for every length, against enumeration at small lengths.

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::{Ending, Replay};
use gaclex::unstable::model::{Encoding, Options};
use gaclex::{Instance, propagate};
use proptest::prelude::*;

use crate::generate::seeded;
use crate::judge::{Case, every_case, tuples, values};

/// A clause at every position, as a disjunction. 0 to 3 are the two posts being 0 or 1, and 4 to 9
/// the relations.
type Literals = Vec<usize>;
const SIGNS: [&str; 6] = ["<", "<=", "=", "!=", ">=", ">"];

#[derive(Clone, Debug)]
struct Drawn {
    first: Option<i32>,
    middle: Vec<Literals>,
    last: Option<i32>,
}

impl Drawn {
    fn text(&self) -> String {
        let literal = |&literal: &usize| match literal {
            0..4 => format!("X[{}] = {}", ["i-1", "i"][literal / 2], literal % 2),
            _ => format!("A[i] {} B[i]", SIGNS[literal - 4]),
        };
        let middle = self
            .middle
            .iter()
            .map(|clause| clause.iter().map(literal).collect::<Vec<_>>().join(" | "));
        let ends = [("0", self.first), ("n", self.last)]
            .map(|(index, value)| value.map(|value| format!("X[{index}] = {value}")));
        middle.chain(ends.into_iter().flatten()).collect::<Vec<_>>().join("\n")
    }

    fn settings(&self, a: &[i32], b: &[i32]) -> usize {
        let satisfies = |posts: &&Vec<i32>| {
            let holds = |p: usize, literal: usize| match literal {
                0..4 => posts[p + literal / 2] == literal as i32 % 2,
                _ => [
                    a[p] < b[p],
                    a[p] <= b[p],
                    a[p] == b[p],
                    a[p] != b[p],
                    a[p] >= b[p],
                    a[p] > b[p],
                ][literal - 4],
            };
            self.first.is_none_or(|value| posts[0] == value)
                && self.last.is_none_or(|value| posts[a.len()] == value)
                && (0..a.len()).all(|p| {
                    self.middle.iter().all(|clause| clause.iter().any(|&literal| holds(p, literal)))
                })
        };
        tuples(&vec![vec![0, 1]; a.len() + 1]).iter().filter(satisfies).count()
    }

    fn refutes(&self, property: Property, case: &Case, instance: &Instance) -> bool {
        let (a, b) = (case.a.concat(), case.b.concat());
        match property {
            Property::Gac => {
                let left = case.left_by(&propagate(instance));
                left.is_some_and(|left| {
                    Case {
                        a: left[..case.a.len()].to_vec(),
                        b: left[case.a.len()..].to_vec(),
                        ..*case
                    }
                    .gac()
                        != Some(left)
                })
            }
            _ if a.len() + b.len() > 2 * case.a.len() => false,
            Property::KeepsSolutions => case.is_ordered(&a, &b) && self.settings(&a, &b) == 0,
            Property::RejectsOthers => !case.is_ordered(&a, &b) && self.settings(&a, &b) > 0,
            Property::CountsOnce => case.is_ordered(&a, &b) && self.settings(&a, &b) > 1,
        }
    }
}

/// The paper's clauses with some left out and some added, so that many are nearly right.
fn drawn() -> impl Strategy<Value = (Drawn, bool)> {
    let papers = vec![vec![1, 2], vec![2, 6], vec![0, 3, 4], vec![0, 5]];
    let added = prop::collection::vec(prop::collection::vec(0..10usize, 2..=4), 0..=2);
    (prop::sample::subsequence(papers, 2..=4), added, 0..8, 0..8, any::<bool>()).prop_map(
        |(kept, added, first, last, strict)| {
            let last = if last < 2 { Some(last) } else { strict.then_some(0) };
            (
                Drawn { first: (first > 0).then_some(1), middle: [kept, added].concat(), last },
                strict,
            )
        },
    )
}

static SMALL: std::sync::LazyLock<Vec<(Case, Instance)>> = std::sync::LazyLock::new(|| {
    let cases = [(0, 2), (1, 4), (2, 2), (3, 2), (2, 3)].into_iter().flat_map(|(n, count)| {
        every_case(n, count).into_iter().step_by(if count == 3 { 5 } else { 1 })
    });
    cases.map(|case| (case.clone(), case.instance())).collect()
});

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_counterexample_is_one_and_no_small_instance_is_a_shorter_one((drawn, strict) in drawn(), bounds: bool) {
        let encoding = Encoding::written(&drawn.text()).unwrap();
        prop_assert_eq!(Encoding::written(&encoding.to_string()), Ok(encoding.clone()));
        let options = Options { strict, bounds, encoding, ..Options::default() };
        let proved = Proved::of(&options, None);
        for property in Property::ALL {
            let found = proved.counterexample(property);
            if let Some(instance) = found {
                let [a, b] = [&instance.a, &instance.b].map(|vector| vector.iter().map(|domain| values(&domain)).collect());
                prop_assert!(drawn.refutes(property, &Case { a, b, strict }, instance), "{property:?}");
            }
            let shorter = SMALL.iter().filter(|(case, _)| case.strict == strict && found.is_none_or(|found| case.a.len() < found.length()));
            for (case, instance) in shorter {
                prop_assert!(!drawn.refutes(property, case, &Instance { options: options.clone(), ..instance.clone() }), "{property:?} {case:?}");
            }
        }
    }

    #[test]
    fn the_ending_is_true_of_any_encoding((drawn, _) in drawn(), case in crate::generate::case()) {
        let trace = propagate(&case.instance_with(&format!(r#", "encoding": {:?}"#, drawn.text())));
        let keeps = |needed: Vec<Vec<i32>>| case.left_by(&trace).is_some_and(|left| needed.iter().zip(left).all(|(needed, left)| needed.iter().all(|value| left.contains(value))));
        prop_assert_eq!(Ending::of(&trace).text.contains("the encoding is wrong"), !case.gac().is_none_or(keeps));
        prop_assert!((1..=trace.last_step()).all(|step| !trace.narrate(step).sentence.contains("tie")));
    }
}

/// The length of a shortest counterexample to each property and to GAC on bits, as ≤lex/<lex.
#[test]
fn the_known_verdicts_are_reproduced() {
    for (name, off, bounds, expected) in [
        ("alpha", &[][..], false, "-/- -/- -/- -/- -/-"),
        ("alpha", &[], true, "-/- -/- -/- -/- -/-"),
        ("alpha", &[1], false, "-/- 1/0 0/1 1/0 1/0"),
        ("alpha", &[2], false, "-/- -/- 2/3 -/- -/-"),
        ("alpha", &[3], false, "-/- -/- 1/2 -/- -/-"),
        ("alpha", &[2, 3], false, "-/- -/- 1/2 -/- -/-"),
        ("alpha", &[4], false, "-/- 2/1 1/2 2/1 2/1"),
        ("alpha", &[5], false, "-/- -/- -/- 1/2 -/-"),
        ("nested", &[], false, "-/- -/- 2/2 1/2 -/-"),
        ("and", &[], false, "-/- -/- -/- 2/1 2/1"),
        ("minizinc", &[], false, "-/- -/- -/- -/- -/-"),
    ] {
        let options =
            Options { encoding: Encoding::named(name).unwrap(), bounds, ..Options::default() }
                .with_off(off)
                .unwrap();
        let length = |property, values, strict| {
            Proved::of(&Options { strict, ..options }, values)
                .counterexample(property)
                .map_or("-".to_owned(), |found| found.length().to_string())
        };
        let asked = Property::ALL
            .map(|property| (property, None))
            .into_iter()
            .chain([(Property::Gac, Some(2))]);
        let found: Vec<_> = asked
            .map(|(property, values)| {
                [false, true].map(|strict| length.clone()(property, values, strict)).join("/")
            })
            .collect();
        assert_eq!(found.join(" "), expected, "{name} {off:?}");
    }
}

#[test]
fn a_built_in_encoding_written_out_gives_the_same_trace() {
    for encoding in Encoding::built_in() {
        let trace = |spelling: String| {
            serde_json::to_value(propagate(
                &Instance::parse(format!(
                    r#"{{"a": "01_01", "b": "01_00", "encoding": {spelling:?}}}"#
                ))
                .unwrap(),
            ))
            .unwrap()
        };
        assert_eq!(trace(encoding.to_string()), trace(encoding.name.to_owned()));
    }
    let symbols = Encoding::written("(4) alpha[i] = 1 ∧ α[i+1] ≠ 1 ⇒ B[i+1] > A[i+1]").unwrap();
    assert_eq!(symbols.to_string(), "(4) α[i] = 1 & α[i+1] = 0 => A[i+1] < B[i+1]");
}

#[test]
fn a_mistake_has_its_line_and_column() {
    for (text, message) in [
        ("(1) α[0] = 1\n(2) α[i] = 2", "line 2, column 12: 0 or 1 should stand here"),
        ("X[i+1] = 1 => A[i] < B[i]", "line 1, column 1: this lies outside the clause's position"),
        ("A[i] < B[i+1]", "line 1, column 8: A and B must have the same index"),
        ("X[i] = 1 & X[i-1] = 0", "line 1, column 22: “=>” should stand here"),
        ("X[0] = 1 if strict", "line 1, column 10: only a closing clause"),
        ("(1) X[0] = 1\n(1) X[n] = 0", "line 2, column 1: (1) is used twice"),
        (&"X[i] = 1\n".repeat(17), "line 17, column 1: an encoding has at most 16 clauses"),
        (&["X[i] = 1"; 9].join("|"), "line 1, column 73: a clause has at most 8 literals"),
        ("# nothing", "line 1, column 1: there is no clause"),
    ] {
        let mistake = Encoding::written(text).unwrap_err().to_string();
        assert!(mistake.starts_with(message), "{mistake}");
    }
}
