use super::{Choice, Domain, Interval, Options, Variable, Vector};
use crate::Error;
use crate::words::{counted, joined, quoted};

/// The longest vector that the library and the command accept.
pub const MAX_POSITIONS: usize = 10_000_000;

/// Two vectors of domains, and the order wanted between them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Instance {
    #[doc(hidden)]
    pub a: Vector,
    #[doc(hidden)]
    pub b: Vector,
    /// The α variables that were fixed by hand, by index.
    #[doc(hidden)]
    pub fixed_alpha: Vec<(usize, i32)>,
    #[doc(hidden)]
    pub options: Options,
    /// Each is made at the fixpoint of those before it.
    #[doc(hidden)]
    pub choices: Vec<Choice>,
}

impl Instance {
    /// The same domains under A <lex B if `strict`, and under A ≤lex B if not.
    #[must_use]
    pub fn with_strict(mut self, strict: bool) -> Self {
        self.options.strict = strict;
        self
    }
}

#[doc(hidden)]
impl Instance {
    pub fn from_vectors(a: Vector, b: Vector) -> Result<Self, Error> {
        if a.len() == b.len() {
            return Ok(Self { a, b, ..Self::default() });
        }
        let reading = |vector: &Vector| {
            let shown = quoted(&joined(vector.iter().take(40), " "));
            format!("{} ({shown})", counted(vector.len(), "position"))
        };
        Err(Error::new(format!(
            "A was read as {} and B as {}. Give both the same length.",
            reading(&a),
            reading(&b)
        )))
    }

    /// The paper's n.
    pub fn length(&self) -> usize {
        self.a.len()
    }

    pub fn domain(&self, variable: Variable) -> Domain {
        match variable {
            Variable::A(index) => self.a.get(index - 1),
            Variable::B(index) => self.b.get(index - 1),
            Variable::Alpha(index) => match self.find_fixed_alpha(index) {
                Ok(found) => self.fixed_alpha[found].1.into(),
                Err(_) => Interval::BIT.into(),
            },
        }
    }

    pub fn set_domain(&mut self, variable: Variable, domain: &Domain) {
        match variable {
            Variable::A(index) => self.a.set(index - 1, domain),
            Variable::B(index) => self.b.set(index - 1, domain),
            Variable::Alpha(index) => {
                let place = self.find_fixed_alpha(index);
                let old = place.map_or_else(|gap| gap..gap, |found| found..found + 1);
                self.fixed_alpha.splice(old, domain.value().map(|value| (index, value)));
            }
        }
    }

    /// The starting domains of α[0..n].
    pub fn alpha(&self) -> Vector {
        (0..=self.length()).map(|index| self.domain(Variable::Alpha(index))).collect()
    }

    pub fn set_alpha(&mut self, alpha: &Vector) -> Result<(), Error> {
        let n = self.length();
        if alpha.len() != n + 1 {
            let (wanted, given) = (counted(n + 1, "domain"), alpha.len());
            return Err(Error::new(format!(
                "α[0..{n}] needs {wanted}, one more than A, but has {given}."
            )));
        }
        for (index, domain) in alpha.iter().enumerate() {
            if domain.min() < 0 || domain.max() > 1 {
                let given = quoted(&domain.to_string());
                return Err(Error::new(format!("α[{index}] is {given}. It must be 0, 1 or _.")));
            }
            self.set_domain(Variable::Alpha(index), &domain);
        }
        Ok(())
    }

    /// The smallest interval that holds every value of A and B, and at least 0..1 for bits.
    pub fn value_range(&self) -> Interval {
        [self.a.hull(), self.b.hull()].into_iter().flatten().reduce(Interval::hull).map_or(
            Interval::BIT,
            |hull| {
                if hull.size() == 1 && Interval::BIT.contains(hull.min) {
                    Interval::BIT
                } else {
                    hull
                }
            },
        )
    }

    fn find_fixed_alpha(&self, index: usize) -> Result<usize, usize> {
        self.fixed_alpha.binary_search_by_key(&index, |&(index, _)| index)
    }
}
