//! All four orders, repeated variables and unequal lengths, against enumeration.

use std::collections::BTreeSet;

use gaclex::unstable::check::{Supports, Verdict, solution_count};
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::picture::{BoardStyle, Picture};
use gaclex::unstable::explain::{Proof, Reasons, Replay};
use gaclex::unstable::output::Log;
use gaclex::{Instance, Variable, propagate};
use proptest::prelude::*;

use crate::generate::seeded;
use crate::judge::{NamedCase, Values, values};

fn named_case() -> impl Strategy<Value = NamedCase> {
    let domain = prop::collection::btree_set(-1..=2, 1..=3).prop_map(Vec::from_iter);
    let side = || prop::collection::vec(0..5usize, 0..=4);
    let relation = prop::sample::select(vec!["<=", "<", ">=", ">"]);
    (prop::collection::vec(domain, 5), side(), side(), relation)
        .prop_map(|(domains, a, b, relation)| NamedCase { domains, a, b, relation })
}

fn column(solutions: &[[Values; 2]], place: Variable) -> Values {
    let value = |[a, b]: &[Values; 2]| {
        if let Variable::A(p) = place { a[p - 1] } else { b[place.index() - 1] }
    };
    solutions.iter().map(value).collect::<BTreeSet<_>>().into_iter().collect()
}

