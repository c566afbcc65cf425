//! What a key means, given what has the focus.

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use crate::state::{Action, DeckAction, DeskAction, Dialog, LectureAction, Move, State, View};

const TAKES_TEXT: &str = "textarea, select, input:not([type=checkbox], [type=range])";
const TAKES_ARROWS: &str = "[type=range]";
const TAKES_SPACE: &str = "button, [role=button], summary, [type=checkbox]";

fn is_explaining() -> bool {
    gloo::utils::document().query_selector(":popover-open").is_ok_and(|open| open.is_some())
}

/// Many keyboards type `[` and other signs with Option or AltGr. Windows may report AltGr as
/// Ctrl+Alt. Those keys are then part of the sign, and make no shortcut of it.
fn is_composed_sign(event: &KeyboardEvent) -> bool {
    matches!(event.key().as_bytes(), [sign] if sign.is_ascii_punctuation())
        && (event.alt_key() || event.get_modifier_state("AltGraph"))
        && !event.meta_key()
}

pub fn action(event: &KeyboardEvent, state: &State) -> Option<Action> {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let focus_is =
        |selector| target.as_ref().is_some_and(|target| target.matches(selector) == Ok(true));
    let key = event.key();
    let go = |to| Action::Desk(DeskAction::Go(to));
    let is_composed = is_composed_sign(event);
    let is_command = (event.ctrl_key() || event.meta_key()) && !is_composed;
    if state.dialog.is_some() || (event.alt_key() && !is_composed) {
        return None;
    }
    // A clicker must work wherever the focus was left.
    if matches!(&*key, "PageDown" | "PageUp")
        && !state.layout().shows_details()
        && !event.ctrl_key()
    {
        return Some(Action::Page { forward: key == "PageDown" });
    }
    Some(match &*key.to_ascii_lowercase() {
        _ if focus_is(TAKES_TEXT) => return None,
        "z" if is_command && state.shows_slide() && state.lecture.is_editing => {
            DeckAction::Undelete.into()
        }
        letter if is_command => Action::Desk(match letter {
            "z" if !event.shift_key() => DeskAction::Undo,
            "z" | "y" => DeskAction::Redo,
            _ => return None,
        }),
        "arrowleft" | "arrowright" | "home" | "end" if focus_is(TAKES_ARROWS) => return None,
        "arrowleft" | "arrowright" if state.is_presenting && state.shows_slide() => {
            Action::Page { forward: key == "ArrowRight" }
        }
        "arrowleft" => go(Move::Back),
        "arrowright" => go(Move::Next),
        "home" => go(Move::First),
        "end" => go(Move::Last),
        "pagedown" | "pageup" if state.desk().view == View::Propagate => {
            Action::Page { forward: key == "PageDown" }
        }
        " " if !focus_is(TAKES_SPACE) => Action::Desk(DeskAction::TogglePlay),
        "escape" if state.is_presenting && !is_explaining() => Action::Present(false),
        _ if !state.settings.letter_keys => return None,
        "?" => Action::Dialog(Some(Dialog::Help)),
        "p" => Action::Present(!state.is_presenting),
        "e" if state.in_lecture => Action::Lecture(LectureAction::ToggleExploring),
        "[" => Action::Lecture(LectureAction::Turn { forward: false }),
        "]" => Action::Lecture(LectureAction::Turn { forward: true }),
        sign @ ("+" | "=" | "-") if state.is_presenting => {
            Action::Settings(state.settings.resized(sign != "-"))
        }
        _ => return None,
    })
}
