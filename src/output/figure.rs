//! A board at one step, with or without its words, to be written as SVG, TikZ or PowerPoint.

use crate::explain::picture::{BoardStyle, Drawing, Paint, Picture, Reveal};
use crate::explain::{Ending, Replay, asked_place, place_in};

/// Past this many positions, a figure shows those around the step.
const MAX_COLUMNS: usize = 16;
const SLIDE_COLUMNS: usize = 8;

#[derive(Default)]
pub struct Caption {
    pub heading: String,
    pub formula: String,
    pub prose: String,
    pub verdict: String,
}

pub struct Figure {
    /// To tell it from the others in one file.
    pub title: Option<String>,
    /// For those who cannot see it.
    pub description: String,
    pub picture: Drawing,
    pub caption: Option<Caption>,
}

impl Figure {
    /// Of something other than a board.
    pub fn titled(title: &str, picture: Drawing, prose: Option<String>) -> Self {
        let caption = prose.map(|prose| Caption { prose, ..Caption::default() });
        Self {
            title: caption.as_ref().map(|_| title.to_owned()),
            description: title.to_owned(),
            picture,
            caption,
        }
    }

    pub fn of(replay: &dyn Replay, step: usize, style: BoardStyle, has_caption: bool) -> Self {
        Self::with_columns(replay, step, style, has_caption, MAX_COLUMNS)
    }

    /// With fewer positions, so that a room can read them.
    pub(super) fn for_slide(replay: &dyn Replay, step: usize, style: BoardStyle) -> Self {
        Self::with_columns(replay, step, style, true, SLIDE_COLUMNS)
    }

    fn with_columns(
        replay: &dyn Replay,
        step: usize,
        style: BoardStyle,
        has_caption: bool,
        columns: usize,
    ) -> Self {
        let history = replay.history();
        let told_step = style.asked_step.unwrap_or(step);
        let narration = replay.narrate(told_step);
        let place = match style.asked_step {
            Some(asked) => asked_place(history, asked),
            None => place_in(history, step),
        };
        let has_verdict = told_step == step && history.at(step).has_stopped();
        let caption = Caption {
            heading: format!("{place} · {}", narration.heading),
            formula: narration.formula(),
            prose: narration.prose(),
            verdict: if has_verdict { Ending::at(replay, step).text } else { String::new() },
        };
        Self {
            title: None,
            description: caption.heading.clone(),
            picture: Picture::of(replay, step, style, columns).drawing(),
            // The words are about α, so they go with it.
            caption: (has_caption && style.reveal == Reveal::All).then_some(caption),
        }
    }
}

/// The page's light theme, as red, green and blue.
pub(super) fn rgb(paint: Paint) -> [u8; 3] {
    const BY_BADGE: [u32; 11] = [
        0x3d4757, 0x566070, 0x0067a8, 0x006e55, 0xae4700, 0x8a3fae, 0x756000, 0x00707d, 0x7a4a2b,
        0xb0186f, 0xb3261e,
    ];
    let code = match paint {
        Paint::Ink => 0x1c2533,
        Paint::Paper => 0xffffff,
        Paint::Muted => 0x566070,
        Paint::Soft => 0xedf1f6,
        Paint::Rule => 0xc9ced6,
        Paint::Strong(colour) => BY_BADGE[usize::from(colour)],
        Paint::Pale(colour) => {
            return rgb(Paint::Strong(colour)).map(|part| 255 - (255 - part) / 9);
        }
    };
    let [_, red, green, blue] = code.to_be_bytes();
    [red, green, blue]
}
