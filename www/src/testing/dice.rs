//! Random actions that proptest can shrink: each is made from a few numbers.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// `PROPTEST_CASES` asks for a longer run.
pub fn seeded(cases: u32) -> ProptestConfig {
    let more = std::env::var("PROPTEST_CASES").ok().and_then(|count| count.parse().ok());
    ProptestConfig {
        cases: more.unwrap_or(cases),
        rng_seed: RngSeed::Fixed(2002),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

#[derive(Clone, Debug)]
pub struct Dice(Vec<u16>);

impl Dice {
    pub fn any() -> impl Strategy<Value = Self> {
        prop::collection::vec(any::<u16>(), 12).prop_map(Self)
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.rotate_left(1);
        usize::from(self.0[0]) % count
    }

    pub fn flip(&mut self) -> bool {
        self.below(2) == 1
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// The place of one of the weights, the heavier the likelier.
    pub fn weighted(&mut self, weights: &[usize]) -> usize {
        let places = weights.iter().enumerate().flat_map(|(place, &weight)| vec![place; weight]);
        self.pick(&Vec::from_iter(places))
    }
}

/// Makes one of an enum's variants, from lines of `weight, pattern => value`.
/// The patterns must cover the enum, so a new action does not compile until it is generated.
macro_rules! any_variant {
    ($dice:expr; $($weight:expr, $pattern:pat => $value:expr,)*) => {{
        let wanted = $dice.weighted(&[$($weight),*]);
        let mut places = 0..;
        let made = $(if places.next() == Some(wanted) {
            let made = $value;
            assert!(matches!(made, $pattern), "it is not {}", stringify!($pattern));
            made
        } else)* {
            unreachable!("one of the places is wanted")
        };
        match made {
            $($pattern)|* => made,
        }
    }};
}

pub(crate) use any_variant;
