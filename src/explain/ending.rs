//! The verdict where propagation stops.

use super::Replay;
use crate::check::{Supports, Verdict};
use crate::engine::Moment;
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
            return Self::caution(format!("{stop}, but the encoding is wrong: {loss}."));
        }
        if moment.is_conflict() {
            Self::of_failure(replay, moment)
        } else {
            Self::of_fixpoint(replay, moment)
        }
    }

    fn of_failure(replay: &dyn Replay, moment: Moment) -> Self {
        let options = &moment.history.options;
        let symbol = replay.symbol().unwrap_or_default();
        let cause = if !replay.has_assumptions() {
            format!("no values make {}.", options.order())
        } else if options.encoding.is_own() {
            format!("the clauses cannot hold with {symbol} as it was fixed by hand.")
        } else {
            format!("no solution has {symbol} as it was fixed by hand. Theorem 1 does not apply.")
        };
        Self { tone: Tone::Failure, text: format!("Failure: {}{cause}", given_choices(moment)) }
    }

    fn of_fixpoint(replay: &dyn Replay, moment: Moment) -> Self {
        if replay.has_assumptions() {
            let symbol = replay.symbol().unwrap_or_default();
            return Self::caution(format!(
                "Fixpoint. {symbol} was fixed by hand, so Theorem 1 does not apply."
            ));
        }
        match Supports::at(moment).verdict() {
            Verdict::Gac => Self {
                tone: Tone::Gac,
                text: "Fixpoint: every value left has a support (GAC).".to_owned(),
            },
            Verdict::Unsupported(count) => Self::caution(format!(
                "Fixpoint, but not GAC: {} left without support.",
                counted(count, "value")
            )),
            Verdict::NoSolution => Self::caution(format!(
                "Fixpoint, but not GAC: {}{} is impossible, and it went unnoticed.",
                given_choices(moment),
                moment.history.options.order()
            )),
        }
    }

    fn caution(text: String) -> Self {
        Self { tone: Tone::Caution, text }
    }
}

fn given_choices(moment: Moment) -> &'static str {
    match moment.choice_count() {
        0 => "",
        1 => "with that choice, ",
        _ => "with those choices, ",
    }
}
