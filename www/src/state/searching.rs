//! The Search view: a problem, its recorded tree, and a place in it.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::search::{Decision, Frame, Model, Outcome, Problem, Tree};
use gaclex::unstable::words::quoted;

use super::{Cursor, Move, Shared, Tallies};

/// More cells than this cannot be read on a screen.
pub const MAX_CELLS: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Design,
    Matrix,
}

impl Kind {
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Design => &["v", "k", "λ"],
            Self::Matrix => &["rows", "columns"],
        }
    }
}

/// A model as it is typed.
#[derive(Clone, PartialEq)]
pub struct SearchForm {
    pub kind: Kind,
    pub sizes: Vec<Rc<str>>,
}

impl SearchForm {
    pub fn of(model: Model) -> Self {
        let (kind, sizes) = match model {
            Model::Design { v, k, lambda } => (Kind::Design, vec![v, k, lambda]),
            Model::Matrix { rows, columns } => (Kind::Matrix, vec![rows, columns]),
        };
        Self { kind, sizes: sizes.iter().map(|size| size.to_string().into()).collect() }
    }

    pub fn opening(kind: Kind) -> Self {
        Self::of(match kind {
            Kind::Design => Problem::default().model,
            Kind::Matrix => Model::Matrix { rows: 3, columns: 3 },
        })
    }

    fn model(&self) -> Result<Model, Error> {
        let size =
            |number: usize| whole_number(&self.sizes[number], self.kind.parameters()[number]);
        Ok(match self.kind {
            Kind::Design => Model::Design { v: size(0)?, k: size(1)?, lambda: size(2)? },
            Kind::Matrix => Model::Matrix { rows: size(0)?, columns: size(1)? },
        })
    }
}

pub fn whole_number(text: &str, name: &str) -> Result<u32, Error> {
    let refusal = |_| {
        Error::new(format!("{name} is {}. Give a small whole number, such as 3.", quoted(text)))
    };
    text.trim().parse().map_err(refusal)
}

#[derive(Clone)]
pub enum SearchAction {
    Fill(SearchForm),
    Pose(Problem),
    /// Sets an open cell by hand, or frees one that was set by hand.
    Set(usize),
    /// Chooses the value that [`Self::Set`] gives.
    Pen(i32),
    Explain(usize),
    Automatic,
    NextSolution,
    Count(bool),
}

#[derive(Clone)]
pub struct Searching {
    pub form: SearchForm,
    /// What is wrong with the form. The last good problem stays.
    pub error: Option<String>,
    pub tree: Shared<Tree>,
    pub cursor: Cursor,
    pub pen: i32,
    /// The cell whose cause is being told.
    pub explained: Option<usize>,
    pub tallies: Shared<Tallies>,
}

impl Default for Searching {
    fn default() -> Self {
        let problem = Problem::default();
        let shape = problem.model.shape(MAX_CELLS).expect("the Fano plane exists");
        let (tree, mut cursor) = (Tree::search(problem, shape), Cursor::default());
        cursor.retarget(tree.last_step());
        let (form, tallies) = (SearchForm::of(problem.model), Tallies::new(problem, shape).into());
        Self { form, error: None, tree: tree.into(), cursor, pen: 1, explained: None, tallies }
    }
}

impl Searching {
    pub fn apply(&mut self, action: SearchAction) {
        match action {
            SearchAction::Fill(form) => {
                let posed = form
                    .model()
                    .and_then(|model| self.pose(Problem { model, ..self.tree.problem }));
                (self.form, self.error) = (form, posed.err().map(|error| error.to_string()));
            }
            SearchAction::Pose(problem) => self.pose(problem).expect("the model is unchanged"),
            SearchAction::Set(cell) => {
                let mut decisions = self.decisions_so_far();
                match decisions.iter().position(|decision| decision.cell == cell) {
                    Some(found) => drop(decisions.remove(found)),
                    None => decisions.push(Decision { cell, value: self.pen }),
                }
                self.decide(&decisions);
            }
            SearchAction::Pen(value) => self.pen = value,
            SearchAction::Explain(cell) => self.explained = Some(cell),
            SearchAction::Automatic => {
                self.show(Tree::search(self.tree.problem, self.tree.shape), Move::First);
            }
            SearchAction::NextSolution => {
                self.go(self.next_solution().map_or(Move::Last, Move::To));
            }
            SearchAction::Count(goes_on) => self.tallies.allow(goes_on),
        }
    }

    pub fn go(&mut self, to: Move) {
        self.cursor.go(to);
        self.explained = None;
    }

    pub fn frame(&self) -> Frame {
        Frame::at(&self.tree, self.cursor.step)
    }

    pub fn next_solution(&self) -> Option<usize> {
        self.solution_after(self.cursor.step)
    }

    /// The step of the first solution, or the last step if there is none.
    pub fn first_result(&self) -> usize {
        self.solution_after(0).unwrap_or(self.cursor.last)
    }

    pub fn decide(&mut self, decisions: &[Decision]) {
        self.show(Tree::along(self.tree.problem, self.tree.shape, decisions), Move::Last);
    }

    pub fn pose(&mut self, problem: Problem) -> Result<(), Error> {
        let shape = problem.model.shape(MAX_CELLS)?;
        if problem != self.tree.problem {
            self.tallies = Tallies::new(problem, shape).into();
            self.show(Tree::search(problem, shape), Move::First);
        }
        Ok(())
    }

    fn solution_after(&self, start: usize) -> Option<usize> {
        let solutions = self.tree.nodes.iter().filter(|node| node.outcome == Outcome::Solution);
        solutions.map(|node| node.steps.end - 1).find(|&step| step > start)
    }

    /// Those on the way to this step, so that a learner can take over from the search anywhere.
    fn decisions_so_far(&self) -> Vec<Decision> {
        let frame = self.frame();
        let path = self.tree.path_to(frame.node).into_iter();
        let decisions = path.filter_map(|node| self.tree.nodes[node].decision);
        decisions.filter(|decision| frame.cells[decision.cell].value.is_some()).collect()
    }

    fn show(&mut self, tree: Tree, to: Move) {
        self.cursor.retarget(tree.last_step());
        self.tree = tree.into();
        self.go(to);
    }
}
