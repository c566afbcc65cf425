//! Playing the steps by a timer. The root has the timer, and offers this to every view.

use yew::prelude::*;

use crate::widgets::{Entry, Menu, on};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Speed {
    Half,
    #[default]
    Normal,
    Double,
    Eightfold,
}

impl Speed {
    pub const ALL: [Self; 4] = [Self::Half, Self::Normal, Self::Double, Self::Eightfold];

    pub fn step_millis(self) -> u32 {
        match self {
            Self::Half => 3200,
            Self::Normal => 1600,
            Self::Double => 800,
            Self::Eightfold => 200,
        }
    }

    fn title(self) -> &'static str {
        match self {
            Self::Half => "½×",
            Self::Normal => "1×",
            Self::Double => "2×",
            Self::Eightfold => "8×",
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Player {
    pub is_playing: bool,
    pub speed: Speed,
    pub on_toggle: Callback<MouseEvent>,
    pub on_speed: Callback<Speed>,
}

#[component]
pub fn SpeedMenu() -> Html {
    let player: Player = use_context().unwrap_or_default();
    let entry = |speed: Speed| {
        Entry::new(speed.title(), speed == player.speed, on(&player.on_speed, speed))
    };
    html! { <Menu label="Speed" entries={Vec::from(Speed::ALL.map(entry))} /> }
}
