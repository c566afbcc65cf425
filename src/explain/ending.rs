//! The verdict where propagation stops.

use super::Replay;
use crate::check::{Supports, Verdict};
use crate::words::counted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Gac,
    /// A fixpoint that is not GAC, or of which the theorem says nothing.
    Caution,
    Failure,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ending {
    pub tone: Tone,
    pub text: String,
}

impl Ending {
    pub fn of(replay: &dyn Replay) -> Self {
        Self::at(replay, replay.history().last_step())
    }

    /// `step` is a fixpoint or the conflict.
    pub fn at(replay: &dyn Replay, step: usize) -> Self {
        let moment = replay.history().at(step);
        if let Some(loss) = replay.wrong_loss(step) {
            let stop = if moment.is_conflict() { "Failure" } else { "Fixpoint" };
            return Self {
                tone: Tone::Caution,
                text: format!("{stop}, but the encoding is wrong: {loss}."),
            };
        }
        let order = moment.history.options.order();
        let symbol = replay.symbol().unwrap_or_default();
        let chosen =
            ["", "with that choice, ", "with those choices, "][moment.choice_count().min(2)];
        let (tone, text) = match (moment.is_conflict(), replay.has_assumptions()) {
            (true, true) if moment.history.options.encoding.is_own() => (
                Tone::Failure,
                format!(
                    "Failure: {chosen}the clauses cannot hold with {symbol} as it was fixed by hand."
                ),
            ),
            (true, true) => (
                Tone::Failure,
                format!(
                    "Failure: {chosen}no solution has {symbol} as it was fixed by hand. Theorem 1 does not apply."
                ),
            ),
            (true, false) => (Tone::Failure, format!("Failure: {chosen}no values make {order}.")),
            (false, true) => (
                Tone::Caution,
                format!("Fixpoint. {symbol} was fixed by hand, so Theorem 1 does not apply."),
            ),
            (false, false) => match Supports::at(moment).verdict() {
                Verdict::Gac => {
                    (Tone::Gac, "Fixpoint: every value left has a support (GAC).".to_owned())
                }
                Verdict::Unsupported(count) => (
                    Tone::Caution,
                    format!(
                        "Fixpoint, but not GAC: {} left without support.",
                        counted(count, "value")
                    ),
                ),
                Verdict::NoSolution => (
                    Tone::Caution,
                    format!(
                        "Fixpoint, but not GAC: {chosen}{order} is impossible, and it went unnoticed."
                    ),
                ),
            },
        };
        Self { tone, text }
    }
}
