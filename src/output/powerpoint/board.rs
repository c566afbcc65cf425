//! A drawing as one group of native shapes, which can be moved together or edited one by one.

use super::drawing_ml::{
    Align, Font, NO_INSETS, POINT, RECTANGLE, SANS, SERIF, fill, paragraph, place,
};
use crate::explain::picture::{Drawing, Face, Paint, Rect, Shape, Stroke};
use crate::output::xml::escaped;

/// A short vector is not blown up past this many EMU to a unit.
const LARGEST_SCALE: i32 = POINT * 3 / 2;

/// In the middle of `room`. The group has the number `id`, and its shapes those that follow.
pub fn group(drawing: &Drawing, description: &str, room: Rect, id: usize) -> String {
    let canvas = Canvas::fitting(drawing, room);
    let Rect { x, y, width, height } = canvas.frame;
    let description = escaped(description);
    // The shapes have the slide's own coordinates, since a group's scale does not reach its text.
    let mut xml = format!(
        r#"<p:grpSp><p:nvGrpSpPr>
<p:cNvPr id="{id}" name="Board" descr="{description}"/><p:cNvGrpSpPr/><p:nvPr/>
</p:nvGrpSpPr><p:grpSpPr><a:xfrm>
<a:off x="{x}" y="{y}"/><a:ext cx="{width}" cy="{height}"/>
<a:chOff x="{x}" y="{y}"/><a:chExt cx="{width}" cy="{height}"/>
</a:xfrm></p:grpSpPr>
"#
    );
    for (id, shape) in (id + 1..).zip(&drawing.shapes) {
        xml += &canvas.shape(id, shape);
    }
    xml + "</p:grpSp>"
}

/// Where a drawing stands on the slide.
struct Canvas {
    frame: Rect,
    /// EMU to a unit of the drawing.
    scale: i32,
}

impl Canvas {
    fn fitting(drawing: &Drawing, room: Rect) -> Self {
        let scale = LARGEST_SCALE.min(room.width / drawing.width).min(room.height / drawing.height);
        let frame = Rect::around(room.centre(), drawing.width * scale, drawing.height * scale);
        Self { frame, scale }
    }

    fn shape(&self, id: usize, shape: &Shape) -> String {
        let (name, content) = match shape {
            Shape::Box { rect, radius, fill, stroke } => {
                ("Box", self.rounded_box(*rect, *radius, *fill, *stroke))
            }
            Shape::Line { points, stroke } => ("Line", self.line(points, *stroke)),
            Shape::Text { at, size, paint, face, text } => {
                ("Text", self.label(*at, *size, *paint, *face, text))
            }
        };
        format!(
            "<p:sp><p:nvSpPr><p:cNvPr id=\"{id}\" name=\"{name} {id}\"/><p:cNvSpPr/><p:nvPr/>\
             </p:nvSpPr>{content}</p:sp>\n"
        )
    }

    fn rounded_box(
        &self,
        rect: Rect,
        radius: i32,
        paint: Option<Paint>,
        stroke: Option<Stroke>,
    ) -> String {
        // The corner is a share of the shorter side, in thousandths of a per cent.
        let side = rect.width.min(rect.height).max(1);
        let corner = (100_000 * radius / side).min(50_000);
        let place = self.place(rect);
        let fill = paint.map_or("<a:noFill/>".to_owned(), fill);
        let pen = stroke.map_or("<a:ln><a:noFill/></a:ln>".to_owned(), |stroke| self.pen(stroke));
        format!(
            "<p:spPr>{place}<a:prstGeom prst=\"roundRect\"><a:avLst>\
             <a:gd name=\"adj\" fmla=\"val {corner}\"/></a:avLst></a:prstGeom>{fill}{pen}</p:spPr>"
        )
    }

    fn line(&self, points: &[(i32, i32)], stroke: Stroke) -> String {
        let bounds = bounds(points);
        let mut path = String::new();
        for (x, y) in points {
            let verb = if path.is_empty() { "moveTo" } else { "lnTo" };
            let across = (x - bounds.x) * self.scale;
            let down = (y - bounds.y) * self.scale;
            path += &format!(r#"<a:{verb}><a:pt x="{across}" y="{down}"/></a:{verb}>"#);
        }
        let width = bounds.width * self.scale;
        let height = bounds.height * self.scale;
        let place = self.place(bounds);
        let pen = self.pen(stroke);
        format!(
            "<p:spPr>{place}<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/>\
             <a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/><a:pathLst>\
             <a:path w=\"{width}\" h=\"{height}\" fill=\"none\">{path}</a:path>\
             </a:pathLst></a:custGeom><a:noFill/>{pen}</p:spPr>"
        )
    }

    fn label(&self, at: (i32, i32), size: i32, paint: Paint, face: Face, text: &str) -> String {
        let family = if face == Face::Maths { SERIF } else { SANS };
        let font = Font {
            is_bold: face == Face::Bold,
            is_italic: face == Face::Maths,
            ..Font::plain(family, size * self.scale, paint)
        };
        // Wide enough for a reader that wraps the text whatever it is told. The sides are even, so
        // that halving them loses nothing.
        let half_width = size * (text.chars().count() as i32 + 1) / 3;
        let half_height = size * 2 / 3;
        let place = self.place(Rect::around(at, 2 * half_width, 2 * half_height));
        let paragraph = paragraph(text, font, Align::Centre);
        format!(
            "<p:spPr>{place}{RECTANGLE}<a:noFill/></p:spPr><p:txBody>\
             <a:bodyPr wrap=\"none\" {NO_INSETS} anchor=\"ctr\"/>{paragraph}</p:txBody>"
        )
    }

    fn pen(&self, Stroke { paint, width, is_dashed }: Stroke) -> String {
        let width = (width * self.scale as f32) as i32;
        let dash = if is_dashed { "dash" } else { "solid" };
        format!(r#"<a:ln w="{width}">{}<a:prstDash val="{dash}"/><a:round/></a:ln>"#, fill(paint))
    }

    fn place(&self, rect: Rect) -> String {
        place(Rect {
            x: self.frame.x + rect.x * self.scale,
            y: self.frame.y + rect.y * self.scale,
            width: rect.width * self.scale,
            height: rect.height * self.scale,
        })
    }
}

/// Never flat, since a reader divides by a path's width and height.
fn bounds(points: &[(i32, i32)]) -> Rect {
    let x = points.iter().map(|&(x, _)| x).min().unwrap_or(0);
    let y = points.iter().map(|&(_, y)| y).min().unwrap_or(0);
    let width = points.iter().map(|&(right, _)| right - x).fold(1, i32::max);
    let height = points.iter().map(|&(_, bottom)| bottom - y).fold(1, i32::max);
    Rect { x, y, width, height }
}
