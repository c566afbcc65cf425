//! What someone has chosen in the Search view: a tab, a problem, and a place in its search.

use std::rc::Rc;
use std::sync::Arc;

use gaclex::Error;
use gaclex::unstable::model::{Encoding, Options, Vector};
use gaclex::unstable::search::stories::{Race, Survivors};
use gaclex::unstable::search::{Decision, Limits, Problem, Shape, Tree};
use gaclex::unstable::words::joined;

use super::form::ProblemForm;
use super::shown::{Content, RaceTrees, SearchStep};
use super::swaps::{Line, Swaps};
use super::tab::usual_rival;
use super::totals::{Totals, batch};
use super::{ShownSearch, Tab};
use crate::derived::{Kept, Memo, Shared};
use crate::encoding::{EncodingChoice, OwnEncodings, stand_in_for};
use crate::steps::{Cursor, Move, Place};

#[derive(Clone)]
pub enum Action {
    Open(Tab),
    /// New text in the fields.
    Fill(ProblemForm),
    /// New settings from the menus and switches.
    Pose(Problem),
    /// Shows these vectors as the ordered rows of a matrix.
    OpenRows(Vec<Vector>, Options),
    /// Shows a search under this encoding beside one under the paper's.
    OpenRace(Arc<Encoding>),
    Go(Move),
    /// Asks about a cell, or stops asking.
    AskAboutCell(usize),
    /// Gives a cell a value by hand, or frees it.
    SetCell {
        cell: usize,
        value: Option<i32>,
    },
    BackToSearch,
    /// Asks about a failure in one of the two trees that stand side by side.
    AskAboutFailure {
        tree: Shared<Tree>,
        node: usize,
    },
    PauseCounting,
    ResumeCounting,
    /// A row or a column, to be swapped.
    PressLine(Line),
    /// Gives a cell of the matrix that is being swapped its next value.
    CycleCell(usize),
    /// Swaps at once to a twin of the matrix.
    SwapTo(Vec<i32>),
    /// Lines up the swaps from the survivor that was picked before, if the two are twins.
    PickSurvivor(Vec<i32>),
}

/// The last problem that made sense, and all that was chosen within it.
#[derive(Clone)]
pub(super) struct Posed {
    /// Its encoding is always α, and stands for `encoding`.
    problem: Problem,
    encoding: EncodingChoice,
    pub shape: Shape,
    /// Cells set by hand, in place of the search.
    pub decisions: Option<Vec<Decision>>,
    pub place: Place,
    /// The furthest step that has been seen in a tree.
    pub furthest: Kept<Shared<Tree>, usize>,
    pub asked_cell: Option<usize>,
    pub asked_failure: Kept<Shared<Tree>, usize>,
    /// `None` is whatever the story opens on.
    pub swaps: Option<Swaps>,
}

impl Posed {
    fn new(problem: Problem, encoding: EncodingChoice) -> Result<Self, Error> {
        Ok(Self {
            shape: problem.shape(Limits::PAGE)?,
            problem: Problem { encoding: Encoding::alpha(), ..problem },
            encoding,
            decisions: None,
            place: Place::default(),
            furthest: Kept::default(),
            asked_cell: None,
            asked_failure: Kept::default(),
            swaps: None,
        })
    }
}

/// A problem, and the cells that were set in it by hand.
type Branch = (Problem, Shape, Option<Vec<Decision>>);

#[derive(Clone)]
pub struct Search {
    pub(super) tab: Tab,
    pub(super) form: ProblemForm,
    /// Why the latest settings were refused. The last good problem stays.
    pub(super) refusal: Option<Error>,
    pub(super) posed: Posed,

    trees: Memo<Branch, Tree>,
    races: Memo<(Problem, Shape), RaceTrees>,
    openings: Memo<(Shared<Tree>, Tab), Swaps>,
    pub(super) totals: Kept<Problem, Shared<Totals>>,
    survivors: Kept<Problem, Result<Shared<Survivors>, Error>>,
}

