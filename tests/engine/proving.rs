//! The proof for every length, against enumeration at small lengths.

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::{Ending, Replay};
use gaclex::unstable::model::{Encoding, Options};
use gaclex::{Instance, propagate};
use proptest::prelude::*;

use self::Literal::{After, Before, Pair};
use crate::generate::seeded;
use crate::judge::{Case, every_case, includes, tuples};

/// Of a clause at every position i.
#[derive(Clone, Copy, Debug)]
enum Literal {
    /// X[i-1] has this value.
    Before(i32),
    /// X[i] has this value.
    After(i32),
    /// A[i] and B[i], with this sign between them.
    Pair(&'static str),
}

const LITERALS: [Literal; 10] = [
    Before(0),
    Before(1),
    After(0),
    After(1),
    Pair("<"),
    Pair("<="),
    Pair("="),
    Pair("!="),
    Pair(">="),
    Pair(">"),
];

impl Literal {
    fn text(&self) -> String {
        match self {
            Before(value) => format!("X[i-1] = {value}"),
            After(value) => format!("X[i] = {value}"),
            Pair(sign) => format!("A[i] {sign} B[i]"),
        }
    }

    /// `at` counts from 0.
    fn holds(self, at: usize, a: &[i32], b: &[i32], x: &[i32]) -> bool {
        match self {
            Before(value) => x[at] == value,
            After(value) => x[at + 1] == value,
            Pair("<") => a[at] < b[at],
            Pair("<=") => a[at] <= b[at],
            Pair("=") => a[at] == b[at],
            Pair("!=") => a[at] != b[at],
            Pair(">=") => a[at] >= b[at],
            Pair(">") => a[at] > b[at],
            Pair(other) => panic!("{other} is no sign"),
        }
    }
}

/// A random encoding: the values of X[0] and X[n] if it fixes them, and disjunctions between.
#[derive(Clone, Debug)]
struct Drawn {
    first: Option<i32>,
    middle: Vec<Vec<Literal>>,
    last: Option<i32>,
}

impl Drawn {
    fn text(&self) -> String {
        let mut lines = Vec::new();
        for clause in &self.middle {
            lines.push(clause.iter().map(Literal::text).collect::<Vec<_>>().join(" | "));
        }
        if let Some(value) = self.first {
            lines.push(format!("X[0] = {value}"));
        }
        if let Some(value) = self.last {
            lines.push(format!("X[n] = {value}"));
        }
        lines.join("\n")
    }

    fn accepts(&self, a: &[i32], b: &[i32], x: &[i32]) -> bool {
        let holds_everywhere = |clause: &Vec<Literal>| {
            (0..a.len()).all(|at| clause.iter().any(|literal| literal.holds(at, a, b, x)))
        };
        self.first.is_none_or(|value| x[0] == value)
            && self.last.is_none_or(|value| x[a.len()] == value)
            && self.middle.iter().all(holds_everywhere)
    }

    /// In how many ways X can be set for these two vectors.
    fn settings(&self, a: &[i32], b: &[i32]) -> usize {
        tuples(&vec![vec![0, 1]; a.len() + 1]).iter().filter(|x| self.accepts(a, b, x)).count()
    }

    fn refutes(&self, property: Property, case: &Case, instance: &Instance) -> bool {
        let a = case.a.concat();
        let b = case.b.concat();
        let is_fixed = a.len() + b.len() == 2 * case.a.len();
        match property {
            Property::Gac => {
                let left = case.left_by(&propagate(instance));
                left.is_some_and(|left| case.with_domains(&left).gac() != Some(left))
            }
            _ if !is_fixed => false,
            Property::KeepsSolutions => case.is_ordered(&a, &b) && self.settings(&a, &b) == 0,
            Property::RejectsOthers => !case.is_ordered(&a, &b) && self.settings(&a, &b) > 0,
            Property::CountsOnce => case.is_ordered(&a, &b) && self.settings(&a, &b) > 1,
        }
    }
}

/// The paper's clauses with some left out and some added, so that many are nearly right.
/// With it comes whether the order is strict.
fn drawn() -> impl Strategy<Value = (Drawn, bool)> {
    let papers = vec![
        vec![Before(1), After(0)],
        vec![After(0), Pair("=")],
        vec![Before(0), After(1), Pair("<")],
        vec![Before(0), Pair("<=")],
    ];
    let kept = prop::sample::subsequence(papers, 2..=4);
    let literal = (0..LITERALS.len()).prop_map(|number| LITERALS[number]);
    let added = prop::collection::vec(prop::collection::vec(literal, 2..=4), 0..=2);
    let die = || 0..8;
    (kept, added, die(), die(), any::<bool>()).prop_map(|(kept, added, first, last, strict)| {
        // Most throws give the right ends.
        let first = (first > 0).then_some(1);
        let last = if last < 2 { Some(last) } else { strict.then_some(0) };
        (Drawn { first, middle: [kept, added].concat(), last }, strict)
    })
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
    fn each_counterexample_is_one_and_no_small_instance_is_a_shorter_one(
        (drawn, strict) in drawn(),
        bounds: bool,
    ) {
        let encoding = Encoding::written(&drawn.text()).unwrap();
        prop_assert_eq!(Encoding::written(&encoding.to_string()), Ok(encoding.clone()));
        let options = Options { strict, bounds, encoding, ..Options::default() };
        let proved = Proved::of(&options, None);
        for property in Property::ALL {
            let found = proved.counterexample(property);
            if let Some(instance) = found {
                let case = Case::of(instance, strict);
                prop_assert!(drawn.refutes(property, &case, instance), "{property:?}");
            }
            let shorter = SMALL.iter().filter(|(case, _)| {
                case.strict == strict && found.is_none_or(|found| case.a.len() < found.length())
            });
            for (case, instance) in shorter {
                let instance = Instance { options: options.clone(), ..instance.clone() };
                prop_assert!(!drawn.refutes(property, case, &instance), "{property:?} {case:?}");
            }
        }
    }

    #[test]
    fn the_ending_is_true_of_any_encoding((drawn, _) in drawn(), case in crate::generate::case()) {
        let trace = propagate(&case.instance_with(&format!(r#", "encoding": {:?}"#, drawn.text())));
        let has_lost_a_solution = match (case.gac(), case.left_by(&trace)) {
            (None, _) => false,
            (Some(_), None) => true,
            (Some(needed), Some(left)) => !includes(&left, &needed),
        };
        let says_so = Ending::of(&trace).text.contains("the encoding is wrong");
        prop_assert_eq!(says_so, has_lost_a_solution);
        prop_assert!(
            (1..=trace.last_step()).all(|step| !trace.narrate(step).sentence.contains("tie"))
        );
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
            let json = format!(r#"{{"a": "01_01", "b": "01_00", "encoding": {spelling:?}}}"#);
            serde_json::to_value(propagate(&Instance::parse(json).unwrap())).unwrap()
        };
        assert_eq!(trace(encoding.to_string()), trace(encoding.name.to_owned()));
    }
    let symbols = Encoding::written("(4) alpha[i] = 1 ∧ α[i+1] ≠ 1 ⇒ B[i+1] > A[i+1]").unwrap();
    assert_eq!(symbols.to_string(), "(4) α[i] = 1 & α[i+1] = 0 => A[i+1] < B[i+1]");
}
