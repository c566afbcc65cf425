//! A slide's board for Marp: the element, with a picture inside it for wherever that cannot run.

use gaclex::Variable;
use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::picture::{
    BoardStyle, Drawing, Paint, Picture, Reveal, Shape, Stroke,
};
use gaclex::unstable::output::{Figure, svg};
use gaclex::unstable::words::joined;

use super::exhibit;
use crate::board::ShownBoard;
use crate::lecture::deck::{Slide, SlideBoard};
use crate::lecture::shown::SlideScreen;
use crate::screen::{Action, Screen, View};
use crate::steps::Move;

/// As many as the live board shows.
const RINGED_COLUMNS: usize = 12;
/// Of the colours that a file can have, that of (3) is the nearest to the page's green.
const RING: Stroke = Stroke { paint: Paint::Strong(3), width: 3.5, is_dashed: false };

/// As Markdown. All are empty for a slide with no board.
#[derive(Default)]
pub struct Figures {
    /// Beside the slide's points.
    pub opening: String,
    /// Beside its question, where a clicker leaves the board.
    pub closing: String,
    /// What stands under the points.
    pub words: String,
    pub has_steps: bool,
}

impl Figures {
    pub fn of(slide: &Slide) -> Self {
        let Some(board) = &slide.board else { return Self::default() };
        let at_start = SlideScreen::of(Some(board)).screen;
        if let Some(text) = exhibit::in_place(board, &at_start.board()) {
            return Self { opening: text.clone(), closing: text, ..Self::default() };
        }
        let mut at_end = at_start.clone();
        if !slide.is_still {
            at_end.apply(Action::Go(Move::To(at_start.last_telling_step())));
        }
        let words = exhibit::beside(board, &at_start.board());
        let picture = picture(&at_end);
        if at_start.view() != View::Propagate {
            return Self { opening: picture.clone(), closing: picture, words, has_steps: false };
        }
        let closing = element(&at_end, board, "still", &picture);
        if slide.is_still {
            return Self { opening: closing.clone(), closing, words, has_steps: false };
        }
        let opening = element(&at_start, board, r#"clicker="after-points""#, &picture);
        Self { opening, closing, words, has_steps: true }
    }
}

/// The opening tag has a line to itself, so that Markdown takes it all as HTML.
fn element(screen: &Screen, board: &SlideBoard, attribute: &str, picture: &str) -> String {
    let link = screen.link() + &staging_keys(board);
    format!("<gaclex-board link=\"{link}\" {attribute}>\n{picture}\n</gaclex-board>")
}

fn staging_keys(board: &SlideBoard) -> String {
    let staging = board.staging();
    let picture = match staging.reveal {
        Reveal::Vectors => "&picture=plain",
        Reveal::Zones => "&picture=decides",
        Reveal::Alpha => "&picture=alpha",
        Reveal::All => "",
    };
    let ring = staging.ring.map(|(variable, value)| format!("&ring={variable}:{value}"));
    format!("{picture}{}", ring.unwrap_or_default())
}

/// A tree or a matrix means little without its words, and a slide may speak of its rings.
fn figures(screen: &Screen) -> Vec<Figure> {
    let mut figures = screen.figures(screen.view() == View::Search);
    if screen.view() == View::Propagate
        && let Some(ringed) = with_rings(&screen.board())
    {
        figures[0].picture = ringed;
    }
    figures
}

/// `None` if the slide rings no support.
fn with_rings(board: &ShownBoard) -> Option<Drawing> {
    let (variable, value) = board.ring?;
    let [a, b] = Supports::at(board.moment()).witness(variable, value)?;
    let style = BoardStyle { centre: Some(variable.index()), ..board.style };
    let picture = Picture::of(&*board.trace, board.cursor.step, style, RINGED_COLUMNS);
    let mut drawing = picture.drawing();
    for drawn in &picture.variables {
        let value = match drawn.cell.variable {
            Variable::A(position) => a[position - 1],
            Variable::B(position) => b[position - 1],
            Variable::Alpha(_) => continue,
        };
        let spot = drawn.spots.iter().find(|spot| spot.value == value);
        let ring = |rect| Shape::Box { rect, radius: 7, fill: None, stroke: Some(RING) };
        drawing.shapes.extend(spot.map(|spot| ring(spot.ring)));
    }
    Some(drawing)
}

fn picture(screen: &Screen) -> String {
    let figures = figures(screen);
    let description = joined(figures.iter().map(|figure| &figure.description), "; ");
    let description = description.replace('&', "&amp;").replace('"', "&quot;");
    let mut address = String::from("data:image/svg+xml;charset=utf-8,");
    for letter in svg(&figures).chars() {
        match letter {
            '%' | '#' | '"' | '&' | '<' | '>' | '\n' => {
                address += &format!("%{:02X}", letter as u8);
            }
            _ => address.push(letter),
        }
    }
    format!(r#"<img alt="{description}" src="{address}">"#)
}
