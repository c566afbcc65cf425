//! Why a constraint fired, in one short sentence. The formula beside it says the rest.

use crate::engine::{Constraint, Moment, Trace};
use crate::model::{Literal, Meaning, Relation, Scope, Variable};
use crate::words::{capitalised, joined};

pub fn sentence(trace: &Trace, step: usize, constraint: Constraint) -> String {
    let encoding = trace.options().table();
    let p = constraint.position;
    let clause = constraint.clause(encoding);
    let enforced = trace.enforced_by(step);
    let wording = Wording { trace, before: trace.at(step - 1), p };
    let known = clause.literals().enumerate().filter(|&(number, _)| Some(number) != enforced);
    let mut known: Vec<_> = known.map(|(_, literal)| literal.negated()).collect();
    let demand = enforced.and_then(|number| clause.literals().nth(number));
    // Where α has a meaning, the words of the demand imply it.
    if demand.is_some() && !encoding.is_own() && known.iter().any(|fact| fact.is_pair()) {
        known.retain(|fact| fact.is_pair());
    }
    let facts = wording.facts(&known);
    let asserted = |literal: Literal| literal.text(encoding.symbol, p);
    let is_closing = matches!(clause.scope, Scope::End { .. });
    let text = match demand {
        Some(demand) if known.is_empty() && encoding.is_own() => {
            format!("({}) demands {} outright", clause.number, asserted(demand))
        }
        Some(_) if known.is_empty() && is_closing && trace.options().lengths.is_ne() => {
            wording.shorter_first()
        }
        Some(_) if known.is_empty() => clause.gist.clone(),
        Some(demand) if facts.starts_with("the tie") => {
            format!("{facts}, so {}", wording.demand(demand).replace("the tie", "it"))
        }
        Some(demand) => format!("{facts}, so {}", wording.demand(demand)),
        None if known.len() == 1 => {
            format!("{facts}, but ({}) demands {}", clause.number, asserted(known[0].negated()))
        }
        None => format!("{facts}, and that breaks ({})", clause.number),
    };
    capitalised(text + ".")
}

/// The facts and the demand of one step, to be put into words.
struct Wording<'a> {
    trace: &'a Trace,
    before: Moment<'a>,
    p: usize,
}

impl Wording<'_> {
    /// With a constraint off, a 0/1 variable may say nothing about A and B.
    fn meaning(&self) -> Option<Meaning> {
        let options = self.trace.options();
        let is_assumed = self.trace.has_fixed_alpha() || self.trace.length() == 0;
        let is_plain = !options.off.is_empty()
            || is_assumed && options.encoding.meaning == Some(Meaning::OrderedTail);
        options.encoding.meaning.filter(|_| !is_plain)
    }

    fn shorter_first(&self) -> String {
        let options = self.trace.options();
        let verdict = if options.forbids_tie() { "forbidden" } else { "allowed" };
        format!(
            "a tie would put the shorter {} first, so a full tie is {verdict}",
            if options.lengths.is_lt() { "A" } else { "B" }
        )
    }

    fn facts(&self, facts: &[Literal]) -> String {
        match facts {
            [Literal::Before(1), Literal::After(0), others @ ..]
                if self.meaning() == Some(Meaning::EqualPrefix) =>
            {
                let tie = format!("the tie must break exactly at position {}", self.p);
                joined(
                    [tie].into_iter().chain(others.iter().map(|&fact| self.fact(fact))),
                    ", and ",
                )
            }
            _ => joined(facts.iter().map(|&fact| self.fact(fact)), ", and "),
        }
    }

    fn fact(&self, fact: Literal) -> String {
        match fact {
            Literal::Before(value) => self.about_alpha(self.p - 1, value),
            Literal::After(value) => self.about_alpha(self.p, value),
            Literal::Pair(relation) => self.about_pair(relation),
            Literal::Bit(side, value) => format!("{} is {value}", side.at(self.p)),
        }
    }

    fn about_pair(&self, relation: Relation) -> String {
        let p = self.p;
        let a = self.before.bounds(Variable::A(p));
        let b = self.before.bounds(Variable::B(p));
        let slots = self.trace.slots();
        match (relation, a.value().filter(|_| a == b)) {
            _ if slots.is_one_variable(p) => {
                format!("A[{p}] and B[{p}] are both {}", slots.label(Variable::A(p), ""))
            }
            (_, Some(value)) => format!("A[{p}] and B[{p}] are both {value}"),
            (Relation::Less | Relation::Greater, _) => {
                format!("A[{p}] is sure to be {} B[{p}]", comparison(relation))
            }
            _ => format!("A[{p}] cannot be {} B[{p}]", comparison(relation.negated())),
        }
    }

    fn demand(&self, demand: Literal) -> String {
        let p = self.p;
        match demand {
            Literal::Before(_) | Literal::After(_) => self.fact(demand),
            Literal::Pair(relation) => format!("A[{p}] must be {} B[{p}]", comparison(relation)),
            Literal::Bit(side, value) => format!("{} must be {value}", side.at(p)),
        }
    }

    fn about_alpha(&self, i: usize, value: i32) -> String {
        let is_one = value == 1;
        let options = self.trace.options();
        let is_last = i == self.trace.length();
        match (self.meaning(), is_one) {
            (None, _) => format!("{}[{i}] = {value}", options.table().symbol),
            (Some(Meaning::EqualPrefix), true) if i == 0 => "the vectors start tied".to_owned(),
            (Some(Meaning::EqualPrefix), false) if i == 0 => {
                "the tie would have to break before position 1".to_owned()
            }
            (Some(Meaning::EqualPrefix), true) => format!("the tie must last through position {i}"),
            (Some(Meaning::EqualPrefix), false) => format!("the tie must break by position {i}"),
            (Some(Meaning::OrderedTail), _) if is_last => match (is_one, options.forbids_tie()) {
                (true, false) => "a full tie is allowed",
                (false, true) => "a full tie is forbidden",
                (true, true) => "a full tie would have to be allowed",
                (false, false) => "a full tie would have to be forbidden",
            }
            .to_owned(),
            (Some(Meaning::OrderedTail), true) => {
                format!("the vectors must be in order from position {}", i + 1)
            }
            (Some(Meaning::OrderedTail), false) => {
                format!("the vectors cannot be in order from position {}", i + 1)
            }
        }
    }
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
