//! The domains of A, B and α at one step, with the firing constraint drawn on them.
//!
//! The grid has two tracks to a position, so that α[i] can straddle the boundary after position i.

mod cell;
mod overview;
mod ties;

use gaclex::Variable;
use gaclex::unstable::explain::{Column, Reasons, Replay, Scene, Zone};
use gaclex::unstable::model::Interval;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

pub use self::ties::revise_button;
use super::widgets::{block, maths, paragraph, scroller, span, when};
use crate::state::{Action, Shared, Workspace};

/// More positions than this are reached through the overview.
const MAX_COLUMNS: usize = 12;
/// A bar is as wide as this many chips.
const BAR_CHIPS: u64 = 3;
const CHIPS_IN_A_ROW: u64 = 4;

/// What a click on a value does.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Click {
    #[default]
    Nothing,
    EditVectors,
    EditAll,
    Choose,
}

/// What a mode adds to the board.
#[derive(Default, PartialEq)]
pub struct Overlay {
    pub click: Click,
    pub chosen: Option<(Variable, i32)>,
    /// Prunings outside this chain are dimmed.
    pub reasons: Option<Reasons>,
    /// A complete A and B, whose values are ringed.
    pub witness: Option<[Vec<i32>; 2]>,
    /// The workspace whose constraints can be revised by hand.
    pub offers: Option<Shared<Workspace>>,
    pub hides_alpha: bool,
    pub lit: Vec<Variable>,
}

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    pub name: AttrValue,
    pub replay: Shared<dyn Replay>,
    pub step: usize,
    pub values: Interval,
    /// The position to keep in view.
    pub centre: usize,
    pub overlay: Overlay,
    #[prop_or_default]
    pub on_light: Callback<Vec<Variable>>,
    #[prop_or_default]
    pub send: Callback<Action>,
}

#[component]
pub fn Board(props: &BoardProps) -> Html {
    props.view()
}

impl BoardProps {
    fn view(&self) -> Html {
        let n = self.replay.history().length();
        let window = Scene::window(n, self.centre, MAX_COLUMNS);
        let mut scene = Scene::new(&*self.replay, self.step, window.clone(), self.values);
        if self.overlay.hides_alpha {
            scene.posts.clear();
            scene.firing = None;
            scene.columns.iter_mut().for_each(|column| column.zone = Zone::Unknown);
        }
        let zones = scene.zones().into_iter().map(|(offsets, zone)| {
            at(
                classes!("zone", zone.caption()),
                2 * offsets.start + 1,
                2 * offsets.len(),
                span("", zone.caption()),
            )
        });
        let columns = scene
            .columns
            .iter()
            .enumerate()
            .map(|(offset, column)| self.column(&scene, offset, column));
        let posts = scene.posts.iter().enumerate().map(|(offset, post)| {
            let name = maths(&post.variable.label(scene.symbol));
            at(
                classes!("post"),
                2 * offset,
                2,
                html! { <>{ cell::view(&scene, post, self) }{ name }</> },
            )
        });
        let (chips, rows) = match self.values.size() {
            _ if !scene.has_chips() => (BAR_CHIPS, 1),
            count if count > CHIPS_IN_A_ROW => (count.div_ceil(2), 2),
            count => (count.max(2), 1),
        };
        let followed = 2 * self.centre.clamp(window.start, window.end.max(window.start + 1) - 1)
            - 2 * window.start
            + 3;
        let grid = html! {
            <div class={classes!("grid", self.overlay.offers.is_some().then_some("offering"), scene.posts.is_empty().then_some("postless"), self.overlay.hides_alpha.then_some("unnumbered"))}>
                { block("names", ["A", "B", scene.symbol].into_iter().take(if scene.posts.is_empty() { 2 } else { 3 }).map(maths)) }
                <div class="anchor" data-follow={self.centre.to_string()} style={format!("grid-column:{followed}/span 2")} />
                { for zones }
                { ties::highlight(&scene, window.start) }
                { for columns }
                { ties::view(&scene, &window, self) }
                { for posts }
                { when(n == 0, || paragraph("empty muted", "no positions")) }
            </div>
        };
        html! {
            <>
                <div class="board" style={format!("--columns:{};--chips:{chips};--rows:{rows}", scene.columns.len())}>{ scroller(&self.name, grid) }</div>
                { when(n > MAX_COLUMNS, || overview::view(self, &window)) }
            </>
        }
    }

    fn column(&self, scene: &Scene, offset: usize, column: &Column) -> Html {
        let parts = [
            span("position", &grouped(column.position)),
            cell::view(scene, &column.a, self),
            span("maths relation", column.zone.relation()),
            cell::view(scene, &column.b, self),
        ];
        at(classes!("column"), 2 * offset + 1, 2, Html::from_iter(parts))
    }
}

/// Places `content` over `tracks` tracks. Track 0 is the half position before the first.
fn at(class: Classes, first_track: usize, tracks: usize, content: Html) -> Html {
    html! { <div {class} style={format!("grid-column:{}/span {tracks}", first_track + 2)}>{ content }</div> }
}

/// What the marks on the board mean.
pub fn legend(has_unsupported: bool) -> Html {
    let entry = |class, text| html! { <span>{ span(class, "") }{ text }</span> };
    block(
        "legend",
        [
            entry("sample present", "possible"),
            entry("sample pruned c4", "pruned by a constraint"),
            entry("sample absent", "left out from the start"),
            when(has_unsupported, || entry("sample unsupported", "kept without support")),
        ],
    )
}
