//! Every state in which propagation can come to rest, as a path through a dozen nodes.
//!
//! Whether a position is at rest depends only on its pair and its two posts, and whether a value
//! lacks support can be read from the left. So a node is a post's domain and a [`Phase`].

use super::census::domain_of;
use super::prover::shortest_word;
use crate::engine::{Rules, Site, Stage, Store, Task};
use crate::model::{Domain, Interval, Options};

/// What the pairs so far say about supports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Every pair is fixed and equal.
    Tied,
    /// Some value can only tie, and so needs the rest to be in order.
    Hinge,
    /// Every value has a support, whatever follows.
    Safe,
    /// Some value has none.
    Lost,
}

impl Phase {
    pub const ALL: [Self; 4] = [Self::Tied, Self::Hinge, Self::Safe, Self::Lost];

    fn after(self, a: Interval, b: Interval) -> Self {
        match self {
            Self::Tied if a.max > b.max || b.min < a.min => Self::Lost,
            Self::Hinge if a.min > b.max => Self::Lost,
            Self::Tied | Self::Hinge if a.min == b.max => self,
            Self::Tied if a.max == b.max || a.min == b.min => Self::Hinge,
            Self::Lost => Self::Lost,
            _ => Self::Safe,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RestState {
    pub post: Interval,
    pub phase: Phase,
}

impl RestState {
    pub const POSTS: [Interval; 3] = [Interval::single(1), Interval::BIT, Interval::single(0)];
}

struct Graph {
    rules: Rules,
    /// Each with the simplest pair that makes the move.
    moves: Vec<(RestState, [Domain; 2], RestState)>,
}

impl Graph {
    fn new(options: Options, values: u32) -> Self {
        let mut graph = Self { rules: Rules::new(options), moves: Vec::new() };
        let mut masks: Vec<_> =
            (1..1u32 << values).flat_map(|a| (1..1u32 << values).map(move |b| [a, b])).collect();
        masks.sort_by_key(|[a, b]| {
            (
                (a | b).ilog2(),
                [a, b].map(|&mask| domain_of(mask).runs().count()).iter().sum::<usize>(),
                a.count_ones() + b.count_ones(),
            )
        });
        for pair in masks.into_iter().map(|masks| masks.map(domain_of)) {
            for (before, after) in RestState::POSTS
                .into_iter()
                .flat_map(|before| RestState::POSTS.map(|after| (before, after)))
            {
                let moves = Phase::ALL.map(|phase| {
                    (
                        RestState { post: before, phase },
                        RestState {
                            post: after,
                            phase: phase.after(pair[0].bounds(), pair[1].bounds()),
                        },
                    )
                });
                let is_new = |&(from, to): &(RestState, RestState)| {
                    !graph.moves.iter().any(|known| (known.0, known.2) == (from, to))
                };
                let new: Vec<_> = moves.into_iter().filter(is_new).collect();
                if !new.is_empty() && graph.rests(Stage::Middle, [before, after], &pair) {
                    graph.moves.extend(new.into_iter().map(|(from, to)| (from, pair.clone(), to)));
                }
            }
        }
        graph
    }

    /// Asks the engine itself whether a position has nothing to do.
    fn rests(&self, stage: Stage, posts: [Interval; 2], pair: &[Domain; 2]) -> bool {
        let mut store = Store::new(pair.iter().cloned().chain(posts.map(Domain::from)).collect());
        let site = Site { stage, pair: [0, 1], before: 2, after: 3 };
        self.rules.revise(&site, Task { site: 0, clauses: u16::MAX }, &mut store).is_ok()
            && store.mark() == 0
    }

    fn allows(&self, stage: Stage, post: Interval) -> bool {
        self.rests(stage, [post; 2], &[0.into(), 0.into()])
    }

    fn starts(&self) -> Vec<RestState> {
        RestState::POSTS
            .into_iter()
            .filter(|&post| self.allows(Stage::Start, post))
            .map(|post| RestState { post, phase: Phase::Tied })
            .collect()
    }

    fn ends_badly(&self, RestState { post, phase }: RestState) -> bool {
        self.allows(Stage::End, post)
            && (phase == Phase::Lost || self.rules.options.strict && phase != Phase::Safe)
    }

    fn word(
        &self,
        starts: Vec<RestState>,
        is_goal: impl Fn(RestState) -> bool,
    ) -> Option<Vec<[Domain; 2]>> {
        let moves = |state| {
            self.moves
                .iter()
                .filter(|known| known.0 == state)
                .map(|(_, pair, to)| (pair.clone(), *to))
                .collect()
        };
        shortest_word(starts, moves, is_goal)
    }
}

pub fn counterexample(options: &Options, values: u32) -> Option<Vec<[Domain; 2]>> {
    let graph = Graph::new(options.clone(), values);
    graph.word(graph.starts(), |state| graph.ends_badly(state))
}

/// The nodes that some state at rest passes through, and the moves between them.
pub struct Diagram {
    pub nodes: Vec<RestState>,
    pub starts: Vec<RestState>,
    /// Those at which a state may end without being GAC.
    pub bad_ends: Vec<RestState>,
    pub moves: Vec<(RestState, RestState)>,
}

impl Diagram {
    pub fn of(options: &Options) -> Self {
        let graph = Graph::new(
            Options { is_mirrored: false, lengths: std::cmp::Ordering::Equal, ..options.clone() },
            super::prover::ENOUGH_VALUES,
        );
        let is_passed = |&node: &RestState| {
            graph.word(graph.starts(), |state| state == node).is_some()
                && graph.word(vec![node], |state| graph.allows(Stage::End, state.post)).is_some()
        };
        let nodes: Vec<_> = RestState::POSTS
            .into_iter()
            .flat_map(|post| Phase::ALL.map(|phase| RestState { post, phase }))
            .filter(is_passed)
            .collect();
        let moves = graph
            .moves
            .iter()
            .map(|known| (known.0, known.2))
            .filter(|(from, to)| nodes.contains(from) && nodes.contains(to))
            .collect();
        Self {
            starts: graph.starts(),
            bad_ends: nodes.iter().copied().filter(|&node| graph.ends_badly(node)).collect(),
            moves,
            nodes,
        }
    }
}
