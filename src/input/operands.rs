//! Matching the vectors of a text to the order that it states.

use super::Reading;
use super::declarations::Declared;
use super::line::{Line, side_named, starts_as_vector, words};
use super::notation::Row;
use super::statement::Statement;
use crate::Error;
use crate::model::Relation;
use crate::words::quoted;

pub const FOLLOWS: &str = "follows the two vectors. Keep to two rows, start a comment with #, or head two columns with A and B. The page can open more as a matrix.";

#[derive(Clone, Copy)]
enum Operand<'a> {
    Written(Line<'a>),
    Named(&'a str),
}

pub struct Order<'a> {
    line: Line<'a>,
    relation: Relation,
    operands: Vec<Operand<'a>>,
}

impl<'a> Order<'a> {
    /// The order, and the other lines.
    pub fn take_from(
        lines: Vec<Line<'a>>,
        declared: &Declared,
    ) -> Result<(Option<Self>, Vec<Line<'a>>), Error> {
        let labels: Vec<_> = lines
            .iter()
            .take(200)
            .flat_map(|line| {
                line.label
                    .into_iter()
                    .chain(words(line.whole).take(2).filter(|_| line.is_label_a_cell))
            })
            .collect();
        let (mut order, mut others) = (None::<Self>, Vec::new());
        for line in lines {
            match (Self::on(line, &labels, declared)?, &order) {
                (None, _) => others.push(line),
                (Some(found), None) => order = Some(found),
                (Some(found), Some(first)) if found.repeats(first) => {}
                (Some(found), Some(first)) if first.repeats(&found) => order = Some(found),
                (_, Some(first)) => {
                    return Err(line.refuse(&format!(
                        "states an order, and so does line {}. Keep one.",
                        first.line.number
                    )));
                }
            }
        }
        Ok((order, others))
    }

    fn on(line: Line<'a>, labels: &[&str], declared: &Declared) -> Result<Option<Self>, Error> {
        let Some(Statement { relation, operands, is_explicit }) =
            Statement::find(line.whole).map_err(|error| line.locate(error))?
        else {
            return Ok(None);
        };
        let operand = |(number, &text): (usize, &&'a str)| {
            let (written, nearest) = (
                Line::new(line.number, text, declared),
                if number == 0 { words(text).next_back() } else { words(text).next() },
            );
            let is_prose = !text.contains(|letter: char| {
                letter.is_ascii_digit() && !is_explicit || "[⟨{".contains(letter)
            }) && nearest.is_none_or(|word| word.starts_with(char::is_alphabetic));
            let is_named =
                !starts_as_vector(written.body, declared) && (is_prose || nearest == Some(text));
            if is_named {
                Operand::Named(nearest.unwrap_or_default())
            } else {
                Operand::Written(written)
            }
        };
        let order =
            Self { line, relation, operands: operands.iter().enumerate().map(operand).collect() };
        let is_vector = |operand: &Operand| match operand {
            Operand::Written(written) => starts_as_vector(written.body, declared),
            Operand::Named(name) => {
                side_named(name).is_some() || labels.contains(name) && order.written_count() == 0
            }
        };
        if !is_explicit && !order.operands.iter().all(is_vector) {
            return Ok(None);
        }
        let is_denied = line.whole.contains(['¬', '!'])
            || words(line.whole).any(|word| {
                ["not", "never", "or", "unless"].contains(&&*word.to_ascii_lowercase())
            });
        if is_denied {
            Err(line.refuse("says more than the order. State just that, as in A <lex B."))
        } else {
            Ok(Some(order))
        }
    }

    /// Whether it adds nothing to `other`, as a title that names the order does not.
    fn repeats(&self, other: &Self) -> bool {
        let names = |order: &Self| {
            order
                .operands
                .iter()
                .map(|operand| if let Operand::Named(name) = operand { Some(*name) } else { None })
                .collect::<Option<Vec<_>>>()
        };
        self.relation == other.relation
            && names(self).is_some_and(|own| {
                side_named(own[0]) != Some(1)
                    && (names(other).is_none_or(|theirs| theirs == own || own[0].len() != 1))
            })
    }

    pub fn mentions(&self, label: &str) -> bool {
        self.operands
            .iter()
            .any(|operand| matches!(operand, Operand::Named(name) if is_same(name, label)))
    }

    pub fn written_count(&self) -> usize {
        self.operands.iter().filter(|operand| matches!(operand, Operand::Written(_))).count()
    }
}

fn is_same(name: &str, other: &str) -> bool {
    name == other || side_named(name).is_some() && name.eq_ignore_ascii_case(other)
}

/// Each with its line and its label.
pub struct Vectors<'a> {
    pub form: &'static str,
    pub all: Vec<(Line<'a>, Option<String>, Row)>,
}

