//! The board is one stop for Tab, and the arrows move inside it, as in ARIA's grid pattern.

use std::cmp::Ordering;

use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

/// Something in the grid that can take the focus.
#[derive(Clone, Copy, Debug)]
struct Stop {
    row: usize,
    cell: usize,
    x: i32,
    y: i32,
}

#[derive(Clone, Copy)]
enum Motion {
    Across(Ordering),
    Down(Ordering),
    RowStart,
    RowEnd,
    First,
    Last,
}

impl Motion {
    fn of(event: &KeyboardEvent) -> Option<Self> {
        Some(match &*event.key() {
            _ if event.alt_key() || event.meta_key() => return None,
            "ArrowLeft" => Self::Across(Ordering::Less),
            "ArrowRight" => Self::Across(Ordering::Greater),
            "ArrowUp" => Self::Down(Ordering::Less),
            "ArrowDown" => Self::Down(Ordering::Greater),
            "Home" if event.ctrl_key() => Self::First,
            "End" if event.ctrl_key() => Self::Last,
            "Home" => Self::RowStart,
            "End" => Self::RowEnd,
            _ => return None,
        })
    }

    /// An arrow goes through the values of one cell before it leaves for the next.
    fn destination(self, stops: &[Stop], from: Stop) -> Option<usize> {
        let nearest = |is_ahead: &dyn Fn(&Stop) -> bool, gap: &dyn Fn(&Stop) -> usize| {
            let distance = |stop: &Stop| stop.x.abs_diff(from.x) + stop.y.abs_diff(from.y);
            let ahead = stops.iter().enumerate().filter(|(_, stop)| is_ahead(stop));
            ahead.min_by_key(|(_, stop)| (gap(stop), distance(stop))).map(|(number, _)| number)
        };
        let is_in_row = |stop: &Stop| stop.row == from.row;
        match self {
            Self::Across(way) => nearest(
                &|stop| is_in_row(stop) && (stop.cell, stop.x).cmp(&(from.cell, from.x)) == way,
                &|stop| stop.cell.abs_diff(from.cell),
            ),
            Self::Down(way) => nearest(
                &|stop| {
                    let is_in_cell = is_in_row(stop) && stop.cell == from.cell;
                    way == if is_in_cell { stop.y.cmp(&from.y) } else { stop.row.cmp(&from.row) }
                },
                &|stop| stop.row.abs_diff(from.row),
            ),
            Self::RowStart => stops.iter().position(is_in_row),
            Self::RowEnd => stops.iter().rposition(is_in_row),
            Self::First => Some(0),
            Self::Last => Some(stops.len() - 1),
        }
    }
}

/// Moves the focus if the key is one of the grid's, and then keeps the key from stepping the run.
pub fn move_focus(event: &KeyboardEvent) -> Option<()> {
    let motion = Motion::of(event)?;
    let focused: Element = event.target_dyn_into()?;
    let (elements, stops): (Vec<_>, Vec<_>) = stops_of(&grid_of(&focused)?).into_iter().unzip();
    let from = elements.iter().position(|element| *element == focused)?;
    event.prevent_default();
    event.stop_propagation();
    let to = motion.destination(&stops, stops[from])?;
    elements[to].unchecked_ref::<SvgElement>().focus().ok()
}

/// Tab comes back to where the focus last was.
pub fn note_focus(focused: &Element) -> Option<()> {
    if let Some(former) = tab_stop(&grid_of(focused)?) {
        former.set_attribute("tabindex", "-1").ok()?;
    }
    focused.set_attribute("tabindex", "0").ok()
}

/// For after each draw, since the value that Tab led to may have left the board.
pub fn keep_a_tab_stop(grid: &Element) -> Option<()> {
    if tab_stop(grid).is_some() {
        return None;
    }
    grid.query_selector(":not(.absent) > [tabindex]").ok()??.set_attribute("tabindex", "0").ok()
}

fn grid_of(element: &Element) -> Option<Element> {
    element.closest("[role=grid]").ok()?
}

fn tab_stop(grid: &Element) -> Option<Element> {
    grid.query_selector("[tabindex='0']").ok()?
}

fn stops_of(grid: &Element) -> Vec<(Element, Stop)> {
    let mut stops = Vec::new();
    for (row, cells) in all(grid, "[role=row]").enumerate() {
        for (cell, values) in all(&cells, "[role=gridcell]").enumerate() {
            for element in all(&values, "[tabindex]") {
                let number = |name| element.get_attribute(name).and_then(|it| it.parse().ok());
                let middle =
                    |start, size| number(start).unwrap_or(0) + number(size).unwrap_or(0) / 2;
                let stop = Stop { row, cell, x: middle("x", "width"), y: middle("y", "height") };
                stops.push((element, stop));
            }
        }
    }
    stops
}

fn all(parent: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = parent.query_selector_all(selector).ok();
    (0..).map_while(move |number| Some(found.as_ref()?.get(number)?.unchecked_into()))
}
