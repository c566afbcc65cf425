//! A learner's answers in a link, as in `0:alpha[0]:0:1,1:shown:2,3:fails:4,3:done`.

use gaclex::unstable::explain::Guess;
use gaclex::unstable::words::joined;
use gaclex::{Trace, Variable};

use super::read::list;
use crate::state::{Answer, Attempt};

pub fn write(attempt: &Attempt) -> String {
    let entry = |&(step, answer): &(usize, Answer)| match answer {
        Answer::Guess(Guess::Loses(variable, value), number) => {
            format!("{step}:{variable}:{value}:{number}")
        }
        Answer::Guess(Guess::Failure, number) => format!("{step}:fails:{number}"),
        Answer::NothingMore => format!("{step}:done"),
        Answer::Shown(count) => format!("{step}:shown:{count}"),
    };
    joined(attempt.iter().map(entry), ",")
}

pub fn read(text: &str, trace: &Trace) -> Option<Attempt> {
    list(text, |entry| {
        let parts: Vec<_> = entry.split(':').collect();
        let step = parts[0]
            .parse()
            .ok()
            .filter(|&step| step <= trace.last_step() && !trace.at(step).is_conflict())?;
        let answer = match parts[1..] {
            ["done"] => Answer::NothingMore,
            ["shown", count] => Answer::Shown(
                count.parse().ok().filter(|&count| count <= trace.last_step() - step)?,
            ),
            ["fails", number] => Answer::Guess(Guess::Failure, number.parse().ok()?),
            [name, value, number] => Answer::Guess(
                Guess::Loses(
                    Variable::named(name).filter(|&variable| trace.slots().has(variable))?,
                    value.parse().ok()?,
                ),
                number.parse().ok()?,
            ),
            _ => return None,
        };
        Some((step, answer))
    })
}
