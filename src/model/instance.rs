use super::{
    Choice, Domain, Encoding, Interval, Names, Options, Relation, Side, Slots, Variable, Vector,
};
use crate::Error;
use crate::error::ErrorKind;
use crate::words::{counted, grouped, joined, quoted};

/// The longest vector that the library and the command accept.
pub const MAX_POSITIONS: usize = 10_000_000;
pub const MAX_NAMED_POSITIONS: usize = 2_000;
/// Where x = y and x < y are both enforced, each step takes only one value.
const MAX_CYCLING_VALUES: u64 = 1_000;

/// Two vectors of domains, and the order wanted between them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Instance {
    #[doc(hidden)]
    pub a: Vector,
    #[doc(hidden)]
    pub b: Vector,
    #[doc(hidden)]
    pub names: Names,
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
    /// The same domains with a tie forbidden if `strict`, as in A <lex B, and allowed if not.
    #[must_use]
    pub fn with_strict(mut self, strict: bool) -> Self {
        self.options.strict = strict;
        self
    }

    /// The same domains under one of the orders `<=`, `<`, `>=` and `>`.
    ///
    /// ```
    /// let instance = gaclex::Instance::new("0 _", "1 _")?.with_relation(">=")?;
    /// assert!(gaclex::propagate(&instance).conflict().is_some());
    /// # Ok::<(), gaclex::Error>(())
    /// ```
    pub fn with_relation(mut self, sign: &str) -> Result<Self, Error> {
        self.options = self.options.with_relation(Relation::order_named(sign)?);
        Ok(self)
    }

    /// The same, propagated by all of `alpha`, `nested`, `and`, `minizinc` or `three-clause`, or of
    /// an encoding that is written out with a formula on each line. One for bits refuses wider
    /// domains.
    ///
    /// ```
    /// let instance = gaclex::Instance::new("_ 1", "_ 0")?.with_encoding("and")?;
    /// let left = gaclex::propagate(&instance).domain(gaclex::Variable::A(1));
    /// assert!(left.is_some_and(|domain| domain.contains(1)), "it misses that value");
    /// # Ok::<(), gaclex::Error>(())
    /// ```
    pub fn with_encoding(mut self, name_or_text: &str) -> Result<Self, Error> {
        self.options = self.options.with_encoding(&Encoding::read(name_or_text)?);
        self.check()?;
        Ok(self)
    }
}

#[doc(hidden)]
impl Instance {
    pub fn from_vectors(a: Vector, b: Vector) -> Result<Self, Error> {
        let instance = Self { a, b, ..Self::default() };
        instance.check()?;
        Ok(instance)
    }

    /// Refuses lengths that differ unasked, what is past a limit on names, and domains that are
    /// too wide for the encoding.
    pub fn check(&self) -> Result<(), Error> {
        let reading = |vector: &Vector| {
            let shown = quoted(&joined(vector.iter().take(40), " "));
            format!("{} ({shown})", counted(vector.len(), "position"))
        };
        let repeated_values =
            || self.names.repeated().map(|(_, places)| self.domain(places[0]).size()).sum::<u64>();
        let may_cycle = self.options.encoding.is_own() || !self.fixed_alpha.is_empty();
        if self.a.len() != self.b.len() && !self.options.prefix {
            let cause =
                format!("A was read as {} and B as {}.", reading(&self.a), reading(&self.b));
            return Err(Error::of_kind(ErrorKind::UnequalLengths, cause)
                .with_mend("Give both the same length, or allow unequal lengths with “prefix”."));
        }
        if !self.names.is_empty() && self.a.len().max(self.b.len()) > MAX_NAMED_POSITIONS {
            let most = grouped(MAX_NAMED_POSITIONS);
            let cause = format!("vectors with named variables have at most {most} positions.");
            return Err(Error::new(cause).with_mend("Use shorter ones."));
        }
        if may_cycle && repeated_values() > MAX_CYCLING_VALUES {
            let cause = "with your own encoding, or a 0/1 variable fixed by hand, repeated \
                variables may lose their values one at a time.";
            let mend = format!("Give them at most {} values in all.", grouped(MAX_CYCLING_VALUES));
            return Err(Error::new(cause).with_mend(mend));
        }
        self.check_fits(&self.options.encoding)
    }

    /// Refuses an encoding for bits, unless every value is one.
    pub fn check_fits(&self, encoding: &Encoding) -> Result<(), Error> {
        if !encoding.is_for_bits() || self.value_range() == Interval::BIT {
            return Ok(());
        }
        let is_wide =
            |&place: &Variable| self.domain(place).bounds().hull(Interval::BIT) != Interval::BIT;
        let Some(wide) = self.slots().positions().find(is_wide) else { return Ok(()) };
        Err(encoding.refusal(&format!("{wide} is {}", quoted(&self.domain(wide).to_string()))))
    }

    pub fn vector(&self, side: Side) -> &Vector {
        side.of([&self.a, &self.b])
    }

    /// The paper's n: the positions that both vectors have.
    pub fn length(&self) -> usize {
        self.a.len().min(self.b.len())
    }

    pub fn slots(&self) -> Slots {
        Slots { lengths: [self.a.len(), self.b.len()], names: self.names.clone() }
    }

    /// The options that the constraints are posted under.
    pub fn posted(&self) -> Options {
        Options { lengths: self.a.len().cmp(&self.b.len()), ..self.options.clone() }
    }

    /// A or B in the notation. Among other values `_` might be misread, so it is `0..1`.
    pub fn written(&self, side: Side) -> String {
        let vector = self.vector(side);
        let is_bits = self.value_range() == Interval::BIT;
        let spelled = |domain: String| if is_bits { domain } else { domain.replace('_', "0..1") };
        if !(1..=vector.len().min(MAX_NAMED_POSITIONS)).any(|p| self.names.of(side.at(p)).is_some())
        {
            return spelled(vector.to_string());
        }
        let item = |(p, domain): (usize, Domain)| {
            self.names.of(side.at(p)).map_or_else(|| spelled(domain.to_string()), str::to_owned)
        };
        joined((1..).zip(vector.iter()).map(item), " ")
    }

    /// Each name with its domain, in the notation.
    pub fn declarations(&self) -> Vec<(&str, String)> {
        self.names
            .iter()
            .map(|(name, places)| (name, self.domain(places[0]).to_string().replace('_', "0..1")))
            .collect()
    }

    /// Such as `x, y in 1..3; z in {0,2}`.
    pub fn written_declarations(&self) -> String {
        let declarations = self.declarations();
        let alike = declarations.chunk_by(|first, second| first.1 == second.1);
        joined(
            alike.map(|alike| {
                format!("{} in {}", joined(alike.iter().map(|(name, _)| name), ", "), alike[0].1)
            }),
            "; ",
        )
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

    /// At every position of the variable.
    pub fn set_domain(&mut self, variable: Variable, domain: &Domain) {
        for place in self.names.places(variable) {
            self.set_at(place, domain);
        }
    }

    fn set_at(&mut self, variable: Variable, domain: &Domain) {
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
            let wanted = counted(n + 1, "domain");
            let given = alpha.len();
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
        let hulls = [self.a.hull(), self.b.hull()].into_iter().flatten();
        let hull = hulls.reduce(Interval::hull).unwrap_or(Interval::BIT);
        if hull.hull(Interval::BIT) == Interval::BIT { Interval::BIT } else { hull }
    }

    fn find_fixed_alpha(&self, index: usize) -> Result<usize, usize> {
        self.fixed_alpha.binary_search_by_key(&index, |&(index, _)| index)
    }
}
