//! What one slide defines for all the others: the addresses of links, and TeX's commands.

use std::collections::BTreeMap;

const DEFINING_COMMANDS: [&str; 7] = [
    r"\newcommand",
    r"\renewcommand",
    r"\providecommand",
    r"\DeclareMathOperator",
    r"\def\",
    r"\gdef\",
    r"\let\",
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Definitions {
    /// From a label in lower case.
    addresses: BTreeMap<String, String>,
    /// The formulas that define a command.
    pub macros: Vec<String>,
}

impl Definitions {
    /// The first definition of a label is the one that counts.
    pub fn add_address(&mut self, label: &str, address: &str) {
        self.addresses.entry(label.to_lowercase()).or_insert_with(|| address.to_owned());
    }

    pub fn add_formula(&mut self, tex: &str) {
        if DEFINING_COMMANDS.iter().any(|command| tex.contains(command)) {
            self.macros.push(tex.to_owned());
        }
    }

    pub fn add_all(&mut self, other: &Self) {
        for (label, address) in &other.addresses {
            self.add_address(label, address);
        }
        self.macros.extend_from_slice(&other.macros);
    }

    pub fn address(&self, label: &str) -> Option<&str> {
        self.addresses.get(&label.to_lowercase()).map(String::as_str)
    }
}
