//! The warning that goes wherever an encoding is used that loses or adds solutions.

use crate::check::{Property, encoded_order, misjudged_vectors};
use crate::model::{Options, Relation};
use crate::words::{capitalised, joined};

/// The clauses as posted do not say what the order says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    options: Options,
    /// A and B in order, which the clauses reject.
    lost: Option<[Vec<i32>; 2]>,
    /// A and B out of order, which they accept.
    added: Option<[Vec<i32>; 2]>,
    /// The order that the clauses encode instead, as they are written.
    encoded: Option<Relation>,
}

impl Flaw {
    /// It leaves GAC aside, and so is cheap enough to ask at every draw.
    pub fn of(options: &Options) -> Option<Self> {
        let lost = misjudged_vectors(Property::KeepsSolutions, options);
        let added = misjudged_vectors(Property::RejectsOthers, options);
        if lost.is_none() && added.is_none() {
            return None;
        }
        Some(Self { options: options.clone(), lost, added, encoded: encoded_order(options) })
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
        let faults = capitalised(format!("{} {}.", self.subject(), faults.join(". It also ")));
        joined([faults].into_iter().chain(self.diagnosis()), " ")
    }

    /// If the clauses are right for another order: which, and what to do about it.
    pub fn diagnosis(&self) -> Option<String> {
        let symbol = self.options.encoding.symbol;
        match self.encoded? {
            Relation::AtMost => Some(format!(
                "The clauses are right but for a tie, which they allow. They may need a closing \
                such as “{symbol}[n] = 0 if strict”."
            )),
            Relation::Less => Some(
                "The clauses are right but for a tie, which they forbid. A closing may need “if \
                strict” after it."
                    .to_owned(),
            ),
            opposite => Some(self.opposite_order(opposite)),
        }
    }

    fn opposite_order(&self, written_for: Relation) -> String {
        let sign = written_for.symbol();
        let fault = if self.options.is_mirrored {
            format!(
                "The clauses are written for {sign}lex, so once mirrored they encode the opposite \
                order"
            )
        } else {
            format!("The clauses encode the opposite order, A {sign}lex B")
        };
        format!("{fault}. Swap A and B in them: an encoding is always written for ≤lex and <lex.")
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
