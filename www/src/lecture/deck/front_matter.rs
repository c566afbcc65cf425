//! The settings at the top of a deck, and the version among them.

use gaclex::Error;
use gaclex::unstable::words::quoted;

use super::directive::Directive;
use super::markdown::lines;

const VERSION_KEY: &str = "gaclex";
const VERSION: &str = "2";

#[derive(Clone, Debug, PartialEq)]
pub struct FrontMatter {
    /// What is between its lines of dashes, as it was typed.
    yaml: String,
    /// `None` if it is not YAML, when Marp ignores it all.
    pub directives: Option<Vec<Directive>>,
}

impl Default for FrontMatter {
    fn default() -> Self {
        Self::of("marp: true\n")
    }
}

impl FrontMatter {
    pub fn of(yaml: &str) -> Self {
        Self { yaml: yaml.to_owned(), directives: Directive::read_all(yaml) }
    }

    /// Returns it and the slides' text. As in Marp, one that is never closed takes everything.
    pub fn take_from(text: &str) -> (Self, &str) {
        let dashes = |line: &str| line.len() - line.trim_start_matches('-').len();
        let (opening, rest) = text.split_once('\n').unwrap_or((text, ""));
        if dashes(opening) < 3 {
            return (Self::default(), text);
        }
        let closes = |line: &str| {
            let marks = line.trim();
            let is_ruler = dashes(marks) == marks.len() && marks.len() >= dashes(opening);
            is_ruler && !line.starts_with("    ") || marks == "..."
        };
        match lines(rest).find(|(_, line)| closes(line)) {
            Some((start, line)) => (Self::of(&rest[..start]), &rest[start + line.len()..]),
            None => (Self::of(rest), ""),
        }
    }

    pub fn directives(&self) -> &[Directive] {
        self.directives.as_deref().unwrap_or_default()
    }

    /// One whose YAML has a mistake still says which version it is.
    pub fn version(&self) -> Option<String> {
        let directive = self.directives().iter().find(|it| it.name() == VERSION_KEY);
        let written = || self.yaml.lines().find_map(version_on).map(str::to_owned);
        directive.map(Directive::value).or_else(written)
    }

    pub fn check_version(&self) -> Result<(), Error> {
        match self.version() {
            Some(version) if !["1", VERSION].contains(&&*version) => Err(Error::new(format!(
                "this deck is of version {}, and this release reads versions 1 and {VERSION}.",
                quoted(&version)
            ))
            .with_mend("Open it in a later one.")),
            _ => Ok(()),
        }
    }

    /// With its dashes, and of the present version.
    pub fn text(&self) -> String {
        let mut kept: Vec<_> = self.yaml.lines().filter(|it| version_on(it).is_none()).collect();
        let version = format!("{VERSION_KEY}: {VERSION}");
        // A line cannot be added to a mapping in braces. A deck with no version is read alike.
        if !self.yaml.trim_start().starts_with('{') {
            kept.push(&version);
        }
        let inner_rulers = kept.iter().filter(|line| line.trim().starts_with("---"));
        let fence = "-".repeat(inner_rulers.map(|line| line.len() + 1).max().unwrap_or(3));
        format!("{fence}\n{}\n{fence}\n", kept.join("\n"))
    }
}

fn version_on(line: &str) -> Option<&str> {
    let (key, value) = line.split_once(':')?;
    let is_quote = |letter| letter == '"' || letter == '\'';
    (key.trim_end().trim_matches(is_quote) == VERSION_KEY)
        .then(|| value.trim().trim_matches(is_quote))
}
