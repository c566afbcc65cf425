//! The domains of A, B and α at one step, with the firing constraint drawn on them.
//!
//! The grid has two tracks to a position, so that α[i] can straddle the boundary after position i.

mod cell;
mod overview;
mod ties;

use gaclex::Variable;
use gaclex::internal::{Column, Interval, Moment, Reasons, Scene, Zone, grouped};
use yew::prelude::*;

pub use self::ties::revise_button;
use super::Ui;
use super::widgets::{all, block, maths, paragraph, scroller, span, when};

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
#[derive(Default)]
pub struct Overlay<'a> {
    pub click: Click,
    pub chosen: Option<(Variable, i32)>,
    /// Prunings outside this chain are dimmed.
    pub reasons: Option<&'a Reasons>,
    /// A complete A and B, whose values are ringed.
    pub witness: Option<&'a [Vec<i32>; 2]>,
    pub offers_constraints: bool,
    pub hides_alpha: bool,
}

pub struct Board<'a> {
    pub name: &'a str,
    pub moment: Moment<'a>,
    pub values: Interval,
    /// The position to keep in view.
    pub centre: usize,
    pub overlay: Overlay<'a>,
}

impl Board<'_> {
    pub fn view(&self, ui: Ui) -> Html {
        let n = self.moment.replay.length();
        let window = Scene::window(n, self.centre, MAX_COLUMNS);
        let mut scene = Scene::new(self.moment, window.clone(), self.values);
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
            .map(|(offset, column)| self.column(ui, &scene, offset, column));
        let posts = scene.posts.iter().enumerate().map(|(offset, post)| {
            let name = maths(&post.variable.label(scene.symbol));
            at(
                classes!("post"),
                2 * offset,
                2,
                html! { <>{ cell::view(ui, &scene, post, self) }{ name }</> },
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
            <div class={classes!("grid", self.overlay.offers_constraints.then_some("offering"), scene.posts.is_empty().then_some("postless"), self.overlay.hides_alpha.then_some("unnumbered"))}>
                { block("names", ["A", "B", scene.symbol].into_iter().take(if scene.posts.is_empty() { 2 } else { 3 }).map(maths)) }
                <div class="anchor" data-follow={self.centre.to_string()} style={format!("grid-column:{followed}/span 2")} />
                { all(zones) }
                { ties::highlight(&scene, window.start) }
                { all(columns) }
                { ties::view(ui, &scene, &window, &self.overlay) }
                { all(posts) }
                { when(n == 0, || paragraph("empty muted", "no positions")) }
            </div>
        };
        html! {
            <>
                <div class="board" style={format!("--columns:{};--chips:{chips};--rows:{rows}", scene.columns.len())}>{ scroller(self.name, grid) }</div>
                { when(n > MAX_COLUMNS, || overview::view(ui, self, &window)) }
            </>
        }
    }

    fn column(&self, ui: Ui, scene: &Scene, offset: usize, column: &Column) -> Html {
        let parts = [
            span("position", &grouped(column.position)),
            cell::view(ui, scene, &column.a, self),
            span("maths relation", column.zone.relation()),
            cell::view(ui, scene, &column.b, self),
        ];
        at(classes!("column"), 2 * offset + 1, 2, all(parts))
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
