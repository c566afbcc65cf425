//! Why a constraint fired, in one short sentence. The formula beside it has the rest of the reason.

use crate::engine::{Constraint, Moment, Trace};
use crate::model::{Literal, Meaning, Relation, Variable};
use crate::words::{capitalised, joined};

pub fn sentence(trace: &Trace, step: usize, constraint: Constraint) -> String {
    let (encoding, p) = (trace.options().encoding, constraint.position);
    let (clause, enforced) = (constraint.clause(encoding), trace.enforced_by(step));
    let speaker = Speaker { trace, before: trace.at(step - 1), p };
    let known = clause.literals().enumerate().filter(|&(number, _)| Some(number) != enforced);
    let mut known: Vec<_> = known.map(|(_, literal)| literal.negated()).collect();
    let demand = enforced.and_then(|number| clause.literals().nth(number));
    let is_about_pair = |fact: &Literal| matches!(fact, Literal::Pair(_));
    if demand.is_some() && known.iter().any(is_about_pair) {
        known.retain(is_about_pair);
    }
    let facts = speaker.facts(&known);
    let text = match (demand, clause.premises) {
        (Some(_), []) => clause.gist.to_owned(),
        (Some(demand), _) if facts.starts_with("the tie") => {
            format!("{facts}, so {}", speaker.demand(demand).replace("the tie", "it"))
        }
        (Some(demand), _) => format!("{facts}, so {}", speaker.demand(demand)),
        (None, []) => {
            format!(
                "{facts}, but ({}) demands {}",
                clause.number,
                clause.conclusions[0].text(encoding.symbol, p)
            )
        }
        (None, _) => format!("{facts}, which ({}) forbids", clause.number),
    };
    capitalised(text + ".")
}

struct Speaker<'a> {
    trace: &'a Trace,
    before: Moment<'a>,
    p: usize,
}

impl Speaker<'_> {
    /// With a constraint off, a 0/1 variable may say nothing about A and B.
    fn meaning(&self) -> Option<Meaning> {
        let options = self.trace.options();
        let is_assumed = self.trace.has_fixed_alpha() || self.trace.length() == 0;
        let is_plain =
            options.off != 0 || is_assumed && options.encoding.meaning == Meaning::OrderedTail;
        (!is_plain).then_some(options.encoding.meaning)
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
        let (p, Literal::Pair(relation)) = (self.p, fact) else { return self.about_post(fact) };
        let (a, b) = (self.before.bounds(Variable::A(p)), self.before.bounds(Variable::B(p)));
        match (relation, a.value().filter(|_| a == b)) {
            (_, Some(value)) => format!("A[{p}] and B[{p}] are both {value}"),
            (Relation::Less | Relation::Greater, _) => {
                format!("A[{p}] is sure to be {} B[{p}]", comparison(relation))
            }
            _ => format!("A[{p}] cannot be {} B[{p}]", comparison(relation.negated())),
        }
    }

    fn demand(&self, demand: Literal) -> String {
        let (p, Literal::Pair(relation)) = (self.p, demand) else { return self.about_post(demand) };
        format!("A[{p}] must be {} B[{p}]", comparison(relation))
    }

    fn about_post(&self, literal: Literal) -> String {
        let (i, is_one) = match literal {
            Literal::Before(value) => (self.p - 1, value == 1),
            Literal::After(value) => (self.p, value == 1),
            Literal::Pair(_) => unreachable!("pairs are worded by the callers"),
        };
        let (options, is_last) = (self.trace.options(), i == self.trace.length());
        match (self.meaning(), is_one) {
            (None, _) => literal.text(options.encoding.symbol, self.p),
            (Some(Meaning::EqualPrefix), true) if i == 0 => "the vectors start tied".to_owned(),
            (Some(Meaning::EqualPrefix), false) if i == 0 => {
                "the tie would have to break before position 1".to_owned()
            }
            (Some(Meaning::EqualPrefix), true) => format!("the tie must last through position {i}"),
            (Some(Meaning::EqualPrefix), false) => format!("the tie must break by position {i}"),
            (Some(Meaning::OrderedTail), _) if is_last => match (is_one, options.strict) {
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
