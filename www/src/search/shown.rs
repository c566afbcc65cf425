//! The Search view as it stands, worked out from what was chosen. Nothing stores this.

use gaclex::Error;
use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::model::Options;
use gaclex::unstable::search::pictures::Tile;
use gaclex::unstable::search::stories::{ChainStory, Judgement, Race, Survivors};
use gaclex::unstable::search::{Decision, Frame, Lines, Problem, Shape, Tree};
use gaclex::unstable::words::capitalised;

use super::Tab;
use super::form::ProblemForm;
use super::swaps::{Line, Swaps};
use super::totals::Totals;
use crate::derived::Shared;
use crate::steps::Cursor;

pub struct ShownSearch {
    pub tab: Tab,
    pub(super) form: ProblemForm,
    pub(super) refusal: Option<Error>,
    pub(super) problem: Problem,
    pub(super) shape: Shape,
    pub(super) content: Content,
}

/// What each tab is drawn from.
pub(super) enum Content {
    Swap(Swaps),
    /// The survivors are `None` until the search for them has begun.
    Twins(Swaps, Option<Result<Shared<Survivors>, Error>>),
    Race {
        race: Shared<RaceTrees>,
        asked_failure: Option<(Shared<Tree>, usize)>,
    },
    Chain(Shared<Tree>),
    Steps(SearchStep),
    Totals(Shared<Totals>),
}

/// One search under the paper's encoding and under a rival.
pub(super) struct RaceTrees {
    pub trees: [Shared<Tree>; 2],
    pub story: Race,
}

/// A recorded search, at a step.
pub(super) struct SearchStep {
    pub tree: Shared<Tree>,
    pub cursor: Cursor,
    /// The furthest step that has been seen.
    pub furthest: usize,
    /// The cell whose cause is being told.
    pub asked_cell: Option<usize>,
}

impl SearchStep {
    pub fn frame(&self) -> Frame {
        Frame::at(&self.tree, self.cursor.step)
    }

    /// The step at which a node is done with.
    pub fn last_step_of(&self, node: usize) -> usize {
        self.tree.nodes[node].steps.end - 1
    }

    pub fn solution_after(&self, start: usize) -> Option<usize> {
        self.tree.solutions().map(|node| self.last_step_of(node)).find(|&step| step > start)
    }

    /// Those on the way to this step, so that a learner can take over from the search anywhere.
    pub fn decisions_so_far(&self) -> Vec<Decision> {
        let frame = self.frame();
        let taken = |node: usize| {
            let cell = self.tree.nodes[node].decision?.cell;
            Some(Decision { cell, value: frame.cells[cell].domain.value()?, is_taken: true })
        };
        self.tree.path_to(frame.node).into_iter().filter_map(taken).collect()
    }
}

/// A matrix as it is to be drawn, with what is said of it. The page and its figures both draw this.
#[derive(Clone, PartialEq)]
pub(super) struct ShownMatrix {
    pub tiles: Vec<Tile>,
    /// For each cell, which it was before any swap.
    pub identities: Vec<usize>,
    /// The lines that the sentence is about, and the colour to mark them in.
    pub marked: Option<(Lines, u8)>,
    pub sentence: String,
    pub tone: Option<Tone>,
}

impl ShownMatrix {
    fn of(tiles: Vec<Tile>, sentence: String) -> Self {
        Self { identities: (0..tiles.len()).collect(), tiles, marked: None, sentence, tone: None }
    }

    pub fn at_step(step: &SearchStep, frame: &Frame) -> Self {
        let (origin, sentence) = match step.asked_cell {
            Some(cell) => (frame.cells[cell].origin, frame.about_cell(cell)),
            None => (frame.active, frame.sentence(&step.tree)),
        };
        let marked = origin.and_then(|origin| Some((origin.lines?, origin.badge.colour)));
        Self { marked, ..Self::of(Tile::all_of(frame, step.tree.is_by_hand), sentence) }
    }

    pub fn swapped(swaps: &Swaps, problem: &Problem, shape: Shape) -> Self {
        let matrix = swaps.matrix();
        let judgement = Judgement::of(problem, shape, &matrix);
        let sentence = match swaps.latest() {
            Some(lines) => {
                format!("{} were swapped. {}", capitalised(lines.name()), judgement.sentence())
            }
            None => judgement.sentence(),
        };
        let marked = match swaps.pressed() {
            Some(Line { axis, number }) => {
                Some((Lines { axis, numbers: [number; 2] }, Badge::CHOICE.colour))
            }
            None => judgement.first_broken().map(|lines| (lines, Badge::UNSUPPORTED.colour)),
        };
        Self {
            tiles: matrix.into_iter().map(Tile::plain).collect(),
            identities: swaps.arrangement().sources().collect(),
            marked,
            sentence,
            tone: Some(judgement.tone()),
        }
    }

    pub fn of_chain(story: &ChainStory) -> Self {
        let cells = story.domains.iter().cloned().zip(story.unused.iter().cloned());
        let tiles = cells.map(|(domain, unused)| Tile { unused, ..Tile::plain(domain) });
        Self { tone: Some(story.tone()), ..Self::of(tiles.collect(), story.sentence()) }
    }
}

impl ShownSearch {
    /// How each two lines are ordered.
    pub(super) fn options(&self) -> Options {
        let Problem { encoding, strict, .. } = &self.problem;
        Options { encoding: encoding.clone(), strict: *strict, ..Options::default() }
    }

    /// `None` on the tabs that have no matrix.
    pub(super) fn matrix(&self) -> Option<ShownMatrix> {
        match &self.content {
            Content::Swap(swaps) | Content::Twins(swaps, _) => {
                Some(ShownMatrix::swapped(swaps, &self.problem, self.shape))
            }
            Content::Chain(tree) => Some(ShownMatrix::of_chain(&ChainStory::of(tree))),
            Content::Steps(step) => Some(ShownMatrix::at_step(step, &step.frame())),
            Content::Race { .. } | Content::Totals(_) => None,
        }
    }
}
