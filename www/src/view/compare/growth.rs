//! The plot of work against n.

use gaclex::unstable::compare::{Growth, Method};
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::view::widgets::{label, path, picture};

pub const METHOD: &str = "Measured in this page on A = _ 1..2 … 1..2 2..3 and B = _ … _, where the last pair is out of order and the news has to travel back through every position. A method that prunes less may also work less.";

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
}

#[component]
pub fn GrowthPlot(props: &GrowthPlotProps) -> Html {
    let GrowthPlotProps { methods } = props;
    let growth = Growth::measure(methods, LONGEST);
    let mut ends: Vec<(u64, usize)> =
        growth.revisions.iter().map(|(_, counts)| counts[LONGEST - 1]).zip(0..).collect();
    ends.sort_unstable();
    let most = ends.last().map_or(1, |&(count, _)| count);
    let top = (most as usize).next_multiple_of(100);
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
        let (method, counts) = &growth.revisions[curve];
        let points: Vec<_> =
            (1..).zip(counts).map(|(n, &count)| (x(n), y(count as usize))).collect();
        let end = points[LONGEST - 1];
        level = end.1.max(level + LINE_HEIGHT);
        let text = format!("{}: {} revisions", method.title(), grouped(last_count));
        shapes.extend([
            path("curve", outline(points)),
            path("leader", outline(vec![end, (end.0 + 14, level)])),
            label("", (end.0 + 18, level), &text),
        ]);
    }
    // The naive curve is drawn as far as the top of the plot, which it leaves almost at once.
    let tuples: Vec<usize> =
        growth.naive_tuples.iter().map_while(|count| count.exact()?.parse().ok()).collect();
    let inside = tuples.partition_point(|&count| count <= top);
    let mut points: Vec<_> =
        (1..).zip(&tuples[..inside]).map(|(n, &count)| (x(n), y(count))).collect();
    let (below, above) = (tuples[inside - 1], tuples[inside]);
    let exit = x(inside) + WIDTH / LONGEST * (top - below) / (above - below);
    points.push((exit, TOP));
    let naive = format!("naive: {} tuples at n = {LONGEST}", growth.naive_tuples[LONGEST - 1]);
    shapes.extend([
        path("curve naive", outline(points) + "v-20m-5 7 5-7 5 7"),
        label("naive", (exit - 40, TOP - 32), &naive),
    ]);
    let name = format!(
        "Revisions grow in a straight line with n, to at most {most} at n = {LONGEST}; {naive}."
    );
    picture(
        "plot",
        &name,
        (LEFT + WIDTH + LABEL_ROOM + 20, TOP + HEIGHT + 44),
        Html::from_iter(shapes),
    )
}
