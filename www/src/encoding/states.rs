//! The proof as a diagram: every fixpoint is a path through it.

use gaclex::unstable::check::{Diagram as Proof, Phase, RestState};
use gaclex::unstable::explain::Flaw;
use gaclex::unstable::model::{Clause, Encoding, Options};
use yew::prelude::*;

use super::arrows::{Point, arrow};
use crate::widgets::{Diagram, explained, label, path};

const PHASES: [&str; 4] = ["tied", "hinge", "safe", "lost"];
/// The domain of α in each row.
const ROWS: [&str; 3] = ["1", "◇", "0"];

const PHASES_IN_WORDS: &str = "Tied: every pair is fixed and equal. \
    Hinge: some value can only tie, and needs the rest in order. \
    Safe: every value has a support. Lost: one has none.";
const PAPERS_CASES: &str = "In the paper's proof, a path that stays in the top row is case (b). \
    One that drops straight to the bottom row is (a) or (c), \
    and one through the middle row is the open pattern.";

#[derive(PartialEq, Properties)]
pub struct StatesProps {
    pub options: Options,
    /// If only the domains within `0..values` are asked about.
    #[prop_or_default]
    pub values: Option<u32>,
    /// For a slide, which has its own.
    #[prop_or_default]
    pub hides_words: bool,
}

#[component]
pub fn States(StatesProps { options, values, hides_words }: &StatesProps) -> Html {
    let proof = Proof::within(options, *values);
    let outcome = outcome(&proof, options, values.is_some() || options.encoding.is_for_bits());
    let reading = format!(
        "Read a fixpoint from the left. A node holds the latest {} (◇ is open), \
         and an arrow is a pair on which no clause can prune. {outcome}",
        options.encoding.symbol
    );
    let heading = |(column, name)| label("middle", (x_of(column), 12), name);
    let centres: Vec<_> = proof.nodes.iter().copied().map(centre).collect();
    let edge = |&(from, to)| path("edge", arrow(centre(from), centre(to), &centres));
    html! {
        <div class="answer">
            <Diagram
                class="plot states"
                name={format!("The states of the proof. {outcome}")}
                width=450
                height=240
            >
                { for PHASES.into_iter().enumerate().map(heading) }
                { for proof.moves.iter().map(edge) }
                { for proof.nodes.iter().map(|&state| node(state, &proof)) }
            </Diagram>
            if !hides_words {
                <p class="small">{ explained(&reading) }</p>
                <p class="small">{ explained(PHASES_IN_WORDS) }</p>
                if is_the_papers(options) {
                    <p class="small">{ PAPERS_CASES }</p>
                }
            }
        </div>
    }
}

/// Each node, as in “tied 1”, with those that its arrows lead to.
pub fn arrows_in_words(options: &Options) -> Vec<(String, Vec<String>)> {
    let proof = Proof::of(options);
    let name =
        |state: RestState| format!("{} {}", PHASES[state.phase as usize], ROWS[row_of(state)]);
    let arrows_from = |&node: &RestState| {
        let moves = proof.moves.iter().filter(|&&(from, _)| from == node);
        (name(node), moves.map(|&(_, to)| name(to)).collect())
    };
    proof.nodes.iter().map(arrows_from).collect()
}

fn outcome(proof: &Proof, options: &Options, is_on_bits: bool) -> &'static str {
    if !proof.bad_ends.is_empty() {
        "A path can end on a red node, where some value has no support."
    } else if Flaw::of(options).is_some_and(|flaw| flaw.loses_solutions()) {
        "No path can end with a value that has no support. \
         But some solutions have no path at all, and so are lost."
    } else if is_on_bits {
        "No path can end with a value that has no support, so on bits every fixpoint is GAC."
    } else {
        "No path can end with a value that has no support, so every fixpoint is GAC."
    }
}

fn is_the_papers(options: &Options) -> bool {
    let says_the_same = |ours: &Clause, papers: &Clause| {
        ours.scope == papers.scope
            && ours.premises == papers.premises
            && ours.conclusions == papers.conclusions
    };
    let ours = &options.encoding.clauses;
    let papers = &Encoding::alpha().clauses;
    options.off.is_empty()
        && ours.len() == papers.len()
        && ours.iter().zip(papers).all(|(ours, papers)| says_the_same(ours, papers))
}

fn x_of(column: usize) -> usize {
    60 + 115 * column
}

fn row_of(state: RestState) -> usize {
    RestState::POSTS.iter().position(|&other| other == state.post).unwrap_or(0)
}

fn place(state: RestState) -> (usize, usize) {
    (x_of(state.phase as usize), 66 + 72 * row_of(state))
}

fn centre(state: RestState) -> Point {
    let (x, y) = place(state);
    Point { x: x as f64, y: y as f64 }
}

fn node(state: RestState, proof: &Proof) -> Html {
    let (x, y) = place(state);
    let is_bad = state.phase == Phase::Lost || proof.bad_ends.contains(&state);
    let class = if is_bad { "node bad" } else { "node" };
    html! {
        <>
            if proof.starts.contains(&state) {
                { path("edge", format!("M{} {y}h28m-6-4 6 4-6 4", x - 44)) }
            }
            { path(class, format!("M{} {y}a15 15 0 1 0 0-.01z", x - 15)) }
            { label("middle maths", (x, y), ROWS[row_of(state)]) }
        </>
    }
}
