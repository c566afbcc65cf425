//! The warning that goes wherever an encoding is used that loses or adds solutions.

use crate::check::{Property, misjudged_vectors};
use crate::model::Options;
use crate::words::{capitalised, joined};

/// The clauses as posted do not say what the order says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    options: Options,
    /// A and B in order, which the clauses reject.
    lost: Option<[Vec<i32>; 2]>,
    /// A and B out of order, which they accept.
    added: Option<[Vec<i32>; 2]>,
}

impl Flaw {
    /// It leaves GAC aside, and so is cheap enough to ask at every draw.
    pub fn of(options: &Options) -> Option<Self> {
        let lost = misjudged_vectors(Property::KeepsSolutions, options);
        let added = misjudged_vectors(Property::RejectsOthers, options);
        if lost.is_none() && added.is_none() {
            return None;
        }
        Some(Self { options: options.clone(), lost, added })
    }

    pub fn loses_solutions(&self) -> bool {
        self.lost.is_some()
    }

    /// Such as `The custom encoding loses solutions: it rejects ⟨0, 1⟩ ≤lex ⟨1, 0⟩.`
    pub fn sentence(&self) -> String {
        let mut faults = Vec::new();
        if let Some(lost) = &self.lost {
            faults.push(format!("loses solutions: it rejects {}", self.written(lost)));
        }
        if let Some(added) = &self.added {
            let example = self.written(added);
            faults.push(format!("accepts vectors that are out of order, such as {example}"));
        }
        capitalised(format!("{} {}.", self.subject(), faults.join(". It also ")))
    }

    fn subject(&self) -> String {
        let encoding = format!("the {} encoding", self.options.encoding.title);
        if self.options.off.is_empty() {
            encoding
        } else {
            format!("without {}, {encoding}", self.options.off)
        }
    }

    fn written(&self, [a, b]: &[Vec<i32>; 2]) -> String {
        let sign = self.options.relation().symbol();
        format!("⟨{}⟩ {sign}lex ⟨{}⟩", joined(a, ", "), joined(b, ", "))
    }
}
