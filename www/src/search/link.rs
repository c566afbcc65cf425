//! The Search view's keys in a link.

use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::{Branching, Decision, Ordering, Problem, Shape};
use gaclex::unstable::words::joined;

use super::form::{ModelKind, ProblemForm};
use super::swaps::Swaps;
use super::{Search, Tab};
use crate::encoding::{OwnEncodings, write_encoding};
use crate::link::{Keys, list};
use crate::steps::{Move, Place};

impl Search {
    /// A link that says nothing at all opens the first story.
    pub fn read(&mut self, keys: &mut Keys, encodings: &mut OwnEncodings) {
        let usual_tab = if keys.is_empty() { Tab::Swap } else { Tab::Steps };
        let tab = keys.one_of("part", &Tab::ALL, Tab::name).unwrap_or(usual_tab);
        let kind = keys.one_of("model", &ModelKind::ALL, ModelKind::name);
        // Without a model, a story has its own problem, and any other tab the Fano plane.
        let usual = tab.problem().filter(|_| kind.is_none()).unwrap_or_default();
        let form =
            read_form(kind.map_or_else(|| ProblemForm::of(&usual), ProblemForm::usual), keys);
        match form.problem(&read_settings(usual, keys)) {
            Ok(problem) => self.open(tab, Some(problem), encodings),
            Err(error) => {
                keys.complain("size", &error.to_string());
                self.open(tab, Tab::default().problem(), encodings);
                self.form = form;
                self.refusal = Some(error);
            }
        }
        let values = self.problem(encodings).values;
        self.read_decisions(keys, values);
        self.read_swaps(keys, values);
        self.read_step(keys, encodings);
    }

    pub fn read_step(&mut self, keys: &mut Keys, encodings: &OwnEncodings) {
        let to = self.cursor(encodings).read_step(keys);
        self.go(to, encodings);
    }

    pub fn write(&self, keys: &mut Keys, encodings: &OwnEncodings) {
        if self.tab != Tab::Steps {
            keys.put("part", self.tab.name());
        }
        write_problem(&self.problem(encodings), keys);
        let shape = self.posed.shape;
        match self.tab {
            Tab::Swap => keys.put("matrix", digits(&self.swaps(encodings).matrix(), shape)),
            Tab::Twins => {
                let swaps = self.swaps(encodings);
                keys.put("matrix", digits(swaps.original(), shape));
                keys.put("twin", digits(&swaps.goal(), shape));
                swaps.cursor().write_step(keys);
            }
            Tab::Steps => {
                if let Some(decisions) = &self.posed.decisions {
                    let written =
                        decisions.iter().map(|&decision| written_decision(decision, shape));
                    keys.put("set", joined(written, ","));
                }
                self.cursor(encodings).write_step(keys);
            }
            Tab::Race | Tab::Chain | Tab::Totals => {}
        }
    }

    fn read_decisions(&mut self, keys: &mut Keys, values: u32) {
        let shape = self.posed.shape;
        let read = |text: &str| list(text, |item| read_decision(item, shape, values));
        self.posed.decisions = keys.parsed("set", "a list of cells with values, as in 1.2:1", read);
        self.posed.place = Place::default();
    }

    fn read_swaps(&mut self, keys: &mut Keys, values: u32) {
        let shape = self.posed.shape;
        let wanted = "a matrix of this size, as in 001,110";
        let matrix = keys.parsed("matrix", wanted, |text| read_matrix(text, shape, values));
        let twin = keys.parsed("twin", wanted, |text| read_matrix(text, shape, values));
        self.posed.swaps = match (matrix, twin) {
            (Some(matrix), Some(twin)) => {
                Some(Swaps::of(matrix, shape).leading_to(twin, Move::First))
            }
            (matrix, twin) => matrix.or(twin).map(|only| Swaps::of(only, shape)),
        };
    }
}

fn read_form(usual: ProblemForm, keys: &mut Keys) -> ProblemForm {
    let wanted = format!("a value for each of {}", usual.kind.parameters().join(", "));
    let sizes = keys.parsed("size", &wanted, |text| {
        list(text, |size| Some(size.into())).filter(|sizes| sizes.len() == usual.sizes.len())
    });
    ProblemForm {
        kind: usual.kind,
        sizes: sizes.unwrap_or(usual.sizes),
        values: keys.take("values").map_or(usual.values, Into::into),
        start: keys.take("start").map_or(usual.start, |rows| rows.replace('/', "\n").into()),
    }
}

fn read_settings(usual: Problem, keys: &mut Keys) -> Problem {
    Problem {
        ordering: keys.read("ordering", Ordering::named).unwrap_or(usual.ordering),
        branching: keys.read("branch", Branching::named).unwrap_or(usual.branching),
        descending: keys.flag("descending"),
        strict: keys.flag("strict") || usual.strict,
        encoding: keys.read("encoding", Encoding::read).unwrap_or(usual.encoding),
        ..usual
    }
}

fn write_problem(problem: &Problem, keys: &mut Keys) {
    let usual = Problem::default();
    let form = ProblemForm::of(problem);
    keys.put("model", form.kind.name());
    keys.put("size", form.sizes.join(","));
    if problem.values != usual.values {
        keys.put("values", problem.values);
    }
    if !problem.start.is_empty() {
        keys.put("start", form.start.replace('\n', "/"));
    }
    if problem.ordering != usual.ordering {
        keys.put("ordering", problem.ordering.name());
    }
    if problem.branching != usual.branching {
        keys.put("branch", problem.branching.name());
    }
    keys.put_flag("strict", problem.strict);
    keys.put_flag("descending", problem.descending);
    write_encoding(&problem.encoding, keys);
}

fn read_value(text: &str, values: u32) -> Option<i32> {
    text.parse::<u32>().ok().filter(|&value| value < values).map(|value| value as i32)
}

/// `1.2:0` is row 1, column 2, value 0.
fn read_decision(text: &str, shape: Shape, values: u32) -> Option<Decision> {
    let (place, value) = text.split_once(':')?;
    let (row, column) = place.split_once('.')?;
    let offset =
        |text: &str, count| text.parse::<usize>().ok()?.checked_sub(1).filter(|&it| it < count);
    let cell = offset(row, shape.rows)? * shape.columns + offset(column, shape.columns)?;
    Some(Decision { cell, value: read_value(value, values)?, is_taken: true })
}

fn written_decision(Decision { cell, value, .. }: Decision, shape: Shape) -> String {
    let (row, column) = shape.place(cell);
    format!("{row}.{column}:{value}")
}

fn read_matrix(text: &str, shape: Shape, values: u32) -> Option<Vec<i32>> {
    let digits = text.chars().filter(|&letter| letter != ',');
    let cells: Option<Vec<_>> =
        digits.map(|digit| read_value(&digit.to_string(), values)).collect();
    cells.filter(|cells| cells.len() == shape.cells())
}

fn digits(matrix: &[i32], shape: Shape) -> String {
    joined(matrix.chunks(shape.columns).map(|row| joined(row, "")), ",")
}
