//! Marp's directives: YAML in the front matter or in a comment.

use yaml_rust2::Event;
use yaml_rust2::parser::Parser;

use super::split::Divider;

/// More than this is no front matter, and would be slow to search for a key that is repeated.
const MOST_KEYS: usize = 500;
/// These hold for the whole deck.
const GLOBAL: [&str; 6] = ["headingDivider", "lang", "math", "size", "style", "theme"];
/// These hold from their slide on, or after a `_` for that slide alone.
const LOCAL: [&str; 10] = [
    "backgroundColor",
    "backgroundImage",
    "backgroundPosition",
    "backgroundRepeat",
    "backgroundSize",
    "class",
    "color",
    "footer",
    "header",
    "paginate",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Directive {
    key: String,
    /// Every scalar in its value.
    values: Vec<String>,
    is_list: bool,
}

impl Directive {
    /// Each key of a YAML mapping, whether Marp knows it or not. `None` for any other text.
    pub fn read_all(yaml: &str) -> Option<Vec<Self>> {
        let yaml: String = yaml.trim().lines().map(|line| with_value_quoted(line) + "\n").collect();
        let mut parser = Parser::new_from_str(&yaml);
        let mut all: Vec<Self> = Vec::new();
        let mut depth = 0;
        let mut wants_key = true;
        loop {
            match parser.next_token().ok()?.0 {
                Event::StreamEnd => return Some(all),
                Event::MappingStart(..) if depth == 0 => depth += 1,
                Event::Scalar(..) | Event::SequenceStart(..) if depth == 0 => return None,
                Event::Scalar(key, ..) if depth == 1 && wants_key => {
                    if all.len() == MOST_KEYS || all.iter().any(|it| it.key == key) {
                        return None;
                    }
                    all.push(Self { key, values: Vec::new(), is_list: false });
                    wants_key = false;
                }
                Event::Scalar(value, ..) => {
                    all.last_mut()?.values.push(value);
                    wants_key = depth == 1;
                }
                Event::Alias(_) => wants_key = depth == 1,
                Event::MappingStart(..) | Event::SequenceStart(..) => {
                    all.last_mut()?.is_list = true;
                    depth += 1;
                }
                Event::MappingEnd | Event::SequenceEnd => {
                    depth -= 1;
                    wants_key = depth == 1;
                }
                _ => {}
            }
        }
    }

    /// `None` if the comment is a note: it has no key that Marp knows.
    pub fn in_comment(comment: &str) -> Option<Vec<Self>> {
        let mut all = comment.contains(':').then(|| Self::read_all(comment))??;
        all.retain(Self::is_marps);
        (!all.is_empty()).then_some(all)
    }

    pub fn is_marps(&self) -> bool {
        GLOBAL.contains(&&*self.key) || LOCAL.contains(&self.name())
    }

    pub fn name(&self) -> &str {
        self.key.strip_prefix('_').unwrap_or(&self.key)
    }

    pub fn is_for_one_slide(&self) -> bool {
        self.key.starts_with('_')
    }

    pub fn value(&self) -> String {
        self.values.join(" ")
    }

    /// What it sets `headingDivider` to, if it does.
    pub fn divider(&self) -> Option<Divider> {
        let level = |value: &String| value.parse().ok().filter(|level| (1..=6).contains(level));
        let levels: Vec<_> = self.values.iter().filter_map(level).collect();
        let is_valid = self.is_list || !levels.is_empty() || self.value() == "false";
        (self.key == "headingDivider" && is_valid).then(|| Divider::of(&levels, self.is_list))
    }
}

/// Marp lets a directive's value hold what YAML would misread, as in `color: #fff`.
fn with_value_quoted(line: &str) -> String {
    let Some((key, value)) = line.split_once(':') else { return line.to_owned() };
    let name = key.trim_end().trim_matches(['"', '\'']).trim_start_matches('_');
    let is_loose = LOCAL.contains(&name) || GLOBAL.contains(&name);
    let bare = value.trim();
    let is_yaml =
        bare.is_empty() || bare.starts_with(['[', '"', '\'', '{', '|', '>', '~', '&', '*']);
    if !is_loose || is_yaml {
        return line.to_owned();
    }
    let space = &value[..value.len() - value.trim_start().len()];
    format!("{key}:{space}\"{}\"", bare.replace('"', "\\\""))
}
