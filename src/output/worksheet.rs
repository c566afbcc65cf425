//! Exercises on paper, and their key.

use super::latex::{ARTICLE, domains, names, table, title};
use super::tikz::{escaped, maths};
use crate::Error;
use crate::engine::{Trace, propagate};
use crate::explain::{Exercise, Level};
use crate::model::{Clause, Instance, Options};
use crate::words::joined;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sheet {
    Questions,
    Key,
}

pub struct Worksheet {
    /// Each with its heading.
    pub exercises: Vec<(String, Trace)>,
}

impl Worksheet {
    pub const MAX_LENGTH: usize = 12;
    pub const TASK: &str = "Propagate each instance until nothing more can be pruned. For every step, write the constraint's number, its i, and the values removed. A and B count from 1, and α from 0.";
    pub const KEY: &str = "Each answer shows one order of steps. Any other order reaches the same domains, or fails too.";
    const MAX_STEPS: usize = 60;

    /// One's own instances, and then two exercises at each level.
    pub fn new<'a>(own: impl IntoIterator<Item = &'a Instance>, seed: u32) -> Result<Self, Error> {
        let own = own
            .into_iter()
            .map(|instance| Ok(("Set by your teacher".to_owned(), Self::fitting(instance)?)));
        let drawn = Level::ALL
            .into_iter()
            .flat_map(|level| [seed, seed.wrapping_add(1)].map(|seed| Exercise { level, seed }));
        let drawn = drawn.map(|exercise| {
            Ok((
                format!("{} (seed {})", exercise.level.name(), exercise.seed),
                propagate(&exercise.instance()),
            ))
        });
        let numbered = (1..).zip(own.chain(drawn)).map(|(number, exercise)| {
            exercise.map(|(name, trace)| (format!("{number}. {name}"), trace))
        });
        numbered.collect::<Result<_, _>>().map(|exercises| Self { exercises })
    }

    /// Its trace, without its choices, if that can be done by hand.
    pub fn fitting(instance: &Instance) -> Result<Trace, Error> {
        let trace = (instance.slots().longest() <= Self::MAX_LENGTH)
            .then(|| propagate(&Instance { choices: Vec::new(), ..instance.clone() }));
        let too_long = || {
            Error::new(format!(
                "an exercise on paper has at most {} positions and {} steps. Use shorter vectors.",
                Self::MAX_LENGTH,
                Self::MAX_STEPS
            ))
        };
        trace.filter(|trace| trace.last_step() <= Self::MAX_STEPS).ok_or_else(too_long)
    }

    pub fn latex(&self, sheets: &[Sheet]) -> String {
        format!(
            "{ARTICLE}\n{}\\end{{document}}\n",
            joined(sheets.iter().map(|&sheet| self.sheet(sheet)), "\\clearpage\n")
        )
    }

    fn sheet(&self, sheet: Sheet) -> String {
        let exercise = |(heading, trace): &(String, Trace)| {
            let options = trace.options();
            let own_rules = if *options == Options::default() {
                String::new()
            } else {
                format!("{}\n\n{}\n\n", title(options), constraints(options))
            };
            match sheet {
                Sheet::Questions => format!(
                    "\\begin{{minipage}}{{\\linewidth}}\n\\subsection*{{{heading}}}\n{own_rules}{}{}\n\\vspace{{4cm}}\n\\end{{minipage}}\n\n",
                    domains(trace, 0),
                    names(trace)
                ),
                Sheet::Key => format!("\\subsection*{{{heading}}}\n{}\n\n", table(trace)),
            }
        };
        let (options, exercises) =
            (Options::default(), joined(self.exercises.iter().map(exercise), ""));
        match sheet {
            Sheet::Questions => format!(
                "\\section*{{Worksheet: propagating {}}}\n{} An underscore is $\\{{0,1\\}}$.\n\n{}\\bigskip\n\n{exercises}",
                escaped(&options.order()),
                escaped(Self::TASK),
                constraints(&options)
            ),
            Sheet::Key => format!("\\section*{{Answer key}}\n{}\n\n{exercises}", Self::KEY),
        }
    }
}

fn constraints(options: &Options) -> String {
    let row = |clause: &Clause| {
        format!(
            r"({}) & {}\\",
            clause.number,
            maths(&clause.formula(&clause.general_terms(options.encoding.symbol)))
        )
    };
    format!(
        "\\begin{{tabular}}{{ll}}\n{}\n\\end{{tabular}}",
        joined(options.posted_clauses().map(row), "\n")
    )
}
