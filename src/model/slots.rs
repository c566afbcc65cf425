//! Which variables an instance has, and where a store keeps each: all of A, all of B, then α.

use super::{Names, Side, Variable};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slots {
    /// Of A and of B.
    pub lengths: [usize; 2],
    pub names: Names,
}

impl Slots {
    /// The paper's n: the positions that both vectors have.
    pub fn n(&self) -> usize {
        self.length_of(Side::A).min(self.length_of(Side::B))
    }

    pub fn length_of(&self, side: Side) -> usize {
        side.of(self.lengths)
    }

    pub fn longest(&self) -> usize {
        self.length_of(Side::A).max(self.length_of(Side::B))
    }

    pub fn has(&self, variable: Variable) -> bool {
        match variable {
            Variable::A(index) => (1..=self.length_of(Side::A)).contains(&index),
            Variable::B(index) => (1..=self.length_of(Side::B)).contains(&index),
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

    /// The variables of one vector, from the left.
    pub fn vector(&self, side: Side) -> impl Iterator<Item = Variable> + use<> {
        (1..=self.length_of(side)).map(move |p| side.at(p))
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