impl Default for Search {
    fn default() -> Self {
        let problem = Tab::default().problem().unwrap_or_default();
        Self {
            tab: Tab::default(),
            form: ProblemForm::of(&problem),
            refusal: None,
            posed: Posed::new(problem, EncodingChoice::default()).expect("it is small"),
            trees: Memo::default(),
            races: Memo::default(),
            openings: Memo::default(),
            totals: Kept::default(),
            survivors: Kept::default(),
        }
    }
}

impl Search {
    pub fn apply(&mut self, action: Action, encodings: &mut OwnEncodings) {
        match action {
            Action::Open(tab) => self.open(tab, tab.problem(), encodings),
            Action::Fill(form) => self.fill(form, encodings),
            Action::Pose(problem) => self.pose(problem, encodings),
            Action::OpenRows(rows, order) => self.open_rows(&rows, &order, encodings),
            Action::OpenRace(encoding) => {
                let problem = Tab::Race.problem().map(|usual| Problem { encoding, ..usual });
                self.open(Tab::Race, problem, encodings);
            }
            Action::Go(to) => self.go(to, encodings),
            Action::AskAboutCell(cell) => {
                let was_asked = self.posed.asked_cell == Some(cell);
                self.posed.asked_cell = (!was_asked).then_some(cell);
            }
            Action::SetCell { cell, value } => self.set_cell(cell, value, encodings),
            Action::BackToSearch => {
                self.posed.decisions = None;
                self.go(Move::First, encodings);
            }
            Action::AskAboutFailure { tree, node } => {
                self.posed.asked_failure = Kept::new(tree, node);
            }
            Action::PauseCounting => self.totals_mut(encodings).pause(),
            Action::ResumeCounting => self.totals_mut(encodings).resume(),
            Action::PressLine(line) => self.swaps_mut(encodings).press(line),
            Action::CycleCell(cell) => {
                let mut matrix = self.swaps(encodings).matrix();
                matrix[cell] = (matrix[cell] + 1) % self.posed.problem.values as i32;
                self.posed.swaps = Some(Swaps::of(matrix, self.posed.shape));
            }
            Action::SwapTo(twin) => {
                self.posed.swaps = Some(self.swaps(encodings).leading_to(twin, Move::Last));
            }
            Action::PickSurvivor(matrix) => {
                let earlier = Swaps::of(self.swaps(encodings).goal(), self.posed.shape);
                self.posed.swaps = Some(earlier.leading_to(matrix, Move::First));
            }
        }
    }

    pub fn shown(&self, encodings: &OwnEncodings) -> ShownSearch {
        let problem = self.problem(encodings);
        let shape = self.posed.shape;
        let content = match self.tab {
            Tab::Swap => Content::Swap(self.swaps(encodings)),
            Tab::Twins => {
                Content::Twins(self.swaps(encodings), self.survivors.get(&problem).cloned())
            }
            Tab::Race => {
                let race = self.races.get((problem.clone(), shape), race);
                let asked =
                    |tree| Some((Shared::clone(tree), *self.posed.asked_failure.get(tree)?));
                let asked_failure = race.trees.iter().find_map(asked);
                Content::Race { race, asked_failure }
            }
            Tab::Chain => Content::Chain(self.tree(encodings)),
            Tab::Steps => Content::Steps(self.step(encodings)),
            Tab::Totals => {
                let unstarted = || Totals::new(&problem, shape).into();
                Content::Totals(self.totals.get(&problem).cloned().unwrap_or_else(unstarted))
            }
        };
        ShownSearch {
            tab: self.tab,
            form: self.form.clone(),
            refusal: self.refusal.clone().or_else(|| self.stand_in(encodings)),
            problem,
            shape,
            content,
        }
    }

