use super::{ALPHA, Encoding};
use crate::Error;
use crate::words::listed;

/// Which order is wanted, and how it is propagated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    pub strict: bool,
    pub encoding: &'static Encoding,
    /// Bit k is set when constraint (k) is switched off.
    pub off: u8,
    /// Reason about the least and greatest values only.
    pub bounds: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { strict: false, encoding: &ALPHA, off: 0, bounds: false }
    }
}

impl Options {
    pub fn is_off(self, number: u8) -> bool {
        self.off & (1 << number) != 0
    }

    pub fn off_numbers(self) -> Vec<u8> {
        (1..8).filter(|&number| self.is_off(number)).collect()
    }

    /// Switches off exactly `numbers`, which the encoding must have.
    pub fn with_off(self, numbers: &[i64]) -> Result<Self, Error> {
        let last = self.encoding.last_switchable();
        let mut off = 0;
        for &number in numbers {
            if !(1..=i64::from(last)).contains(&number) {
                return Err(Error::new(format!(
                    "({number}) cannot be switched off. Choose from 1 to {last}; ({}) follows “strict”.",
                    last + 1
                )));
            }
            off |= 1 << number;
        }
        Ok(Self { off, ..self })
    }

    pub fn order_symbol(self) -> &'static str {
        if self.strict { "<" } else { "≤" }
    }

    /// `A ≤lex B` or `A <lex B`.
    pub fn order(self) -> String {
        format!("A {}lex B", self.order_symbol())
    }

    /// Such as `the α encoding, without (2) and (3), on bounds only`.
    pub fn description(self) -> String {
        let off: Vec<_> = self.off_numbers().iter().map(|number| format!("({number})")).collect();
        let mut parts = vec![format!("the {} encoding", self.encoding.title)];
        parts.extend((self.off != 0).then(|| format!("without {}", listed(&off))));
        parts.extend(self.bounds.then(|| "on bounds only".to_owned()));
        parts.join(", ")
    }
}
