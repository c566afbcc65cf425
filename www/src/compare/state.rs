//! What someone has chosen in the Compare view. The instance is the board's.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::check::Property;
use gaclex::unstable::compare::Method;
use gaclex::unstable::model::{Options, Relation};

use super::ShownCompare;
use super::census::{self, CensusForm};
use super::difference::{self, DifferenceForm};
use super::method::{MethodName, offered};
use super::runs::{Lane, MethodRun, Runs};
use super::trial::{ShownTrial, Trial};
use crate::board::{self, Board, Draft, Edit};
use crate::derived::{Memo, Shared};
use crate::encoding::{self, FIRST_DRAFT, OwnEncodings};
use crate::steps::{Cursor, Move, Place};

pub(super) const USUAL_METHODS: [MethodName; 2] = [MethodName::ALPHA, MethodName::AND];

/// Compare answers one question at a time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Steps,
    Cost,
    Always,
    Own,
}

impl Tab {
    pub const ALL: [Self; 4] = [Self::Steps, Self::Cost, Self::Always, Self::Own];

    /// In links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Steps => "steps",
            Self::Cost => "cost",
            Self::Always => "always",
            Self::Own => "own",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Steps => "Who prunes more?",
            Self::Cost => "At what cost?",
            Self::Always => "Is it always so?",
            Self::Own => "Write your own",
        }
    }

    pub fn shows_instance(self) -> bool {
        matches!(self, Self::Steps | Self::Cost)
    }
}

#[derive(Clone)]
pub enum Action {
    Board(board::Action),
    Open(Tab),
    ToggleMethod(MethodName),
    /// Moves every board.
    Go(Move),
    /// Moves one method, and leaves the others.
    GoIn(MethodName, Move),
    Own(encoding::Action),
    /// Puts the counterexample to this verdict on the board beside the editor.
    AskFor(Property),
    ToggleBits,
    Census(census::Action),
    Difference(difference::Action),
}

impl From<board::Action> for Action {
    fn from(action: board::Action) -> Self {
        Self::Board(action)
    }
}

/// A method that is side by side with others, and the step that it is at.
#[derive(Clone, Copy, PartialEq)]
pub struct ChosenMethod {
    pub name: MethodName,
    pub place: Place,
}

impl ChosenMethod {
    /// It opens at its end, where the methods differ.
    pub fn new(name: MethodName) -> Self {
        Self { name, place: Place::End }
    }
}

#[derive(Clone)]
pub struct Compare {
    pub(super) tab: Tab,
    /// At least two, in the order in which they were chosen.
    pub(super) methods: Vec<ChosenMethod>,
    pub(super) census: CensusForm,
    pub(super) difference: DifferenceForm,
    /// Whether the verdicts are asked for bits alone.
    pub(super) is_on_bits: bool,
    pub(super) trial: Trial,
    runs: Memo<(Rc<Instance>, Vec<Method>), Runs>,
}

impl Default for Compare {
    fn default() -> Self {
        Self {
            tab: Tab::default(),
            methods: USUAL_METHODS.map(ChosenMethod::new).into(),
            census: CensusForm::default(),
            difference: DifferenceForm::default(),
            is_on_bits: false,
            trial: Trial::default(),
            runs: Memo::default(),
        }
    }
}

impl Compare {
    pub fn apply(&mut self, action: Action, board: &mut Board, encodings: &mut OwnEncodings) {
        match action {
            Action::Board(action) => board.apply(action, encodings),
            Action::Open(tab) => self.open(tab, board, encodings),
            Action::ToggleMethod(name) => self.toggle(name),
            Action::Go(to) => self.go_in_all(to, board, encodings),
            Action::GoIn(name, to) => self.go(name, to, board, encodings),
            Action::Own(action) => encodings.apply(action),
            Action::AskFor(property) => self.trial.ask(property),
            Action::ToggleBits => self.is_on_bits = !self.is_on_bits,
            Action::Census(action) => self.census.apply(action, order(board, encodings), encodings),
            Action::Difference(action) => {
                let subject = self.difference_subject(board, encodings);
                self.difference.apply(action, subject);
            }
        }
    }

    pub fn shown(&self, board: &Board, encodings: &OwnEncodings) -> ShownCompare {
        let runs = self.tab.shows_instance().then(|| self.runs(board, encodings));
        let census = self.census.subject(order(board, encodings), encodings);
        let difference = self.difference_subject(board, encodings);
        ShownCompare {
            board: board.shown(encodings),
            tab: self.tab,
            lanes: runs.as_ref().map(|runs| self.lanes(runs)).unwrap_or_default(),
            runs,
            methods: self.chosen_methods(encodings),
            offered: offered(encodings),
            own: encodings.in_editor().cloned(),
            editors_past: encodings.past(),
            trial: self.shown_trial(board, encodings),
            is_on_bits: self.is_on_bits,
            census_job: self.census.job(&census).cloned(),
            census,
            difference_job: self.difference.job(&difference).cloned(),
            difference,
        }
    }

    /// That of the method with the most steps left, or of the longest run if all have ended.
    pub fn cursor(&self, board: &Board, encodings: &OwnEncodings) -> Cursor {
        if self.tab != Tab::Steps {
            return self.shown_trial(board, encodings).map(|it| it.cursor).unwrap_or_default();
        }
        let cursors = self.lanes(&self.runs(board, encodings)).into_iter().map(|lane| lane.cursor);
        cursors.max_by_key(|cursor| (cursor.last - cursor.step, cursor.step)).unwrap_or_default()
    }

