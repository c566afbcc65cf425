//! The Search view's long jobs: a count for each ordering and encoding, and the gallery.

use gaclex::Error;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::{Branching, Gallery, Limits, Ordering, Problem, Search, Shape};
use gaclex::unstable::words::grouped;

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
    /// Each ordering under the paper's encoding, and then the encodings where they can differ.
    pub fn new(problem: &Problem, shape: Shape) -> Self {
        let alpha = Problem { encoding: Encoding::alpha(), ..problem.clone() };
        let orderings = Ordering::ALL.map(|ordering| Problem { ordering, ..alpha.clone() });
        // In reading order on bits they all but tie, since search fixes each prefix first.
        let branching = if problem.values == 2 && problem.branching == Branching::Rows {
            Branching::Backwards
        } else {
            problem.branching
        };
        let encodings = Encoding::built_in()
            .iter()
            .chain(problem.encoding.is_own().then_some(&problem.encoding));
        let rivals = encodings
            .map(|encoding| Problem {
                ordering: Ordering::Both,
                branching,
                encoding: encoding.clone(),
                ..problem.clone()
            })
            .filter(|rival| !orderings.contains(rival));
        let rows = orderings
            .iter()
            .cloned()
            .chain(rivals)
            .filter(|problem| problem.shape(Limits::PAGE).is_ok());
        Self {
            rows: rows.map(|problem| Tally { problem, search: None }).collect(),
            gallery: Gallery::new(problem, shape),
            shape,
            batches_left: UNASKED_BATCHES,
        }
    }

    /// With its headings first.
    pub fn table(&self) -> Vec<Vec<String>> {
        let row = |tally: &Tally| {
            let (problem, totals) =
                (&tally.problem, tally.search().map(|search| search.totals).unwrap_or_default());
            let counts = [totals.solutions, totals.nodes, totals.failures].map(|count| {
                format!("{}{}", if tally.is_finished() { "" } else { "≥ " }, grouped(count))
            });
            let encoding =
                if problem.ordering == Ordering::None { "" } else { problem.encoding.title };
            let names = [
                problem.ordering.title(),
                &grouped(problem.constraint_count(self.shape)),
                encoding,
                problem.branching.title(),
            ]
            .map(str::to_owned);
            names.into_iter().chain(counts).collect()
        };
        let headings = [
            "Ordering",
            "Lex constraints",
            "Encoding",
            "Branching",
            "Solutions",
            "Nodes",
            "Failures",
        ];
        [headings.map(str::to_owned).into()].into_iter().chain(self.rows.iter().map(row)).collect()
    }

    /// Two survivors of one class, if they are found at once.
    pub fn early_twins(&mut self) -> Option<[Vec<i32>; 2]> {
        let gallery = self.gallery.as_mut().ok()?;
        let turns = if self.shape.rows.min(self.shape.columns) > 4 { 2 } else { 120 };
        (0..turns).for_each(|_| gallery.advance(100));
        gallery.classes.iter().find_map(|class| class.first_chunk().cloned())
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
    pub fn work(&mut self, is_for_gallery: bool) {
        let nodes = BATCH_EFFORT / self.shape.cells().max(20) as u64;
        // A node of lex-leader wakes hundreds of chains.
        let share = |problem: &Problem| {
            if problem.ordering == Ordering::Leader { nodes / 50 + 1 } else { nodes }
        };
        let mut rows: Vec<_> =
            self.rows.iter_mut().filter(|row| !is_for_gallery && !row.is_finished()).collect();
        let gallery = self.gallery.iter_mut().find(|gallery| !gallery.is_finished());
        let turn = self.batches_left % (rows.len() as u64 + u64::from(gallery.is_some())).max(1);
        self.batches_left -= 1;
        if let Some(row) = rows.get_mut(turn as usize) {
            row.search
                .get_or_insert_with(|| Search::new(&row.problem, self.shape))
                .advance(share(&row.problem));
        } else if let Some(gallery) = gallery {
            gallery.advance(nodes);
        }
    }
}
