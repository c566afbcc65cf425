//! What a key means, given what has the focus.

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::presenter;
use super::state::{Action, Page};
use crate::browser::window;
use crate::lecture::{self, Edit};
use crate::navigation::Dialog;
use crate::screen::{self, View};
use crate::steps::{Direction, Move};

const TAKES_TEXT: &str = "textarea, select, input:not([type=checkbox], [type=range])";
const TAKES_ARROWS: &str = "[type=range]";
const TAKES_SPACE: &str = "button, [role=button], summary, [type=checkbox]";

pub fn action(event: &KeyboardEvent, page: &Page) -> Option<Action> {
    let key = event.key().to_ascii_lowercase();
    let is_composed = is_composed_sign(event);
    if page.dialog.is_some() || (event.alt_key() && !is_composed) {
        return None;
    }
    if let Some(action) = while_presenting(&key, event, page) {
        return Some(action.into());
    }
    let click = match &*key {
        "pageup" => Some(Action::Click(Direction::Back)),
        "pagedown" => Some(Action::Click(Direction::Forward)),
        _ => None,
    };
    // A clicker must work wherever the focus was left.
    if click.is_some() && !page.layout().shows_details() && !event.ctrl_key() {
        click
    } else if has_focus(event, TAKES_TEXT) {
        None
    } else if (event.ctrl_key() || event.meta_key()) && !is_composed {
        command(&key, event.shift_key(), page)
    } else if click.is_some() {
        click.filter(|_| page.screen().view() == View::Propagate)
    } else {
        plain(&key, event, page).or_else(|| letter(&key, page))
    }
}

/// In an iframe, a key that would step past either end is for the slides around it.
pub fn way_out(action: &Action, page: &Page) -> Option<Direction> {
    let direction = match action {
        _ if !page.layout().is_embedded || page.is_in_lecture => return None,
        Action::Click(direction) => *direction,
        Action::Screen(screen::Action::Go(Move::Back)) => Direction::Back,
        Action::Screen(screen::Action::Go(Move::Next)) => Direction::Forward,
        _ => return None,
    };
    let cursor = page.screen().cursor();
    match direction {
        Direction::Back => cursor.is_at_start().then_some(direction),
        Direction::Forward => cursor.is_at_end().then_some(direction),
    }
}

/// Any key brings a blank screen back, and does no more.
fn while_presenting(key: &str, event: &KeyboardEvent, page: &Page) -> Option<presenter::Action> {
    let is_command = event.ctrl_key() || event.meta_key();
    if !page.layout().is_presenting || is_command || has_focus(event, TAKES_TEXT) {
        return None;
    }
    let has_number = page.presenter.typed.is_some();
    Some(match key {
        "shift" | "control" | "alt" | "meta" => return None,
        _ if page.presenter.is_blank => presenter::Action::Blank(false),
        "enter" if has_number => presenter::Action::GoToTyped,
        "escape" | "backspace" if has_number => presenter::Action::ForgetTyped,
        _ if !page.settings.has_letter_keys => return None,
        "b" | "." => presenter::Action::Blank(true),
        _ if !page.is_in_lecture => return None,
        "s" => presenter::Action::Speaker(true),
        _ => presenter::Action::TypeDigit(key.parse().ok()?),
    })
}

fn command(key: &str, has_shift: bool, page: &Page) -> Option<Action> {
    let is_editing = page.layout().is_slide && page.lecture.is_editing();
    Some(match key {
        "z" if is_editing && !has_shift => Action::Lecture(Edit::Travel(Direction::Back).into()),
        "z" | "y" if is_editing => Action::Lecture(Edit::Travel(Direction::Forward).into()),
        "z" if !has_shift => screen::Action::Undo.into(),
        "z" | "y" => screen::Action::Redo.into(),
        _ => return None,
    })
}

fn plain(key: &str, event: &KeyboardEvent, page: &Page) -> Option<Action> {
    let layout = page.layout();
    let is_clicker = layout.is_presenting && layout.is_slide;
    let go = |to| screen::Action::Go(to).into();
    Some(match key {
        "arrowleft" | "arrowright" | "home" | "end" if has_focus(event, TAKES_ARROWS) => {
            return None;
        }
        "arrowleft" if is_clicker => Action::Click(Direction::Back),
        "arrowright" if is_clicker => Action::Click(Direction::Forward),
        "arrowleft" => go(Move::Back),
        "arrowright" => go(Move::Next),
        "home" => go(Move::First),
        "end" => go(Move::Last),
        " " if !has_focus(event, TAKES_SPACE) => screen::Action::TogglePlay.into(),
        "escape" if layout.is_presenting && !window::has_popover() => Action::Present(false),
        _ => return None,
    })
}

fn letter(key: &str, page: &Page) -> Option<Action> {
    let layout = page.layout();
    Some(match key {
        _ if !page.settings.has_letter_keys => return None,
        "?" => Dialog::Help.into(),
        "p" => Action::Present(!layout.is_presenting),
        "f" if layout.is_presenting => Action::Present(true),
        "+" | "=" if layout.is_presenting => Action::Settings(page.settings.with_larger_type()),
        "-" if layout.is_presenting => Action::Settings(page.settings.with_smaller_type()),
        _ if !page.is_in_lecture => return None,
        "l" => Dialog::SlideList.into(),
        "r" => lecture::Action::Restore.into(),
        "e" if layout.is_slide => lecture::Action::Explore.into(),
        "e" => lecture::Action::Restore.into(),
        "[" => lecture::Action::Turn(Direction::Back).into(),
        "]" => lecture::Action::Turn(Direction::Forward).into(),
        _ => return None,
    })
}

fn has_focus(event: &KeyboardEvent, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.matches(selector) == Ok(true))
}

/// Many keyboards type `[` and other signs with Option or AltGr. Windows may report AltGr as
/// Ctrl+Alt. Those keys are then part of the sign, and make no shortcut of it.
fn is_composed_sign(event: &KeyboardEvent) -> bool {
    matches!(event.key().as_bytes(), [sign] if sign.is_ascii_punctuation())
        && (event.alt_key() || event.get_modifier_state("AltGraph"))
        && !event.meta_key()
}
