//! What search, or someone acting for it, decides at a fixpoint.

use std::fmt;
use std::str::FromStr;

use super::{Domain, Variable};
use crate::Error;
use crate::words::quoted;

/// `A[2] = 1`, or `B[4] != 0`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub variable: Variable,
    pub value: i32,
    /// Whether the value is taken. If not, it is ruled out.
    pub is_taken: bool,
}

impl Choice {
    /// What it leaves of `domain`, or why it cannot be made.
    pub fn applied_to(self, domain: &Domain) -> Result<Domain, Error> {
        let Self { variable, value, is_taken } = self;
        if !domain.contains(value) {
            let left = if domain.size() == 2 {
                format!("{{{},{}}}", domain.min(), domain.max())
            } else {
                domain.to_string()
            };
            return Err(Error::new(format!(
                "{variable} does not have {value} by then. What it has left is {}.",
                quoted(&left)
            )));
        }
        let left = if is_taken { Some(value.into()) } else { domain.without(&value.into()) };
        left.ok_or_else(|| {
            Error::new(format!(
                "{value} is the last value of {variable}, so it cannot be ruled out."
            ))
        })
    }

    /// For readers, with ≠.
    pub fn text(self) -> String {
        self.to_string().replace("!=", "≠")
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {} {}", self.variable, if self.is_taken { "=" } else { "!=" }, self.value)
    }
}

impl FromStr for Choice {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let refuse = |why: &str| Error::new(format!("{} {why}", quoted(text)));
        let malformed = || refuse("is not a choice. Write one as A[2] = 1 or B[4] != 0.");
        let signs = [("!=", false), ("≠", false), ("==", true), ("=", true)];
        let split = |(sign, is_taken)| Some((text.split_once(sign)?, is_taken));
        let ((name, value), is_taken) = signs.into_iter().find_map(split).ok_or_else(malformed)?;
        let name = name.trim().to_ascii_uppercase();
        if ["α[", "ALPHA[", "X["].iter().any(|array| name.starts_with(array)) {
            return Err(refuse(
                "is not about A or B. To fix one of the 0/1 variables, give “alpha”.",
            ));
        }
        let variable = Variable::named(&name).ok_or_else(malformed)?;
        let value = value.trim().replace('−', "-").parse().map_err(|_| malformed())?;
        Ok(Self { variable, value, is_taken })
    }
}
