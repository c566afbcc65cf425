//! The paper's section 3.

use gaclex::Direction::{Contrapositive, Direct};
use gaclex::unstable::explain::Replay;
use gaclex::unstable::output::Log;
use gaclex::{Instance, Trace, Variable, propagate};
use serde_json::json;

pub fn example() -> Trace {
    propagate(&Instance::new("0 1 _ 0 1", "0 1 _ 0 0").unwrap())
}

#[test]
fn the_example_takes_the_papers_seven_steps_in_order() {
    let steps: Vec<_> = example()
        .steps()
        .map(|step| (step.constraint, step.index, step.direction, step.prunings[0].variable))
        .collect();
    assert_eq!(
        steps,
        [
            (1, 0, Direct, Variable::Alpha(0)),
            (4, 0, Contrapositive, Variable::Alpha(1)),
            (4, 1, Contrapositive, Variable::Alpha(2)),
            (3, 5, Contrapositive, Variable::Alpha(5)),
            (4, 4, Contrapositive, Variable::Alpha(4)),
            (4, 3, Contrapositive, Variable::Alpha(3)),
            (4, 2, Direct, Variable::A(3)),
        ]
    );
}

#[test]
fn the_json_has_the_published_shape() {
    let mut trace = serde_json::to_value(example()).unwrap();
    trace["steps"] = trace["steps"][6].take();
    assert_eq!(
        trace,
        json!({ "version": 1, "status": "fixpoint",
            "a": [[0], [1], [0], [0], [1]], "b": [[0], [1], [1], [0], [0]],
            "alpha": [[1], [1], [1], [0], [0], [0]],
            "steps": { "constraint": 4, "index": 2, "direction": "direct",
                "because": ["α[2] = 1", "α[3] = 0"],
                "prunings": [{ "variable": "A", "index": 3, "removed": [1] },
                             { "variable": "B", "index": 3, "removed": [0] }] },
            "conflict": null })
    );
}

#[test]
fn a_failure_is_recorded_with_its_constraint_and_reason() {
    let trace =
        serde_json::to_value(propagate(&Instance::new("[]", "[]").unwrap().with_strict(true)))
            .unwrap();
    assert_eq!(trace["status"], "failed");
    assert_eq!(trace["conflict"], json!({ "constraint": 6, "index": 0, "because": ["α[0] = 1"] }));
}

#[test]
fn with_further_positions_constraint_two_goes_on_to_zero_alpha() {
    let trace = propagate(&Instance::new("01_01__", "01_00__").unwrap());
    assert_eq!(
        trace.steps().skip(7).map(|step| (step.constraint, step.index)).collect::<Vec<_>>(),
        [(2, 5), (2, 6)]
    );
}

#[test]
fn each_step_of_the_example_is_told_plainly() {
    let told: Vec<_> = (1..=7).map(|step| example().narrate(step).prose()).collect();
    assert_eq!(
        told,
        [
            "The vectors start tied, with nothing compared yet. α[0] loses 0, which leaves 1.",
            "A[1] and B[1] are both 0, so the tie must last through position 1. \
             α[1] loses 0, which leaves 1.",
            "A[2] and B[2] are both 1, so the tie must last through position 2. \
             α[2] loses 0, which leaves 1.",
            "A[5] cannot be equal to B[5], so the tie must break by position 5. \
             α[5] loses 1, which leaves 0.",
            "A[5] cannot be less than B[5], so the tie must break by position 4. \
             α[4] loses 1, which leaves 0.",
            "A[4] and B[4] are both 0, so the tie must break by position 3. \
             α[3] loses 1, which leaves 0.",
            "The tie must break exactly at position 3, so A[3] must be less than B[3]. \
             A[3] loses 1 and B[3] loses 0.",
        ]
    );
    assert_eq!(example().narrate(7).formula(), "α[2] = 1 ∧ α[3] = 0 ⇒ A[3] < B[3]");
}

#[test]
fn the_log_shows_alpha_after_each_step() {
    let log = Log(&example()).to_string();
    assert!(
        log.contains("4. α: 1 1 1 _ _ 0  contrapositive of (3) at i = 5, because A[5] ≠ B[5]\n"),
        "{log}"
    );
    assert!(log.ends_with("(GAC).\nA: 0 1 0 0 1\nB: 0 1 1 0 0\nα: 1 1 1 0 0 0\n"), "{log}");
}
