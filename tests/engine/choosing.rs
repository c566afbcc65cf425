//! Choices at a fixpoint, and backtracking.

use gaclex::unstable::check::solution_count;
use gaclex::unstable::engine::{Order, Schedule};
use gaclex::unstable::explain::{Reason, Reasons};
use gaclex::{Instance, Trace, propagate};
use proptest::prelude::*;
use serde_json::{Value, json, to_value};

use crate::generate::{case, seeded};

fn json_of(trace: &Trace) -> Value {
    to_value(trace).unwrap()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn after_each_choice_exactly_the_supported_values_are_left(
        mut case in case(),
        draws in prop::collection::vec((0..8usize, -2..=2, any::<bool>()), 0..16),
        seed: u32,
    ) {
        let start = case.instance();
        let mut trace = propagate(&start);
        let mut earlier = Vec::new();
        for (at, value, is_taken) in draws {
            let Some(&variable) = case.variables().get(at) else { continue };
            let left = case.gac().map_or(Vec::new(), |gac| gac[at].clone());
            let can_be_made = left.contains(&value) && (is_taken || left.len() > 1);
            let before = json_of(&trace);
            let sign = if is_taken { "=" } else { "!=" };
            let outcome = trace.choose(&format!("{variable} {sign} {value}"));
            prop_assert_eq!(outcome.is_ok(), can_be_made);
            if !can_be_made {
                prop_assert_eq!(json_of(&trace), before);
                continue;
            }
            let n = case.a.len();
            let domain = if at < n { &mut case.a[at] } else { &mut case.b[at - n] };
            domain.retain(|&other| (other == value) == is_taken);
            prop_assert_eq!(case.left_by(&trace), case.gac());
            prop_assert_eq!(
                solution_count(trace.end(), 100).exact(),
                Some(case.solutions().len().to_string())
            );
            let steps = |trace: &Value| trace["steps"].as_array().unwrap().clone();
            prop_assert!(steps(&json_of(&trace)).starts_with(&steps(&before)));
            earlier.push(before);
        }

        let choices: Vec<_> = trace.choices_made().collect();
        let schedule = Schedule { order: Order::Random { seed }, picks: Vec::new() };
        let shuffled = Trace::scheduled(&start, &choices, &schedule);
        prop_assert_eq!(case.left_by(&shuffled.unwrap()), case.gac());
        let saved = Instance { choices, ..start }.to_json();
        prop_assert_eq!(json_of(&propagate(&Instance::parse(saved).unwrap())), json_of(&trace));

        while let Some(before) = earlier.pop() {
            prop_assert!(trace.backtrack());
            prop_assert_eq!(json_of(&trace), before);
        }
        prop_assert!(!trace.backtrack());
    }
}

#[test]
fn the_trace_lists_its_choices_only_if_it_has_some() {
    let mut trace = propagate(&Instance::new("_ _ 1", "_ _ 0").unwrap());
    assert_eq!(json_of(&trace).get("choices"), None);
    trace.choose("A[1] = 1").unwrap();
    let expected = json!([{ "after_step": 3, "variable": "A", "index": 1, "removed": [0] }]);
    assert_eq!(json_of(&trace)["choices"], expected);
}

#[test]
fn a_pruning_is_traced_back_to_the_choice_that_caused_it() {
    let mut trace = propagate(&Instance::new("_", "_").unwrap());
    trace.choose("A[1] = 1").unwrap();
    let choice = trace.history().choice_steps().next().unwrap();
    let pruning = trace.end().step_that_pruned(gaclex::Variable::B(1), 0).unwrap();
    assert!(Reasons::under(&trace, pruning).steps.contains(&choice));
    assert_eq!(Reasons::direct(&trace, choice), Vec::<Reason>::new());
}

#[test]
fn a_choice_that_cannot_be_made_says_why() {
    for (vectors, choice, why) in [
        (["1", "_"], "B[1] = 0", "choice 1 (B[1] = 0): B[1] does not have 0 by then"),
        (["1", "_"], "A[1] != 1", "1 is the last value of A[1]"),
        (["1", "0"], "A[1] = 1", "propagation has already failed"),
        (["_", "_"], "A[2] = 1", "there is no A[2]"),
        (["_", "_"], "alpha[1] = 1", "is not about A or B"),
        (["_", "_"], "A[1] < 1", "is not a choice"),
    ] {
        let [a, b] = vectors;
        let json = json!({ "a": a, "b": b, "choices": [choice] }).to_string();
        let error = Instance::parse(json).unwrap_err().to_string();
        assert!(error.contains(why), "{error}");
    }
}

#[test]
fn a_choice_revises_only_what_it_wakes_and_a_whole_branch_is_linear() {
    let revisions = |n: usize, count: usize| {
        let open = "_".repeat(n);
        let mut trace = propagate(&Instance::new(&open, &open).unwrap());
        let before = trace.revision_count();
        for position in 1..=count {
            trace.choose(&format!("A[{position}] = 1")).unwrap();
        }
        trace.revision_count() - before
    };
    assert_eq!(revisions(10, 1), revisions(10_000, 1));
    let [short, middle, long] = [100, 200, 300].map(|n| revisions(n, n));
    assert_eq!(middle - short, long - middle);
}

#[test]
fn a_verdict_looks_at_no_pair_that_the_first_fixpoint_left_fixed_and_equal() {
    let ones = "1".repeat(500);
    let instance =
        Instance::new(&format!("{ones}_{ones}_"), &format!("{}_{ones}_", "_".repeat(500)));
    let mut trace = propagate(&instance.unwrap());
    trace.choose("A[501] = 1").unwrap();
    assert_eq!(Vec::from_iter(trace.end().positions_in_play(1)), [501, 1002]);
    assert_eq!(Vec::from_iter(trace.end().positions_in_play(502)), [1002]);
    assert_eq!(trace.at(0).positions_in_play(1).count(), 1002);
}
