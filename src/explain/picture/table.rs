//! A table, for a figure.

use super::shape::{Drawing, Face, Paint, Shape, Stroke, text};

const ROW: i32 = 32;

/// The first row has the headings.
pub fn table(rows: &[Vec<String>]) -> Drawing {
    let height = rows.len() as i32 * ROW;
    let mut width = 0;
    let mut shapes = Vec::new();
    for column in 0..rows.first().map_or(0, Vec::len) {
        let room =
            rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0) as i32 * 9 + 24;
        let cell = |(number, row): (i32, &Vec<String>)| {
            text(
                (width + room / 2, number * ROW + ROW / 2),
                16,
                Paint::Ink,
                if number == 0 { Face::Bold } else { Face::Plain },
                &row[column],
            )
        };
        shapes.extend((0..).zip(rows).map(cell));
        width += room;
    }
    shapes.extend([ROW, height - 1].map(|y| Shape::Line {
        points: vec![(0, y), (width, y)],
        stroke: Stroke::solid(Paint::Muted, 1.0),
    }));
    Drawing { width, height, shapes }
}
