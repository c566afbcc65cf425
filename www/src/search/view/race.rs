//! The story of one search under two encodings, side by side.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::search::pictures::TreePicture;
use gaclex::unstable::search::stories::{Blame, score};
use gaclex::unstable::search::{Outcome, Tree};
use yew::prelude::*;

use super::{TabContext, tree};
use crate::derived::Shared;
use crate::navigation::Destination;
use crate::search::Action;
use crate::search::figures::LEAF_KEY;
use crate::search::shown::RaceTrees;
use crate::steps::Move;
use crate::widgets::{Button, Card, explained, on};

pub fn view(race: &RaceTrees, asked: Option<&(Shared<Tree>, usize)>, context: &TabContext) -> Html {
    let lane = |(place, tree): (usize, &Shared<Tree>)| {
        let asked = asked.filter(|(other, _)| other == tree).map(|&(_, node)| node);
        lane(tree, race.story.first_miss(place), asked, context)
    };
    html! {
        <div class="stage">
            <div class="card gist">
                <p class="sentence">{ explained(&race.story.sentence()) }</p>
            </div>
            <div class="pair searching">{ for race.trees.iter().enumerate().map(lane) }</div>
        </div>
    }
}

fn lane(
    tree: &Shared<Tree>,
    first_miss: Option<&(usize, Instance)>,
    asked: Option<usize>,
    context: &TabContext,
) -> Html {
    let on_node = |node: usize| {
        let is_failure = matches!(tree.nodes[node].outcome, Outcome::Failure(_));
        is_failure.then(|| on_failure(tree.clone(), node, context))
    };
    let ringed = asked.or(first_miss.map(|&(node, _)| node));
    let key = asked.map_or(LEAF_KEY.to_owned(), |node| Blame::of(tree, node).sentence());
    html! {
        <Card class="table" title={format!("{} encoding", tree.problem.encoding.title)}>
            <p class="sentence question">{ score(tree) }</p>
            { tree::view(&TreePicture::whole(tree), ringed, &on_node) }
            <div class="footer">
                <p class={if asked.is_some() { "blame" } else { "key" }} role="status">
                    { explained(&key) }
                </p>
                if let Some((_, pair)) = first_miss {
                    <Button
                        text="Open the first value that it missed"
                        onclick={on(&context.navigator, opening(pair.clone()))}
                    />
                }
            </div>
        </Card>
    }
}

/// Opens the value that was missed, if that is the cause. Any other cause is told in place.
fn on_failure(tree: Shared<Tree>, node: usize, context: &TabContext) -> Callback<MouseEvent> {
    let navigator = context.navigator.clone();
    let send = context.send.clone();
    Callback::from(move |_| match Blame::of(&tree, node) {
        Blame::MissedValue(pair) => navigator.emit(opening(pair)),
        _ => send.emit(Action::AskAboutFailure { tree: tree.clone(), node }),
    })
}

fn opening(pair: Instance) -> Destination {
    Destination::Instance(Rc::new(pair), Move::Last)
}
