//! A search tree. Its nodes are a shortcut for the pointer: the keyboard has the steps and buttons.

use gaclex::unstable::explain::picture::Rect;
use gaclex::unstable::search::pictures::{TreeNode, TreePicture};
use yew::prelude::*;

use crate::widgets::shapes::{area, attributes, framed};

/// `on_node` gives the listener for each node that can be pressed.
pub fn view(
    picture: &TreePicture,
    ringed: Option<usize>,
    on_node: &dyn Fn(usize) -> Option<Callback<MouseEvent>>,
) -> Html {
    let side = picture.pitch.clamp(10, 26);
    let target = |node: &TreeNode| {
        let onclick = on_node(node.number)?;
        let [x, y, width, height] = attributes(Rect::around(node.at, side, side.max(18)));
        Some(html! {
            <rect
                class="reach"
                {x}
                {y}
                {width}
                {height}
                data-node={node.number.to_string()}
                {onclick}
            />
        })
    };
    let ringed = picture.nodes.iter().find(|node| Some(node.number) == ringed);
    let overlay = html! {
        <g aria-hidden="true">
            { ringed.map(|node| area("halo", Rect::around(node.at, 24, 24), 12)) }
            { Html::from_iter(picture.nodes.iter().filter_map(target)) }
        </g>
    };
    framed("Search tree", &picture.drawing, overlay)
}
