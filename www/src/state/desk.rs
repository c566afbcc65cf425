//! The three views that have steps, and which of them is in front.

use std::rc::Rc;

use gaclex::unstable::compare::Method;

use gaclex::unstable::explain::picture::Form;

use super::{
    Challenge, Comparison, Cursor, Deed, Edit, Move, SearchAction, Searching, Shared, StudyAction,
    Workspace,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Propagate,
    Compare,
    Search,
}

/// Compare and Search answer one question at a time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Part {
    #[default]
    Steps,
    Cost,
    Always,
    Own,
    Swap,
    Twins,
    Race,
    Chain,
    Totals,
}

impl View {
    /// Each with its name in links and its question.
    pub fn parts(self) -> &'static [(Part, &'static str, &'static str)] {
        match self {
            Self::Propagate => &[],
            Self::Compare => &[
                (Part::Steps, "steps", "Who prunes more?"),
                (Part::Cost, "cost", "At what cost?"),
                (Part::Always, "always", "Is it always so?"),
                (Part::Own, "own", "Write your own"),
            ],
            Self::Search => &[
                (Part::Swap, "swap", "What a symmetry is"),
                (Part::Twins, "twins", "Twins survive"),
                (Part::Race, "race", "GAC pays"),
                (Part::Chain, "chain", "Pairs are not the chain"),
                (Part::Steps, "steps", "Step by step"),
                (Part::Totals, "totals", "Totals"),
            ],
        }
    }
}

#[derive(Clone)]
pub enum DeskAction {
    Go(Move),
    /// Moves one method of the comparison and leaves the others.
    GoInLane(usize, Move),
    TogglePlay,
    /// The timer's beat while playing.
    Tick,
    Pan(usize),
    Edit(Edit),
    /// A gesture on a board, which must not slide away from the position that it is on.
    Do(usize, Deed),
    Draw(Option<Form>),
    Open(Part),
    Undo,
    Redo,
    Study(StudyAction),
    ToggleMethod(Method),
    /// New text for one's own encoding.
    Write(Rc<str>),
    StartFrom(Rc<str>, Option<Challenge>),
    Search(SearchAction),
}

/// Makes the desk of a slide or an example from its link, and says what was wrong. Links are read on the floor above.
pub type DeskReader = fn(&str) -> (Desk, Vec<String>);

/// Propagate and Compare share the workspace's instance.
#[derive(Clone, Default, PartialEq)]
pub struct Desk {
    pub view: View,
    pub part: Part,
    pub workspace: Shared<Workspace>,
    pub comparison: Shared<Comparison>,
    pub searching: Shared<Searching>,
    pub is_playing: bool,
}

impl Desk {
    pub fn apply(&mut self, action: DeskAction) {
        let was_playing = std::mem::take(&mut self.is_playing);
        match action {
            DeskAction::Go(to) => self.go(to),
            DeskAction::GoInLane(lane, to) => {
                self.workspace.pan = None;
                self.comparison
                    .lanes
                    .iter_mut()
                    .skip(lane)
                    .take(1)
                    .for_each(|lane| lane.cursor.go(to));
            }
            DeskAction::TogglePlay if !was_playing => {
                self.go(if self.cursor().is_at_end() { Move::First } else { Move::Next });
                self.is_playing = !self.cursor().is_at_end();
            }
            DeskAction::Tick if was_playing => {
                self.go(Move::Next);
                self.is_playing = !self.cursor().is_at_end();
            }
            DeskAction::TogglePlay | DeskAction::Tick => {}
            DeskAction::Pan(position) => self.workspace.pan = Some(position),
            DeskAction::Edit(edit) => self.workspace.edit(edit),
            DeskAction::Do(position, deed) => {
                let has_chosen = self.workspace.perform(deed);
                self.is_playing = has_chosen && !self.workspace.cursor.is_at_end();
                self.workspace.pan = Some(position);
            }
            DeskAction::Draw(form) => self.workspace.form = form,
            DeskAction::Open(part) => {
                self.part = part;
                if let Some(story) = part.story().and_then(|problem| Searching::of(problem).ok()) {
                    self.searching = story.into();
                }
            }
            DeskAction::Undo | DeskAction::Redo if self.view == View::Search => {}
            DeskAction::Undo => self.workspace.undo_or_redo(false),
            DeskAction::Redo => self.workspace.undo_or_redo(true),
            DeskAction::Study(action) => self.workspace.study(action),
            DeskAction::ToggleMethod(method) => self.comparison.toggle(method),
            DeskAction::Write(text) => self.comparison.write(text),
            DeskAction::StartFrom(text, challenge) => {
                self.comparison.write(text);
                self.comparison
                    .workshop
                    .iter_mut()
                    .for_each(|workshop| workshop.challenge = challenge);
            }
            DeskAction::Search(action) => self.searching.apply(action),
        }
    }

    /// In a comparison, the cursor with the most steps left, or the longest run if all have ended.
    pub fn cursor(&self) -> Cursor {
        match self.view {
            View::Propagate => self.workspace.cursor,
            View::Compare => {
                let cursors = self.comparison.lanes.iter().map(|lane| lane.cursor);
                cursors
                    .max_by_key(|cursor| (cursor.last - cursor.step, cursor.step))
                    .unwrap_or_default()
            }
            View::Search => match (self.part, &self.searching.swapping) {
                (Part::Steps, _) => self.searching.cursor,
                (Part::Swap | Part::Twins, Some(swapping)) => swapping.cursor,
                _ => Cursor::default(),
            },
        }
    }

    pub fn go(&mut self, to: Move) {
        self.is_playing = false;
        match self.view {
            View::Propagate => self.workspace.go(to),
            View::Compare => {
                self.workspace.pan = None;
                self.comparison.lanes.iter_mut().for_each(|lane| lane.cursor.go(to));
            }
            View::Search if self.part == Part::Steps => self.searching.go(to),
            View::Search => {
                self.searching.swapping.iter_mut().for_each(|swapping| swapping.cursor.go(to));
            }
        }
    }

    /// Brings the view in front up to date. The others cost nothing until they are shown.
    pub fn settle(&mut self) {
        if self.view == View::Search && !self.searching.is_ready_for(self.part) {
            self.searching.prepare(self.part);
        }
        let encoding = &self.workspace.instance().options.encoding;
        if self.view == View::Compare
            && self.comparison.workshop.is_none()
            && (self.part == Part::Own || encoding.is_own())
        {
            self.comparison.write(encoding.to_string().into());
        }
        if self.view == View::Compare && !self.comparison.is_current(self.workspace.instance()) {
            self.comparison.run_on(self.workspace.instance());
        }
    }

    pub fn has_work(&self) -> bool {
        match self.view {
            View::Propagate => self.workspace.awaits_count(),
            View::Compare => false,
            View::Search => {
                let tallies = &self.searching.tallies;
                tallies.is_running()
                    && (self.part == Part::Totals
                        || self.part == Part::Twins
                            && tallies.gallery.iter().any(|gallery| !gallery.is_finished()))
            }
        }
    }

    pub fn work(&mut self) {
        match self.view {
            _ if !self.has_work() => {}
            View::Search => self.searching.tallies.work(self.part == Part::Twins),
            _ => self.workspace.count_solutions(),
        }
    }
}