impl<'a> Vectors<'a> {
    /// Puts them as the order has them, and returns how each stands to the next.
    pub fn arrange_by(
        &mut self,
        order: &Order<'a>,
        declared: &Declared,
        limit: usize,
    ) -> Result<Relation, Error> {
        self.label_by_place();
        let mut others = std::mem::take(&mut self.all);
        let is_known = |name: &str| {
            others
                .iter()
                .any(|(_, label, _)| label.as_deref().is_some_and(|label| is_same(name, label)))
        };
        let is_unknown =
            |operand: &Operand| matches!(operand, Operand::Named(name) if !is_known(name));
        // As in “Exercises on <lex”, or `X <lex Y` over two rows that have no labels.
        let is_unlabelled = others.iter().all(|(line, label, _)| {
            line.label.is_none() || label.as_deref().and_then(side_named).is_some()
        });
        if order.operands.iter().all(is_unknown)
            && (is_unlabelled || order.relation == Relation::AtMost)
        {
            self.all = others;
            self.put_a_first();
            return Ok(order.relation);
        }
        for (number, operand) in (1..).zip(&order.operands) {
            self.all.push(match *operand {
                Operand::Written(line) => {
                    self.form = "one line";
                    let row = line.row(declared, limit).map_err(|error| {
                        error.at(format_args!("line {}, vector {number}", line.number))
                    })?;
                    (order.line, line.label.map(str::to_owned), row)
                }
                Operand::Named(name) => {
                    let found = others.iter().position(|(_, label, _)| {
                        label.as_deref().is_some_and(|label| is_same(name, label))
                    });
                    others.remove(found.ok_or_else(|| {
                        order.line.locate(Error::new(format!(
                            "no vector is called {}. Give it on a line of its own.",
                            quoted(name)
                        )))
                    })?)
                }
            });
        }
        if let Some((line, ..)) = others.first() {
            return Err(line.refuse(&format!("is a vector that the order on line {} does not mention. Remove it, or start it with #.", order.line.number)));
        }
        Ok(if self.put_a_first() { order.relation.mirrored() } else { order.relation })
    }

    /// Of two rows, one without a label is whichever of A and B the other is not.
    fn label_by_place(&mut self) {
        if let [(_, first, _), (_, second, _)] = &mut self.all[..] {
            let is_swapped = first.as_deref().and_then(side_named) == Some(1)
                || second.as_deref().and_then(side_named) == Some(0);
            first.get_or_insert(["A", "B"][usize::from(is_swapped)].to_owned());
            second.get_or_insert(["B", "A"][usize::from(is_swapped)].to_owned());
        }
    }

    /// Returns whether that took a swap.
    fn put_a_first(&mut self) -> bool {
        let is_swapped = self.all.len() == 2 && self.sides() == [Some(1), Some(0)];
        if is_swapped {
            self.all.reverse();
        }
        is_swapped
    }

    fn sides(&self) -> Vec<Option<usize>> {
        self.all.iter().map(|(_, label, _)| label.as_deref().and_then(side_named)).collect()
    }

    pub fn into_reading(
        mut self,
        relation: Option<Relation>,
        too_few: impl Fn(usize) -> Error,
    ) -> Result<Reading, Error> {
        if relation.is_none() {
            self.label_by_place();
            self.put_a_first();
        }
        if let [(_, Some(first), _), (line, Some(second), _), ..] = &self.all[..]
            && is_same(first, second)
        {
            return Err(line.locate(Error::new(format!(
                "{first} is given twice. Label one line A and the other B."
            ))));
        }
        if let Some((line, ..)) = self.all.iter().skip(2).find(|(.., row)| !row.names.is_empty()) {
            return Err(line.refuse(
                "has more than two vectors, and a matrix cannot take names. Keep to two.",
            ));
        }
        let further = self.all.split_off(self.all.len().min(2));
        let [(_, first, a), (_, second, b)] =
            <[_; 2]>::try_from(self.all).map_err(|found| too_few(found.len()))?;
        let mut reading = Reading::of([a, b]);
        let refusal = further.first().map(|(line, ..)| {
            line.refuse(if relation.is_some() {
                "orders more than two vectors. The page can open them as a matrix."
            } else {
                FOLLOWS
            })
        });
        reading.further = refusal
            .map(|refusal| (further.into_iter().map(|(.., row)| row.vector).collect(), refusal));
        reading.instance.options =
            reading.instance.options.with_relation(relation.unwrap_or(Relation::AtMost));
        reading.states_order = relation.is_some();
        reading.form = match first.zip(second).filter(|(first, _)| side_named(first).is_none()) {
            Some((first, second)) => {
                format!("{}, with {} as A and {} as B,", self.form, quoted(&first), quoted(&second))
            }
            None => self.form.to_owned(),
        };
        Ok(reading)
    }
}
