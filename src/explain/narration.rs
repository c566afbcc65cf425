//! A step as a formula with real indices, and as a sentence.

use crate::engine::{Constraint, Direction, Moment, Pruning, Trace};
use crate::model::{Literal, Meaning, Relation, Variable};
use crate::words::{capitalised, joined, listed};

/// The part that a term of the formula plays in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    True,
    False,
    MadeTrue,
    MadeFalse,
}

impl Role {
    pub fn caption(self) -> &'static str {
        match self {
            Self::True => "true",
            Self::False => "false",
            Self::MadeTrue => "so this must be true",
            Self::MadeFalse => "so this must be false",
        }
    }

    pub fn is_enforced(self) -> bool {
        matches!(self, Self::MadeTrue | Self::MadeFalse)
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
        let Some(constraint) = trace.constraint_of(step) else { return Self::opening(trace) };
        let encoding = trace.options().encoding;
        let clause = constraint.clause(encoding);
        let enforced = trace.enforced_by(step);
        let term = |(number, term): (usize, Literal)| Term {
            text: term.text(encoding.symbol, constraint.position),
            role: match (enforced == Some(number), number < clause.premises.len()) {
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
            sentence: Speaker { trace, before: trace.at(step - 1), constraint }.sentence(enforced),
            effect: losses(&trace.at(step).prunings(), encoding.symbol),
        }
    }

    fn opening(trace: &Trace) -> Self {
        let (options, symbol) = (trace.options(), trace.options().encoding.symbol);
        let meaning = match options.encoding.meaning {
            Meaning::EqualPrefix => "A and B agree on positions 1 to i",
            Meaning::OrderedTail => "the positions after i are in order",
        };
        let verb = if options.off == 0 { "means" } else { "is meant to say" };
        let goal = if options.strict { "come before B" } else { "not come after B" };
        let sentence =
            format!("A must {goal} in dictionary order. {symbol}[i] = 1 {verb} that {meaning}.");
        Self { heading: "nothing has been pruned yet".to_owned(), sentence, ..Self::default() }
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

/// Such as `A[3] loses 1 and B[3] loses 0.`
pub fn losses(prunings: &[Pruning], symbol: &'static str) -> String {
    const SHOWN: usize = 6;
    let loss = |pruning: &Pruning| {
        let mut values: Vec<_> =
            pruning.removed.items().take(SHOWN + 1).map(|item| item.to_string()).collect();
        if values.len() > SHOWN {
            values[SHOWN] = "more".to_owned();
        }
        let only = pruning.removed.value().filter(|_| pruning.variable.is_alpha());
        let result = only.map_or(String::new(), |value| format!(", which leaves {}", 1 - value));
        format!("{} loses {}{result}", pruning.variable.label(symbol), listed(&values))
    };
    let has_list = prunings.iter().any(|pruning| pruning.removed.items().nth(1).is_some());
    let text = joined(prunings.iter().map(loss), if has_list { "; " } else { " and " });
    if text.is_empty() { text } else { text + "." }
}

struct Speaker<'a> {
    trace: &'a Trace,
    before: Moment<'a>,
    constraint: Constraint,
}

impl Speaker<'_> {
    fn sentence(&self, enforced: Option<usize>) -> String {
        let encoding = self.trace.options().encoding;
        let (clause, p) = (self.constraint.clause(encoding), self.constraint.position);
        let known = clause.literals().enumerate().filter(|&(number, _)| Some(number) != enforced);
        let known: Vec<_> = known.map(|(_, literal)| literal.negated()).collect();
        let facts = joined(known.iter().map(|&fact| self.fact(fact)), ", and ");
        let demand = enforced.and_then(|number| clause.literals().nth(number));
        let text = match (demand, clause.premises) {
            (Some(demand), []) => {
                format!("{}, so {}", clause.gist, demand.text(encoding.symbol, p))
            }
            (Some(demand), _) => format!("{facts}, so {}", self.demand(demand)),
            (None, []) => format!(
                "{facts}, but ({}) demands {}",
                clause.number,
                clause.conclusions[0].text(encoding.symbol, p)
            ),
            (None, _) => format!("{facts}, which ({}) forbids", clause.number),
        };
        capitalised(with_pronouns(&text) + ".")
    }

    fn fact(&self, fact: Literal) -> String {
        let Literal::Pair(relation) = fact else { return self.about_post(fact) };
        let p = self.constraint.position;
        let (a, b) = (self.before.bounds(Variable::A(p)), self.before.bounds(Variable::B(p)));
        match (relation, a.value().filter(|_| a == b)) {
            (_, Some(value)) => format!("A[{p}] and B[{p}] are both {value}"),
            (Relation::Different, _) => format!("A[{p}] and B[{p}] have no value in common"),
            (Relation::Less | Relation::Greater, _) => {
                format!("A[{p}] is sure to be {} B[{p}]", comparison(relation))
            }
            _ => format!("A[{p}] cannot be {} B[{p}]", comparison(relation.negated())),
        }
    }

    fn demand(&self, demand: Literal) -> String {
        let p = self.constraint.position;
        match demand {
            Literal::Pair(relation) => format!("A[{p}] must be {} B[{p}]", comparison(relation)),
            _ => self.about_post(demand),
        }
    }

    /// What a 0/1 variable's value says about A and B. With a constraint off, it may say nothing.
    fn about_post(&self, literal: Literal) -> String {
        let (options, p) = (self.trace.options(), self.constraint.position);
        let (i, value) = match literal {
            Literal::Before(value) => (p - 1, value),
            Literal::After(value) => (p, value),
            Literal::Pair(_) => unreachable!("pairs are worded by the callers"),
        };
        match (options.encoding.meaning, i, value) {
            _ if options.off != 0 => literal.text(options.encoding.symbol, p),
            (Meaning::OrderedTail, ..)
                if self.trace.has_fixed_alpha() || self.trace.length() == 0 =>
            {
                literal.text(options.encoding.symbol, p)
            }
            (Meaning::EqualPrefix, 0, 1) => "nothing comes before position 1".to_owned(),
            (Meaning::EqualPrefix, 0, _) => {
                "A and B would have to differ before position 1".to_owned()
            }
            (Meaning::EqualPrefix, _, 1) => format!("A and B must agree up to position {i}"),
            (Meaning::EqualPrefix, 1, _) => "A and B must differ at position 1".to_owned(),
            (Meaning::EqualPrefix, _, _) => {
                format!("A and B must differ at or before position {i}")
            }
            (Meaning::OrderedTail, _, 1) if i == self.trace.length() => {
                "a tie counts as in order".to_owned()
            }
            (Meaning::OrderedTail, _, _) if i == self.trace.length() => {
                "a tie does not count as in order".to_owned()
            }
            (Meaning::OrderedTail, _, 1) => {
                format!("A and B must be in order from position {}", i + 1)
            }
            (Meaning::OrderedTail, _, _) => {
                format!("A and B cannot be in order from position {}", i + 1)
            }
        }
    }
}

/// Says “A and B” once, and “they” where the next clause has the same subject.
fn with_pronouns(text: &str) -> String {
    const SUBJECT: &str = "A and B ";
    let mut result = String::new();
    let mut is_subject = false;
    for clause in text.split_inclusive(", ") {
        let has_subject = clause.contains(SUBJECT);
        result += &if is_subject && has_subject {
            clause.replace(SUBJECT, "they ")
        } else {
            clause.to_owned()
        };
        is_subject = has_subject;
    }
    result
}

fn comparison(relation: Relation) -> &'static str {
    match relation {
        Relation::Less => "less than",
        Relation::Equal => "equal to",
        Relation::AtMost => "at most",
        Relation::Greater => "greater than",
        Relation::Different => "different from",
        Relation::AtLeast => "at least",
    }
}
