//! The first two stories: a matrix and all its twins, and the twins that an ordering leaves.

use gaclex::Error;
use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::search::stories::{Survivors, SymmetryClass};
use gaclex::unstable::search::{Ordering, Problem};
use gaclex::unstable::words::{capitalised, joined};
use yew::prelude::*;

use super::TabContext;
use super::matrix::Matrix;
use super::stage::{Stage, narration};
use crate::derived::Shared;
use crate::search::shown::ShownMatrix;
use crate::search::swaps::Swaps;
use crate::search::{Action, ShownSearch};
use crate::widgets::{Button, Card, Diagram, Scroller, Switch, on, path, remark};

/// Matrices drawn in all.
const MAX_DRAWN: usize = 160;
const HOW_TO_SWAP: &str = "Press the numbers of two rows, or of two columns, to swap them.";

pub fn swap(swaps: &Swaps, context: &TabContext) -> Html {
    let TabContext { shown, send, .. } = context;
    let matrix = ShownMatrix::swapped(swaps, &shown.problem, shown.shape);
    // A design's cells must keep their sums.
    let on_cell = shown.shape.sums.is_none().then(|| send.reform(Action::CycleCell));
    context.stage(Stage {
        under: narration(HOW_TO_SWAP, Html::default(), &matrix),
        matrix: html! {
            <Matrix
                shape={shown.shape}
                {matrix}
                {on_cell}
                on_line={send.reform(Action::PressLine)}
            />
        },
        beside: symmetry_class(&swaps.matrix(), context),
    })
}

fn symmetry_class(matrix: &[i32], TabContext { shown, send, .. }: &TabContext) -> Html {
    let Some(class) = SymmetryClass::of(&shown.problem, shown.shape, matrix) else {
        let sentence = "This matrix can have too many twins to draw. They are drawn up to 4 × 4.";
        return html! {
            <Card title="Its twins">
                <p class="muted">{ sentence }</p>
            </Card>
        };
    };
    let gallery = |twins: &[Vec<i32>], class: &'static str| {
        let button = |twin: &Vec<i32>| {
            html! {
                <Button
                    {class}
                    is_pressed={twin == matrix}
                    onclick={on(send, Action::SwapTo(twin.clone()))}
                >
                    { thumbnail(twin, shown) }
                </Button>
            }
        };
        html! { <div class="gallery">{ for twins.iter().take(MAX_DRAWN).map(button) }</div> }
    };
    let kept = class.kept_sentence() + &cut_short(class.kept.len());
    let stopped = class.stopped_sentence() + &cut_short(class.stopped.len());
    html! {
        <Card class="twins" title="Its symmetry class">
            <p class="gist">{ class.size_sentence() }</p>
            <Scroller name="Twins">
                <div class="answer">
                    { remark(Tone::Gac, &kept) }
                    { gallery(&class.kept, "twin kept") }
                    { remark(Tone::Failure, &stopped) }
                    { gallery(&class.stopped, "twin") }
                </div>
            </Scroller>
        </Card>
    }
}

pub fn twins(
    swaps: &Swaps,
    survivors: Option<&Result<Shared<Survivors>, Error>>,
    context: &TabContext,
) -> Html {
    let TabContext { shown, send, .. } = context;
    let matrix = ShownMatrix::swapped(swaps, &shown.problem, shown.shape);
    let cursor = swaps.cursor();
    let heading = format!("Swap {} of {}", cursor.step, cursor.last);
    let badge = |step| (step > 0).then_some(Badge::NONE);
    let is_leader = shown.problem.ordering == Ordering::Leader;
    let ordering = if is_leader { Ordering::Both } else { Ordering::Leader };
    let toggle = Action::Pose(Problem { ordering, ..shown.problem.clone() });
    let content = match survivors {
        None => html! { <p class="muted">{ "Looking for survivors…" }</p> },
        Some(Err(error)) => html! { <p class="muted">{ capitalised(error.to_string()) }</p> },
        Some(Ok(survivors)) => classes(survivors, swaps, context),
    };
    context.stage(Stage {
        under: html! {
            <>
                { narration(&heading, Html::default(), &matrix) }
                { context.transport(cursor, &badge) }
            </>
        },
        matrix: html! { <Matrix shape={shown.shape} {matrix} /> },
        beside: html! {
            <Card class="twins" title="What the ordering leaves">
                <Switch
                    name="Lex-leader: one constraint for each way to permute it"
                    is_on={is_leader}
                    onchange={on(send, toggle)}
                />
                { content }
            </Card>
        },
    })
}

/// A box for each class, with those that hold twins first.
fn classes(
    survivors: &Survivors,
    swaps: &Swaps,
    TabContext { shown, send, .. }: &TabContext,
) -> Html {
    let Some(classes) = survivors.classes() else {
        return html! { <p class="muted">{ survivors.sentence() }</p> };
    };
    let goal = swaps.goal();
    let button = |matrix: &Vec<i32>| {
        html! {
            <Button
                class="twin"
                is_pressed={matrix == swaps.original() || *matrix == goal}
                onclick={on(send, Action::PickSurvivor(matrix.clone()))}
            >
                { thumbnail(matrix, shown) }
            </Button>
        }
    };
    let mut room = MAX_DRAWN;
    let boxed = |class: &Vec<Vec<i32>>| {
        let drawn = &class[..class.len().min(room)];
        room -= drawn.len();
        let style = if class.len() > 1 { "class several" } else { "class" };
        (!drawn.is_empty())
            .then(|| html! { <div class={style}>{ for drawn.iter().map(button) }</div> })
    };
    let (alone, with_twins): (Vec<_>, Vec<_>) = classes.iter().partition(|class| class.len() == 1);
    html! {
        <>
            <p class="gist">
                { survivors.sentence() }
                if survivors.has_twins() {
                    { " Pick one and then another, and step through the swaps." }
                }
                { cut_short(classes.iter().map(Vec::len).sum()) }
            </p>
            <Scroller name="Survivors">
                <div class="gallery">
                    { for with_twins.into_iter().chain(alone).filter_map(boxed) }
                </div>
            </Scroller>
        </>
    }
}

fn cut_short(count: usize) -> String {
    if count > MAX_DRAWN { format!(" The first {MAX_DRAWN} are drawn.") } else { String::new() }
}

/// A greater value is a darker square.
fn thumbnail(matrix: &[i32], ShownSearch { shape, problem, .. }: &ShownSearch) -> Html {
    let greatest = problem.values.max(2) as i32 - 1;
    let square = |cell: usize| {
        format!("M{} {}h9v9h-9z", cell % shape.columns * 10 + 1, cell / shape.columns * 10 + 1)
    };
    let shade = |value: i32| {
        let cells = (0..matrix.len()).filter(|&cell| matrix[cell] == value);
        html! {
            <g opacity={format!("{}%", 14 + 86 * value / greatest)}>
                { path("", cells.map(square).collect()) }
            </g>
        }
    };
    let name = joined(matrix.chunks(shape.columns).map(|row| joined(row, "")), "/");
    html! {
        <Diagram
            class="thumbnail"
            {name}
            width={shape.columns * 10 + 1}
            height={shape.rows * 10 + 1}
        >
            { for (0..problem.values as i32).map(shade) }
        </Diagram>
    }
}
