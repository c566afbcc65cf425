//! Every fixpoint of an encoding, as a path through a dozen nodes.
//!
//! Whether a position can prune depends only on its pair and the α on either side, and whether a
//! value lacks support can be read from the left. So a node is an α's domain and a [`Phase`].

use super::census::domain_of;
use super::prover::{shortest_word, values_to_try};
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

/// A node: what is remembered of a fixpoint's positions so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RestState {
    /// The domain of the latest α.
    pub post: Interval,
    pub phase: Phase,
}

impl RestState {
    /// The domains that an α can have.
    pub const POSTS: [Interval; 3] = [Interval::single(1), Interval::BIT, Interval::single(0)];
}

struct Move {
    from: RestState,
    /// The simplest pair that makes the move.
    pair: [Domain; 2],
    to: RestState,
}

struct Graph {
    rules: Rules,
    moves: Vec<Move>,
}

impl Graph {
    fn new(options: Options, values: u32) -> Self {
        let mut graph = Self { rules: Rules::new(options), moves: Vec::new() };
        for pair in pairs_simplest_first(values) {
            for before in RestState::POSTS {
                for after in RestState::POSTS {
                    graph.add_moves(before, &pair, after);
                }
            }
        }
        graph
    }

    /// Adds the new moves that this position makes, if it is at its fixpoint.
    fn add_moves(&mut self, before: Interval, pair: &[Domain; 2], after: Interval) {
        let [a, b] = pair.each_ref().map(Domain::bounds);
        for phase in Phase::ALL {
            let from = RestState { post: before, phase };
            let to = RestState { post: after, phase: phase.after(a, b) };
            if self.moves.iter().any(|known| known.from == from && known.to == to) {
                continue;
            }
            if !self.is_fixpoint(Stage::Middle, [before, after], pair) {
                return;
            }
            self.moves.push(Move { from, pair: pair.clone(), to });
        }
    }

    /// Asks the engine itself whether a position has nothing to do.
    fn is_fixpoint(&self, stage: Stage, alphas: [Interval; 2], pair: &[Domain; 2]) -> bool {
        let mut store = Store::new(pair.iter().cloned().chain(alphas.map(Domain::from)).collect());
        let site = Site { stage, pair: [0, 1], before: 2, after: 3 };
        self.rules.revise(&site, Task::whole(0), &mut store).is_ok() && store.mark() == 0
    }

    fn allows(&self, stage: Stage, alpha: Interval) -> bool {
        self.is_fixpoint(stage, [alpha; 2], &[0.into(), 0.into()])
    }

    fn starts(&self) -> Vec<RestState> {
        RestState::POSTS
            .into_iter()
            .filter(|&alpha| self.allows(Stage::Start, alpha))
            .map(|alpha| RestState { post: alpha, phase: Phase::Tied })
            .collect()
    }

    fn may_end(&self, node: RestState) -> bool {
        self.allows(Stage::End, node.post)
    }

    fn ends_badly(&self, node: RestState) -> bool {
        let lacks_support = match node.phase {
            Phase::Lost => true,
            Phase::Tied | Phase::Hinge => self.rules.options.strict,
            Phase::Safe => false,
        };
        lacks_support && self.may_end(node)
    }

    /// The pairs along a shortest path.
    fn path(
        &self,
        starts: Vec<RestState>,
        is_goal: impl Fn(RestState) -> bool,
    ) -> Option<Vec<[Domain; 2]>> {
        let moves = |node| {
            let from_here = self.moves.iter().filter(|known| known.from == node);
            from_here.map(|known| (known.pair.clone(), known.to)).collect()
        };
        shortest_word(starts, moves, is_goal)
    }

    fn is_on_a_fixpoint(&self, node: RestState) -> bool {
        self.path(self.starts(), |other| other == node).is_some()
            && self.path(vec![node], |other| self.may_end(other)).is_some()
    }
}

/// Every pair of domains within `0..values`: by greatest value, then by holes, then by size.
fn pairs_simplest_first(values: u32) -> impl Iterator<Item = [Domain; 2]> {
    let masks = move || 1..1u32 << values;
    let runs = |mask| domain_of(mask).runs().count();
    let mut pairs: Vec<_> = masks().flat_map(|a| masks().map(move |b| [a, b])).collect();
    pairs.sort_by_cached_key(|&[a, b]| {
        ((a | b).ilog2(), runs(a) + runs(b), a.count_ones() + b.count_ones())
    });
    pairs.into_iter().map(|pair| pair.map(domain_of))
}

/// The pairs of a shortest fixpoint of ≤lex or <lex that is not GAC.
pub fn counterexample(options: &Options, values: u32) -> Option<Vec<[Domain; 2]>> {
    let graph = Graph::new(options.clone(), values);
    graph.path(graph.starts(), |node| graph.ends_badly(node))
}

/// The nodes that some fixpoint passes through, and the moves between them.
pub struct Diagram {
    pub nodes: Vec<RestState>,
    pub starts: Vec<RestState>,
    /// Those at which a fixpoint may end without being GAC.
    pub bad_ends: Vec<RestState>,
    pub moves: Vec<(RestState, RestState)>,
}

impl Diagram {
    pub fn of(options: &Options) -> Self {
        Self::within(options, None)
    }

    /// With `values`, only the domains within `0..values` are covered.
    pub fn within(options: &Options, values: Option<u32>) -> Self {
        let values = values_to_try(options, values);
        let graph = Graph::new(options.on_equal_lengths().unmirrored(), values);
        let nodes: Vec<_> = RestState::POSTS
            .into_iter()
            .flat_map(|alpha| Phase::ALL.map(|phase| RestState { post: alpha, phase }))
            .filter(|&node| graph.is_on_a_fixpoint(node))
            .collect();
        let moves = graph
            .moves
            .iter()
            .filter(|known| nodes.contains(&known.from) && nodes.contains(&known.to))
            .map(|known| (known.from, known.to))
            .collect();
        let bad_ends = nodes.iter().copied().filter(|&node| graph.ends_badly(node)).collect();
        Self { nodes, starts: graph.starts(), bad_ends, moves }
    }
}
