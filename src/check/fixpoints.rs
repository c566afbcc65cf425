//! Every fixpoint of an encoding, as a path through a dozen nodes.
//!
//! Whether a position can prune depends only on its pair and the α on either side, and whether a
//! value lacks support can be read from the left. So a node is an α's domain and a [`Phase`].

use super::census::domain_of;
use super::prover::{shortest_word, values_to_try};
use crate::engine::{Rules, Site, Stage, Store, Task};
use crate::model::{Domain, Interval, Options};

const NODES: usize = RestState::POSTS.len() * Phase::ALL.len();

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

    fn place_of(post: Interval) -> usize {
        Self::POSTS.iter().position(|&other| other == post).expect("an α has no other domain")
    }

    fn number(self) -> usize {
        Self::place_of(self.post) * Phase::ALL.len() + self.phase as usize
    }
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
    /// By the numbers of two nodes, whether the move between them is among those.
    is_known: [[bool; NODES]; NODES],
}

/// One pair, and each domain that the α on either side of it can have.
struct Position {
    store: Store,
}

impl Position {
    fn of(pair: &[Domain; 2]) -> Self {
        let alphas = [RestState::POSTS; 2].into_iter().flatten().map(Domain::from);
        Self { store: Store::new(pair.iter().cloned().chain(alphas).collect()) }
    }

    /// Asks the engine itself whether it has nothing to do.
    fn is_fixpoint(&mut self, rules: &Rules, stage: Stage, alphas: [Interval; 2]) -> bool {
        let [before, after] = alphas.map(RestState::place_of);
        let site = Site { stage, pair: [0, 1], before: 2 + before, after: 5 + after };
        let has_no_conflict = rules.revise(&site, Task::whole(0), &mut self.store).is_ok();
        let has_pruned = self.store.mark() > 0;
        self.store.undo_to(0);
        has_no_conflict && !has_pruned
    }
}

impl Graph {
    fn new(options: Options, values: u32) -> Self {
        let pairs = pairs_simplest_first(values, options.encoding.is_for_bits());
        let mut graph =
            Self { rules: Rules::new(options), moves: Vec::new(), is_known: Default::default() };
        for pair in pairs {
            let mut position = Position::of(&pair);
            for before in RestState::POSTS {
                for after in RestState::POSTS {
                    if position.is_fixpoint(&graph.rules, Stage::Middle, [before, after]) {
                        graph.add_moves(before, &pair, after);
                    }
                }
            }
        }
        graph
    }

    /// Adds the new moves that a position makes which is at its fixpoint.
    fn add_moves(&mut self, before: Interval, pair: &[Domain; 2], after: Interval) {
        let [a, b] = pair.each_ref().map(Domain::bounds);
        for phase in Phase::ALL {
            let from = RestState { post: before, phase };
            let to = RestState { post: after, phase: phase.after(a, b) };
            let is_known = &mut self.is_known[from.number()][to.number()];
            if !*is_known {
                *is_known = true;
                self.moves.push(Move { from, pair: pair.clone(), to });
            }
        }
    }

    fn allows(&self, stage: Stage, alpha: Interval) -> bool {
        Position::of(&[0.into(), 0.into()]).is_fixpoint(&self.rules, stage, [alpha; 2])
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

/// The pairs of domains within `0..values`: by greatest value, then by holes, then by size.
fn pairs_simplest_first(values: u32, is_for_bits: bool) -> impl Iterator<Item = [Domain; 2]> {
    let masks = move || 1..1u32 << values;
    // A run starts at each value whose predecessor is missing.
    let runs = |mask: u32| (mask & !(mask << 1)).count_ones();
    // To comparisons, a pair that skips a value is the same as the one with that gap closed.
    let is_needed = |&[a, b]: &[u32; 2]| is_for_bits || ((a | b) + 1).is_power_of_two();
    let all = masks().flat_map(|a| masks().map(move |b| [a, b]));
    let mut pairs: Vec<_> = all.filter(is_needed).collect();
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
