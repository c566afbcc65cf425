//! Line icons, drawn in the colour of the text.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    First,
    Back,
    Next,
    Last,
    Play,
    Pause,
    Undo,
    Redo,
    Plus,
    Minus,
    Close,
    Menu,
    Tick,
    Warning,
}

pub fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::First => "M4 3v10M12 3 7 8l5 5",
        Icon::Back => "M10 3 5 8l5 5",
        Icon::Next => "m6 3 5 5-5 5",
        Icon::Last => "M12 3v10M4 3l5 5-5 5",
        Icon::Play => "m5 3 8 5-8 5z",
        Icon::Pause => "M5 3v10M11 3v10",
        Icon::Undo => "M6 3 3 6l3 3M3 6h7a3 3 0 0 1 0 7H7",
        Icon::Redo => "m10 3 3 3-3 3m3-3H6a3 3 0 0 0 0 7h3",
        Icon::Plus => "M8 3v10M3 8h10",
        Icon::Minus => "M3 8h10",
        Icon::Close => "m4 4 8 8m0-8-8 8",
        Icon::Menu => "m4 6 4 4 4-4",
        Icon::Tick => "m3 8 4 4 6-8",
        Icon::Warning => "M8 3v6m0 4v0",
    };
    html! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d={path} />
        </svg>
    }
}
