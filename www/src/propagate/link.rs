//! The Propagate view's keys in a link.

use std::rc::Rc;

use gaclex::unstable::explain::{Exercise, Guess, Level};
use gaclex::unstable::words::joined;
use gaclex::{Trace, Variable};

use super::attempt::{Answer, Attempt, GivenAnswer};
use super::state::Selection;
use super::{Mode, Propagate, ShownPropagate};
use crate::board::{self, Board, Draft};
use crate::derived::Kept;
use crate::encoding::OwnEncodings;
use crate::link::{Keys, list};

impl Propagate {
    pub fn read(keys: &mut Keys, board: &mut Board, encodings: &mut OwnEncodings) -> Self {
        let exercise =
            keys.parsed("exercise", "a level from 1 to 3 and a seed, as in 2-1234", read_exercise);
        let usual = exercise.map(|it| Draft::new(Rc::new(it.instance()))).unwrap_or_default();
        let usual_mode = if exercise.is_some() { Mode::Predict } else { Mode::Watch };
        let exercise = Kept::of(usual.instance().clone(), exercise);
        board.read_instance(usual, keys, encodings);
        let mode = keys.one_of("mode", &Mode::ALL, Mode::name).unwrap_or(usual_mode);
        board.read_schedule(keys, encodings);
        board.read_step(keys, encodings);
        let shown = board.shown(encodings);
        let attempt = keys.parsed("attempt", "a list of answers to this instance", |text| {
            list(text, |item| read_answer(item, &shown.trace)).map(Attempt)
        });
        let asked = keys.parsed("ask", "a variable here and a value, as in A[3]:1", |text| {
            let (name, value) = text.split_once(':')?;
            read_value(name, value, &shown.trace)
        });
        if let Some((variable, _)) = asked {
            board.apply(board::Action::Pan(variable.index()), encodings);
        }
        let selection = asked.map(|(variable, value)| Selection::Value(variable, value));
        Self {
            mode,
            exercise,
            attempt: Kept::of(shown.run.clone(), attempt),
            selection: Kept::of(shown.run, selection),
            ..Self::default()
        }
    }
}

fn read_exercise(text: &str) -> Option<Exercise> {
    let (number, seed) = text.split_once('-')?;
    let level = Level::ALL.into_iter().find(|&level| number.parse() == Ok(level as u8))?;
    Some(Exercise { level, seed: seed.parse().ok()? })
}

fn read_value(name: &str, value: &str, trace: &Trace) -> Option<(Variable, i32)> {
    let variable = Variable::named(name).filter(|&variable| trace.slots().has(variable))?;
    Some((variable, value.parse().ok()?))
}

/// As in `0:alpha[0]:0:1`, `1:shown:2`, `3:fails:4` and `3:done`.
fn read_answer(text: &str, trace: &Trace) -> Option<GivenAnswer> {
    let parts: Vec<_> = text.split(':').collect();
    let after_step = parts[0].parse().ok()?;
    let steps_left = trace.last_step().checked_sub(after_step)?;
    if trace.at(after_step).is_conflict() {
        return None;
    }
    let answer = match parts[1..] {
        ["done"] => Answer::NothingMore,
        ["shown", steps] => {
            Answer::Shown { steps: steps.parse().ok().filter(|&steps| steps <= steps_left)? }
        }
        ["fails", number] => {
            Answer::Guess { guess: Guess::Failure, constraint: number.parse().ok()? }
        }
        [name, value, number] => {
            let (variable, value) = read_value(name, value, trace)?;
            Answer::Guess { guess: Guess::Loses(variable, value), constraint: number.parse().ok()? }
        }
        _ => return None,
    };
    Some(GivenAnswer { after_step, answer })
}

fn written_answer(&GivenAnswer { after_step, answer }: &GivenAnswer) -> String {
    match answer {
        Answer::Guess { guess: Guess::Loses(variable, value), constraint } => {
            format!("{after_step}:{variable}:{value}:{constraint}")
        }
        Answer::Guess { guess: Guess::Failure, constraint } => {
            format!("{after_step}:fails:{constraint}")
        }
        Answer::NothingMore => format!("{after_step}:done"),
        Answer::Shown { steps } => format!("{after_step}:shown:{steps}"),
    }
}

impl ShownPropagate {
    pub fn write(&self, keys: &mut Keys) {
        self.board.write_instance(keys);
        if self.mode != Mode::Watch || self.exercise.is_some() {
            keys.put("mode", self.mode.name());
        }
        if let Some(Exercise { level, seed }) = self.exercise {
            keys.put("exercise", format_args!("{}-{seed}", level as u8));
        }
        if let (Mode::Why, Some((variable, value))) = (self.mode, self.selected_value()) {
            keys.put("ask", format_args!("{variable}:{value}"));
        }
        if self.mode == Mode::Predict && self.attempt.is_begun() {
            keys.put("attempt", joined(self.attempt.0.iter().map(written_answer), ","));
        }
        self.board.write_schedule(keys);
        self.board.write_step(keys);
    }
}
