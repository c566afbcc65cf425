//! Text and drawings in forms that plain pdflatex accepts.

use super::figure::rgb;
use crate::explain::picture::{Drawing, Face, Paint, Shape, Stroke};
use crate::words::joined;

/// Stands for the `lex` after a sign, so that it can be set as one letter is.
const LEX_SUBSCRIPT: char = '\u{1}';

/// Safe in text and in maths alike.
pub fn escaped(text: &str) -> String {
    let mut text = text.to_owned();
    for sign in ['≤', '<', '≥', '>'] {
        text = text.replace(&format!("{sign}lex"), &format!("{sign}{LEX_SUBSCRIPT}"));
    }
    let mut latex = String::new();
    for letter in text.chars() {
        if let Some(command) = maths_command(letter) {
            latex.extend([r"\ensuremath{", command, "}"]);
        } else if matches!(letter, '_' | '#' | '$' | '%' | '&') {
            latex.extend(['\\', letter]);
        } else {
            latex.push(letter);
        }
    }
    latex
}

fn maths_command(letter: char) -> Option<&'static str> {
    Some(match letter {
        LEX_SUBSCRIPT => r"\!_{\mathrm{lex}}\;",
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
        _ => return None,
    })
}

pub fn maths(text: &str) -> String {
    format!("${}$", escaped(text))
}

/// One unit is a point; the caller scales it. Colours are spelled out in place, so that it can be
/// copied into any document.
pub fn picture(picture: &Drawing) -> String {
    format!(
        r"\begin{{tikzpicture}}[x=1pt, y=-1pt, line join=round, inner sep=0pt]
\useasboundingbox (0,0) rectangle ({},{});
{}
\end{{tikzpicture}}",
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
