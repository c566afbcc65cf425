//! The plot of work against n.

use gaclex::unstable::compare::{Family, Method};
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::view::widgets::{label, list, paragraph, path, picture};

const LONGEST: usize = 20;
const LEFT: usize = 44;
const TOP: usize = 44;
const WIDTH: usize = 300;
const HEIGHT: usize = 170;
const LABEL_ROOM: usize = 160;
const LINE_HEIGHT: usize = 16;

#[derive(PartialEq, Properties)]
pub struct GrowthPlotProps {
    pub methods: Vec<Method>,
    #[prop_or_default]
    pub has_key: bool,
}

#[component]
pub fn GrowthPlot(props: &GrowthPlotProps) -> Html {
    let GrowthPlotProps { methods, has_key } = props;
    let families: Vec<_> = methods
        .iter()
        .filter_map(|method| Some((method.clone(), Family::worst_for(method.encoding()?))))
        .collect();
    let curves: Vec<_> = families
        .iter()
        .filter_map(|(method, family)| {
            Some((method.clone(), family.looks(method.encoding()?, LONGEST)))
        })
        .collect();
    let mut ends: Vec<(u64, usize)> =
        curves.iter().map(|(_, counts)| counts[LONGEST - 1]).zip(0..).collect();
    ends.sort_unstable();
    let most = ends.last().map_or(1, |&(count, _)| count);
    let top = (most as usize).max(1).next_multiple_of(20);
    let x = |n: usize| LEFT + n * WIDTH / LONGEST;
    let y = |count: usize| TOP + HEIGHT - count * HEIGHT / top;
    let mut shapes = vec![label("muted middle", (x(LONGEST / 2), y(0) + 32), "length n")];
    for count in [0, top / 2, top] {
        shapes.extend([
            path("rule", format!("M{LEFT} {}h{WIDTH}", y(count))),
            label("muted end", (LEFT - 6, y(count)), &grouped(count)),
        ]);
    }
    shapes.extend(
        (0..=LONGEST).step_by(5).map(|n| label("muted middle", (x(n), y(0) + 14), &n.to_string())),
    );
    let outline = |points: Vec<(usize, usize)>| {
        format!("M{}", points.iter().map(|(x, y)| format!("{x} {y} ")).collect::<String>())
    };
    // From the highest curve down, so that the labels keep the order of their curves.
    let mut level = 0;
    for &(last_count, curve) in ends.iter().rev() {
        let (method, counts) = &curves[curve];
        let points: Vec<_> =
            (1..).zip(counts).map(|(n, &count)| (x(n), y(count as usize))).collect();
        let end = points[LONGEST - 1];
        level = end.1.max(level + LINE_HEIGHT);
        let text = format!("{}: {} looks", method.title(), grouped(last_count));
        shapes.extend([
            path("curve", outline(points)),
            path("leader", outline(vec![end, (end.0 + 14, level)])),
            label("", (end.0 + 18, level), &text),
        ]);
    }
    // The naive curve is drawn as far as the top of the plot, which it leaves almost at once.
    let tuples: Vec<_> = (1..=LONGEST as u32).map(|n| 4usize.saturating_pow(n)).collect();
    let inside = tuples.partition_point(|&count| count <= top);
    let mut points: Vec<_> =
        (1..).zip(&tuples[..inside]).map(|(n, &count)| (x(n), y(count))).collect();
    let (below, above) = (tuples[inside - 1], tuples[inside]);
    let exit = x(inside) + WIDTH / LONGEST * (top - below) / (above - below);
    points.push((exit, TOP));
    let naive = format!(
        "naive, on open bits: {} tuples at n = {LONGEST}",
        grouped(4u64.pow(LONGEST as u32))
    );
    shapes.extend([
        path("curve naive", outline(points) + "v-20m-5 7 5-7 5 7"),
        label("naive", (exit - 40, TOP - 32), &naive),
    ]);
    let name = format!("Looks against n, up to {most} at n = {LONGEST}; {naive}.");
    let key = families
        .iter()
        .map(|(method, family)| html! { <>{ method.title() }{ ": " }{ family.description() }</> });
    html! {
        <>
            { picture("plot", &name, (LEFT + WIDTH + LABEL_ROOM + 20, TOP + HEIGHT + 44), Html::from_iter(shapes)) }
            if *has_key {
                { paragraph("muted small", &format!("{} One that prunes less may also work less.", Family::SEARCH)) }
                { list("families muted small", key.collect()) }
            }
        </>
    }
}
