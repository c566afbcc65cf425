//! Undo in an editor. The browser's own is lost whenever a button changes the text.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::dropped;
use crate::steps::Direction;
use crate::widgets::{Button, Icon, on};

const MAX_STEPS: usize = 200;

#[derive(Clone, Copy, PartialEq)]
enum Keystroke {
    Letter,
    Deletion,
}

impl Keystroke {
    /// `None` for a space, a paste or anything else that starts a step of its own.
    fn between(old: &str, new: &str) -> Option<Self> {
        let mut added = dropped(new, old).chars();
        let mut removed = dropped(old, new).chars();
        match (added.next(), removed.next()) {
            _ if added.next().is_some() || removed.next().is_some() => None,
            (Some(letter), None) if !letter.is_whitespace() => Some(Self::Letter),
            (None, Some(_)) => Some(Self::Deletion),
            _ => None,
        }
    }
}

#[derive(Clone)]
pub struct Undo<State> {
    past: Vec<State>,
    future: Vec<State>,
    latest: Option<Keystroke>,
}

impl<State> Default for Undo<State> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new(), latest: None }
    }
}

impl<State> Undo<State> {
    pub fn record(&mut self, before: State) {
        self.latest = None;
        self.future.clear();
        self.past.push(before);
        if self.past.len() > MAX_STEPS {
            self.past.remove(0);
        }
    }

    /// A word is undone as one, and so is a run of deletions.
    pub fn record_typing(&mut self, before: State, old: &str, new: &str) {
        let keystroke = Keystroke::between(old, new);
        if keystroke.is_none() || keystroke != self.latest {
            self.record(before);
        }
        self.latest = keystroke;
    }

    /// What is typed next starts a step of its own.
    pub fn interrupt(&mut self) {
        self.latest = None;
    }

    pub fn travel(&mut self, direction: Direction, present: State) -> Option<State> {
        self.latest = None;
        let (from, to) = match direction {
            Direction::Back => (&mut self.past, &mut self.future),
            Direction::Forward => (&mut self.future, &mut self.past),
        };
        let other = from.pop()?;
        to.push(present);
        Some(other)
    }

    pub fn directions(&self) -> Vec<Direction> {
        let back = (!self.past.is_empty()).then_some(Direction::Back);
        let forward = (!self.future.is_empty()).then_some(Direction::Forward);
        back.into_iter().chain(forward).collect()
    }
}

#[derive(PartialEq, Properties)]
pub struct UndoButtonsProps {
    /// Those in which there is somewhere to go.
    pub directions: Vec<Direction>,
    pub on_travel: Callback<Direction>,
}

#[component]
pub fn UndoButtons(UndoButtonsProps { directions, on_travel }: &UndoButtonsProps) -> Html {
    let button = |icon: Icon, name: &'static str, direction: Direction| {
        html! {
            <Button
                {icon}
                {name}
                class="button square quiet"
                is_idle={!directions.contains(&direction)}
                onclick={on(on_travel, direction)}
            />
        }
    };
    html! {
        <>
            { button(Icon::Undo, "Undo", Direction::Back) }
            { button(Icon::Redo, "Redo", Direction::Forward) }
        </>
    }
}

/// A `keydown` listener for an editor's `<textarea>`.
pub fn on_undo_keys(on_travel: Callback<Direction>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let direction = match &*event.key().to_ascii_lowercase() {
            _ if event.alt_key() || !(event.ctrl_key() || event.meta_key()) => return,
            "z" if !event.shift_key() => Direction::Back,
            "z" | "y" => Direction::Forward,
            _ => return,
        };
        event.prevent_default();
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        let before = area.value();
        on_travel.emit(direction);
        gloo::timers::callback::Timeout::new(0, move || move_caret_to_change(&area, &before))
            .forget();
    })
}

/// Setting a field's text sends its caret to the end.
fn move_caret_to_change(area: &HtmlTextAreaElement, before: &str) {
    let now = area.value();
    if now != before {
        let added = dropped(&now, before);
        let end = added.as_ptr().addr() - now.as_ptr().addr() + added.len();
        let caret = now[..end].encode_utf16().count() as u32;
        area.set_selection_range(caret, caret).ok();
    }
}
