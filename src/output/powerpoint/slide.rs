//! One slide: a board, with its words around it.
//!
//! Each shape states its own place, font and colour, so it looks the same in another deck's theme.

use super::board;
use super::drawing_ml::{
    Align, Font, NAMESPACES, NO_INSETS, POINT, RECTANGLE, SANS, SERIF, fill, paragraph, place,
};
use crate::explain::picture::{Paint, Rect};
use crate::output::figure::Figure;

/// A slide is 960 by 540 points, as `parts/presentation.xml` says.
const fn in_points(x: i32, y: i32, width: i32, height: i32) -> Rect {
    Rect { x: x * POINT, y: y * POINT, width: width * POINT, height: height * POINT }
}

const BOARD: Rect = in_points(48, 44, 864, 330);

/// A place for words.
struct Field {
    name: &'static str,
    room: Rect,
    /// At its largest.
    font: Font,
    align: Align,
    is_title: bool,
}

const HEADING: Field = Field {
    name: "Step",
    room: in_points(48, 16, 504, 24),
    font: Font::plain(SANS, 16 * POINT, Paint::Muted),
    align: Align::Left,
    is_title: false,
};
const SUBJECT: Field =
    Field { name: "Subject", room: in_points(552, 16, 360, 24), align: Align::Right, ..HEADING };
const FORMULA: Field = Field {
    name: "Formula",
    room: in_points(48, 382, 864, 36),
    font: Font::plain(SERIF, 26 * POINT, Paint::Ink),
    ..HEADING
};
/// As the title, it names the slide in the outline and to a screen reader. `parts/master.xml`
/// puts a new slide's title in the same place.
const SENTENCE: Field = Field {
    name: "Sentence",
    room: in_points(48, 422, 864, 66),
    font: Font::plain(SERIF, 22 * POINT, Paint::Ink),
    is_title: true,
    ..HEADING
};
const VERDICT: Field = Field {
    name: "Verdict",
    room: in_points(48, 490, 864, 36),
    font: Font { is_bold: true, ..SENTENCE.font },
    ..HEADING
};

pub fn slide(subject: &str, figure: &Figure) -> String {
    let mut fields = vec![(SUBJECT, subject)];
    if let Some(caption) = &figure.caption {
        fields.push((HEADING, &caption.heading));
        fields.push((FORMULA, &caption.formula));
        fields.push((SENTENCE, &caption.prose));
        fields.push((VERDICT, &caption.verdict));
    }
    fields.retain(|(_, text)| !text.is_empty());
    let mut shapes = String::new();
    // The slide's own tree of shapes is number 1.
    let mut id = 2;
    for (field, text) in fields {
        shapes += &field.shape(id, text);
        id += 1;
    }
    shapes += &board::group(&figure.picture, &figure.description, BOARD, id);
    format!(include_str!("parts/slide.xml"), NAMESPACES, fill(Paint::Paper), shapes)
}

impl Field {
    fn shape(&self, id: usize, text: &str) -> String {
        let role = if self.is_title {
            r#"<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="title"/></p:nvPr>"#
        } else {
            r#"<p:cNvSpPr txBox="1"/><p:nvPr/>"#
        };
        let name = self.name;
        let place = place(self.room);
        let font = Font { size: self.size_for(text), ..self.font };
        let paragraph = paragraph(text, font, self.align);
        format!(
            "<p:sp><p:nvSpPr><p:cNvPr id=\"{id}\" name=\"{name}\"/>{role}</p:nvSpPr>\
             <p:spPr>{place}{RECTANGLE}</p:spPr><p:txBody>\
             <a:bodyPr wrap=\"square\" {NO_INSETS} anchor=\"t\"><a:noAutofit/></a:bodyPr>\
             {paragraph}</p:txBody></p:sp>\n"
        )
    }

    /// PowerPoint shrinks text to fit only once it is edited, so the size is estimated here.
    fn size_for(&self, text: &str) -> i32 {
        let letters = text.chars().count();
        let mut size = self.font.size;
        while size > POINT && self.letters_held(size) < letters {
            size -= POINT;
        }
        size
    }

    /// A letter is about half as wide as its size, and a line a fifth taller.
    fn letters_held(&self, size: i32) -> usize {
        let lines = self.room.height / (size * 6 / 5);
        let letters_in_a_line = self.room.width / (size / 2);
        (lines * letters_in_a_line) as usize
    }
}
