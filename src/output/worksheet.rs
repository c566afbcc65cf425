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
    pub const TASK: &str = "Propagate each instance until nothing more can be pruned. For \
        every step, write the constraint's number, its i, and the values removed. A and B \
        count from 1, and α from 0.";
    pub const KEY: &str = "Each answer shows one order of steps. Any other order reaches the \
        same domains, or fails too.";
    const MAX_STEPS: usize = 60;

    /// One's own instances, and then two exercises at each level.
    pub fn new<'a>(own: impl IntoIterator<Item = &'a Instance>, seed: u32) -> Result<Self, Error> {
        let mut worksheet = Self { exercises: Vec::new() };
        for instance in own {
            worksheet.add("Set by your teacher", Self::fitting(instance)?);
        }
        for level in Level::ALL {
            for seed in [seed, seed.wrapping_add(1)] {
                let instance = Exercise { level, seed }.instance();
                worksheet.add(&format!("{} (seed {seed})", level.name()), propagate(&instance));
            }
        }
        Ok(worksheet)
    }

    /// Its trace, without its choices, if that can be done by hand.
    pub fn fitting(instance: &Instance) -> Result<Trace, Error> {
        if instance.slots().longest() <= Self::MAX_LENGTH {
            let trace = propagate(&Instance { choices: Vec::new(), ..instance.clone() });
            if trace.last_step() <= Self::MAX_STEPS {
                return Ok(trace);
            }
        }
        Err(Error::new(format!(
            "an exercise on paper has at most {} positions and {} steps. Use shorter vectors.",
            Self::MAX_LENGTH,
            Self::MAX_STEPS
        )))
    }

    pub fn latex(&self, sheets: &[Sheet]) -> String {
        let sheets = sheets.iter().map(|sheet| match sheet {
            Sheet::Questions => self.questions(),
            Sheet::Key => self.key(),
        });
        format!("{ARTICLE}\n{}\\end{{document}}\n", joined(sheets, "\\clearpage\n"))
    }

    fn add(&mut self, name: &str, trace: Trace) {
        let number = self.exercises.len() + 1;
        self.exercises.push((format!("{number}. {name}"), trace));
    }

    fn questions(&self) -> String {
        let options = Options::default();
        let mut latex = format!(
            "\\section*{{Worksheet: propagating {}}}\n\
             {} An underscore is $\\{{0,1\\}}$.\n\n\
             {}\\bigskip\n\n",
            escaped(&options.order()),
            escaped(Self::TASK),
            constraints(&options)
        );
        for (heading, trace) in &self.exercises {
            latex += &question(heading, trace);
        }
        latex
    }

    fn key(&self) -> String {
        let mut latex = format!("\\section*{{Answer key}}\n{}\n\n", Self::KEY);
        for (heading, trace) in &self.exercises {
            latex += &format!("\\subsection*{{{heading}}}\n{}\n\n", table(trace));
        }
        latex
    }
}

fn question(heading: &str, trace: &Trace) -> String {
    let options = trace.options();
    let own_rules = if *options == Options::default() {
        String::new()
    } else {
        format!("{}\n\n{}\n\n", title(options), constraints(options))
    };
    format!(
        "\\begin{{minipage}}{{\\linewidth}}\n\
         \\subsection*{{{heading}}}\n\
         {own_rules}{}{}\n\
         \\vspace{{4cm}}\n\
         \\end{{minipage}}\n\n",
        domains(trace, 0),
        names(trace)
    )
}

fn constraints(options: &Options) -> String {
    let row = |clause: &Clause| {
        format!(
            r"{} & {}\\",
            clause.label(),
            maths(&clause.general_formula(options.encoding.symbol))
        )
    };
    format!(
        "\\begin{{tabular}}{{ll}}\n{}\n\\end{{tabular}}",
        joined(options.posted_clauses().map(row), "\n")
    )
}
