//! A count of the whole search under each ordering and each encoding, made in slices.

use std::sync::Arc;

use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::{Branching, Limits, Ordering, Problem, Search, Shape};
use gaclex::unstable::words::grouped;

/// Counting starts unasked, but pauses after this many batches: a second or two.
const UNASKED_BATCHES: u64 = 6_000;
/// Nodes times cells in a batch, since a node costs more on a larger matrix.
const BATCH_EFFORT: u64 = 10_000;
/// A node of lex-leader wakes hundreds of chains.
const LEADER_EFFORT: u64 = 50;

pub const HEADINGS: [&str; 7] =
    ["Ordering", "Lex constraints", "Encoding", "Branching", "Solutions", "Nodes", "Failures"];

/// The nodes to visit between two looks at the clock.
pub fn batch(shape: Shape) -> u64 {
    BATCH_EFFORT / shape.cells().max(20) as u64
}

#[derive(Clone)]
struct Row {
    problem: Problem,
    /// `None` until its first batch, since even setting up a search takes a moment.
    search: Option<Search>,
}

impl Row {
    fn is_finished(&self) -> bool {
        self.search.as_ref().is_some_and(Search::is_finished)
    }

    fn cells(&self, shape: Shape) -> Vec<String> {
        let problem = &self.problem;
        let totals = self.search.as_ref().map(|search| search.totals).unwrap_or_default();
        let sign = if self.is_finished() { "" } else { "≥ " };
        let figure = |count: u64| format!("{sign}{}", grouped(count));
        let encoding = if problem.ordering == Ordering::None { "" } else { problem.encoding.title };
        vec![
            problem.ordering.title().to_owned(),
            grouped(problem.constraint_count(shape)),
            encoding.to_owned(),
            problem.branching.title().to_owned(),
            figure(totals.solutions),
            figure(totals.nodes),
            figure(totals.failures),
        ]
    }
}

#[derive(Clone)]
pub struct Totals {
    rows: Vec<Row>,
    shape: Shape,
    batches_left: u64,
}

impl Totals {
    /// Each ordering under the paper's encoding, and then the encodings where they can differ.
    pub fn new(problem: &Problem, shape: Shape) -> Self {
        let alpha = Problem { encoding: Encoding::alpha(), ..problem.clone() };
        let mut problems =
            Ordering::ALL.map(|ordering| Problem { ordering, ..alpha.clone() }).to_vec();
        let own = problem.encoding.is_own().then_some(&problem.encoding);
        for encoding in Encoding::built_in().iter().chain(own) {
            let rival = telling_case(problem, encoding);
            if !problems.contains(&rival) {
                problems.push(rival);
            }
        }
        problems.retain(|problem| problem.shape(Limits::PAGE).is_ok());
        let rows = problems.into_iter().map(|problem| Row { problem, search: None }).collect();
        Self { rows, shape, batches_left: UNASKED_BATCHES }
    }

    /// Under [`HEADINGS`].
    pub fn rows(&self) -> Vec<Vec<String>> {
        self.rows.iter().map(|row| row.cells(self.shape)).collect()
    }

    pub fn is_finished(&self) -> bool {
        self.rows.iter().all(Row::is_finished)
    }

    pub fn is_running(&self) -> bool {
        self.batches_left > 0 && !self.is_finished()
    }

    pub fn pause(&mut self) {
        self.batches_left = 0;
    }

    pub fn resume(&mut self) {
        self.batches_left = u64::MAX;
    }

    /// Gives one batch to the next row in turn, so that an endless count starves no other.
    pub fn advance_job(&mut self) {
        if !self.is_running() {
            return;
        }
        self.batches_left -= 1;
        let mut unfinished: Vec<_> =
            self.rows.iter_mut().filter(|row| !row.is_finished()).collect();
        let turn = self.batches_left % unfinished.len() as u64;
        let Row { problem, search } = unfinished.swap_remove(turn as usize);
        let nodes = match problem.ordering {
            Ordering::Leader => batch(self.shape) / LEADER_EFFORT + 1,
            _ => batch(self.shape),
        };
        search.get_or_insert_with(|| Search::new(problem, self.shape)).advance(nodes);
    }
}

/// In reading order on bits the encodings all but tie, since search fixes each prefix first.
fn telling_case(problem: &Problem, encoding: &Arc<Encoding>) -> Problem {
    let would_tie = problem.values == 2 && problem.branching == Branching::Rows;
    Problem {
        ordering: Ordering::Both,
        branching: if would_tie { Branching::Backwards } else { problem.branching },
        encoding: encoding.clone(),
        ..problem.clone()
    }
}
