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

pub fn tikz(figures: &[Figure]) -> String {
    // In points: about the width of the text, and a third of its height.
    let figures = figures.iter().map(|figure| set(figure, (345, 190)));
    format!(
        "\\documentclass{{article}}\n\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\setlength{{\\parindent}}{{0pt}}\n\\begin{{document}}\n{}\n\\end{{document}}\n",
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
            set(&figure, (395, 128))
        )
    };
    Ok(format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n\\setbeamertemplate{{navigation symbols}}{{}}\n\\begin{{document}}\n{}\n\\end{{document}}\n",
        joined((0..=trace.last_step()).map(frame), "\n")
    ))
}

/// With its board scaled to fit `room`.
fn set(figure: &Figure, room: (i32, i32)) -> String {
    let plan = &figure.picture;
    let width = room.0.min(plan.width * room.1 / plan.height);
    let mut latex = figure
        .title
        .as_ref()
        .map_or(String::new(), |title| format!("\\textbf{{{}}}\\par\n", escaped(title)));
    latex +=
        &format!("\\centerline{{\\resizebox{{{width}pt}}{{!}}{{{}}}}}\n", picture(&figure.picture));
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
