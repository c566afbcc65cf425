//! From the mouse, a finger and the keyboard to a gesture on a value.

use std::cell::RefCell;
use std::rc::Rc;

use gaclex::Variable;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::grid;
use crate::board::gesture::Gesture;

const LONG_PRESS_MILLIS: u32 = 500;

/// A value, or a whole variable whose values have no places of their own.
#[derive(Clone, Copy, PartialEq)]
pub struct Target {
    pub variable: Variable,
    pub value: Option<i32>,
}

/// What is under the mouse, or has the keyboard's focus.
#[derive(Clone, Copy, PartialEq)]
pub struct Pointer {
    pub target: Target,
    pub is_keyboard: bool,
}

impl Target {
    /// For `data-value`.
    pub fn attribute(value: Option<i32>) -> String {
        value.map_or("all".to_owned(), |value| value.to_string())
    }

    fn of(event: &Event) -> Option<Self> {
        let element = value_element(event)?;
        let name = element.closest("[data-variable]").ok()??.get_attribute("data-variable")?;
        Some(Self {
            variable: Variable::named(&name)?,
            value: element.get_attribute("data-value")?.parse().ok(),
        })
    }
}

fn value_element(event: &Event) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest("[data-value]").ok()?
}

/// A finger that is down. Browsers differ on whether a long press ends in a click or a menu.
#[derive(Default)]
struct Press {
    timer: Option<Timeout>,
    has_ruled_out: bool,
}

/// Turns events into gestures.
#[derive(Clone)]
struct Listener {
    press: Rc<RefCell<Press>>,
    on_gesture: Callback<(Gesture, Target)>,
}

impl Listener {
    fn to<E: 'static>(&self, react: fn(&Self, &E)) -> Callback<E> {
        let listener = self.clone();
        Callback::from(move |event| react(&listener, &event))
    }

    fn clicked(&self, event: &MouseEvent, gesture: Gesture) {
        give_up_focus(event);
        let Some(target) = Target::of(event) else { return };
        event.prevent_default();
        let before = self.press.take();
        let is_long_press = gesture == Gesture::RuleOut && before.timer.is_some();
        self.press.borrow_mut().has_ruled_out = is_long_press;
        if !before.has_ruled_out {
            self.on_gesture.emit((gesture, target));
        }
    }

    fn pressed(&self, event: &PointerEvent) {
        let rule_out_later = |target| {
            let listener = self.clone();
            Timeout::new(LONG_PRESS_MILLIS, move || {
                listener.press.borrow_mut().has_ruled_out = true;
                listener.on_gesture.emit((Gesture::RuleOut, target));
            })
        };
        let touched = Target::of(event).filter(|_| event.pointer_type() == "touch");
        self.press.replace(Press { timer: touched.map(rule_out_later), has_ruled_out: false });
    }

    fn released(&self, _: &PointerEvent) {
        self.press.borrow_mut().timer = None;
    }

    fn typed(&self, event: &KeyboardEvent) {
        grid::move_focus(event);
        let Some(target) = Target::of(event) else { return };
        match &*event.key() {
            "Enter" | " " => self.on_gesture.emit((Gesture::Take, target)),
            "Delete" | "Backspace" => self.on_gesture.emit((Gesture::RuleOut, target)),
            _ => return,
        }
        event.prevent_default();
    }
}

#[derive(PartialEq, Properties)]
pub struct TouchableProps {
    pub on_gesture: Callback<(Gesture, Target)>,
    pub on_point: Callback<Option<Pointer>>,
    pub children: Html,
}

/// One set of listeners serves all the values inside it.
#[component]
pub fn Touchable(TouchableProps { on_gesture, on_point, children }: &TouchableProps) -> Html {
    let listener = Listener { press: use_mut_ref(Press::default), on_gesture: on_gesture.clone() };
    let take = |listener: &Listener, event: &MouseEvent| listener.clicked(event, Gesture::Take);
    let rule_out =
        |listener: &Listener, event: &MouseEvent| listener.clicked(event, Gesture::RuleOut);
    let onpointerover = on_point.reform(|event: PointerEvent| {
        let target = Target::of(&event).filter(|_| event.pointer_type() != "touch")?;
        Some(Pointer { target, is_keyboard: false })
    });
    let on_focus = on_point.clone();
    let onfocusin = move |event: FocusEvent| {
        grid::note_focus(&event.target_unchecked_into());
        let is_by_keyboard = |element: Element| element.matches(":focus-visible") == Ok(true);
        if value_element(&event).is_some_and(is_by_keyboard) {
            on_focus.emit(Target::of(&event).map(|target| Pointer { target, is_keyboard: true }));
        }
    };
    html! {
        <g
            role="rowgroup"
            onclick={listener.to(take)}
            oncontextmenu={listener.to(rule_out)}
            onkeydown={listener.to(Listener::typed)}
            onpointerdown={listener.to(Listener::pressed)}
            onpointerup={listener.to(Listener::released)}
            onpointercancel={listener.to(Listener::released)}
            {onpointerover}
            onpointerout={on_point.reform(|_| None)}
            {onfocusin}
            onfocusout={on_point.reform(|_| None)}
        >
            { children.clone() }
        </g>
    }
}

/// After a click or a tap, the arrows go on stepping the run.
fn give_up_focus(event: &Event) -> Option<()> {
    let clicked: SvgElement = event.target()?.dyn_into().ok()?;
    let is_by_keyboard = clicked.matches(":focus-visible").ok()?;
    if is_by_keyboard { None } else { clicked.blur().ok() }
}
