//! What MiniZinc and Gecode need before they will take very wide domains.

use itertools::Itertools;

use crate::model::{Choice, Domain, Instance, Variable};

/// FlatZinc writes a set that is not a range value by value.
const MOST_LISTED: u64 = 1_000;

/// The set to declare. [`holes`] takes out what it has beyond the domain.
pub(super) fn declared(domain: Domain) -> Domain {
    if domain.size() > MOST_LISTED { domain.bounds().into() } else { domain }
}

/// A constraint for each hole in a domain that is too large to list.
pub(super) fn holes(instance: &Instance) -> String {
    let a = (1..).map(Variable::A).zip(instance.a.iter());
    let b = (1..).map(Variable::B).zip(instance.b.iter());
    let mut text = String::new();
    for (variable, domain) in a.chain(b).filter(|(_, domain)| domain.size() > MOST_LISTED) {
        for (below, above) in domain.runs().tuple_windows() {
            let either = format!(r"{variable} <= {} \/ {variable} >= {}", below.max, above.min);
            text += &format!("constraint {either}; % a hole in its domain\n");
        }
    }
    text
}

/// MiniZinc would turn `!=` into a hole, and then list the values on either side.
pub(super) fn formula_of(choice: Choice, instance: &Instance) -> String {
    let Choice { variable, value, is_taken } = choice;
    if is_taken || variable.is_alpha() || instance.value_range().size() <= MOST_LISTED {
        return choice.to_string();
    }
    format!(r"{variable} < {value} \/ {variable} > {value}")
}

/// The first of three values in a row that are far from any that the instance names. For domains
/// that leave no three unused, these are the ones to give up.
pub(super) fn least_missed_three(instance: &Instance) -> i32 {
    let mut named: Vec<_> = instance.choices.iter().map(|choice| choice.value).collect();
    for domain in instance.a.iter().chain(instance.b.iter()) {
        named.extend(domain.runs().flat_map(|run| [run.min, run.max]));
    }
    named.sort_unstable();
    let widest = named.into_iter().tuple_windows().max_by_key(|&(low, high)| low.abs_diff(high));
    // Not the middle, which is 0 for the whole range, and a value that people look for.
    widest.map_or(0, |(low, high)| low.midpoint(high).midpoint(high))
}
