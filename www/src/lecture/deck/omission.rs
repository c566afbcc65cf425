//! What a deck asks for that is not done here. Each is said once, when the deck is opened.

use gaclex::unstable::words::{joined, listed};

use super::Deck;
use super::directive::Directive;

/// After this many runs of slides, the rest are counted.
const MOST_RUNS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Omission {
    FrontMatter,
    Theme,
    Size,
    Styles,
    BackgroundImage,
    ActiveHtml,
    Links,
    Diagrams,
    Emoji,
}

const OMISSIONS: [(Omission, &str); 9] = [
    (Omission::FrontMatter, "the front matter, which is not a YAML mapping"),
    (Omission::Theme, "the theme"),
    (Omission::Size, "the slides' size"),
    (Omission::Styles, "styles"),
    (Omission::BackgroundImage, "backgroundImage, for which ![bg](…) will do"),
    (Omission::ActiveHtml, "HTML that would run, play or draw, which is shown as text"),
    (Omission::Links, "links that are not to the web or to a slide"),
    (Omission::Diagrams, "Mermaid diagrams, which are shown as code"),
    (Omission::Emoji, "emoji written by name"),
];

impl Omission {
    pub(super) fn of(directive: &Directive) -> Option<Self> {
        let value = directive.value();
        match directive.name() {
            _ if !directive.is_marps() || value.is_empty() => None,
            "theme" => (value != "default").then_some(Self::Theme),
            "size" => Some(Self::Size),
            "class" => value.split_whitespace().any(|it| it != "lead").then_some(Self::Styles),
            "backgroundImage" => Some(Self::BackgroundImage),
            "headingDivider" | "lang" | "math" | "header" | "footer" | "paginate" => None,
            _ => Some(Self::Styles),
        }
    }
}

impl Deck {
    /// One sentence, with the slides concerned.
    pub fn not_applied(&self) -> Option<String> {
        let mut of_deck: Vec<_> =
            self.front_matter.directives().iter().filter_map(Omission::of).collect();
        if self.front_matter.directives.is_none() {
            of_deck.push(Omission::FrontMatter);
        }
        let clause = |(omission, name): &(Omission, &str)| {
            let slides = (1..).zip(&self.slides).filter(|(_, it)| it.omissions.contains(omission));
            let numbers: Vec<_> = slides.map(|(number, _)| number).collect();
            if of_deck.contains(omission) {
                Some((*name).to_owned())
            } else {
                (!numbers.is_empty()).then(|| format!("{name} ({})", slides_numbered(&numbers)))
            }
        };
        let clauses = joined(OMISSIONS.iter().filter_map(clause), "; ");
        (!clauses.is_empty()).then(|| format!("Not applied: {clauses}."))
    }
}

/// `slide 2`, `slides 1, 3–5 and 9`.
pub fn slides_numbered(numbers: &[usize]) -> String {
    let runs: Vec<_> = numbers.chunk_by(|number, next| number + 1 == *next).collect();
    let (named, others) = runs.split_at(runs.len().min(MOST_RUNS));
    let name = |run: &&[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    let mut names: Vec<_> = named.iter().map(name).collect();
    if !others.is_empty() {
        names.push(format!("{} more", others.concat().len()));
    }
    format!("{} {}", if numbers.len() == 1 { "slide" } else { "slides" }, listed(&names))
}
