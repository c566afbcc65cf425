//! Each claim in a step's sentence is read back from its words, and tried on every tuple.

use gaclex::unstable::explain::Replay;
use gaclex::{Instance, Trace, Variable, propagate};
use proptest::prelude::*;

use crate::generate::{bit_case, case, seeded};
use crate::judge::{Case, tuples, values};

fn compares(words: &str, a: i32, b: i32) -> bool {
    match words {
        "less than" => a < b,
        "equal to" => a == b,
        "at most" => a <= b,
        "greater than" => a > b,
        "different from" => a != b,
        "at least" => a >= b,
        _ => panic!("“{words}” is no comparison"),
    }
}

/// What “must” be is claimed of the solutions, and what is or cannot be, of the domains.
fn is_true(claim: &str, now: &Case) -> bool {
    let numbers = claim.split(|letter: char| !letter.is_ascii_digit() && letter != '-');
    let numbers: Vec<i32> = numbers.filter_map(|number| number.parse().ok()).collect();
    let p = numbers.first().map_or(0, |&p| p as usize);
    let solutions = now.solutions();
    let in_solutions = |test: &dyn Fn(&[i32], &[i32]) -> bool| {
        solutions.iter().all(|tuple| test(&tuple[..now.a.len()], &tuple[now.a.len()..]))
    };
    let pairs = || tuples(&[now.a[p - 1].clone(), now.b[p - 1].clone()]).into_iter();
    let after = |verb: &str| Some(claim.split_once(verb)?.1.split_once(" b[")?.0);
    // Of a claim about one bit: 0 for A, and 1 for B.
    let side = usize::from(claim.starts_with('b'));
    let is_of_a_bit = |verb: &str| claim.trim_end_matches(['0', '1']).ends_with(verb);

    if is_of_a_bit("] is ") {
        pairs().all(|pair| pair[side] == numbers[1])
    } else if is_of_a_bit("] must be ") {
        in_solutions(&|a, b| [a, b][side][p - 1] == numbers[1])
    } else if let Some(words) = after(" must be ") {
        in_solutions(&|a, b| compares(words, a[p - 1], b[p - 1]))
    } else if let Some(words) = after(" cannot be ") {
        !pairs().any(|pair| compares(words, pair[0], pair[1]))
    } else if let Some(words) = after(" is sure to be ") {
        pairs().all(|pair| compares(words, pair[0], pair[1]))
    } else if claim.contains(" are both ") {
        pairs().all(|pair| pair == [numbers[2]; 2])
    } else {
        match claim.trim_end_matches(|letter: char| letter.is_ascii_digit()).trim() {
            "the tie must last through position" => in_solutions(&|a, b| a[..p] == b[..p]),
            "the tie must break by position" => in_solutions(&|a, b| a[..p] != b[..p]),
            "the tie must break exactly at position" => {
                in_solutions(&|a, b| a[..p - 1] == b[..p - 1] && a[p - 1] != b[p - 1])
            }
            "the vectors must be in order from position" => {
                in_solutions(&|a, b| now.is_ordered(&a[p - 1..], &b[p - 1..]))
            }
            "the vectors cannot be in order from position" => {
                Case { a: now.a[p - 1..].to_vec(), b: now.b[p - 1..].to_vec(), ..*now }
                    .solutions()
                    .is_empty()
            }
            "a tie is allowed" | "a full tie is allowed" => !now.strict,
            "a strict order forbids a tie" | "a full tie is forbidden" => now.strict,
            "the tie would have to break before position"
            | "a full tie would have to be allowed" => solutions.is_empty(),
            "the vectors start tied"
            | "with nothing compared yet"
            | "the whole of a and b must be in order" => true,
            other => panic!("teach this test to read “{other}”"),
        }
    }
}

fn domains_at(trace: &Trace, step: usize) -> Case {
    let vector = |variable: fn(usize) -> Variable| {
        (1..=trace.length()).map(|p| values(&trace.at(step).domain(variable(p)))).collect()
    };
    Case { a: vector(Variable::A), b: vector(Variable::B), strict: trace.options().strict }
}

fn check_every_claim(case: &Case, encoding: &str) {
    let trace = propagate(&case.instance_with(&format!(r#", "encoding": "{encoding}""#)));
    for step in 1..=trace.last_step() {
        let sentence =
            trace.narrate(step).sentence.to_ascii_lowercase().replace("so it ", "so the tie ");
        let claims = sentence.trim_end_matches('.').split(", ");
        // What follows “which” or “but” only names the constraint that broke.
        let is_a_name = |claim: &str| claim.contains("that breaks (") || claim.starts_with("but (");
        for claim in claims.filter(|claim| !is_a_name(claim)) {
            let claim = claim.trim_start_matches("so ").trim_start_matches("and ");
            assert!(is_true(claim, &domains_at(&trace, step - 1)), "“{claim}” in {sentence}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_claim_of_every_step_is_true(
        case in case(),
        encoding in prop::sample::select(vec!["alpha", "nested", "and", "minizinc"]),
    ) {
        prop_assume!(!case.a.is_empty());
        check_every_claim(&case, encoding);
    }

    #[test]
    fn every_claim_about_bits_is_true(case in bit_case()) {
        prop_assume!(!case.a.is_empty());
        check_every_claim(&case, "three-clause");
    }
}

#[test]
fn a_strict_order_is_never_said_to_allow_a_tie() {
    let json = r#"{"a": "0", "b": "0", "strict": true, "encoding": "nested"}"#;
    assert_eq!(
        propagate(&Instance::parse(json).unwrap()).narrate(2).sentence,
        "A[1] and B[1] are both 0, so a full tie would have to be allowed."
    );
}
