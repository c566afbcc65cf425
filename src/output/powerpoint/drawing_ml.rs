//! Places, paints and text as DrawingML spells them. Lengths are in EMU, its unit.

use crate::explain::picture::{Paint, Rect};
use crate::output::figure::rgb;
use crate::output::xml::escaped;

pub const NAMESPACES: &str = concat!(
    r#"xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" "#,
    r#"xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main" "#,
    r#"xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships""#,
);
pub const POINT: i32 = 12_700;
pub const RECTANGLE: &str = r#"<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>"#;
pub const NO_INSETS: &str = r#"lIns="0" tIns="0" rIns="0" bIns="0""#;

/// Every system has these, or others of the same widths, so no font need be embedded.
pub const SANS: &str = "Arial";
pub const SERIF: &str = "Times New Roman";

#[derive(Clone, Copy)]
pub struct Font {
    pub family: &'static str,
    pub size: i32,
    pub paint: Paint,
    pub is_bold: bool,
    pub is_italic: bool,
}

impl Font {
    pub const fn plain(family: &'static str, size: i32, paint: Paint) -> Self {
        Self { family, size, paint, is_bold: false, is_italic: false }
    }
}

#[derive(Clone, Copy)]
pub enum Align {
    Left,
    Centre,
    Right,
}

pub fn place(Rect { x, y, width, height }: Rect) -> String {
    format!(r#"<a:xfrm><a:off x="{x}" y="{y}"/><a:ext cx="{width}" cy="{height}"/></a:xfrm>"#)
}

pub fn fill(paint: Paint) -> String {
    let [red, green, blue] = rgb(paint);
    format!(r#"<a:solidFill><a:srgbClr val="{red:02X}{green:02X}{blue:02X}"/></a:solidFill>"#)
}

pub fn paragraph(text: &str, font: Font, align: Align) -> String {
    let align = match align {
        Align::Left => "l",
        Align::Centre => "ctr",
        Align::Right => "r",
    };
    format!(r#"<a:p><a:pPr algn="{align}"/>{}</a:p>"#, runs(text, font))
}

/// The `lex` after a sign is set as a subscript.
fn runs(text: &str, font: Font) -> String {
    const LEX: &str = "lex";
    const LOWERED: i32 = -25_000;
    let mut xml = String::new();
    let mut written = 0;
    for (at, _) in text.match_indices(LEX) {
        if text[..at].ends_with(['≤', '<', '≥', '>']) {
            xml += &run(&text[written..at], font, 0);
            xml += &run(LEX, font, LOWERED);
            written = at + LEX.len();
        }
    }
    xml + &run(&text[written..], font, 0)
}

/// `baseline` is in thousandths of a per cent of the size.
fn run(text: &str, font: Font, baseline: i32) -> String {
    // In hundredths of a point, and the format allows nothing under one point.
    let size = (font.size / (POINT / 100)).max(100);
    let bold = u8::from(font.is_bold);
    let italic = u8::from(font.is_italic);
    format!(
        "<a:r><a:rPr lang=\"en-GB\" sz=\"{size}\" b=\"{bold}\" i=\"{italic}\" \
         baseline=\"{baseline}\">{}<a:latin typeface=\"{}\"/></a:rPr><a:t>{}</a:t></a:r>",
        fill(font.paint),
        font.family,
        escaped(text)
    )
}
