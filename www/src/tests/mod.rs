//! The state, the links and the content, tested without a browser.

#![allow(clippy::unwrap_used)]

mod choosing;
mod claims;
mod content;
mod decks;
mod drawing;
mod editing;
mod links;
mod moving;
mod released;

use gaclex::Variable;
use gaclex::unstable::engine::Moment;
use gaclex::unstable::words::joined;

use crate::state::{Action, DeskAction, State, View};

fn opened(link: &str) -> State {
    let mut state = State::new(crate::link::desk_of);
    crate::link::open(&mut state, link);
    state
}

fn act(state: &mut State, action: DeskAction) {
    state.apply(Action::Desk(action));
}

fn array(moment: Moment, variable: fn(usize) -> Variable) -> String {
    let slots = &moment.history.slots;
    let variables = (0..=slots.longest()).map(variable).filter(|&variable| slots.has(variable));
    joined(variables.map(|variable| moment.domain(variable)), " ")
}

/// The domains on the board, or the cells of the matrix.
fn shown(state: &State) -> String {
    let desk = state.desk();
    if desk.view == View::Search {
        return joined(desk.searching.shown(desk.part).tiles.iter().map(|tile| &tile.domain), "");
    }
    [Variable::A, Variable::B, Variable::Alpha]
        .map(|name| array(desk.workspace.moment(), name))
        .join(" | ")
}
