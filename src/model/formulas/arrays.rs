//! Which array each name stands for, and so what an atom says.

use super::mistake::{Mistake, MistakeKind, Span};
use super::multiply::{Disjunction, Term};
use super::syntax::{Atom, Element, Marked, Sum};
use crate::model::{Literal, Relation, Side};
use crate::words::quoted;

const ALPHAS: [&str; 4] = ["α", "alpha", r"\alpha", "𝛼"];
/// These and the spellings of α all name one array.
const EXES: [&str; 2] = ["X", "x"];

pub struct Arrays<'a> {
    text: &'a str,
    /// Every name in the text, in order.
    names: Vec<&'a str>,
    /// The names of A and B, if the text gives them.
    pub vectors: Option<[&'a str; 2]>,
    /// The name by which the 0/1 variables were first met.
    pub bits: Option<&'a str>,
}

impl<'a> Arrays<'a> {
    pub fn new(
        text: &'a str,
        names: Vec<&'a str>,
        vectors: Option<[Span; 2]>,
    ) -> Result<Self, Mistake> {
        if let Some([first, second]) = &vectors
            && text[first.clone()] == text[second.clone()]
        {
            let cause = "the two vectors need different names.";
            return Err(Mistake::new(MistakeKind::Ambiguous, second, cause));
        }
        let vectors = vectors.map(|spans| spans.map(|span| &text[span]));
        Ok(Self { text, names, vectors, bits: None })
    }

