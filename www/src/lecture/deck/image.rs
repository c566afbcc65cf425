//! A picture as a slide asks for it: where it is, and Marp's keywords for its size and place.

use gaclex::unstable::words::joined;

/// Marp's filters, each with the amount that it has when none is given.
const FILTERS: [(&str, &str); 10] = [
    ("blur", "10px"),
    ("brightness", "1.5"),
    ("contrast", "2"),
    ("drop-shadow", "0 5px 10px #0006"),
    ("grayscale", "1"),
    ("hue-rotate", "180deg"),
    ("invert", "1"),
    ("opacity", ".5"),
    ("saturate", "2"),
    ("sepia", "1"),
];
const UNITS: [&str; 11] = ["", "px", "%", "ch", "cm", "em", "ex", "in", "mm", "pc", "pt"];

#[derive(Clone, Debug, PartialEq)]
pub enum Address {
    /// A file's path, counted from the deck.
    File(String),
    Web(String),
    /// A `data:` address, which is the picture itself.
    Data(String),
}

impl Address {
    pub fn read(address: &str) -> Self {
        let scheme = address.split_once(':').map_or("", |it| it.0).to_ascii_lowercase();
        match &*scheme {
            "http" | "https" => Self::Web(address.to_owned()),
            "data" => Self::Data(address.to_owned()),
            _ if address.starts_with("//") => Self::Web(format!("https:{address}")),
            _ => {
                let path = address.split(['?', '#']).next().unwrap_or(address);
                let path = unescaped(path).replace('\\', "/");
                Self::File(path.trim_start_matches("./").to_owned())
            }
        }
    }

    /// What a deck keeps the picture under. One from the web can be given as a file too.
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::File(name) | Self::Web(name) => Some(name),
            Self::Data(_) => None,
        }
    }

    /// Who would be asked for it. A browser ends the host at a backslash too.
    pub fn host(&self) -> Option<&str> {
        let Self::Web(address) = self else { return None };
        let (_, rest) = address.split_once(':')?;
        let authority = rest.trim_start_matches(['/', '\\']).split(['/', '\\', '?', '#']).next()?;
        authority.rsplit('@').next()
    }
}

/// `a%20b` as `a b`.
pub fn unescaped(text: &str) -> String {
    let escaped = text.replace('+', "%2B").replace('&', "%26").replace('=', "%3D");
    form_urlencoded::parse(escaped.as_bytes()).map(|(key, _)| key).collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Left,
    Right,
}

/// What `bg` and the words beside it ask for.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Background {
    /// As CSS's `background-size`. With none it covers its room.
    pub size: Option<String>,
    /// The side of the slide that it takes, and how much of the width, as in `40%`.
    pub split: Option<(Side, String)>,
    /// Several stand one above another.
    pub is_vertical: bool,
}

/// Every length and filter in it is safe to write into a style.
#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    pub address: Address,
    pub description: String,
    pub width: Option<String>,
    pub height: Option<String>,
    pub filters: Vec<String>,
    pub background: Option<Background>,
}

impl Image {
    /// `words` are those in its square brackets: keywords, and then what is left describes it.
    pub fn read(address: &str, words: &str) -> Self {
        let is_background = words.split_whitespace().any(|word| word == "bg");
        let mut image = Self {
            address: Address::read(address),
            description: String::new(),
            width: None,
            height: None,
            filters: Vec::new(),
            background: is_background.then(Background::default),
        };
        let others = words.split_whitespace().filter(|word| image.take_keyword(word).is_none());
        image.description = joined(others, " ");
        image
    }

    /// `None` if it is not one.
    fn take_keyword(&mut self, word: &str) -> Option<()> {
        let (name, amount) = word.split_once(':').unwrap_or((word, ""));
        match (name, &mut self.background) {
            ("w" | "width", _) => self.width = Some(length(amount)?),
            ("h" | "height", _) => self.height = Some(length(amount)?),
            ("bg" | "horizontal", Some(_)) => {}
            ("vertical", Some(background)) => background.is_vertical = true,
            ("fit", Some(background)) => background.size = Some("contain".to_owned()),
            ("auto" | "contain" | "cover", Some(background)) => {
                background.size = Some(name.to_owned());
            }
            ("left" | "right", Some(background)) => {
                let side = if name == "left" { Side::Left } else { Side::Right };
                let share = percentage(if amount.is_empty() { "50%" } else { amount })?;
                background.split = Some((side, share));
            }
            (_, background) => match (percentage(word), background) {
                (Some(size), Some(background)) => background.size = Some(size),
                // Marp takes this as a keyword, and does nothing with it.
                (Some(_), None) => {}
                (None, _) => self.filters.push(filter(name, amount)?),
            },
        }
        Some(())
    }
}

/// A bare number is of pixels.
pub fn length(text: &str) -> Option<String> {
    let unit = text.trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == '.');
    let is_length = unit.len() < text.len() && UNITS.contains(&unit);
    let pixels = if unit.is_empty() { "px" } else { "" };
    (is_length || text == "auto").then(|| format!("{text}{pixels}"))
}

fn percentage(text: &str) -> Option<String> {
    length(text).filter(|length| length.ends_with('%'))
}

fn filter(name: &str, amount: &str) -> Option<String> {
    let (_, usual) = FILTERS.iter().find(|(known, _)| *known == name)?;
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || ".,%#-".contains(letter);
    let amount = if amount.is_empty() || !amount.chars().all(is_plain) { usual } else { amount };
    Some(format!("{name}({})", amount.replace(',', " ")))
}
