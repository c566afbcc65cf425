//! The Search view: a problem, its recorded tree, a place in it, and what its stories need.

use gaclex::unstable::model::{Encoding, Interval};
use gaclex::unstable::search::{Axis, Branching, Decision, Frame, Limits, Ordering, Problem, Tree};
use gaclex::{Domain, Error};

use super::{Cursor, Move, Part, SearchForm, Shared, Swapping, Tallies};

#[derive(Clone)]
pub enum SearchAction {
    Fill(SearchForm),
    Pose(Problem),
    /// Asks about a cell, or stops asking.
    Explain(usize),
    /// Gives a cell a value by hand, or frees it.
    Set(usize, Option<i32>),
    Automatic,
    NextSolution,
    Count(bool),
    /// A row or a column, to be swapped.
    Pick(Axis, usize),
    /// Gives a cell of the matrix that is being swapped its next value.
    Cycle(usize),
    /// A matrix from a gallery. If it is a twin, the swaps lead there, as far as this.
    Visit(Vec<i32>, Move),
}

#[derive(Clone)]
pub struct Searching {
    pub form: SearchForm,
    /// What is wrong with the form. The last good problem stays.
    pub error: Option<String>,
    pub tree: Shared<Tree>,
    pub cursor: Cursor,
    /// The cell whose cause is being told.
    pub explained: Option<usize>,
    pub tallies: Shared<Tallies>,
    /// These two are made when a story needs them.
    pub swapping: Option<Swapping>,
    pub race: Option<[Shared<Tree>; 2]>,
}

impl Default for Searching {
    fn default() -> Self {
        Self::of(Problem::matrix(2, 3)).expect("it is small")
    }
}

impl Part {
    /// The problem that makes a story's point.
    pub fn story(self) -> Option<Problem> {
        Some(match self {
            Self::Swap => Problem::matrix(2, 3),
            Self::Twins => Problem::matrix(3, 3),
            Self::Race => Problem {
                branching: Branching::Backwards,
                encoding: Encoding::named("and").ok()?,
                ..Problem::matrix(3, 3)
            },
            Self::Chain => Problem {
                ordering: Ordering::Rows,
                strict: true,
                start: vec![Interval::BIT.into(); 8],
                ..Problem::matrix(4, 2)
            },
            _ => return None,
        })
    }
}

impl Searching {
    pub fn of(problem: Problem) -> Result<Self, Error> {
        let (shape, form, mut cursor) =
            (problem.shape(Limits::PAGE)?, SearchForm::of(&problem), Cursor::default());
        let (tallies, tree) = (Tallies::new(&problem, shape).into(), Tree::search(problem, shape));
        cursor.retarget(tree.last_step());
        Ok(Self {
            form,
            error: None,
            tree: tree.into(),
            cursor,
            explained: None,
            tallies,
            swapping: None,
            race: None,
        })
    }

    pub fn apply(&mut self, action: SearchAction) {
        match action {
            SearchAction::Fill(form) => {
                self.pose(form.applied_to(&self.tree.problem));
                self.form = if form.start.trim().is_empty() || self.error.is_some() {
                    form
                } else {
                    SearchForm { start: form.start, ..SearchForm::of(&self.tree.problem) }
                };
            }
            SearchAction::Pose(problem) => self.pose(Ok(problem)),
            SearchAction::Explain(cell) => {
                self.explained = Some(cell).filter(|_| self.explained != Some(cell));
            }
            SearchAction::Set(cell, value) => {
                let mut decisions = self.decisions_so_far();
                decisions.retain(|decision| decision.cell != cell);
                decisions.extend(value.map(|value| Decision { cell, value, is_taken: true }));
                self.decide(&decisions);
            }
            SearchAction::Automatic => {
                self.show(Tree::search(self.tree.problem.clone(), self.tree.shape), Move::First);
            }
            SearchAction::NextSolution => {
                self.go(self.next_solution().map_or(Move::Last, Move::To));
            }
            SearchAction::Count(goes_on) => self.tallies.allow(goes_on),
            SearchAction::Pick(axis, number) => {
                self.swapping.iter_mut().for_each(|swapping| swapping.pick(axis, number));
            }
            SearchAction::Cycle(cell) => {
                let Some(mut matrix) = self.swapping.as_ref().map(Swapping::matrix) else { return };
                matrix[cell] = (matrix[cell] + 1) % self.tree.problem.values as i32;
                self.swapping = Some(Swapping::of(matrix, self.tree.shape));
            }
            SearchAction::Visit(matrix, to) => {
                let from = self.swapping.as_ref().map(|swapping| {
                    if to == Move::First {
                        Swapping::of(swapping.goal(), self.tree.shape)
                    } else {
                        swapping.clone()
                    }
                });
                let onwards = from.and_then(|mut from| from.head_for(&matrix, to).then_some(from));
                self.swapping =
                    Some(onwards.unwrap_or_else(|| Swapping::of(matrix, self.tree.shape)));
            }
        }
    }

