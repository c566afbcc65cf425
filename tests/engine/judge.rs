//! Plain lists of values, and the definition of the order. Nothing here calls the engine's logic.

use std::collections::BTreeSet;

use gaclex::{Domain, Instance, Trace, Variable};

pub type Values = Vec<i32>;

#[derive(Clone, Debug)]
pub struct Case {
    pub a: Vec<Values>,
    pub b: Vec<Values>,
    pub strict: bool,
}

impl Case {
    /// Its domains, under the given order.
    pub fn of(instance: &Instance, strict: bool) -> Self {
        let a = instance.a.iter().map(|domain| values(&domain)).collect();
        let b = instance.b.iter().map(|domain| values(&domain)).collect();
        Self { a, b, strict }
    }

    /// The same order, with the domains of A and then B.
    pub fn with_domains(&self, domains: &[Values]) -> Self {
        let (a, b) = domains.split_at(self.a.len());
        Self { a: a.to_vec(), b: b.to_vec(), strict: self.strict }
    }

    pub fn instance(&self) -> Instance {
        self.instance_with("")
    }

    /// `extra` is more JSON fields, each led by a comma.
    pub fn instance_with(&self, extra: &str) -> Instance {
        Instance::parse(format!(
            r#"{{"a": {:?}, "b": {:?}, "strict": {}{extra}}}"#,
            self.a, self.b, self.strict
        ))
        .unwrap()
    }

    pub fn is_ordered(&self, a: &[i32], b: &[i32]) -> bool {
        a < b || a == b && !self.strict
    }

    /// Each is A followed by B.
    pub fn solutions(&self) -> Vec<Values> {
        let mut all = tuples(&[self.a.clone(), self.b.clone()].concat());
        all.retain(|tuple| self.is_ordered(&tuple[..self.a.len()], &tuple[self.a.len()..]));
        all
    }

    /// The values that occur in a solution, for A and then B; `None` if there is no solution.
    pub fn gac(&self) -> Option<Vec<Values>> {
        let solutions = self.solutions();
        let column = |at: usize| {
            solutions.iter().map(|tuple| tuple[at]).collect::<BTreeSet<_>>().into_iter().collect()
        };
        (!solutions.is_empty()).then(|| (0..2 * self.a.len()).map(column).collect())
    }

    /// A and then B.
    pub fn variables(&self) -> Vec<Variable> {
        (1..=self.a.len()).map(Variable::A).chain((1..=self.a.len()).map(Variable::B)).collect()
    }

    /// What the engine left, in the form of [`Case::gac`].
    pub fn left_by(&self, trace: &Trace) -> Option<Vec<Values>> {
        let left = |variable| values(&trace.domain(variable).unwrap());
        trace.conflict().is_none().then(|| self.variables().into_iter().map(left).collect())
    }
}

pub fn values(domain: &Domain) -> Values {
    domain.ranges().flatten().collect()
}

/// Whether each domain in `left` has all the values of its counterpart in `needed`.
pub fn includes(left: &[Values], needed: &[Values]) -> bool {
    left.iter().zip(needed).all(|(left, needed)| needed.iter().all(|value| left.contains(value)))
}

pub fn tuples<T: Clone>(choices: &[Vec<T>]) -> Vec<Vec<T>> {
    choices.iter().fold(vec![Vec::new()], |prefixes, options| {
        let extend = |prefix: &Vec<T>| {
            options
                .iter()
                .map(|option| [&prefix[..], std::slice::from_ref(option)].concat())
                .collect::<Vec<_>>()
        };
        prefixes.iter().flat_map(extend).collect()
    })
}

/// Every choice of non-empty domains within `0..count`, under both orders.
pub fn every_case(n: usize, count: i32) -> Vec<Case> {
    let domains: Vec<Values> = (1..1 << count)
        .map(|mask| (0..count).filter(|value| mask >> value & 1 == 1).collect())
        .collect();
    let both = |row: Vec<Values>| {
        [false, true].map(|strict| Case { a: row[..n].to_vec(), b: row[n..].to_vec(), strict })
    };
    tuples(&vec![domains; 2 * n]).into_iter().flat_map(both).collect()
}

/// Vectors of any lengths. Each position is the number of a variable, which may be repeated.
#[derive(Clone, Debug)]
pub struct NamedCase {
    pub domains: Vec<Values>,
    pub a: Vec<usize>,
    pub b: Vec<usize>,
    pub relation: &'static str,
}

impl NamedCase {
    /// With a variable of its own at each position.
    pub fn unshared(self) -> Self {
        let domains: Vec<_> =
            self.a.iter().chain(&self.b).map(|&name| self.domains[name].clone()).collect();
        Self {
            a: (0..self.a.len()).collect(),
            b: (self.a.len()..domains.len()).collect(),
            domains,
            ..self
        }
    }

    pub fn instance(&self, extra: &str) -> Instance {
        let [a, b] = [&self.a, &self.b]
            .map(|side| side.iter().map(|name| format!("v{name}")).collect::<Vec<_>>());
        let names: Vec<_> = self
            .domains
            .iter()
            .enumerate()
            .map(|(name, domain)| format!(r#""v{name}": {domain:?}"#))
            .collect();
        let names = names.join(", ");
        let relation = self.relation;
        let json = format!(
            r#"{{"a": {a:?}, "b": {b:?}, "where": {{{names}}},
                "relation": "{relation}", "prefix": true{extra}}}"#
        );
        Instance::parse(json).unwrap()
    }

    pub fn places(&self) -> impl Iterator<Item = Variable> {
        (1..=self.a.len()).map(Variable::A).chain((1..=self.b.len()).map(Variable::B))
    }

    /// Rust orders its lists as a dictionary does, with a proper prefix first.
    pub fn solutions(&self) -> Vec<[Values; 2]> {
        let vectors = |tuple: Values| {
            [&self.a, &self.b].map(|side| side.iter().map(|&name| tuple[name]).collect::<Values>())
        };
        let is_ordered = |[a, b]: &[Values; 2]| match self.relation {
            "<=" => a <= b,
            "<" => a < b,
            ">=" => a >= b,
            _ => a > b,
        };
        tuples(&self.domains)
            .into_iter()
            .map(vectors)
            .filter(is_ordered)
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect()
    }
}
