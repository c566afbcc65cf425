//! Text and drawings in forms that plain pdflatex accepts.

use super::drawing::{Colour, Drawing, HEIGHT, Shape};
use crate::words::joined;

/// Safe in text and in maths alike.
pub fn escaped(text: &str) -> String {
    let mut latex = String::new();
    for letter in text.replace("≤lex", "\u{1}").replace("<lex", "\u{2}").chars() {
        let maths = match letter {
            '\u{1}' => r"\le_{\mathrm{lex}}",
            '\u{2}' => r"<_{\mathrm{lex}}",
            'α' => r"\alpha",
            '≤' => r"\le",
            '≥' => r"\ge",
            '≠' => r"\ne",
            '<' => "<",
            '>' => ">",
            '−' => "-",
            '∧' => r"\wedge",
            '∨' => r"\vee",
            '⇒' => r"\Rightarrow",
            '·' => r"\cdot",
            '…' => r"\ldots",
            '{' => r"\{",
            '}' => r"\}",
            '\\' => r"\backslash",
            '^' => r"\hat{}",
            '~' => r"\sim",
            '_' | '#' | '$' | '%' | '&' => {
                latex.extend(['\\', letter]);
                continue;
            }
            _ => {
                latex.push(letter);
                continue;
            }
        };
        latex.extend([r"\ensuremath{", maths, "}"]);
    }
    latex
}

pub fn maths(text: &str) -> String {
    format!("${}$", escaped(text))
}

/// One unit is a point; the caller scales it.
pub fn picture(drawing: &Drawing) -> String {
    let shapes = joined(drawing.shapes.iter().map(command), "\n");
    format!(
        "\\begin{{tikzpicture}}[x=1pt, y=-1pt, line width=1.5pt]\n\\useasboundingbox (0,0) rectangle ({},{HEIGHT});\n{shapes}\n\\end{{tikzpicture}}",
        drawing.width
    )
}

fn command(shape: &Shape) -> String {
    match shape {
        Shape::Box { x, y, width, height, radius, fill, stroke } => {
            let [fill, stroke] =
                [fill, stroke].map(|colour| colour.map_or("none".to_owned(), mixed));
            format!(
                r"\path[fill={fill}, draw={stroke}, rounded corners={radius}pt] ({x},{y}) rectangle +({width},{height});"
            )
        }
        Shape::Line { from, to, colour } => {
            format!(r"\path[draw={}, line cap=round] {from:?} -- {to:?};", mixed(colour))
        }
        Shape::Text { x, y, size, colour, text, is_math } => {
            let text = if *is_math { maths(text) } else { escaped(text) };
            format!(
                r"\node[text={}, font=\normalsize\sffamily, scale={size}/11] at ({x},{y}) {{{text}}};",
                mixed(colour)
            )
        }
    }
}

/// Spelled out in place, so that a frame can be copied into any deck.
fn mixed(colour: Colour) -> String {
    let [_, red, green, blue] = u32::from_str_radix(colour, 16).unwrap_or(0).to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}
