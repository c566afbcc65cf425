//! What is remembered between visits. It is stored in the same form as a link.

use crate::link::Keys;
use crate::steps::Speed;

/// The sizes of type for presenting, in per cent.
const SIZES: [u32; 6] = [80, 90, 100, 115, 130, 150];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    System,
    Light,
    Dark,
}

impl Theme {
    pub const ALL: [Self; 3] = [Self::System, Self::Light, Self::Dark];

    pub fn name(self) -> &'static str {
        match self {
            Self::System => "system",
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub theme: Theme,
    pub speed: Speed,
    pub size: u32,
    /// Shortcuts of one letter can clash with speech input, so they can be turned off.
    pub has_letter_keys: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { theme: Theme::System, speed: Speed::default(), size: 100, has_letter_keys: true }
    }
}

impl Settings {
    /// Anything that is not understood keeps its default.
    pub fn read(stored: &str) -> Self {
        let mut keys = Keys::parse(stored);
        let usual = Self::default();
        let pace = keys.number("pace");
        let speed = Speed::ALL.into_iter().find(|speed| Some(speed.step_millis()) == pace);
        Self {
            theme: keys.one_of("theme", &Theme::ALL, Theme::name).unwrap_or(usual.theme),
            speed: speed.unwrap_or(usual.speed),
            size: keys.number("size").filter(|size| SIZES.contains(size)).unwrap_or(usual.size),
            has_letter_keys: !keys.flag("no-letter-keys"),
        }
    }

    pub fn stored(self) -> String {
        let mut keys = Keys::default();
        keys.put("theme", self.theme.name());
        keys.put("pace", self.speed.step_millis());
        keys.put("size", self.size);
        keys.put_flag("no-letter-keys", !self.has_letter_keys);
        keys.encoded()
    }

    pub fn with_larger_type(self) -> Self {
        let larger = SIZES.into_iter().find(|&size| size > self.size);
        Self { size: larger.unwrap_or(self.size), ..self }
    }

    pub fn with_smaller_type(self) -> Self {
        let smaller = SIZES.into_iter().rfind(|&size| size < self.size);
        Self { size: smaller.unwrap_or(self.size), ..self }
    }
}
