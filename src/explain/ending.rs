//! The closing message of a run.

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
        let order = if replay.history().strict() { "A <lex B" } else { "A ≤lex B" };
        let symbol = replay.symbol().unwrap_or_default();
        let (tone, text) = match (replay.history().failed(), replay.has_assumptions()) {
            (true, true) => (
                Tone::Failure,
                format!(
                    "Failure: no solution has {symbol} as it was fixed by hand. Theorem 1 does not apply."
                ),
            ),
            (true, false) => {
                (Tone::Failure, format!("Failure: no choice of values makes {order}."))
            }
            (false, true) => (
                Tone::Caution,
                format!("Fixpoint. {symbol} was fixed by hand, so Theorem 1 does not apply."),
            ),
            (false, false) => match Supports::at(replay.history().end()).verdict() {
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
                    format!("Fixpoint, but not GAC: {order} is impossible, and it went unnoticed."),
                ),
            },
        };
        Self { tone, text }
    }
}