    pub fn cursor(&self, encodings: &OwnEncodings) -> Cursor {
        match self.tab {
            Tab::Steps => self.step(encodings).cursor,
            Tab::Swap | Tab::Twins => self.swaps(encodings).cursor(),
            Tab::Race | Tab::Chain | Tab::Totals => Cursor::default(),
        }
    }

    /// As far as a slide takes it: a search is shown up to its first solution.
    pub fn last_telling_step(&self, encodings: &OwnEncodings) -> usize {
        let first_solution =
            (self.tab == Tab::Steps).then(|| self.step(encodings).solution_after(0));
        first_solution.flatten().unwrap_or(self.cursor(encodings).last)
    }

    /// Whether the two show the same thing, at whatever step. A swap is a step of its story.
    pub fn asks_the_same_as(
        &self,
        encodings: &OwnEncodings,
        other: &Self,
        other_encodings: &OwnEncodings,
    ) -> bool {
        let is_twin = || self.swaps(encodings).can_reach(&other.swaps(other_encodings).matrix());
        self.tab == other.tab
            && self.problem(encodings) == other.problem(other_encodings)
            && (self.tab != Tab::Steps || self.posed.decisions == other.posed.decisions)
            && (self.tab != Tab::Swap || is_twin())
    }

    pub fn has_job(&self, encodings: &OwnEncodings) -> bool {
        let problem = self.problem(encodings);
        match (self.tab, self.survivors.get(&problem)) {
            (Tab::Totals, _) => self.totals.get(&problem).is_none_or(|totals| totals.is_running()),
            (Tab::Twins, Some(Ok(survivors))) => !survivors.is_finished(),
            (Tab::Twins, None) => true,
            _ => false,
        }
    }

    pub fn advance_job(&mut self, encodings: &OwnEncodings) {
        if self.tab == Tab::Totals {
            return self.totals_mut(encodings).advance_job();
        }
        let shape = self.posed.shape;
        let start = |problem: &Problem| Survivors::new(problem, shape).map(Shared::from);
        if let Ok(survivors) = self.survivors.get_or_insert_with(self.problem(encodings), start) {
            survivors.advance(batch(shape));
        }
    }

    pub(super) fn problem(&self, encodings: &OwnEncodings) -> Problem {
        let mut problem = self.posed.problem.clone();
        if self.stand_in(encodings).is_none() {
            problem.encoding = encodings.get(&self.posed.encoding);
        }
        problem
    }

    /// Why the paper's encoding is used, if an edit has left the chosen one unfit for these values.
    fn stand_in(&self, encodings: &OwnEncodings) -> Option<Error> {
        let chosen = encodings.get(&self.posed.encoding);
        Some(stand_in_for(&chosen.check_values(self.posed.problem.values).err()?))
    }

    /// With a problem, nothing that was chosen within the one before is kept.
    pub(super) fn open(
        &mut self,
        tab: Tab,
        problem: Option<Problem>,
        encodings: &mut OwnEncodings,
    ) {
        self.tab = tab;
        if let Some(problem) = problem {
            self.start_afresh(problem, encodings);
        }
    }

    pub(super) fn go(&mut self, to: Move, encodings: &OwnEncodings) {
        match self.tab {
            Tab::Steps => {
                let SearchStep { tree, cursor, furthest, .. } = self.step(encodings);
                self.posed.place = cursor.after(to);
                let step = self.posed.place.cursor(cursor.last).step;
                self.posed.furthest = Kept::new(tree, furthest.max(step));
                self.posed.asked_cell = None;
            }
            Tab::Swap | Tab::Twins => self.swaps_mut(encodings).go(to),
            Tab::Race | Tab::Chain | Tab::Totals => {}
        }
    }

    pub(super) fn swaps(&self, encodings: &OwnEncodings) -> Swaps {
        let opening = |(tree, tab): &(Shared<Tree>, Tab)| match tab {
            Tab::Twins => Swaps::between_twins(tree),
            _ => Swaps::opening(tree),
        };
        let usual = || (*self.openings.get((self.tree(encodings), self.tab), opening)).clone();
        self.posed.swaps.clone().unwrap_or_else(usual)
    }

