//! Text and drawings in forms that plain pdflatex accepts.

use super::figure::rgb;
use crate::explain::picture::{Drawing, Face, Paint, Shape, Stroke};
use crate::words::joined;

/// Safe in text and in maths alike.
pub fn escaped(text: &str) -> String {
    let mut latex = String::new();
    for letter in ["≤", "<", "≥", ">"]
        .iter()
        .fold(text.to_owned(), |text, sign| {
            text.replace(&format!("{sign}lex"), &format!("{sign}\u{1}"))
        })
        .chars()
    {
        let maths = match letter {
            '\u{1}' => r"\!_{\mathrm{lex}}\;",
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
            'Σ' => r"\Sigma",
            'λ' => r"\lambda",
            '×' => r"\times",
            '\u{a0}' => r"\ ",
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

/// One unit is a point; the caller scales it. Colours are spelled out in place, so that it can be
/// copied into any document.
pub fn picture(picture: &Drawing) -> String {
    format!(
        "\\begin{{tikzpicture}}[x=1pt, y=-1pt, line join=round, inner sep=0pt]\n\\useasboundingbox (0,0) rectangle ({},{});\n{}\n\\end{{tikzpicture}}",
        picture.width,
        picture.height,
        joined(picture.shapes.iter().map(command), "\n")
    )
}

fn command(shape: &Shape) -> String {
    match shape {
        Shape::Box { rect, radius, fill, stroke } => {
            // TikZ overshoots on a corner that is more than half the side.
            let radius = (*radius).min(rect.width.min(rect.height) / 2);
            let fill = fill.map(|paint| format!("fill={}, ", mixed(paint))).unwrap_or_default();
            let pen = stroke.map(|stroke| pen(stroke) + ", ").unwrap_or_default();
            format!(
                r"\path[{fill}{pen}rounded corners={radius}pt] ({},{}) rectangle +({},{});",
                rect.x, rect.y, rect.width, rect.height
            )
        }
        Shape::Line { points, stroke } => {
            format!(
                r"\path[{}] {};",
                pen(*stroke),
                joined(points.iter().map(|(x, y)| format!("({x},{y})")), " -- ")
            )
        }
        Shape::Text { at: (x, y), size, paint, face, text } => {
            let text = match face {
                Face::Plain => format!(r"\sffamily {}", escaped(text)),
                Face::Bold => format!(r"\sffamily\bfseries {}", escaped(text)),
                Face::Maths => maths(text),
            };
            format!(
                r"\node[text={}, font=\normalsize, scale={:.2}] at ({x},{y}) {{{text}}};",
                mixed(*paint),
                *size as f32 / 10.5
            )
        }
    }
}

fn pen(Stroke { paint, width, is_dashed }: Stroke) -> String {
    format!(
        "draw={}, line width={width}pt{}",
        mixed(paint),
        if is_dashed { ", dashed" } else { "" }
    )
}

fn mixed(paint: Paint) -> String {
    let [red, green, blue] = rgb(paint);
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}
