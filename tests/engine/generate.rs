//! Seeded random input.

use std::ops::RangeInclusive;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::judge::Case;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2002),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Up to four positions, with holes and negative values.
pub fn case() -> impl Strategy<Value = Case> {
    case_within(-2..=2, 3)
}

pub fn bit_case() -> impl Strategy<Value = Case> {
    case_within(0..=1, 2)
}

/// A domain has at most `size` of the `values`.
fn case_within(values: RangeInclusive<i32>, size: usize) -> impl Strategy<Value = Case> {
    let domain = || prop::collection::btree_set(values.clone(), 1..=size).prop_map(Vec::from_iter);
    (prop::collection::vec((domain(), domain()), 0..=4), any::<bool>()).prop_map(
        |(pairs, strict)| {
            let (a, b) = pairs.into_iter().unzip();
            Case { a, b, strict }
        },
    )
}

/// A case with any encoding, some constraints off, and perhaps one α fixed.
pub fn varied_case() -> impl Strategy<Value = (Case, gaclex::Instance)> {
    let encoding = prop::sample::select(vec!["alpha", "alpha", "nested", "and", "minizinc"]);
    let off = prop::sample::select(vec!["", "", "", "1", "2", "3", "2,3"]);
    // Most indices lie past the end, and then none is fixed.
    let fixed_alpha = (0..12usize, 0..2);
    let draws = (case(), encoding, off, any::<bool>(), fixed_alpha);
    draws.prop_map(|(case, encoding, off, bounds, (fixed_index, fixed_value))| {
        let alpha: Vec<_> = (0..=case.a.len())
            .map(|index| if index == fixed_index { vec![fixed_value] } else { vec![0, 1] })
            .collect();
        let instance = case.instance_with(&format!(
            r#", "encoding": "{encoding}", "off": [{off}], "bounds": {bounds}, "alpha": {alpha:?}"#
        ));
        (case, instance)
    })
}
