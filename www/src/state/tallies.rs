//! The Search view's long jobs: a count for each ordering and encoding, and the gallery.

use gaclex::Error;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::{Gallery, Ordering, Problem, Search, Shape};

/// Counting starts unasked, but pauses after this many batches: a second or two.
const UNASKED_BATCHES: u64 = 6_000;
/// Nodes times cells in a batch, since a node costs more on a larger matrix.
const BATCH_EFFORT: u64 = 10_000;

#[derive(Clone)]
pub struct Tally {
    pub problem: Problem,
    search: Option<Search>,
}

#[derive(Clone)]
pub struct Tallies {
    pub rows: Vec<Tally>,
    pub gallery: Result<Gallery, Error>,
    shape: Shape,
    batches_left: u64,
}

impl Tally {
    /// `None` until its first batch, since even setting up a search takes a moment.
    pub fn search(&self) -> Option<&Search> {
        self.search.as_ref()
    }

    pub fn is_finished(&self) -> bool {
        self.search().is_some_and(Search::is_finished)
    }
}

impl Tallies {
    /// The three orderings under the paper's encoding, and then each rival with both ordered.
    pub fn new(problem: Problem, shape: Shape) -> Self {
        let orderings = Ordering::ALL.map(|ordering| (ordering, Encoding::alpha()));
        let rivals = Encoding::built_in().iter().skip(1);
        let rows = orderings.into_iter().chain(rivals.map(|encoding| (Ordering::Both, encoding)));
        let tally = |(ordering, encoding)| Tally {
            problem: Problem { ordering, encoding, ..problem },
            search: None,
        };
        Self {
            rows: rows.map(tally).collect(),
            gallery: Gallery::new(problem, shape),
            shape,
            batches_left: UNASKED_BATCHES,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.rows.iter().all(Tally::is_finished) && self.gallery.iter().all(Gallery::is_finished)
    }

    pub fn is_running(&self) -> bool {
        self.batches_left > 0 && !self.is_finished()
    }

    pub fn allow(&mut self, goes_on: bool) {
        self.batches_left = if goes_on { u64::MAX } else { 0 };
    }

    /// Gives one batch to the next job in turn, so that an endless count starves no other.
    pub fn work(&mut self) {
        let nodes = BATCH_EFFORT / self.shape.cells().max(20) as u64;
        let mut rows: Vec<_> = self.rows.iter_mut().filter(|row| !row.is_finished()).collect();
        let gallery = self.gallery.iter_mut().find(|gallery| !gallery.is_finished());
        let turn = self.batches_left % (rows.len() as u64 + u64::from(gallery.is_some())).max(1);
        self.batches_left -= 1;
        if let Some(row) = rows.get_mut(turn as usize) {
            row.search.get_or_insert_with(|| Search::new(row.problem, self.shape)).advance(nodes);
        } else if let Some(gallery) = gallery {
            gallery.advance(nodes);
        }
    }
}
