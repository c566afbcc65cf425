//! Figures as one self-contained SVG picture, each under the one before.

use super::figure::{Figure, rgb};
use super::xml::escaped;
use crate::explain::picture::{Face, Paint, Shape, Stroke};
use crate::words::joined;

const SANS: &str = "Inter, Helvetica, Arial, sans-serif";
const SERIF: &str = "'STIX Two Text', 'Times New Roman', 'DejaVu Serif', serif";
const MARGIN: i32 = 8;
/// A caption needs this much, however short the vectors.
const CAPTION_WIDTH: i32 = 620;

pub fn svg(figures: &[Figure]) -> String {
    let room = |figure: &Figure| {
        figure.picture.width.max(figure.caption.as_ref().map_or(0, |_| CAPTION_WIDTH))
    };
    let mut sheet =
        Sheet { parts: Vec::new(), width: figures.iter().map(room).max().unwrap_or(0), y: MARGIN };
    for figure in figures {
        sheet.add(figure);
    }
    let width = sheet.width + 2 * MARGIN;
    let height = sheet.y;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"{SANS}\">\n\
         <title>{}</title>\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n\
         {}\n\
         </svg>\n",
        escaped(&joined(figures.iter().map(|figure| &figure.description), "; ")),
        hex(Paint::Paper),
        sheet.parts.join("\n"),
    )
}

struct Sheet {
    parts: Vec<String>,
    width: i32,
    y: i32,
}

impl Sheet {
    fn add(&mut self, figure: &Figure) {
        if let Some(title) = &figure.title {
            self.write(title, 20, Paint::Ink, SANS);
            self.y += MARGIN;
        }
        self.parts.push(format!(
            "<g transform=\"translate({MARGIN} {})\" text-anchor=\"middle\" \
             stroke-linejoin=\"round\">\n{}\n</g>",
            self.y,
            joined(figure.picture.shapes.iter().map(element), "\n")
        ));
        self.y += figure.picture.height + MARGIN;
        if let Some(caption) = &figure.caption {
            self.write(&caption.heading, 14, Paint::Muted, SANS);
            self.write(&caption.formula, 24, Paint::Ink, SERIF);
            self.write(&caption.prose, 18, Paint::Ink, SERIF);
            self.write(&caption.verdict, 18, Paint::Ink, SERIF);
            self.y += 2 * MARGIN;
        }
    }

    fn write(&mut self, text: &str, size: i32, paint: Paint, family: &str) {
        for line in wrapped(text, (2 * self.width / size) as usize) {
            self.y += size + 8;
            self.parts.push(format!(
                "<text x=\"{}\" y=\"{}\" font-size=\"{size}\" font-family=\"{family}\" \
                 fill=\"{}\">{}</text>",
                2 * MARGIN,
                self.y,
                hex(paint),
                escaped(&line)
            ));
        }
    }
}

fn hex(paint: Paint) -> String {
    let [red, green, blue] = rgb(paint);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn pen(Stroke { paint, width, is_dashed }: Stroke) -> String {
    let dashes = if is_dashed { r#" stroke-dasharray="4 3""# } else { "" };
    format!(r#" stroke="{}" stroke-width="{width}"{dashes}"#, hex(paint))
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Box { rect, radius, fill, stroke } => format!(
            r#"<rect x="{}" y="{}" width="{}" height="{}" rx="{radius}" fill="{}"{}/>"#,
            rect.x,
            rect.y,
            rect.width,
            rect.height,
            fill.map_or("none".to_owned(), hex),
            stroke.map(pen).unwrap_or_default()
        ),
        Shape::Line { points, stroke } => {
            let points = joined(points.iter().map(|(x, y)| format!("{x},{y}")), " ");
            format!(r#"<polyline points="{points}" fill="none"{}/>"#, pen(*stroke))
        }
        Shape::Text { at: (x, y), size, paint, face, text } => {
            let style = match face {
                Face::Plain => String::new(),
                Face::Bold => r#" font-weight="600""#.to_owned(),
                Face::Maths => format!(r#" font-family="{SERIF}" font-style="italic""#),
            };
            // Not every program that reads SVG knows `dominant-baseline`.
            let baseline = y + size * 7 / 20;
            format!(
                r#"<text x="{x}" y="{baseline}" font-size="{size}"{style} fill="{}">{}</text>"#,
                hex(*paint),
                escaped(text)
            )
        }
    }
}

fn wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
