//! A search tree, and two of them side by side.

use std::rc::Rc;

use gaclex::unstable::explain::picture::Rect;
use gaclex::unstable::search::pictures::TreePicture;
use gaclex::unstable::search::{Outcome, Tree};
use yew::prelude::*;

use crate::state::{Action, Move, Shared, TREE_KEY, score};
use crate::view::board::shapes::{area, attributes, framed};
use crate::view::widgets::{Button, block, card, on, paragraph};

/// Failures that are examined for a missed value.
const MAX_EXAMINED: usize = 30;

/// The nodes are a shortcut for the pointer. The keyboard has the steps and the buttons.
pub fn tree(
    picture: &TreePicture,
    press: impl Fn(usize) -> Option<Callback<MouseEvent>>,
    over: Html,
) -> Html {
    let side = picture.pitch.clamp(10, 26);
    let spot = |node: &gaclex::unstable::search::pictures::TreeNode| {
        let ([x, y, width, height], onclick) =
            (attributes(Rect::around(node.at, side, side.max(18))), press(node.number)?);
        Some(
            html! { <rect class="reach" {x} {y} {width} {height} data-node={node.number.to_string()} {onclick} /> },
        )
    };
    framed(
        "Search tree",
        &picture.drawing,
        html! { <g aria-hidden="true">{ over }<>{ for picture.nodes.iter().filter_map(spot) }</></g> },
    )
}

#[derive(PartialEq, Properties)]
pub struct RaceProps {
    pub trees: [Shared<Tree>; 2],
    pub send: Callback<Action>,
}

#[component]
pub fn Race(RaceProps { trees, send }: &RaceProps) -> Html {
    let open = |instance| Action::OpenInstance(Rc::new(instance), Move::Last);
    let lane = |searched: &Shared<Tree>| {
        let picture = TreePicture::whole(searched);
        let first = searched
            .failures()
            .take(MAX_EXAMINED)
            .find_map(|node| Some((node, searched.miss_behind(node)?)));
        let ring = picture
            .nodes
            .iter()
            .find(|node| first.as_ref().is_some_and(|first| first.0 == node.number))
            .map(|node| area("halo", Rect::around(node.at, 24, 24), 12));
        let press = |node: usize| {
            let (searched, send) = (searched.clone(), send.clone());
            matches!(searched.nodes[node].outcome, Outcome::Failure(_)).then(|| {
                Callback::from(move |_| send.emit(searched.miss_behind(node).map_or_else(|| Action::Notices(vec!["That failure comes from several constraints together. No one pair could have foreseen it.".to_owned()]), open)))
            })
        };
        let button = first.map(|(_, pair)| {
            Button::text("Open the first value that it missed").calls(on(send, open(pair)))
        });
        card(
            "table",
            &format!("{} encoding", searched.problem.encoding.title),
            [
                paragraph("sentence question", &score(searched)),
                tree(&picture, press, ring.unwrap_or_default()),
                block(
                    "footer",
                    [
                        paragraph("key", TREE_KEY.split_inclusive(". ").next().unwrap_or_default()),
                        button.unwrap_or_default(),
                    ],
                ),
            ],
        )
    };
    let problem = &trees[0].problem;
    let words = format!(
        "The same search under two encodings: {}, branching {}. Where a value is left without support, search walks into it.",
        problem.title(),
        problem.branching.title()
    );
    html! { <>{ block("card gist", [paragraph("sentence", &words)]) }{ block("pair searching", trees.iter().map(lane)) }</> }
}
