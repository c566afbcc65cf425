//! Theorem 1, and the checks that the page makes on it.

use gaclex::unstable::check::{Census, Sizes, Supports, Verdict, solution_count};
use gaclex::unstable::model::{Encoding, Options};
use gaclex::{Instance, Variable, propagate};
use proptest::prelude::*;

use crate::generate::{case, seeded};
use crate::judge::{Case, Values, every_case, values};

#[test]
fn every_small_instance_ends_gac() {
    for case in [(0, 2), (1, 2), (2, 2), (3, 2), (4, 2), (1, 3), (2, 3)]
        .into_iter()
        .flat_map(|(n, count)| every_case(n, count))
    {
        assert_eq!(case.left_by(&propagate(&case.instance())), case.gac(), "{case:?}");
    }
}

#[test]
fn the_extremes_of_i32_are_handled() {
    let ends = [
        vec![i32::MIN],
        vec![i32::MAX],
        vec![i32::MIN, i32::MAX],
        vec![i32::MIN, 0, i32::MAX],
        vec![i32::MAX - 1, i32::MAX],
    ];
    for row in crate::judge::tuples(&vec![ends.to_vec(); 4]) {
        for strict in [false, true] {
            let case = Case { a: row[..2].to_vec(), b: row[2..].to_vec(), strict };
            let trace = propagate(&case.instance());
            assert_eq!(case.left_by(&trace), case.gac(), "{case:?}");
            assert_eq!(
                solution_count(trace.at(0), 100).exact().as_deref(),
                Some(&*case.solutions().len().to_string())
            );
            assert!(
                serde_json::to_string(&propagate(&case.instance_with(r#", "encoding": "and""#)))
                    .is_ok()
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn instances_with_holes_and_negative_values_end_gac(case in case(), bounds: bool) {
        let instance = case.instance_with(&format!(r#", "bounds": {bounds}"#));
        prop_assert_eq!(case.left_by(&propagate(&instance)), case.gac());
    }

    #[test]
    fn the_count_is_that_of_enumeration(case in case()) {
        let trace = propagate(&case.instance());
        let count = solution_count(trace.at(0), 100);
        prop_assert_eq!(count.exact().unwrap(), case.solutions().len().to_string());
    }

    #[test]
    fn a_value_has_a_witness_exactly_when_it_is_in_a_solution(case in case()) {
        let trace = propagate(&case.instance());
        let start = trace.at(0);
        let solutions = case.solutions();
        let supports = Supports::at(start);
        let mut unsupported = 0;
        for (at, variable) in case.variables().into_iter().enumerate() {
            for value in values(&start.domain(variable)) {
                let is_used = solutions.iter().any(|tuple| tuple[at] == value);
                if !is_used {
                    unsupported += 1;
                }
                let is_lost =
                    supports.unsupported(variable).is_some_and(|lost| lost.contains(value));
                prop_assert_eq!(is_lost, !is_used);
                let witness = supports.witness(variable, value).map(|pair| pair.concat());
                let is_witness = |tuple: Vec<i32>| tuple[at] == value && solutions.contains(&tuple);
                prop_assert_eq!(witness.is_some_and(is_witness), is_used);
            }
        }
        let expected = if solutions.is_empty() {
            Verdict::NoSolution
        } else if unsupported == 0 {
            Verdict::Gac
        } else {
            Verdict::Unsupported(unsupported)
        };
        prop_assert_eq!(supports.verdict(), expected);
    }
}

#[test]
fn a_count_past_any_machine_word_is_exact_and_then_rounded() {
    let trace = propagate(&Instance::new(&"_".repeat(100), &"_".repeat(100)).unwrap());
    // 2^100 (2^100 + 1) / 2
    let exact = "803469022129495137770981046171215126561215611592144769253376";
    assert_eq!(solution_count(trace.end(), 1000).exact().as_deref(), Some(exact));
    let rounded = solution_count(trace.end(), 30);
    assert_eq!(rounded.exact(), None);
    assert_eq!(rounded.to_string(), "about 8.03 × 10⁵⁹");
}

proptest! {
    #![proptest_config(seeded(60))]

    /// With every domain 0..d there are t = d^n vectors, and t(t + 1)/2 pairs in order.
    #[test]
    fn long_counts_agree_with_a_library_of_big_integers(d in 2..=i32::MAX as u32, n in 1..200u32) {
        let vector = format!("0..{} ", d - 1).repeat(n as usize);
        let trace = propagate(&Instance::new(&vector, &vector).unwrap());
        let vectors = num_bigint::BigUint::from(d).pow(n);
        let expected = (&vectors * (&vectors + 1u8) / 2u8).to_string();
        let rounded = solution_count(trace.end(), 0);
        prop_assert_eq!(rounded.digits(), expected.len());
        let leading = format!("about {}.{}", &expected[..1], &expected[1..expected.len().min(3)]);
        prop_assert!(rounded.is_short() || rounded.to_string().starts_with(&leading));
        prop_assert_eq!(solution_count(trace.end(), 10_000).exact(), Some(expected));
    }
}

#[test]
fn the_many_valued_example_of_choco_is_reproduced() {
    let instance = Instance::new("2 {1,3,4} 1..5 1..2 3..5", "0..2 1 0..4 0..1 0..2").unwrap();
    let trace = propagate(&instance);
    let shown = |variable: fn(usize) -> Variable| {
        (1..=5)
            .map(|p| trace.domain(variable(p)).unwrap().to_string())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!([shown(Variable::A), shown(Variable::B)], ["2 1 1..3 1..2 3..5", "2 1 2..4 _ 0..2"]);
    assert_eq!(
        solution_count(propagate(&instance.with_strict(true)).end(), 100).to_string(),
        "216"
    );
}

fn options(encoding: &str, off: &[i64]) -> Options {
    Options { encoding: Encoding::named(encoding).unwrap(), ..Options::default() }
        .with_off(off)
        .unwrap()
}

/// A case with what is slow to make from it, so that many options can share the work.
struct Judged {
    case: Case,
    instance: Instance,
    gac: Option<Vec<Values>>,
}

impl Judged {
    fn of(case: Case) -> Self {
        Self { instance: case.instance(), gac: case.gac(), case }
    }

    fn is_missed_under(&self, options: &Options) -> bool {
        let instance = Instance { options: options.clone(), ..self.instance.clone() };
        self.case.left_by(&propagate(&instance)) != self.gac
    }
}

#[test]
fn the_census_and_the_judge_agree_with_the_known_counts() {
    let table = [
        (options("alpha", &[]), [0, 0, 0, 0]),
        (Options { bounds: true, ..Options::default() }, [0, 0, 0, 0]),
        (options("alpha", &[1]), [354, 446, 1234, 1513]),
        (options("alpha", &[2]), [0, 0, 0, 0]),
        (options("alpha", &[3]), [0, 0, 0, 0]),
        (options("alpha", &[2, 3]), [0, 0, 0, 0]),
        (options("alpha", &[4]), [183, 319, 384, 924]),
        (options("alpha", &[5]), [0, 0, 336, 192]),
        (options("nested", &[]), [0, 0, 336, 192]),
        (options("and", &[]), [21, 109, 60, 456]),
        (options("minizinc", &[]), [0, 0, 0, 0]),
    ];
    for (column, (n, count, strict)) in
        [(3, 2, false), (3, 2, true), (2, 3, false), (2, 3, true)].into_iter().enumerate()
    {
        let mut cases = every_case(n, count);
        cases.retain(|case| case.strict == strict);
        let cases: Vec<_> = cases.into_iter().map(Judged::of).collect();
        for (options, expected) in table.clone() {
            let options = Options { strict, ..options };
            let mut census =
                Census::new(Sizes::new(n, count as u32, u64::MAX).unwrap(), options.clone());
            census.advance(u64::MAX);
            let misses = cases.iter().filter(|case| case.is_missed_under(&options)).count();
            assert_eq!(census.not_gac, expected[column], "{}", options.description());
            assert_eq!(misses as u64, expected[column], "{}", options.description());
            assert_eq!(census.sizes.done, cases.len() as u64);
        }
    }
}

#[test]
fn a_census_that_cannot_finish_is_refused_with_its_count() {
    assert!(
        Sizes::new(10, 2, 1_000_000).unwrap_err().to_string().contains("3,486,784,401 instances")
    );
    assert!(
        Sizes::new(100, 30, 1_000_000).unwrap_err().to_string().contains("about 1.51 × 10¹⁸⁰⁶")
    );
}