proptest! {
    #![proptest_config(seeded(1200))]

    #[test]
    fn without_repeats_every_order_and_every_two_lengths_end_gac(case in named_case()) {
        let case = case.unshared();
        let instance = case.instance("");
        let solutions = case.solutions();
        let reaches_gac =
            |method: &Method| ["alpha", "minizinc", "pointers"].contains(&method.name());
        for method in Method::all().filter(reaches_gac) {
            let run = method.run(&instance);
            let end = run.replay.history().end();
            prop_assert_eq!(end.is_conflict(), solutions.is_empty());
            if solutions.is_empty() {
                continue;
            }
            for place in case.places() {
                prop_assert_eq!(values(&end.domain(place)), column(&solutions, place));
            }
        }
    }

    #[test]
    fn the_verdict_the_supports_and_the_count_are_exact(case in named_case(), is_shared: bool) {
        let case = if is_shared { case } else { case.unshared() };
        let trace = propagate(&case.instance(""));
        let solutions = case.solutions();
        let start = trace.at(0);
        let mut unsupported = BTreeSet::new();
        let supports = Supports::at(start);
        prop_assert_eq!(solution_count(start, 100).exact(), Some(solutions.len().to_string()));
        for (place, name) in case.places().zip(case.a.iter().chain(&case.b)) {
            for &value in &case.domains[*name] {
                let is_used = column(&solutions, place).contains(&value);
                if !is_used {
                    unsupported.insert((name, value));
                }
                let is_lost = supports.unsupported(place).is_some_and(|lost| lost.contains(value));
                prop_assert_eq!(is_lost, !is_used);
                let witness = supports.witness(place, value);
                let is_witness =
                    |pair| solutions.contains(&pair) && column(&[pair], place) == [value];
                prop_assert_eq!(witness.is_some_and(is_witness), is_used);
            }
        }
        let expected = match unsupported.len() as u64 {
            _ if solutions.is_empty() => Verdict::NoSolution,
            0 => Verdict::Gac,
            count => Verdict::Unsupported(count),
        };
        prop_assert_eq!(supports.verdict(), expected);
    }

    #[test]
    fn with_repeats_no_solution_is_lost_and_choosing_every_value_finds_only_solutions(
        case in named_case(),
        encoding in prop::sample::select(vec!["alpha", "nested", "and", "minizinc"]),
    ) {
        let instance = case.instance(&format!(r#", "encoding": "{encoding}""#));
        prop_assert_eq!(Instance::parse(instance.to_json()).unwrap(), instance.clone());
        let mut trace = propagate(&instance);
        let solutions = case.solutions();
        for place in case.places() {
            let left = trace.domain(place).unwrap();
            for value in column(&solutions, place) {
                prop_assert!(left.contains(value));
                prop_assert!(!trace.failed());
            }
        }
        for place in case.places() {
            trace.choose(&format!("{place} = {}", trace.domain(place).unwrap().max())).ok();
        }
        let side = |place: fn(usize) -> Variable, length| {
            (1..=length).map(|p| trace.domain(place(p)).unwrap().min()).collect::<Values>()
        };
        let chosen = [side(Variable::A, case.a.len()), side(Variable::B, case.b.len())];
        prop_assert!(trace.failed() || solutions.contains(&chosen));

        let log = Log(&trace).to_string();
        for step in 0..=trace.last_step() {
            let picture =
                Picture::of(&trace, step, BoardStyle::new(instance.value_range(), None), 12);
            prop_assert_eq!(
                picture.variables.len(),
                case.places().count() + instance.length() + 1,
                "{}",
                log
            );
            prop_assert!(!trace.narrate(step).sentence.is_empty());
            prop_assert!(Reasons::under(&trace, step).steps.contains(&step));
        }
    }
}

fn traced(text: &str) -> gaclex::Trace {
    propagate(&Instance::parse(text).unwrap())
}

#[test]
fn under_a_mirrored_order_the_reasons_and_the_sentences_are_mirrored() {
    let trace = traced("01_00 >=lex 01_01");
    assert_eq!(trace.steps().nth(1).unwrap().because, ["α[0] = 1", "A[1] ≤ B[1]"]);
    assert_eq!(trace.narrate(7).formula(), "α[2] = 1 ∧ α[3] = 0 ⇒ A[3] > B[3]");
    assert!(
        trace
            .narrate(7)
            .prose()
            .ends_with("A[3] must be greater than B[3]. A[3] loses 0 and B[3] loses 1.")
    );
    assert!(Proof::at(&trace, 7).unwrap().guarantees[1].text.ends_with("A[3] > B[3]."));
}

#[test]
fn a_pruning_shows_at_every_position_of_its_variable() {
    let trace = traced("x in 0..1\n[x, 1] <=lex [0, x]");
    let step = trace.steps().find(|step| step.prunings[0].variable == Variable::A(1)).unwrap();
    assert_eq!(
        step.prunings.iter().map(|pruning| pruning.variable).collect::<Vec<_>>(),
        [Variable::A(1), Variable::B(2)]
    );
}

#[test]
fn the_encoding_misses_a_value_of_a_repeated_variable_and_the_proof_says_why() {
    let trace = traced("x in 0..1\n[x, x] <=lex [1, 0]");
    assert_eq!(Supports::at(trace.end()).verdict(), Verdict::Unsupported(1));
    assert!(
        Proof::at(&trace, trace.last_step())
            .unwrap_err()
            .contains("x stands at both A[1] and A[2]")
    );
    assert!(
        Method::Pointers.refusal(&Instance::parse("x in 0..1\n[x] <=lex [x]").unwrap()).is_some()
    );
}

#[test]
fn a_variable_is_equal_to_itself_and_never_less() {
    assert!(traced("x in 0..1000000000\n[x] <lex [x]").conflict().is_some());
    assert_eq!(traced("x in 0..9\n[x] <=lex [x]").domain(Variable::Alpha(1)), Some(1.into()));
}

#[test]
fn the_limits_on_names_are_named() {
    let long = format!("x in 0..1\n{0}\n{0}", "x ".repeat(2_001));
    let cycle = r#"{"where": "x, y in 0..1000000000", "a": "x x", "b": "y y", "alpha": "1 1 0"}"#;
    for (text, limit) in [(&*long, "2,000 positions"), (cycle, "1,000 values")] {
        assert!(Instance::parse(text).unwrap_err().to_string().contains(limit));
    }
}