    /// Whether the two show the same thing, at whatever step.
    pub fn asks_the_same_as(&self, other: &Self) -> bool {
        self.tab == other.tab
            && self.is_on_bits == other.is_on_bits
            && self.method_names() == other.method_names()
    }

    /// A census goes on behind any view.
    pub fn is_counting(&self, board: &Board, encodings: &OwnEncodings) -> bool {
        let subject = self.census.subject(order(board, encodings), encodings);
        self.census.job(&subject).is_some_and(|job| job.is_running())
    }

    pub fn count(&mut self, board: &Board, encodings: &OwnEncodings) {
        self.census.advance_job(&self.census.subject(order(board, encodings), encodings));
    }

    /// What is found replaces the instance, so the search waits while it is out of sight.
    pub fn is_finding(&self, board: &Board, encodings: &OwnEncodings) -> bool {
        let job = || self.difference.job(&self.difference_subject(board, encodings));
        self.tab == Tab::Always && job().is_some_and(|job| job.is_running)
    }

    pub fn find(&mut self, board: &mut Board, encodings: &mut OwnEncodings) {
        let subject = self.difference_subject(board, encodings);
        let Some(found) = self.difference.advance_job(&subject) else { return };
        board.apply(Edit::Load(Rc::new(Draft::new(Rc::new(found)))).into(), encodings);
        let mut names = self.method_names();
        let pair = self.difference.pair(&names);
        if !pair.iter().all(|name| names.contains(name)) {
            names = pair.into();
        }
        self.methods = names.into_iter().map(ChosenMethod::new).collect();
        self.tab = Tab::Steps;
    }

    fn open(&mut self, tab: Tab, board: &Board, encodings: &mut OwnEncodings) {
        self.tab = tab;
        if tab == Tab::Own && encodings.in_editor().is_none() {
            let on_board = board.instance(encodings).options.encoding.clone();
            encodings.apply(if on_board.is_alpha() {
                encoding::Action::Bring(FIRST_DRAFT.into())
            } else {
                encoding::Action::StartFrom(on_board)
            });
        }
    }

    pub(super) fn method_names(&self) -> Vec<MethodName> {
        self.methods.iter().map(|method| method.name).collect()
    }

    pub(super) fn runs(&self, board: &Board, encodings: &OwnEncodings) -> Shared<Runs> {
        self.runs.get((board.instance(encodings), self.chosen_methods(encodings)), Runs::of)
    }

    pub(super) fn lanes(&self, runs: &Runs) -> Vec<Lane> {
        let lane = |of: &Shared<MethodRun>| {
            let name = MethodName::of(&of.method);
            let chosen = self.methods.iter().find(|chosen| chosen.name == name);
            let place = chosen.map_or(Place::End, |chosen| chosen.place);
            Lane { of: of.clone(), cursor: place.cursor(of.run.replay.history().last_step()) }
        };
        runs.all.iter().map(lane).collect()
    }

    pub(super) fn move_lane(&mut self, lane: &Lane, to: Move) {
        let name = MethodName::of(&lane.of.method);
        if let Some(chosen) = self.methods.iter_mut().find(|chosen| chosen.name == name) {
            chosen.place = lane.cursor.after(to);
        }
    }

    fn shown_trial(&self, board: &Board, encodings: &OwnEncodings) -> Option<ShownTrial> {
        let own = encodings.in_editor().filter(|_| self.tab == Tab::Own)?;
        let on_board = board.instance(encodings);
        let order = Options::default().with_relation(on_board.options.relation());
        let question = (order.with_encoding(own.encoding()), values_asked(self.is_on_bits));
        Some(self.trial.shown(question, on_board))
    }

    fn go_in_all(&mut self, to: Move, board: &mut Board, encodings: &mut OwnEncodings) {
        if let Some(trial) = self.shown_trial(board, encodings) {
            self.trial.place = trial.cursor.after(to);
        }
        for name in self.method_names() {
            self.go(name, to, board, encodings);
        }
    }

    fn go(&mut self, name: MethodName, to: Move, board: &mut Board, encodings: &mut OwnEncodings) {
        if self.tab != Tab::Steps {
            return;
        }
        let lanes = self.lanes(&self.runs(board, encodings));
        if let Some(lane) = lanes.iter().find(|lane| MethodName::of(&lane.of.method) == name) {
            self.move_lane(lane, to);
        }
        board.apply(board::Action::FollowSteps, encodings);
    }

    /// Choosing a third method adds it. Dropping one of only two does nothing.
    fn toggle(&mut self, name: MethodName) {
        if !self.method_names().contains(&name) {
            self.methods.push(ChosenMethod::new(name));
        } else if self.methods.len() > 2 {
            self.methods.retain(|method| method.name != name);
        }
    }

    fn chosen_methods(&self, encodings: &OwnEncodings) -> Vec<Method> {
        self.methods.iter().map(|method| method.name.method(encodings)).collect()
    }

    fn difference_subject(&self, board: &Board, encodings: &OwnEncodings) -> difference::Subject {
        let pair = self.difference.pair(&self.method_names());
        let methods = pair.map(|name| name.method(encodings));
        difference::Subject { methods, order: order(board, encodings) }
    }
}

fn order(board: &Board, encodings: &OwnEncodings) -> Relation {
    board.instance(encodings).options.relation()
}

pub(super) fn values_asked(is_on_bits: bool) -> Option<u32> {
    is_on_bits.then_some(2)
}