    /// The letter by which the 0/1 variables are shown.
    pub fn symbol(&self) -> &'static str {
        if self.bits.is_some_and(|name| ALPHAS.contains(&name)) { "α" } else { "X" }
    }

    /// Whether the 0/1 variables are shown by another letter than the text has for them.
    pub fn renames_bits(&self) -> bool {
        self.bits.is_some_and(|name| !is_usual(name))
    }

    /// The clauses that say that `atom` is true, or that it is false.
    pub fn clauses(&mut self, atom: &Atom, is_true: bool) -> Result<Vec<Disjunction>, Mistake> {
        let term = match atom {
            Atom::Bare(element) => self.value(element, 1)?,
            Atom::Value(element, relation, value) => {
                let term = self.value(element, bit(value)?)?;
                if is_equality(relation)? { term } else { term.negated() }
            }
            Atom::Comparison(left, relation, right) => match (&left.second, &right.second) {
                (None, None) => self.pair(&left.first, relation.value, &right.first)?,
                _ => return self.harvey(left, relation, right, is_true),
            },
        };
        Ok(vec![vec![if is_true { term } else { term.negated() }]])
    }

    fn name(&self, element: &Element) -> &'a str {
        &self.text[element.name.clone()]
    }

    fn side(&self, name: &str) -> Option<Side> {
        Side::BOTH.into_iter().find(|side| match self.vectors {
            Some(names) => name == side.of(names),
            None => name.eq_ignore_ascii_case(side.name()),
        })
    }

    fn value(&mut self, element: &Element, value: i32) -> Result<Term, Mistake> {
        let literal = match self.side(self.name(element)) {
            Some(side) => {
                self.check_not_mistyped(element, side)?;
                Literal::Bit(side, value)
            }
            None => {
                self.check_one_array(element)?;
                Literal::After(value)
            }
        };
        Ok(Term::new(literal, element.index, element.span.clone()))
    }

    /// Beside `A[i]`, `a[i] = 1` is less likely a bit of A than α on a keyboard that lacks it.
    fn check_not_mistyped(&self, element: &Element, side: Side) -> Result<(), Mistake> {
        let name = self.name(element);
        let vector = side.name();
        if self.vectors.is_some() || name == vector || !self.names.contains(&vector) {
            return Ok(());
        }
        let cause = format!("beside {vector}, {name} could be that vector or the 0/1 variables.");
        let advice =
            format!("For the 0/1 variables write α, alpha or X. For a bit write {vector}.");
        let usual = self.names.iter().copied().find(|name| is_usual(name));
        let likely = self.bits.or(usual).unwrap_or("α");
        let mistake = Mistake::new(MistakeKind::Ambiguous, &element.name, cause);
        Err(mistake.with_edit(advice, element.name.clone(), likely))
    }

    fn check_one_array(&mut self, element: &Element) -> Result<(), Mistake> {
        let name = self.name(element);
        let first = *self.bits.get_or_insert(name);
        if name == first || is_usual(name) && is_usual(first) {
            return Ok(());
        }
        let cause = format!(
            "there may be one array of 0/1 variables, and {} is a second, beside {}.",
            quoted(name),
            quoted(first)
        );
        let mistake = Mistake::new(MistakeKind::SecondArray, &element.name, cause);
        Err(match self.vectors {
            Some(_) => mistake,
            None => mistake.with_advice("If one is a vector, open with “vectors x, y”."),
        })
    }

    fn pair(&self, left: &Element, relation: Relation, right: &Element) -> Result<Term, Mistake> {
        let span = left.span.start.min(right.span.start)..left.span.end.max(right.span.end);
        let sides = [left, right].map(|element| self.side(self.name(element)));
        let [Some(left_side), Some(right_side)] = sides else {
            return Err(self.not_vectors(left, right, &span));
        };
        if left.index != right.index {
            let mistake = Mistake::new(MistakeKind::TwoPairs, &right.span, two_pairs("clause"));
            return Err(mistake.with_advice("Compare the vectors at one index."));
        }
        if left_side == right_side {
            let cause = "this compares a variable with itself.";
            return Err(Mistake::new(MistakeKind::Syntax, &span, cause));
        }
        let relation = left_side.of([relation, relation.mirrored()]);
        Ok(Term::new(Literal::Pair(relation), left.index, span))
    }

    fn not_vectors(&self, left: &Element, right: &Element, span: &Span) -> Mistake {
        let [a, b] = self.vectors.unwrap_or(["A", "B"]).map(quoted);
        let stranger = if self.side(self.name(left)).is_none() { left } else { right };
        let name = quoted(self.name(stranger));
        let cause = format!("only the vectors {a} and {b} are compared, and {name} is neither.");
        let mistake = Mistake::new(MistakeKind::Syntax, span, cause);
        let [left, right] = [left, right].map(|element| self.name(element));
        let is_new = |name| self.side(name).is_none() && self.bits != Some(name);
        if self.vectors.is_none() && left != right && is_new(left) && is_new(right) {
            let line = format!("vectors {left}, {right}");
            let advice = format!("If these are the vectors, open with {}.", quoted(&line));
            return mistake.with_edit(advice, 0..0, &format!("{line}\n"));
        }
        mistake.with_advice("Join 0/1 variables by => or <=>.")
    }

    /// `A[i] < B[i] + X[i]`, from either side, or its denial with `>=`.
    fn harvey(
        &mut self,
        left: &Sum,
        relation: &Marked<Relation>,
        right: &Sum,
        is_true: bool,
    ) -> Result<Vec<Disjunction>, Mistake> {
        let span = left.span().start..right.span().end;
        let unknown = || {
            let cause = "the one sum that is read is Harvey's, A[i] < B[i] + X[i], or its denial.";
            Mistake::new(MistakeKind::Syntax, &span, cause)
        };
        let (alone, relation, addends) = match (&left.second, &right.second) {
            (None, Some(second)) => (&left.first, relation.value, [&right.first, second]),
            (Some(second), None) => {
                (&right.first, relation.value.mirrored(), [&left.first, second])
            }
            _ => return Err(unknown()),
        };
        let is_asserted = match relation {
            Relation::Less => is_true,
            Relation::AtLeast => !is_true,
            _ => return Err(unknown()),
        };
        let [partner, carry] = self.partner_first(alone, addends);
        let less = self.pair(alone, Relation::Less, partner)?;
        let at_most = self.pair(alone, Relation::AtMost, partner)?;
        let carry = self.value(carry, 1)?;
        if !carry.literal.is_alpha() {
            return Err(unknown());
        }
        Ok(if is_asserted {
            vec![vec![at_most], vec![less, carry]]
        } else {
            vec![vec![less.negated()], vec![at_most.negated(), carry.negated()]]
        })
    }

    /// The addend that is the other vector, and then the one that is carried.
    fn partner_first<'e>(&self, alone: &Element, addends: [&'e Element; 2]) -> [&'e Element; 2] {
        let [first, second] = addends;
        let is_vector = |element| self.side(self.name(element)).is_some();
        let is_reversed = is_vector(alone) && !is_vector(first) && is_vector(second);
        if is_reversed { [second, first] } else { addends }
    }
}

/// `subject` is a clause or a formula.
pub fn two_pairs(subject: &str) -> String {
    format!("a {subject} may span one pair, and this one spans two.")
}

fn is_usual(name: &str) -> bool {
    ALPHAS.contains(&name) || EXES.contains(&name)
}

fn bit(value: &Marked<i32>) -> Result<i32, Mistake> {
    match value.value {
        0 | 1 => Ok(value.value),
        _ => Err(Mistake::new(MistakeKind::Syntax, &value.span, "0 or 1 should stand here.")),
    }
}

fn is_equality(relation: &Marked<Relation>) -> Result<bool, Mistake> {
    match relation.value {
        Relation::Equal => Ok(true),
        Relation::Different => Ok(false),
        _ => {
            let cause = "before a value, = or != should stand here.";
            Err(Mistake::new(MistakeKind::Syntax, &relation.span, cause))
        }
    }
}
