//! What the clauses make of one fixed A and B: the settings that they allow, or which reject it.

use super::settings::allows;
use crate::engine::Stage;
use crate::model::{ConstraintSet, Options};

/// Up to two settings of the 0/1 variables that satisfy every clause, for these pairs.
pub fn settings(options: &Options, pairs: &[[i32; 2]]) -> Vec<Vec<i32>> {
    let allows_alone = |stage, alpha| allows(options, stage, alpha, [0, 0], alpha);
    let starts = (0..2).filter(|&alpha| allows_alone(Stage::Start, alpha));
    let mut settings: Vec<_> = starts.map(|alpha| vec![alpha]).collect();
    for (position, &pair) in pairs.iter().enumerate() {
        let mut longer = Vec::new();
        for after in 0..2 {
            let fits = |setting: &&Vec<i32>| {
                allows(options, Stage::Middle, setting[position], pair, after)
            };
            // Settings that end alike go on alike, so two of them are enough.
            let fitting = settings.iter().filter(fits).take(2);
            longer.extend(fitting.map(|setting| [&setting[..], &[after]].concat()));
        }
        settings = longer;
    }
    settings.retain(|setting| allows_alone(Stage::End, setting[pairs.len()]));
    settings.truncate(2);
    settings
}

/// For pairs that have no setting: constraints that together allow none, with none to spare.
pub fn rejecting(options: &Options, pairs: &[[i32; 2]]) -> ConstraintSet {
    let mut fewer = options.clone();
    for number in options.posted_numbers().iter() {
        let without = Options { off: fewer.off.toggled(number), ..fewer.clone() };
        if settings(&without, pairs).is_empty() {
            fewer = without;
        }
    }
    fewer.posted_numbers()
}