    pub fn is_ready_for(&self, part: Part) -> bool {
        match part {
            Part::Swap | Part::Twins => self.swapping.is_some(),
            Part::Race => self.race.is_some(),
            _ => true,
        }
    }

    pub fn prepare(&mut self, part: Part) {
        let (problem, shape) = (self.tree.problem.clone(), self.tree.shape);
        if part == Part::Race {
            let rival = if problem.encoding.is_alpha() {
                &Encoding::built_in()[2]
            } else {
                &problem.encoding
            };
            self.race = Some([Encoding::alpha(), rival.clone()].map(|encoding| {
                Tree::search(Problem { encoding, ..problem.clone() }, shape).into()
            }));
            return;
        }
        self.swapping = Some(Swapping::opening(&self.tree));
        if let Some([first, second]) =
            (part == Part::Twins).then(|| self.tallies.early_twins()).flatten()
        {
            self.swapping = Some(Swapping::of(first, shape));
            self.apply(SearchAction::Visit(second, Move::First));
        }
    }

    pub fn go(&mut self, to: Move) {
        self.cursor.go(to);
        self.explained = None;
    }

    pub fn frame(&self) -> Frame {
        Frame::at(&self.tree, self.cursor.step)
    }

    /// The domains once every pair has been propagated, before any decision.
    pub fn root(&self) -> Vec<Domain> {
        Frame::at(&self.tree, self.tree.nodes[0].steps.end - 1)
            .cells
            .into_iter()
            .map(|cell| cell.domain)
            .collect()
    }

    pub fn next_solution(&self) -> Option<usize> {
        self.solution_after(self.cursor.step)
    }

    /// The step of the first solution, or the last step if there is none.
    pub fn first_result(&self) -> usize {
        self.solution_after(0).unwrap_or(self.cursor.last)
    }

    pub fn decide(&mut self, decisions: &[Decision]) {
        self.show(Tree::along(self.tree.problem.clone(), self.tree.shape, decisions), Move::Last);
    }

    fn pose(&mut self, problem: Result<Problem, Error>) {
        match problem.and_then(|problem| {
            (problem != self.tree.problem).then(|| Self::of(problem)).transpose()
        }) {
            Ok(Some(posed)) => *self = posed,
            unchanged => self.error = unchanged.err().map(|error| error.to_string()),
        }
    }

    fn solution_after(&self, start: usize) -> Option<usize> {
        self.tree
            .solutions()
            .map(|node| self.tree.nodes[node].steps.end - 1)
            .find(|&step| step > start)
    }

    /// Those on the way to this step, so that a learner can take over from the search anywhere.
    fn decisions_so_far(&self) -> Vec<Decision> {
        let frame = self.frame();
        let decisions = self
            .tree
            .path_to(frame.node)
            .into_iter()
            .filter_map(|node| self.tree.nodes[node].decision);
        let taken = |Decision { cell, .. }| {
            Some(Decision { cell, value: frame.cells[cell].domain.value()?, is_taken: true })
        };
        decisions.filter_map(taken).collect()
    }

    fn show(&mut self, tree: Tree, to: Move) {
        self.cursor.retarget(tree.last_step());
        self.tree = tree.into();
        self.go(to);
    }
}
