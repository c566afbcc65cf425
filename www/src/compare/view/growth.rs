//! The plot of work against n.

use std::cmp::Reverse;
use std::sync::Arc;

use gaclex::unstable::compare::Family;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::widgets::{Diagram, label, path, prose};

const LONGEST: usize = 20;
const LEFT: usize = 44;
const TOP: usize = 44;
const WIDTH: usize = 300;
const HEIGHT: usize = 170;
const LABEL_ROOM: usize = 210;
const LINE_HEIGHT: usize = 16;

/// The looks that one encoding takes, from n = 1.
struct Curve {
    title: &'static str,
    /// Its place among the encodings, which gives it its colour.
    number: usize,
    family: Family,
    looks: Vec<u64>,
}

impl Curve {
    fn of((number, encoding): (usize, &Arc<Encoding>)) -> Self {
        let family = Family::worst_for(encoding);
        Self { title: encoding.title, number, family, looks: family.looks(encoding, LONGEST) }
    }

    fn last(&self) -> usize {
        self.looks[LONGEST - 1] as usize
    }
}

/// From a length and a count to a place on the plot.
#[derive(Clone, Copy)]
struct Scale {
    greatest: usize,
}

impl Scale {
    fn x(self, n: usize) -> usize {
        LEFT + n * WIDTH / LONGEST
    }

    fn y(self, count: usize) -> usize {
        TOP + HEIGHT - count * HEIGHT / self.greatest
    }

    fn line(self, counts: impl Iterator<Item = usize>) -> String {
        let point = |(n, count)| format!("{} {} ", self.x(n), self.y(count));
        format!("M{}", String::from_iter((1..).zip(counts).map(point)))
    }
}

#[derive(PartialEq, Properties)]
pub struct GrowthPlotProps {
    pub encodings: Vec<Arc<Encoding>>,
    #[prop_or_default]
    pub has_key: bool,
}

#[component]
pub fn GrowthPlot(GrowthPlotProps { encodings, has_key }: &GrowthPlotProps) -> Html {
    let curves: Vec<_> = encodings.iter().enumerate().map(Curve::of).collect();
    let most = curves.iter().map(Curve::last).max().unwrap_or(0);
    let scale = Scale { greatest: most.max(1).next_multiple_of(20) };
    let naive = format!(
        "naive, on open bits: {} tuples at n = {LONGEST}",
        grouped(4u64.pow(LONGEST as u32))
    );
    let family = |curve: &Curve| {
        html! { <li>{ format!("{}: {}", curve.title, curve.family.description()) }</li> }
    };
    html! {
        <>
            <Diagram
                class="plot"
                name={format!("Looks against n, up to {most} at n = {LONGEST}; {naive}.")}
                width={LEFT + WIDTH + LABEL_ROOM}
                height={TOP + HEIGHT + 44}
            >
                { axes(scale) }
                { labelled_curves(&curves, scale) }
                { naive_curve(scale, &naive) }
            </Diagram>
            if *has_key {
                <p class="muted small">
                    { prose(Family::SEARCH) }
                    { " One that prunes less may also work less." }
                </p>
                <ul class="families muted small">{ for curves.iter().map(family) }</ul>
            }
        </>
    }
}

fn axes(scale: Scale) -> Html {
    let bottom = scale.y(0);
    let rule = |count| {
        html! {
            <>
                { path("rule", format!("M{LEFT} {}h{WIDTH}", scale.y(count))) }
                { label("muted end", (LEFT - 6, scale.y(count)), &grouped(count)) }
            </>
        }
    };
    let tick = |n: usize| label("muted middle", (scale.x(n), bottom + 14), &n.to_string());
    html! {
        <>
            { label("muted middle", (scale.x(LONGEST / 2), bottom + 32), "length n") }
            { for [0, scale.greatest / 2, scale.greatest].map(rule) }
            { for (0..=LONGEST).step_by(5).map(tick) }
        </>
    }
}

/// From the highest down, so that the labels keep the order of their curves.
fn labelled_curves(curves: &[Curve], scale: Scale) -> Html {
    let mut curves: Vec<_> = curves.iter().collect();
    curves.sort_unstable_by_key(|curve| (Reverse(curve.last()), curve.number));
    let right = scale.x(LONGEST);
    let mut level = 0;
    let labelled = |curve: &Curve| {
        let end = scale.y(curve.last());
        level = end.max(level + LINE_HEIGHT);
        let text = format!("{}: {} looks", curve.title, grouped(curve.last()));
        html! {
            <g class={format!("series s{}", curve.number)}>
                { path("curve", scale.line(curve.looks.iter().map(|&count| count as usize))) }
                { path("leader", format!("M{right} {end} {} {level}", right + 14)) }
                { label("", (right + 18, level), &text) }
            </g>
        }
    };
    curves.into_iter().map(labelled).collect()
}

/// It is drawn as far as the top of the plot, which it leaves almost at once.
fn naive_curve(scale: Scale, text: &str) -> Html {
    let tuples: Vec<_> = (1..=LONGEST as u32).map(|n| 4usize.saturating_pow(n)).collect();
    let inside = tuples.partition_point(|&count| count <= scale.greatest);
    let below = tuples[inside - 1];
    let above = tuples[inside];
    let exit = scale.x(inside) + WIDTH / LONGEST * (scale.greatest - below) / (above - below);
    let line = scale.line(tuples[..inside].iter().copied());
    html! {
        <>
            { path("curve naive", format!("{line}{exit} {TOP}v-20m-5 7 5-7 5 7")) }
            { label("naive", (exit - 40, TOP - 32), text) }
        </>
    }
}
