//! The first two stories: a matrix and all its twins, and the twins that an ordering leaves.

use gaclex::unstable::explain::Tone;
use gaclex::unstable::search::{
    Chain, Limits, MAX_GALLERY_SOLUTIONS, Ordering, Problem, Shape, class_of,
};
use gaclex::unstable::words::{capitalised, counted, grouped, joined};
use yew::prelude::*;

use crate::state::{Action, Move, SearchAction, Searching, Swapping};
use crate::view::widgets::{
    Button, block, card, labelled_switch, paragraph, path, picture, remark, scroller,
};

/// Matrices drawn in all.
const MAX_DRAWN: usize = 160;

fn thumbnail(matrix: &[i32], shape: Shape, values: u32) -> Html {
    let shade = |value: i32| {
        let cells = (0..matrix.len()).filter(|&cell| matrix[cell] == value);
        let outline = cells.map(|cell| {
            format!("M{} {}h9v9h-9z", cell % shape.columns * 10 + 1, cell / shape.columns * 10 + 1)
        });
        html! { <g opacity={(0.14 + 0.86 * f64::from(value) / f64::from(values.max(2) - 1)).to_string()}>{ path("", outline.collect()) }</g> }
    };
    let name = joined(matrix.chunks(shape.columns).map(|row| joined(row, "")), "/");
    picture(
        "thumbnail",
        &name,
        (shape.columns * 10 + 1, shape.rows * 10 + 1),
        (0..values as i32).map(shade).collect(),
    )
}

fn pick(
    searching: &Searching,
    matrix: &[i32],
    class: &'static str,
    is_shown: bool,
    to: Move,
    send: &Callback<Action>,
) -> Html {
    let content = thumbnail(matrix, searching.tree.shape, searching.tree.problem.values);
    Button::new(content)
        .class(class)
        .pressed(is_shown)
        .sends(send, SearchAction::Visit(matrix.to_vec(), to))
}

pub fn class(searching: &Searching, swapping: &Swapping, send: &Callback<Action>) -> Html {
    let (shape, shown) = (searching.tree.shape, swapping.matrix());
    if shape.permutations() > Limits::PAGE.permutations {
        return card(
            "",
            "Its twins",
            [paragraph(
                "muted",
                "This matrix can have too many twins to draw. They are drawn up to 4 × 4.",
            )],
        );
    }
    let chains = Chain::all(&searching.tree.problem, shape);
    let (kept, stopped): (Vec<_>, Vec<_>) = class_of(&shown, shape)
        .into_iter()
        .partition(|matrix| searching.broken_by(&chains, matrix).is_empty());
    let row = |matrices: &[Vec<i32>], class| {
        block(
            "gallery",
            matrices
                .iter()
                .take(MAX_DRAWN)
                .map(|matrix| pick(searching, matrix, class, *matrix == shown, Move::Last, send)),
        )
    };
    let count = kept.len() + stopped.len();
    let more = if stopped.len() > MAX_DRAWN {
        format!(" The first {MAX_DRAWN} are drawn.")
    } else {
        String::new()
    };
    card(
        "twins",
        "Its symmetry class",
        [
            paragraph(
                "gist",
                &format!(
                    "Swaps turn it into {} {}. In a problem that treats all rows alike and all columns alike, they are all solutions or none is, so search needs only one.",
                    grouped(count),
                    if count == 1 { "matrix" } else { "different matrices" }
                ),
            ),
            scroller(
                "Twins",
                block(
                    "answer",
                    [
                        remark(Tone::Gac, &format!("The ordering lets {} through.", kept.len())),
                        row(&kept, "twin kept"),
                        remark(Tone::Failure, &format!("It stops {}.{more}", stopped.len())),
                        row(&stopped, "twin"),
                    ],
                ),
            ),
        ],
    )
}

pub fn survivors(searching: &Searching, swapping: &Swapping, send: &Callback<Action>) -> Html {
    let (problem, shape) = (&searching.tree.problem, searching.tree.shape);
    let is_leader = problem.ordering == Ordering::Leader;
    let other = Problem {
        ordering: if is_leader { Ordering::Both } else { Ordering::Leader },
        ..problem.clone()
    };
    let content = match &searching.tallies.gallery {
        Err(error) => paragraph("muted", &capitalised(error.to_string())),
        Ok(gallery) if gallery.has_too_many() => paragraph(
            "muted",
            &format!(
                "There are more than {} survivors. Choose a smaller size, or order more.",
                grouped(MAX_GALLERY_SOLUTIONS)
            ),
        ),
        Ok(gallery) if !gallery.is_finished() => paragraph(
            "muted",
            &format!("Survivors so far: {}.", grouped(gallery.search.totals.solutions)),
        ),
        Ok(gallery) => {
            let (solutions, classes, ends) = (
                gallery.search.totals.solutions,
                gallery.classes.len(),
                [&swapping.original, &swapping.goal()].map(Vec::clone),
            );
            let moral = if solutions == classes as u64 {
                "No two are twins."
            } else {
                "Those in one box are twins: pick one and then another, and step through the swaps."
            };
            let price = counted(problem.constraint_count(shape), "lex constraint");
            let mut boxes: Vec<_> = gallery.classes.iter().collect();
            boxes.sort_by_key(|class| class.len() == 1);
            let mut room = MAX_DRAWN;
            let boxed = |class: &Vec<Vec<i32>>| {
                let drawn = &class[..class.len().min(room)];
                room -= drawn.len();
                let twins = drawn.iter().map(|matrix| {
                    pick(searching, matrix, "twin", ends.contains(matrix), Move::First, send)
                });
                (!drawn.is_empty())
                    .then(|| block(if class.len() > 1 { "class several" } else { "class" }, twins))
            };
            let more = if solutions > MAX_DRAWN as u64 {
                format!(" The first {MAX_DRAWN} are drawn.")
            } else {
                String::new()
            };
            html! {
                <>
                    { paragraph("gist", &format!("With {price}: {} in {} {}. {moral}{more}", counted(solutions, "survivor"), grouped(classes), if classes == 1 { "class" } else { "classes" })) }
                    { scroller("Survivors", block("gallery", boxes.into_iter().filter_map(boxed).collect::<Vec<_>>())) }
                </>
            }
        }
    };
    card(
        "twins",
        "What the ordering leaves",
        [
            labelled_switch(
                send,
                "Lex-leader: one constraint for each way to permute it",
                is_leader,
                SearchAction::Pose(other).into(),
            ),
            content,
        ],
    )
}
