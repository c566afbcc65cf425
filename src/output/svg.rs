//! The board at one step as a self-contained SVG picture.

use super::drawing::{Drawing, HEIGHT, INK, MUTED, PAPER, Shape};
use crate::explain::{Ending, Replay, Scene};
use crate::model::Interval;
use crate::words::joined;

/// Past this many positions, the picture shows those around the firing constraint.
const MAX_COLUMNS: usize = 16;
const SANS: &str = "Inter, Helvetica, Arial, sans-serif";
const SERIF: &str = "'STIX Two Text', 'Times New Roman', 'DejaVu Serif', serif";

pub fn svg(replay: &dyn Replay, step: usize, values: Interval) -> String {
    let drawing = Drawing::of(&Scene::around_focus(replay, step, MAX_COLUMNS, values));
    let narration = replay.narrate(step);
    let heading =
        format!("Step {} of {} · {}", step, replay.history().last_step(), narration.heading);
    let width = drawing.width.max(640);
    let mut captions = vec![(14, MUTED, SANS, heading.clone())];
    captions.extend((!narration.terms.is_empty()).then(|| (24, INK, SERIF, narration.formula())));
    let ending = replay.history().at(step).is_end().then(|| Ending::of(replay).text);
    for paragraph in [narration.prose()].into_iter().chain(ending) {
        captions.extend(
            wrapped(&paragraph, (width as usize - 32) / 9)
                .into_iter()
                .map(|line| (18, INK, SERIF, line)),
        );
    }
    let mut y = HEIGHT + 4;
    let captions = captions.into_iter().map(|(size, colour, family, text)| {
        y += size + 9;
        format!(r##"<text x="16" y="{y}" font-size="{size}" font-family="{family}" fill="#{colour}">{}</text>"##, escaped(&text))
    });
    let (captions, shapes) =
        (joined(captions, "\n"), joined(drawing.shapes.iter().map(element), "\n"));
    let height = y + 16;
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">
<title>{}</title>
<rect width="{width}" height="{height}" fill="#{PAPER}"/>
<g font-family="{SANS}" text-anchor="middle" stroke-linecap="round">
{shapes}
</g>
{captions}
</svg>
"##,
        escaped(&heading)
    )
}

fn element(shape: &Shape) -> String {
    let paint =
        |colour: &Option<&str>| colour.map_or("none".to_owned(), |colour| format!("#{colour}"));
    match shape {
        Shape::Box { x, y, width, height, radius, fill, stroke } => format!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}" fill="{}" stroke="{}" stroke-width="1.5"/>"#,
            paint(fill),
            paint(stroke)
        ),
        Shape::Line { from, to, colour } => format!(
            r##"<path d="M{} {}L{} {}" stroke="#{colour}" stroke-width="2"/>"##,
            from.0, from.1, to.0, to.1
        ),
        Shape::Text { x, y, size, colour, text, is_math } => {
            let style = if *is_math {
                format!(r#"font-family="{SERIF}" font-style="italic""#)
            } else {
                r#"font-weight="600""#.to_owned()
            };
            format!(
                r##"<text x="{x}" y="{}" font-size="{size}" {style} fill="#{colour}">{}</text>"##,
                y + size * 7 / 20,
                escaped(text)
            )
        }
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
