use std::cmp::Ordering;
use std::sync::Arc;

use super::{ConstraintSet, Encoding, Relation, Variable};
use crate::Error;

/// Which order is wanted, and how it is propagated.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub strict: bool,
    /// ≥lex or >lex.
    pub is_mirrored: bool,
    /// Whether the lengths may differ. A proper prefix then comes first.
    pub prefix: bool,
    /// How A's length stands to B's. Only [`super::Instance::posted`] sets it.
    pub lengths: Ordering,
    pub encoding: Arc<Encoding>,
    /// The constraints that are switched off.
    pub off: ConstraintSet,
    /// Reason about the least and greatest values only.
    pub bounds: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            strict: false,
            is_mirrored: false,
            prefix: false,
            lengths: Ordering::Equal,
            encoding: Encoding::alpha(),
            off: ConstraintSet::default(),
            bounds: false,
        }
    }
}

impl Options {
    /// The same order, by the whole of the paper's encoding.
    pub fn order_only(&self) -> Self {
        Self {
            encoding: Encoding::alpha(),
            off: ConstraintSet::default(),
            bounds: false,
            ..self.clone()
        }
    }

    /// The same, by the whole of `encoding`.
    pub fn with_encoding(&self, encoding: &Arc<Encoding>) -> Self {
        Self { encoding: Arc::clone(encoding), off: ConstraintSet::default(), ..*self }
    }

    pub(crate) fn on_equal_lengths(&self) -> Self {
        Self { prefix: false, lengths: Ordering::Equal, ..self.clone() }
    }

    /// ≤lex for ≥lex, and <lex for >lex.
    pub(crate) fn unmirrored(&self) -> Self {
        Self { is_mirrored: false, ..self.clone() }
    }

    /// The encoding as it is posted, which is mirrored for ≥lex and >lex.
    pub fn table(&self) -> &Encoding {
        if self.is_mirrored { self.encoding.mirrored() } else { &self.encoding }
    }

    pub fn posted_clauses(&self) -> impl Iterator<Item = &super::Clause> {
        self.table().clauses.iter().filter(move |clause| clause.is_posted(self))
    }

    /// The clauses of each line that is posted.
    pub fn posted_formulas(&self) -> impl Iterator<Item = &[super::Clause]> {
        self.table().formulas().filter(|clauses| clauses[0].is_posted(self))
    }

    /// The rows of the encoding's table that are posted.
    pub(crate) fn posted_rows(&self) -> impl Iterator<Item = usize> {
        let clauses = &self.encoding.clauses;
        (0..clauses.len()).filter(|&row| clauses[row].is_posted(self))
    }

    /// The numbers of the constraints that are posted.
    pub fn posted_numbers(&self) -> ConstraintSet {
        self.posted_clauses().map(|clause| clause.number).collect()
    }

    /// Whether vectors that agree wherever both have a position are out of order.
    pub fn forbids_tie(&self) -> bool {
        if self.lengths.is_eq() { self.strict } else { self.lengths.is_gt() != self.is_mirrored }
    }

    /// At position `p`, the variable of the vector that must come first, and then the other.
    pub fn sides(&self, p: usize) -> [Variable; 2] {
        if self.is_mirrored {
            [Variable::B(p), Variable::A(p)]
        } else {
            [Variable::A(p), Variable::B(p)]
        }
    }

    /// `relation` as it reads under this order, if it was written for ≤lex.
    pub fn oriented(&self, relation: Relation) -> Relation {
        if self.is_mirrored { relation.mirrored() } else { relation }
    }

    pub fn relation(&self) -> Relation {
        self.oriented(if self.strict { Relation::Less } else { Relation::AtMost })
    }

    pub fn with_relation(&self, order: Relation) -> Self {
        Self {
            strict: order.is_strict(),
            is_mirrored: order.allows(Ordering::Greater),
            ..self.clone()
        }
    }

    /// With whichever of the two settings are given.
    pub fn with_order(
        &self,
        relation: Option<Relation>,
        strict: Option<bool>,
    ) -> Result<Self, Error> {
        match (relation, strict) {
            (Some(order), Some(strict)) if order.is_strict() != strict => Err(Error::new(format!(
                "the relation {} contradicts “strict”. Give only the relation.",
                order.symbol()
            ))),
            (Some(order), _) => Ok(self.with_relation(order)),
            (None, _) => Ok(Self { strict: strict.unwrap_or(self.strict), ..self.clone() }),
        }
    }

    pub fn is_off(&self, number: u8) -> bool {
        self.off.contains(number)
    }

    pub fn off_numbers(&self) -> Vec<u8> {
        self.off.iter().collect()
    }

    /// Switches off exactly `numbers`, which the encoding must have.
    pub fn with_off(&self, numbers: &[i64]) -> Result<Self, Error> {
        let switchable: ConstraintSet = self.encoding.switchable().collect();
        let checked = |&number: &i64| {
            let known = u8::try_from(number).ok().filter(|&number| switchable.contains(number));
            known.ok_or_else(|| cannot_switch_off(number, switchable))
        };
        let off = numbers.iter().map(checked).collect::<Result<_, _>>()?;
        Ok(Self { off, ..self.clone() })
    }

    /// Such as `A ≤lex B`.
    pub fn order(&self) -> String {
        format!("A {}lex B", self.relation().symbol())
    }

    /// Such as `the α encoding, without (2) and (3), on bounds only`.
    pub fn description(&self) -> String {
        let mut parts = vec![format!("the {} encoding", self.encoding.title)];
        if !self.off.is_empty() {
            parts.push(format!("without {}", self.off));
        }
        if self.bounds {
            parts.push("on bounds only".to_owned());
        }
        parts.join(", ")
    }
}

fn cannot_switch_off(number: i64, switchable: ConstraintSet) -> Error {
    let which =
        if switchable.is_empty() { "None".to_owned() } else { format!("Only {switchable}") };
    Error::new(format!("({number}) cannot be switched off."))
        .with_mend(format!("{which} can; a closing constraint follows the order."))
}
