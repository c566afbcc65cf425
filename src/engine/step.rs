//! The parts of a trace, spelled out.

use serde::Serialize;

use crate::model::{Domain, Names, Variable};

/// Which way a constraint was used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// Its premises held, so its conclusion was enforced.
    Direct,
    /// Its conclusion was false, so a premise was denied.
    Contrapositive,
}

/// One firing of one constraint.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The constraint's number.
    pub constraint: u8,
    /// The paper's i; (1) has 0 and (6) has n.
    pub index: usize,
    /// Which way the constraint was used.
    pub direction: Direction,
    /// The facts that left it no choice, such as `α[2] = 1`.
    pub because: Vec<String>,
    /// One or two variables, with what each lost.
    pub prunings: Vec<Pruning>,
}

/// What one variable lost in one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pruning {
    /// The variable.
    pub variable: Variable,
    /// The values that it lost.
    pub removed: Domain,
}

impl Pruning {
    /// A named variable's loss shows at each of its positions.
    pub(crate) fn at_every_place(
        variable: Variable,
        removed: Domain,
        names: &Names,
    ) -> impl Iterator<Item = Self> + use<> {
        let places = names.places(variable).into_iter();
        places.map(move |variable| Self { variable, removed: removed.clone() })
    }
}

/// A constraint that the domains can no longer satisfy.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Conflict {
    /// The constraint's number.
    pub constraint: u8,
    /// The paper's i.
    pub index: usize,
    /// The facts that together break it.
    pub because: Vec<String>,
}

/// A choice that was made at a fixpoint.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Chosen {
    /// How many steps came before it.
    pub after_step: usize,
    /// The variable.
    pub variable: Variable,
    /// The values that it lost, if it was not already as chosen.
    pub removed: Option<Domain>,
}
