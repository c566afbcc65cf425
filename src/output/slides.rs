//! Whole LaTeX documents of boards: one figure, or a Beamer frame for each step.

use super::figure::Figure;
use super::latex::{refuse_past, title};
use super::tikz::{escaped, maths, picture};
use crate::Error;
use crate::engine::Trace;
use crate::explain::picture::BoardStyle;
use crate::words::joined;

const MAX_FRAMES: usize = 200;
const SLIDE_COLUMNS: usize = 8;

/// The most that a board may take, in points.
#[derive(Clone, Copy)]
struct Room {
    width: i32,
    height: i32,
}

/// About the width of the text, and a third of its height.
const ON_A_PAGE: Room = Room { width: 345, height: 190 };
const ON_A_SLIDE: Room = Room { width: 395, height: 128 };

pub fn tikz(figures: &[Figure]) -> String {
    let figures = figures.iter().map(|figure| typeset(figure, ON_A_PAGE));
    format!(
        r"\documentclass{{article}}
\usepackage{{tikz}}
\pagestyle{{empty}}
\setlength{{\parindent}}{{0pt}}
\begin{{document}}
{}
\end{{document}}
",
        joined(figures, "\n\\bigskip\n\n")
    )
}

/// Overlays of one frame would all be held in TeX's memory at once, so each step has its own.
pub fn beamer(trace: &Trace, style: BoardStyle) -> Result<String, Error> {
    refuse_past(trace, MAX_FRAMES, "a Beamer export")?;
    let frame = |step| {
        let figure = Figure::with_columns(trace, step, style, true, SLIDE_COLUMNS);
        format!(
            "\\begin{{frame}}[t]{{{}}}\n{}\\end{{frame}}",
            title(trace.options()),
            typeset(&figure, ON_A_SLIDE)
        )
    };
    Ok(format!(
        r"\documentclass[aspectratio=169]{{beamer}}
\usepackage{{tikz}}
\setbeamertemplate{{navigation symbols}}{{}}
\begin{{document}}
{}
\end{{document}}
",
        joined((0..=trace.last_step()).map(frame), "\n")
    ))
}

/// With its board scaled to fit `room`.
fn typeset(figure: &Figure, room: Room) -> String {
    let board = &figure.picture;
    let width = room.width.min(board.width * room.height / board.height);
    let mut latex = String::new();
    if let Some(title) = &figure.title {
        latex += &format!("\\textbf{{{}}}\\par\n", escaped(title));
    }
    latex += &format!("\\centerline{{\\resizebox{{{width}pt}}{{!}}{{{}}}}}\n", picture(board));
    if let Some(caption) = &figure.caption {
        latex += &format!(
            "{{\\raggedright{{\\footnotesize {}\\par}}\\smallskip\n",
            escaped(&caption.heading)
        );
        if !caption.formula.is_empty() {
            latex += &format!("{{\\large {}\\par}}\\smallskip\n", maths(&caption.formula));
        }
        latex += &format!(
            "\\small {}\\par\\textbf{{{}}}\\par}}\n",
            escaped(&caption.prose),
            escaped(&caption.verdict)
        );
    }
    latex
}
