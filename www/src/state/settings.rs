//! What is remembered between visits. It is stored in the same form as a link.

use crate::fields::Fields;

/// The pace of playing: a name and the milliseconds that a step takes.
pub const SPEEDS: [(&str, u32); 4] = [("½×", 3200), ("1×", 1600), ("2×", 800), ("8×", 200)];
/// The sizes of type for presenting, in per cent.
pub const SIZES: [u32; 6] = [80, 90, 100, 115, 130, 150];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    System,
    Light,
    Dark,
}

impl Theme {
    pub const ALL: [Self; 3] = [Self::System, Self::Light, Self::Dark];

    pub fn name(self) -> &'static str {
        ["system", "light", "dark"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub theme: Theme,
    pub step_millis: u32,
    pub size: u32,
    /// Shortcuts of one letter can clash with speech input, so they can be turned off.
    pub letter_keys: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { theme: Theme::System, step_millis: 1600, size: 100, letter_keys: true }
    }
}

impl Settings {
    /// Anything that is not understood keeps its default.
    pub fn read(stored: &str) -> Self {
        let (mut fields, default) = (Fields::parse(stored), Self::default());
        let themes = Theme::ALL.map(|theme| (theme.name(), theme));
        let is_speed = |millis: &u32| SPEEDS.iter().any(|speed| speed.1 == *millis);
        Self {
            theme: fields.choice("theme", &themes).unwrap_or(default.theme),
            step_millis: fields.number("pace").filter(is_speed).unwrap_or(default.step_millis),
            size: fields.number("size").filter(|size| SIZES.contains(size)).unwrap_or(default.size),
            letter_keys: !fields.flag("no-letter-keys"),
        }
    }

    pub fn stored(self) -> String {
        let mut fields = Fields::default();
        fields.put("theme", self.theme.name());
        fields.put("pace", self.step_millis);
        fields.put("size", self.size);
        fields.put_flag("no-letter-keys", !self.letter_keys);
        fields.encoded()
    }

    pub fn resized(self, larger: bool) -> Self {
        let mut sizes = SIZES.into_iter();
        let next = if larger {
            sizes.find(|&size| size > self.size)
        } else {
            sizes.rfind(|&size| size < self.size)
        };
        Self { size: next.unwrap_or(self.size), ..self }
    }
}
