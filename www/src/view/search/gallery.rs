//! The solutions, with symmetric twins boxed together.

use gaclex::unstable::search::{Gallery, MAX_GALLERY_SOLUTIONS, Shape};
use gaclex::unstable::words::{capitalised, grouped, joined};
use yew::prelude::*;

use crate::state::{Shared, Tallies};
use crate::view::widgets::{block, card, paragraph, path, picture, scroller, span, when};

/// Cells drawn in all.
const MAX_CELLS: usize = 2_500;
const MAX_TWINS: usize = 12;

#[derive(PartialEq, Properties)]
pub struct TwinsProps {
    pub tallies: Shared<Tallies>,
    pub shape: Shape,
}

#[component]
pub fn Twins(props: &TwinsProps) -> Html {
    let TwinsProps { tallies, shape } = props;
    let content = match &tallies.gallery {
        Err(error) => paragraph("muted", &capitalised(error.to_string())),
        Ok(gallery) if gallery.has_too_many() => paragraph(
            "muted",
            &format!(
                "There are more than {} solutions, which is too many to show. Choose a smaller size, or order more.",
                grouped(MAX_GALLERY_SOLUTIONS)
            ),
        ),
        Ok(gallery) if !gallery.is_finished() => paragraph(
            "muted",
            &format!("Solutions so far: {}.", grouped(gallery.search.totals.solutions)),
        ),
        Ok(gallery) => classes(gallery, *shape),
    };
    card("", "Symmetry classes", [content])
}

fn classes(gallery: &Gallery, shape: Shape) -> Html {
    let (solutions, count) = (gallery.search.totals.solutions as usize, gallery.classes.len());
    let moral = match solutions {
        0 | 1 => "",
        _ if solutions == count => " No two are symmetric.",
        _ => " Those in one box are twins: swapping rows and columns turns one into another.",
    };
    let summary = format!(
        "{} in {} {}.{moral}",
        gaclex::unstable::words::counted(solutions, "solution"),
        grouped(count),
        if count == 1 { "class" } else { "classes" }
    );
    let twins_first = [true, false].into_iter().flat_map(|has_twins| {
        gallery.classes.iter().filter(move |class| (class.len() > 1) == has_twins)
    });
    let mut cells = 0;
    let shown = twins_first.take_while(|class| {
        let has_room = cells < MAX_CELLS;
        cells += class.len().min(MAX_TWINS) * shape.cells();
        has_room
    });
    let class = |class: &Vec<Vec<bool>>| {
        let more = (class.len() > MAX_TWINS).then(|| {
            span("muted small", &format!("and {} more", grouped(class.len() - MAX_TWINS)))
        });
        block(
            if class.len() > 1 { "class twins" } else { "class" },
            class.iter().take(MAX_TWINS).map(|cells| thumbnail(cells, shape)).chain(more),
        )
    };
    let shown: Vec<_> = shown.map(class).collect();
    let rest = count - shown.len();
    html! {
        <>
            { paragraph("", &summary) }
            { scroller("Gallery", block("gallery", shown)) }
            { when(rest > 0, || paragraph("muted small", &format!("Classes not drawn: {}.", grouped(rest)))) }
        </>
    }
}

fn thumbnail(cells: &[bool], shape: Shape) -> Html {
    let ones = (0..cells.len()).filter(|&cell| cells[cell]);
    let outline = ones.map(|cell| {
        format!("M{} {}h9v9h-9z", cell % shape.columns * 10 + 1, cell / shape.columns * 10 + 1)
    });
    let rows =
        cells.chunks(shape.columns).map(|row| joined(row.iter().map(|&cell| u8::from(cell)), ""));
    picture(
        "thumbnail",
        &joined(rows, "/"),
        (shape.columns * 10 + 1, shape.rows * 10 + 1),
        path("", outline.collect()),
    )
}
