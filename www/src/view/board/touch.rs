//! From the mouse, a finger and the keyboard to a gesture on a value.

use std::cell::RefCell;
use std::rc::Rc;

use gaclex::Variable;
use gaclex::unstable::explain::Cell;
use gaclex::unstable::explain::picture::{BoardStyle, MAX_RUNGS};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use crate::state::{Deed, Gesture, Hand};

const LONG_PRESS_MILLIS: u32 = 500;

/// A value, or a whole variable whose values have no places of their own.
#[derive(Clone, Copy, PartialEq)]
pub struct Target {
    pub variable: Variable,
    pub value: Option<i32>,
}

/// What someone is about to act on.
#[derive(Clone, Copy, PartialEq)]
pub struct Reach {
    pub target: Target,
    pub is_by_keyboard: bool,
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

pub fn deed(
    hand: Hand,
    look: BoardStyle,
    gesture: Gesture,
    cell: &Cell,
    value: Option<i32>,
) -> Option<Deed> {
    hand.deed(gesture, cell, value, look.tile_of(cell.variable))
}

fn value_element(event: &Event) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest("[data-value]").ok()?
}

/// A finger that is down. Browsers differ on whether a long press ends in a click, a menu or neither.
#[derive(Default)]
struct Press {
    timer: Option<Timeout>,
    has_struck: bool,
}

#[derive(PartialEq, Properties)]
pub struct TouchableProps {
    pub on_gesture: Callback<(Gesture, Target)>,
    pub on_reach: Callback<Option<Reach>>,
    pub children: Html,
}

/// One set of listeners serves all the values inside it.
#[component]
pub fn Touchable(TouchableProps { on_gesture, on_reach, children }: &TouchableProps) -> Html {
    let press: Rc<RefCell<Press>> = use_mut_ref(Press::default);
    let unless_struck = |gesture| {
        let (press, on_gesture) = (press.clone(), on_gesture.clone());
        move |event: MouseEvent| {
            let Some(target) = Target::of(&event) else { return };
            event.prevent_default();
            let before = press.replace(Press {
                timer: None,
                has_struck: gesture == Gesture::Strike && press_is_touch(&press),
            });
            if !before.has_struck {
                on_gesture.emit((gesture, target));
            }
        }
    };
    let onpointerdown = {
        let (press, on_gesture) = (press.clone(), on_gesture.clone());
        move |event: PointerEvent| {
            let strike = |target| {
                let (press, on_gesture) = (press.clone(), on_gesture.clone());
                Timeout::new(LONG_PRESS_MILLIS, move || {
                    press.borrow_mut().has_struck = true;
                    on_gesture.emit((Gesture::Strike, target));
                })
            };
            let timer = Target::of(&event).filter(|_| event.pointer_type() == "touch").map(strike);
            press.replace(Press { timer, has_struck: false });
        }
    };
    let release = || {
        let press = press.clone();
        move |_: PointerEvent| press.borrow_mut().timer = None
    };
    let onkeydown = {
        let on_gesture = on_gesture.clone();
        move |event: KeyboardEvent| {
            let Some(target) = Target::of(&event) else { return };
            match &*event.key() {
                "Enter" | " " => on_gesture.emit((Gesture::Take, target)),
                "Delete" | "Backspace" => on_gesture.emit((Gesture::Strike, target)),
                "ArrowUp" => _ = focus_neighbour(&event, target, 1),
                "ArrowDown" => _ = focus_neighbour(&event, target, -1),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let reach =
        |event: &Event, is_by_keyboard| Some(Reach { target: Target::of(event)?, is_by_keyboard });
    let onpointerover = on_reach.reform(move |event: PointerEvent| {
        reach(&event, false).filter(|_| event.pointer_type() != "touch")
    });
    let onfocusin = {
        let on_reach = on_reach.clone();
        move |event: FocusEvent| {
            if value_element(&event)
                .is_some_and(|element| element.matches(":focus-visible") == Ok(true))
            {
                on_reach.emit(reach(&event, true));
            }
        }
    };
    html! {
        <g onclick={unless_struck(Gesture::Take)} oncontextmenu={unless_struck(Gesture::Strike)}
            {onpointerdown} onpointerup={release()} onpointercancel={release()} {onkeydown}
            {onpointerover} onpointerout={on_reach.reform(|_| None)} {onfocusin} onfocusout={on_reach.reform(|_| None)}>
            { children.clone() }
        </g>
    }
}

fn press_is_touch(press: &RefCell<Press>) -> bool {
    press.borrow().timer.is_some()
}

/// The nearest value above or below that can take the focus.
fn focus_neighbour(event: &Event, target: Target, direction: i32) -> Option<()> {
    let cell = value_element(event)?.closest("[data-variable]").ok()??;
    let values = std::iter::successors(target.value, |value| value.checked_add(direction)).skip(1);
    let find = |value| cell.query_selector(&format!("[data-value='{value}'][tabindex]")).ok()?;
    values.take(MAX_RUNGS as usize).find_map(find)?.unchecked_into::<SvgElement>().focus().ok()
}
