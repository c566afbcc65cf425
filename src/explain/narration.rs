//! A step as a formula with real indices, and as a sentence.

use super::sentence::sentence;
use crate::engine::{Direction, History, Label, Pruning, Trace};
use crate::model::{Choice, Literal, Meaning, Relation, Slots, Variable};
use crate::words::{capitalised, counted, grouped, joined, listed};

/// The part that a term of the formula plays in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    True,
    False,
    MadeTrue,
    MadeFalse,
    Chosen,
    Unknown,
    /// These four are for a constraint that does not fire: a way that is left to satisfy it, or
    /// the term that already does.
    MayBeTrue,
    MayBeFalse,
    SatisfiesAsTrue,
    SatisfiesAsFalse,
}

impl Role {
    pub fn caption(self) -> &'static str {
        match self {
            Self::True => "true",
            Self::False => "false",
            Self::MadeTrue => "so this must be true",
            Self::MadeFalse => "so this must be false",
            Self::Chosen => "chosen",
            Self::Unknown => "not known",
            Self::MayBeTrue => "may be true",
            Self::MayBeFalse => "may be false",
            Self::SatisfiesAsTrue => "true, so satisfied",
            Self::SatisfiesAsFalse => "false, so satisfied",
        }
    }

    pub fn is_enforced(self) -> bool {
        matches!(self, Self::MadeTrue | Self::MadeFalse | Self::Chosen)
    }

    /// Whether the sentence is about this term.
    pub fn is_stressed(self) -> bool {
        !matches!(self, Self::True | Self::False | Self::Unknown)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    pub text: String,
    pub role: Role,
    pub variables: Vec<Variable>,
    /// What is written between this term and the next.
    pub connective: Option<&'static str>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Narration {
    /// Such as `constraint (4) at i = 2 · direct`.
    pub heading: String,
    pub terms: Vec<Term>,
    pub sentence: String,
    /// What was removed, as a sentence; empty if nothing was.
    pub effect: String,
}

impl Direction {
    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Direct => "direct",
            Self::Contrapositive => "contrapositive",
        }
    }
}

impl Narration {
    pub(super) fn of(trace: &Trace, step: usize) -> Self {
        if let Some(choice) = trace.choice_at(step) {
            return Self::of_choice(trace, step, choice);
        }
        let Some(constraint) = trace.constraint_of(step) else { return Self::opening(trace) };
        let encoding = trace.options().table();
        let clause = constraint.clause(encoding);
        let enforced = trace.enforced_by(step);
        let term = |(number, term): (usize, Literal)| Term {
            text: term.text(encoding.symbol, constraint.position),
            role: match (enforced == Some(number), clause.is_premise(number)) {
                (false, true) => Role::True,
                (false, false) => Role::False,
                (true, true) => Role::MadeFalse,
                (true, false) => Role::MadeTrue,
            },
            variables: term.variables(constraint.position),
            connective: clause.connective_after(number),
        };
        let manner = enforced.map_or("conflict", |_| trace.step(step).direction.word());
        Self {
            heading: format!("constraint {} · {manner}", constraint.name(encoding)),
            terms: clause.terms().enumerate().map(term).collect(),
            sentence: sentence(trace, step, constraint),
            effect: losses(&trace.at(step).prunings(), trace.slots(), encoding.symbol),
        }
    }

    fn of_choice(trace: &Trace, step: usize, choice: Choice) -> Self {
        let Choice { variable, value, is_taken } = choice;
        let moment = trace.at(step);
        let effect = losses(&moment.prunings(), trace.slots(), "");
        let action = if is_taken {
            format!("sets {variable} to {value}")
        } else {
            format!("rules out {value} for {variable}")
        };
        let aside = if effect.is_empty() { " It had no other value." } else { "" };
        Self {
            heading: "as search might make it".to_owned(),
            terms: vec![Term {
                text: choice.text(),
                role: Role::Chosen,
                variables: vec![variable],
                connective: None,
            }],
            sentence: format!("Suppose that search {action}.{aside}"),
            effect,
        }
    }

    fn opening(trace: &Trace) -> Self {
        let options = trace.options();
        let symbol = options.encoding.symbol;
        let meaning = match options.encoding.meaning {
            Some(Meaning::EqualPrefix) => "that A and B are still tied after position i",
            Some(Meaning::OrderedTail) => "that the positions after i are in order",
            None => "whatever your clauses make it mean",
        };
        let verb = if options.off.is_empty() || options.encoding.is_own() {
            "means"
        } else {
            "is meant to say"
        };
        let goal = match options.relation() {
            Relation::Less => "come before",
            Relation::AtMost => "not come after",
            Relation::Greater => "come after",
            _ => "not come before",
        };
        let prefix =
            if options.lengths.is_eq() { "" } else { ", where a proper prefix comes first" };
        let sentence = format!(
            "A must {goal} B in dictionary order{prefix}. {symbol}[i] = 1 {verb} {meaning}."
        );
        Self { heading: "the start".to_owned(), sentence, ..Self::default() }
    }

    pub fn formula(&self) -> String {
        let parts = self.terms.iter().flat_map(|term| [Some(term.text.as_str()), term.connective]);
        joined(parts.flatten(), " ")
    }

    /// The sentence and its effect together.
    pub fn prose(&self) -> String {
        format!("{} {}", self.sentence, self.effect).trim_end().to_owned()
    }
}

/// Such as `Step 3 of 7` or `Choice 1`.
pub fn place_in(history: &History, step: usize) -> String {
    let label = history.label(step);
    let total = history.firing_count() + usize::from(history.failed());
    let of =
        if let Label::Step(_) = label { format!(" of {}", grouped(total)) } else { String::new() };
    capitalised(format!("{label}{of}"))
}

/// Such as `A[3]`, or `x (at A[1] and B[2])`.
pub fn named(variable: Variable, slots: &Slots, symbol: &'static str) -> String {
    const SHOWN: usize = 3;
    let Some(name) = slots.names.of(variable) else { return variable.label(symbol) };
    let places: Vec<_> = slots.names.places(variable).iter().map(Variable::to_string).collect();
    let places =
        if places.len() > SHOWN { counted(places.len(), "position") } else { listed(&places) };
    format!("{name} (at {places})")
}

/// Such as `A[3] loses 1 and B[3] loses 0.`
pub fn losses(prunings: &[Pruning], slots: &Slots, symbol: &'static str) -> String {
    const SHOWN: usize = 6;
    let loss = |pruning: &Pruning| {
        let mut values: Vec<_> =
            pruning.removed.items().take(SHOWN + 1).map(|item| item.to_string()).collect();
        if values.len() > SHOWN {
            values[SHOWN] = "more".to_owned();
        }
        let only = pruning.removed.value().filter(|_| pruning.variable.is_alpha());
        let result = only.map_or(String::new(), |value| format!(", which leaves {}", 1 - value));
        format!("{} loses {}{result}", named(pruning.variable, slots, symbol), listed(&values))
    };
    let has_list = prunings.iter().any(|pruning| pruning.removed.items().nth(1).is_some());
    let distinct = prunings
        .iter()
        .filter(|pruning| slots.names.first_place(pruning.variable) == pruning.variable);
    let text = joined(distinct.map(loss), if has_list { "; " } else { " and " });
    if text.is_empty() { text } else { text + "." }
}

/// Such as `Step 6, which you asked about`.
pub fn asked_place(history: &History, step: usize) -> String {
    format!("{}, which you asked about", capitalised(history.label(step).to_string()))
}
