//! Named variables. The positions that bear one name are one variable.

use std::collections::BTreeMap;

use super::Variable;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    /// Each list is sorted.
    places: BTreeMap<String, Vec<Variable>>,
    by_place: BTreeMap<Variable, String>,
}

impl Names {
    /// An ASCII letter, then letters, digits and underscores: what every export can spell.
    pub fn is_name(word: &str) -> bool {
        word.starts_with(|letter: char| letter.is_ascii_alphabetic())
            && word.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
            && !["true", "false"].iter().any(|truth| word.eq_ignore_ascii_case(truth))
    }

    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    pub fn add(&mut self, place: Variable, name: &str) {
        let places = self.places.entry(name.to_owned()).or_default();
        places.insert(places.partition_point(|&other| other < place), place);
        self.by_place.insert(place, name.to_owned());
    }

    pub fn of(&self, place: Variable) -> Option<&str> {
        self.by_place.get(&place).map(String::as_str)
    }

    /// Every position of the variable that stands at `place`.
    pub fn places(&self, place: Variable) -> Vec<Variable> {
        self.of(place).map_or(vec![place], |name| self.places[name].clone())
    }

    /// The position that stands for them all.
    pub fn first_place(&self, place: Variable) -> Variable {
        self.of(place).map_or(place, |name| self.places[name][0])
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &[Variable])> {
        self.places.iter().map(|(name, places)| (name.as_str(), places.as_slice()))
    }

    pub fn repeated(&self) -> impl Iterator<Item = (&str, &[Variable])> {
        self.iter().filter(|(_, places)| places.len() > 1)
    }

    pub fn has_repeats(&self) -> bool {
        self.repeated().next().is_some()
    }

    /// Without the positions past `n`.
    pub fn up_to(&self, n: usize) -> Self {
        let mut names = Self::default();
        for (&place, name) in self.by_place.iter().filter(|(place, _)| place.index() <= n) {
            names.add(place, name);
        }
        names
    }
}