    pub(super) fn step(&self, encodings: &OwnEncodings) -> SearchStep {
        let tree = self.tree(encodings);
        let cursor = self.posed.place.cursor(tree.last_step());
        let furthest = cursor.step.max(self.posed.furthest.get(&tree).copied().unwrap_or(0));
        SearchStep { tree, cursor, furthest, asked_cell: self.posed.asked_cell }
    }

    fn tree(&self, encodings: &OwnEncodings) -> Shared<Tree> {
        let decisions = self.posed.decisions.clone().filter(|_| self.tab == Tab::Steps);
        self.trees.get((self.problem(encodings), self.posed.shape, decisions), tree)
    }

    fn swaps_mut(&mut self, encodings: &OwnEncodings) -> &mut Swaps {
        let swaps = self.swaps(encodings);
        self.posed.swaps.insert(swaps)
    }

    fn totals_mut(&mut self, encodings: &OwnEncodings) -> &mut Totals {
        let shape = self.posed.shape;
        let start = |problem: &Problem| Totals::new(problem, shape).into();
        self.totals.get_or_insert_with(self.problem(encodings), start)
    }

    fn start_afresh(&mut self, problem: Problem, encodings: &mut OwnEncodings) {
        let form = ProblemForm::of(&problem);
        let encoding = encodings.choose(&problem.encoding, &self.posed.encoding);
        match Posed::new(problem, encoding) {
            Ok(posed) => {
                self.posed = posed;
                self.form = form;
                self.refusal = None;
            }
            Err(error) => self.refusal = Some(error),
        }
    }

    fn pose(&mut self, problem: Problem, encodings: &mut OwnEncodings) {
        if problem == self.problem(encodings) {
            self.form = ProblemForm::of(&problem);
            self.refusal = None;
        } else {
            self.start_afresh(problem, encodings);
        }
    }

    fn fill(&mut self, form: ProblemForm, encodings: &mut OwnEncodings) {
        match form.problem(&self.problem(encodings)) {
            Ok(problem) => self.pose(problem, encodings),
            Err(error) => self.refusal = Some(error),
        }
        // Starting domains fill in the sizes. Otherwise all stays as it was typed.
        if self.refusal.is_none() && !form.start.trim().is_empty() {
            self.form.start = form.start;
        } else {
            self.form = form;
        }
    }

    fn open_rows(&mut self, rows: &[Vector], order: &Options, encodings: &mut OwnEncodings) {
        let ordered =
            |usual| Problem { strict: order.strict, descending: order.is_mirrored, ..usual };
        self.open(Tab::Chain, Tab::Chain.problem().map(ordered), encodings);
        let start: Rc<str> = joined(rows, "\n").into();
        self.fill(ProblemForm { start, ..self.form.clone() }, encodings);
    }

    fn set_cell(&mut self, cell: usize, value: Option<i32>, encodings: &OwnEncodings) {
        let mut decisions = self.step(encodings).decisions_so_far();
        decisions.retain(|decision| decision.cell != cell);
        if let Some(value) = value {
            decisions.push(Decision { cell, value, is_taken: true });
        }
        self.posed.decisions = Some(decisions);
        self.go(Move::Last, encodings);
    }
}

fn tree((problem, shape, decisions): &Branch) -> Tree {
    match decisions {
        Some(decisions) => Tree::along(problem.clone(), *shape, decisions),
        None => Tree::search(problem.clone(), *shape),
    }
}

fn race((problem, shape): &(Problem, Shape)) -> RaceTrees {
    let rival = if problem.encoding.is_alpha() { usual_rival() } else { problem.encoding.clone() };
    let search = |encoding| Tree::search(Problem { encoding, ..problem.clone() }, *shape);
    let trees = [Encoding::alpha(), rival].map(search);
    RaceTrees { story: Race::of(&trees.each_ref()), trees: trees.map(Shared::from) }
}
