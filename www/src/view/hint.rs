//! The line under a board, which says what a click will do before it is made.

use std::rc::Rc;

use gaclex::unstable::explain::picture::{BoardStyle, Form};
use gaclex::unstable::explain::{Cell, Replay, Tone};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use super::board::{Reach, Target, deed};
use super::widgets::{Button, block, live, number_field, remark, span};
use crate::state::{Action, Deed, DeskAction, Gesture, Hand, Purpose, Shared};

#[derive(PartialEq, Properties)]
pub struct HintProps {
    pub replay: Shared<dyn Replay>,
    pub step: usize,
    pub look: BoardStyle,
    pub hand: Hand,
    pub reach: Option<Reach>,
    /// A value that has no place on the board, and so is typed.
    pub typed: Option<Target>,
    pub refusal: Option<String>,
    /// Said while nothing is reached for, if not the usual.
    #[prop_or_default]
    pub invitation: Option<String>,
    pub send: Callback<Action>,
}

#[component]
pub fn Hint(props: &HintProps) -> Html {
    let refusal = props.refusal.as_ref().map(|why| remark(Tone::Caution, why));
    let exists = |target: &Target| props.replay.history().slots.has(target.variable);
    let reached =
        || props.reach.filter(|reach| exists(&reach.target)).and_then(|reach| props.reached(reach));
    let line = match props.typed {
        _ if refusal.is_some() => Html::default(),
        Some(Target { variable, value: Some(value) }) => {
            props.picker(Cell::at(&*props.replay, props.step, variable), value)
        }
        _ => reached().map_or_else(|| props.invitation(), |text| span("reached", &text)),
    };
    block("hint", [live("", refusal.unwrap_or_default()), line])
}

impl HintProps {
    fn words(&self, deed: &Deed) -> String {
        self.hand.words(deed, self.replay.symbol().unwrap_or_default())
    }

    fn reached(&self, Reach { target, is_by_keyboard }: Reach) -> Option<String> {
        let cell = Cell::at(&*self.replay, self.step, target.variable);
        let deed = |gesture| deed(self.hand, self.look, gesture, &cell, target.value);
        let (take, strike) =
            if is_by_keyboard { ("Press Enter", "Delete") } else { ("Click", "Right-click") };
        Some(match (deed(Gesture::Take)?, deed(Gesture::Strike)) {
            (Deed::Refuse(why), _) => why,
            (first, Some(_)) => {
                format!("{take} to {}. {strike} to rule it out.", self.words(&first))
            }
            (first, None) => format!("{take} to {}.", self.words(&first)),
        })
    }

    fn invitation(&self) -> Html {
        let is_tiles = self.look.form == Form::Tiles;
        // On a tile, to rule one value out is to take the other.
        let strike = if is_tiles { "" } else { " STRIKE to rule it out." };
        let usual = match self.hand.purpose {
            Purpose::Nothing => String::new(),
            Purpose::Ask => "TAKE a value to ask why it is gone, or why it stays.".to_owned(),
            Purpose::Guess => "TAKE the value that you think goes next.".to_owned(),
            _ if !self.look.shows_each_value() => "TAKE a variable to pick one of its values.".to_owned(),
            Purpose::EditStart if is_tiles => "Solid is fixed, and hollow is open. TAKE an open value to fix it, or a solid tile to open it.".to_owned(),
            Purpose::EditStart => format!("TAKE a value to fix it, or an empty place to add one.{strike}"),
            Purpose::Choose => format!("TAKE an open value to choose it, as search would.{strike}"),
            Purpose::ChooseAtFixpoint => format!("TAKE an open value to finish propagating, then choose it.{strike}"),
        };
        let text = self.invitation.as_ref().unwrap_or(&usual);
        let by = |class, take, strike| {
            span(class, &text.replace("TAKE", take).replace("STRIKE", strike))
        };
        html! { <p>{ by("by-mouse", "Click", "Right-click a value") }{ by("by-touch", "Tap", "Hold a value") }</p> }
    }

    fn picker(&self, cell: Cell, value: i32) -> Html {
        let (variable, send) = (cell.variable, self.send.clone());
        let act = move |deed| Action::from(DeskAction::Do(variable.index(), deed));
        let typed = move |text: Rc<str>| {
            if let Ok(value) = text.parse() {
                send.emit(act(Deed::Select(variable, value)));
            }
        };
        let deeds = [Gesture::Take, Gesture::Strike]
            .into_iter()
            .filter_map(|gesture| self.hand.deed(gesture, &cell, Some(value), None));
        let at_rest = Hand { purpose: Purpose::Choose, ..self.hand };
        let button = |deed: Deed| match deed {
            Deed::Refuse(_) => span("", "It is the only value."),
            Deed::Ask(..) | Deed::Select(..)
                if matches!(self.hand.purpose, Purpose::Ask | Purpose::Guess) =>
            {
                Html::default()
            }
            _ => Button::text(&capitalised(at_rest.words(&deed, ""))).sends(&self.send, act(deed)),
        };
        let field =
            number_field(&format!("Value of {variable}"), value.to_string().into(), typed.into());
        block("row wide", [field].into_iter().chain(deeds.map(button)))
    }
}
