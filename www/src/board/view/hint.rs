//! The line under a board, which says what a click will do before it is made.

use std::rc::Rc;

use gaclex::Variable;
use gaclex::unstable::explain::picture::{BoardStyle, Form};
use gaclex::unstable::explain::{Cell, Replay, Tone};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use super::Pointer;
use crate::board::gesture::Gesture;
use crate::board::{Action, ClickEffect, ClickPurpose, ClickRules};
use crate::derived::Shared;
use crate::widgets::{Button, NumberField, on, prose, remark};

/// What is said while nothing is pointed at.
#[derive(Clone, Default, PartialEq)]
pub enum Invitation {
    /// What the rules allow.
    #[default]
    Usual,
    /// The rest of a sentence that starts with “Click” or “Tap”.
    Click(&'static str),
    Text(String),
    Nothing,
}

/// The gestures, as someone with one kind of pointer knows them.
struct Verbs {
    take: &'static str,
    rule_out: &'static str,
}

const MOUSE: Verbs = Verbs { take: "Click", rule_out: "Right-click" };
const FINGER: Verbs = Verbs { take: "Tap", rule_out: "Hold" };
const KEYBOARD: Verbs = Verbs { take: "Press Enter", rule_out: "Delete" };

#[derive(PartialEq, Properties)]
pub struct HintProps {
    pub replay: Shared<dyn Replay>,
    pub step: usize,
    pub style: BoardStyle,
    pub rules: ClickRules,
    pub pointer: Option<Pointer>,
    /// A value that has no place on the board, and so is typed.
    #[prop_or_default]
    pub typed: Option<(Variable, i32)>,
    pub refusal: Option<String>,
    pub invitation: Invitation,
    pub send: Callback<Action>,
}

#[component]
pub fn Hint(props: &HintProps) -> Html {
    let line = if props.refusal.is_some() {
        Html::default()
    } else if let Some((variable, value)) = props.typed {
        props.picker(variable, value)
    } else if let Some(offer) = props.pointer.and_then(|pointer| props.offer(pointer)) {
        html! { <span class="reached">{ prose(&offer) }</span> }
    } else {
        html! {
            <p>
                <span class="by-mouse">{ prose(&props.invitation(&MOUSE)) }</span>
                <span class="by-touch">{ prose(&props.invitation(&FINGER)) }</span>
            </p>
        }
    };
    html! {
        <div class="hint">
            <div role="status">
                { props.refusal.as_ref().map(|why| remark(Tone::Caution, why)) }
            </div>
            { line }
        </div>
    }
}

impl HintProps {
    fn offer(&self, Pointer { target, is_keyboard }: Pointer) -> Option<String> {
        if !self.replay.history().slots.has(target.variable) {
            return None;
        }
        let cell = Cell::at(&*self.replay, self.step, target.variable);
        let effect = |gesture| self.rules.effect(gesture, &cell, target.value, self.style);
        let Verbs { take, rule_out } = if is_keyboard { KEYBOARD } else { MOUSE };
        let on_take = effect(Gesture::Take)?;
        let words = self.rules.words(&on_take, self.replay.symbol().unwrap_or_default());
        Some(match (on_take, effect(Gesture::RuleOut)) {
            (ClickEffect::Refuse(_), _) => words,
            (_, Some(_)) => format!("{take} to {words}. {rule_out} to rule it out."),
            (_, None) => format!("{take} to {words}."),
        })
    }

    fn invitation(&self, verbs: &Verbs) -> String {
        match &self.invitation {
            Invitation::Usual => self.usual_invitation(verbs),
            Invitation::Click(rest) => format!("{} {rest}", verbs.take),
            Invitation::Text(text) => text.clone(),
            Invitation::Nothing => String::new(),
        }
    }

    fn usual_invitation(&self, Verbs { take, rule_out }: &Verbs) -> String {
        let is_tiles = self.style.form == Form::Tiles;
        // On a tile, to rule one value out is to take the other.
        let other =
            if is_tiles { String::new() } else { format!(" {rule_out} a value to rule it out.") };
        match self.rules.purpose {
            ClickPurpose::Nothing => String::new(),
            ClickPurpose::Ask => {
                format!("{take} a mark to ask why a value is gone, or a value to ask why it stays.")
            }
            ClickPurpose::Guess => format!("{take} the value that you think is removed next."),
            _ if !self.style.shows_each_value() => {
                format!("{take} a variable to pick one of its values.")
            }
            ClickPurpose::EditStart if is_tiles => format!(
                "Solid is fixed, and hollow is open. \
                 {take} an open value to fix it, or a solid tile to open it."
            ),
            ClickPurpose::EditStart => {
                format!("Higher is greater. {take} a value to fix it, or a gap to add one.{other}")
            }
            ClickPurpose::EditOrAsk => {
                format!("{take} a value to change it, or a mark to ask why.")
            }
            ClickPurpose::Choose => {
                format!("{take} an open value to choose it, as search would.{other}")
            }
            ClickPurpose::ChooseAtFixpoint => {
                format!("{take} an open value to finish propagating, then choose it.{other}")
            }
        }
    }

    /// A field for the value, and a button for each gesture on it.
    fn picker(&self, variable: Variable, value: i32) -> Html {
        let click = move |effect| Action::Click { position: variable.index(), effect };
        let send = self.send.clone();
        let on_type = move |text: Rc<str>| {
            if let Ok(value) = text.parse() {
                send.emit(click(ClickEffect::Select(variable, value)));
            }
        };
        let cell = Cell::at(&*self.replay, self.step, variable);
        let effects = [Gesture::Take, Gesture::RuleOut]
            .map(|gesture| self.rules.effect(gesture, &cell, Some(value), self.style));
        let only_points = matches!(self.rules.purpose, ClickPurpose::Ask | ClickPurpose::Guess);
        let briefly = ClickRules { purpose: ClickPurpose::Choose, ..self.rules };
        let button = |effect: ClickEffect| match effect {
            ClickEffect::Refuse(_) => html! { <span>{ "It is the only value." }</span> },
            _ if only_points => Html::default(),
            _ => {
                html! {
                    <Button
                        text={capitalised(briefly.words(&effect, ""))}
                        onclick={on(&self.send, click(effect))}
                    />
                }
            }
        };
        html! {
            <div class="row wide">
                <NumberField
                    label={format!("Value of {variable}")}
                    text={value.to_string()}
                    {on_type}
                />
                { Html::from_iter(effects.into_iter().flatten().map(button)) }
            </div>
        }
    }
}
