//! One Beamer frame with an overlay for each step, to `\input` into someone's own talk.
//!
//! It names no colour or style, and its macros end with its group, so nothing can clash.

use super::figure::Figure;
use super::latex::title;
use super::slides::typeset_caption;
use super::tikz::picture;
use crate::Error;
use crate::engine::Trace;
use crate::explain::picture::{BoardStyle, Drawing, Paint, Rect, filled};
use crate::words::{grouped, joined};

/// pdflatex has five million words of memory. The boards take about one for each byte, Beamer and
/// TikZ take nearly two million, and the talk needs its share.
const MAX_BYTES: usize = 1_500_000;
/// The rest of the text's height is for the title and the caption.
const BOARD_SHARE: f32 = 0.48;

pub fn beamer_frame(trace: &Trace, style: BoardStyle) -> Result<String, Error> {
    let definitions = definitions(trace, style)?;
    let title = title(trace.options());
    let last = trace.last_step();
    let overlays = joined((0..=last).map(|step| overlay(step, last)), "\n");
    Ok(format!(
        r"% One Beamer frame, with an overlay for the start and for each step.
% The preamble needs \usepackage{{tikz}}. Put \input{{this-file}} between two frames.
% The frame is at the end of this file. Nothing that is defined here outlasts it.
\begingroup
{definitions}\begin{{frame}}[t]{{{title}}}
% Until the frame ends, the talk's TikZ defaults are set aside.
\tikzset{{every picture/.style={{}}, every path/.style={{}}, every node/.style={{}}}}%
{overlays}
\end{{frame}}
\endgroup
"
    ))
}

/// A macro for each step. They stand outside the frame, whose text Beamer copies many times over.
fn definitions(trace: &Trace, style: BoardStyle) -> Result<String, Error> {
    let mut latex = String::new();
    for step in 0..=trace.last_step() {
        let figure = Figure::for_slide(trace, step, style);
        let name = macro_of(step);
        let board = fitted(&on_paper(figure.picture));
        let caption = figure.caption.as_ref().map(typeset_caption).unwrap_or_default();
        latex += &format!("\\expandafter\\def{name}{{%\n{board}\\smallskip\n{caption}}}\n");
        if latex.len() > MAX_BYTES {
            return Err(too_many(trace.last_step(), step.saturating_sub(1)));
        }
    }
    Ok(latex)
}

fn macro_of(step: usize) -> String {
    format!(r"\csname gaclex step {step}\endcsname")
}

fn too_many(steps: usize, fitting: usize) -> Error {
    let steps = grouped(steps);
    Error::new(format!(
        "the trace has {steps} steps, and one Beamer frame holds at most {fitting} of this board."
    ))
    .with_mend("Use shorter vectors, or the Beamer export with a frame for each step.")
}

fn overlay(step: usize, last: usize) -> String {
    // The modes that have no overlays would otherwise pile every step onto one page.
    let modes = if step == last { "" } else { "|handout:0|trans:0|article:0" };
    format!(r"\only<{}{modes}>{{{}}}%", step + 1, macro_of(step))
}

/// The board's colours are made for white, and the talk may be dark.
fn on_paper(board: Drawing) -> Drawing {
    const MARGIN: i32 = 6;
    let width = board.width + 2 * MARGIN;
    let height = board.height + 2 * MARGIN;
    let mut shapes = vec![filled(Rect { x: 0, y: 0, width, height }, 2 * MARGIN, Paint::Paper)];
    shapes.extend(board.shapes.into_iter().map(|shape| shape.moved(MARGIN, MARGIN)));
    Drawing { width, height, shapes }
}

/// TeX chooses the scale, since only it knows the room that the talk's theme leaves.
fn fitted(board: &Drawing) -> String {
    let share = BOARD_SHARE * board.width as f32 / board.height as f32;
    let wanted = format!(r"{share:.2}\textheight");
    let width = format!(r"\dimexpr\ifdim{wanted}<\linewidth {wanted}\else\linewidth\fi\relax");
    format!(r"\centerline{{\resizebox{{{width}}}{{!}}{{{}}}}}", picture(board))
}
