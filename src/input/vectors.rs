//! Matching the vectors of a text to the order that it states.

use super::Reading;
use super::declarations::Declared;
use super::line::{Line, is_same_label, side_named};
use super::notation::Row;
use super::order::{Operand, Order};
use crate::Error;
use crate::model::{Relation, Side};
use crate::words::quoted;

pub const FOLLOWS: &str = "follows the two vectors. Keep to two rows, start a comment with #, \
    or head two columns with A and B. The page can open more as a matrix.";
const ORDERS_MORE: &str = "orders more than two vectors. The page can open them as a matrix.";

pub struct WrittenVector<'a> {
    /// Where it stands, or its header.
    pub line: Line<'a>,
    pub label: Option<String>,
    pub row: Row,
}

impl WrittenVector<'_> {
    fn side(&self) -> Option<Side> {
        side_named(self.label.as_deref()?)
    }

    fn is_called(&self, name: &str) -> bool {
        self.label.as_deref().is_some_and(|label| is_same_label(name, label))
    }
}

pub struct Vectors<'a> {
    /// Such as `two rows`.
    pub form: &'static str,
    pub all: Vec<WrittenVector<'a>>,
}

impl<'a> Vectors<'a> {
    pub fn labels(&self) -> Vec<&str> {
        self.all.iter().filter_map(|vector| vector.label.as_deref()).collect()
    }

    /// Puts them as the order has them, and returns how each stands to the next.
    pub fn arrange_by(
        &mut self,
        order: &Order<'a>,
        declared: &Declared,
        limit: usize,
    ) -> Result<Relation, Error> {
        self.label_by_place();
        if self.takes_only_the_relation_of(order) {
            self.put_a_first();
            return Ok(order.relation);
        }
        let mut unmentioned = std::mem::take(&mut self.all);
        for (number, operand) in (1..).zip(&order.operands) {
            let vector = match *operand {
                Operand::Written(written) => {
                    self.form = "one line";
                    let row = written.row(declared, limit).map_err(|error| {
                        error.at(format_args!("line {}, vector {number}", written.number))
                    })?;
                    WrittenVector { line: order.line, label: written.label.map(str::to_owned), row }
                }
                Operand::Named(name) => {
                    take_called(name, &mut unmentioned).map_err(|error| order.line.locate(error))?
                }
            };
            self.all.push(vector);
        }
        if let Some(vector) = unmentioned.first() {
            return Err(vector.line.refuse(&format!(
                "is a vector that the order on line {} does not mention. \
                 Remove it, or start it with #.",
                order.line.number
            )));
        }
        let relation = if self.is_b_first() { order.relation.mirrored() } else { order.relation };
        self.put_a_first();
        Ok(relation)
    }

    /// As in “Exercises on <lex”, or `X <lex Y` over two rows that have no labels.
    fn takes_only_the_relation_of(&self, order: &Order) -> bool {
        let is_unknown = |name| !self.all.iter().any(|vector| vector.is_called(name));
        let names_none_of_them =
            order.operands.iter().all(|operand| operand.name().is_some_and(is_unknown));
        let is_unlabelled =
            self.all.iter().all(|vector| vector.line.label.is_none() || vector.side().is_some());
        names_none_of_them && (is_unlabelled || order.relation == Relation::AtMost)
    }

    /// Of two rows, one without a label is whichever of A and B the other is not.
    fn label_by_place(&mut self) {
        let [first, second] = &mut self.all[..] else { return };
        let is_swapped = first.side() == Some(Side::B) || second.side() == Some(Side::A);
        let [a, b] = if is_swapped { [second, first] } else { [first, second] };
        a.label.get_or_insert_with(|| "A".to_owned());
        b.label.get_or_insert_with(|| "B".to_owned());
    }

    fn is_b_first(&self) -> bool {
        let [first, second] = &self.all[..] else { return false };
        first.side() == Some(Side::B) && second.side() == Some(Side::A)
    }

    fn put_a_first(&mut self) {
        if self.is_b_first() {
            self.all.reverse();
        }
    }

    /// `relation` is what [`Self::arrange_by`] returned, if an order was stated.
    pub fn into_reading(
        mut self,
        relation: Option<Relation>,
        too_few: impl Fn(usize) -> Error,
    ) -> Result<Reading, Error> {
        if relation.is_none() {
            self.label_by_place();
            self.put_a_first();
        }
        self.refuse_a_repeated_label()?;
        self.refuse_names_in_a_matrix()?;
        let form = self.description();
        let further = self.all.split_off(self.all.len().min(2));
        let [a, b] = <[_; 2]>::try_from(self.all).map_err(|found| too_few(found.len()))?;

        let mut reading = Reading::of([a.row, b.row]);
        reading.form = form;
        if let Some(relation) = relation {
            reading.instance.options = reading.instance.options.with_relation(relation);
            reading.states_order = true;
        }
        if let Some(third) = further.first() {
            let refusal = third.line.refuse(if relation.is_some() { ORDERS_MORE } else { FOLLOWS });
            let vectors = further.into_iter().map(|written| written.row.vector).collect();
            reading.further = Some((vectors, refusal));
        }
        Ok(reading)
    }

    fn refuse_a_repeated_label(&self) -> Result<(), Error> {
        if let [first, second, ..] = &self.all[..]
            && let Some(label) = &first.label
            && second.is_called(label)
        {
            let cause = format!("{label} is given twice. Label one line A and the other B.");
            return Err(second.line.locate(Error::new(cause)));
        }
        Ok(())
    }

    fn refuse_names_in_a_matrix(&self) -> Result<(), Error> {
        let cause = "has more than two vectors, and a matrix cannot take names. Keep to two.";
        match self.all.iter().skip(2).find(|vector| !vector.row.names.is_empty()) {
            Some(vector) => Err(vector.line.refuse(cause)),
            None => Ok(()),
        }
    }

    /// The form, and which is A if the labels do not say.
    fn description(&self) -> String {
        if let [first, second, ..] = &self.all[..]
            && first.side().is_none()
            && let Some(a) = &first.label
            && let Some(b) = &second.label
        {
            return format!("{}, with {} as A and {} as B,", self.form, quoted(a), quoted(b));
        }
        self.form.to_owned()
    }
}

fn take_called<'a>(
    name: &str,
    vectors: &mut Vec<WrittenVector<'a>>,
) -> Result<WrittenVector<'a>, Error> {
    match vectors.iter().position(|vector| vector.is_called(name)) {
        Some(at) => Ok(vectors.remove(at)),
        None => Err(Error::new(format!(
            "no vector is called {}. Give it on a line of its own.",
            quoted(name)
        ))),
    }
}
