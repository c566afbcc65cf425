//! Which variables an instance has, and where a store keeps each: all of A, all of B, then α.

use super::{Names, Variable};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slots {
    /// Of A and of B.
    pub lengths: [usize; 2],
    pub names: Names,
}

impl Slots {
    /// The paper's n: the positions that both vectors have.
    pub fn n(&self) -> usize {
        self.lengths[0].min(self.lengths[1])
    }

    pub fn longest(&self) -> usize {
        self.lengths[0].max(self.lengths[1])
    }

    pub fn has(&self, variable: Variable) -> bool {
        match variable {
            Variable::A(index) => (1..=self.lengths[0]).contains(&index),
            Variable::B(index) => (1..=self.lengths[1]).contains(&index),
            Variable::Alpha(index) => index <= self.n(),
        }
    }

    /// All the positions of a named variable share the slot of the first.
    #[inline]
    pub fn of(&self, variable: Variable) -> usize {
        self.names.first_place(variable).slot(self.lengths)
    }

    pub fn variable_in(&self, slot: usize) -> Variable {
        Variable::in_slot(slot, self.lengths)
    }

    /// The positions of A and B, from the left.
    pub fn positions(&self) -> impl Iterator<Item = Variable> + '_ {
        (1..=self.longest())
            .flat_map(|p| [Variable::A(p), Variable::B(p)])
            .filter(|&variable| self.has(variable))
    }

    /// The same, with a variable that is repeated only once.
    pub fn distinct(&self) -> impl Iterator<Item = Variable> + '_ {
        self.positions().filter(|&place| self.names.first_place(place) == place)
    }

    /// Whether both sides of position `p` are one variable.
    pub fn is_one_variable(&self, p: usize) -> bool {
        self.names.first_place(Variable::B(p)) == self.names.first_place(Variable::A(p))
    }

    /// For readers: a name, or else a position.
    pub fn label(&self, variable: Variable, symbol: &'static str) -> String {
        self.names.of(variable).map_or_else(|| variable.label(symbol), str::to_owned)
    }
}
