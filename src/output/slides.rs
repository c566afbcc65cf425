//! Whole LaTeX documents of boards: one figure, or a Beamer frame for each step.

use super::figure::{Caption, Figure};
use super::latex::title;
use super::limit::{MAX_SLIDE_STEPS, refuse_past};
use super::tikz::{escaped, maths, picture};
use crate::Error;
use crate::engine::Trace;
use crate::explain::picture::BoardStyle;
use crate::words::joined;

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
    refuse_past(trace, MAX_SLIDE_STEPS, "a Beamer export")?;
    let frame = |step| {
        let figure = Figure::for_slide(trace, step, style);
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
        latex += &typeset_caption(caption);
    }
    latex
}

pub(super) fn typeset_caption(caption: &Caption) -> String {
    let heading = escaped(&caption.heading);
    let mut latex = format!("{{\\raggedright{{\\footnotesize {heading}\\par}}\\smallskip\n");
    if !caption.formula.is_empty() {
        latex += &format!("{{\\large {}\\par}}\\smallskip\n", maths(&caption.formula));
    }
    let prose = escaped(&caption.prose);
    let verdict = escaped(&caption.verdict);
    latex + &format!("\\small {prose}\\par\\textbf{{{verdict}}}\\par}}\n")
}
