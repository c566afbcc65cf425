//! A deck for Marp's own tool. Its boards are live in Marp's HTML, and pictures in its PDF.

mod exhibit;
mod figure;
mod pictures;
mod source;
#[cfg(all(test, not(target_family = "wasm")))]
mod tests;

use self::figure::Figures;
use self::source::Source;
use super::deck::Slide;
use super::{Deck, Lecture};
use crate::browser::files::BOARD_SCRIPT;

const RULER: &str = "\n\n---\n\n";
const STYLE: &str = include_str!("style.css");
/// The slides are already apart, and a heading would part them again.
const NO_DIVIDER: &str = "<!-- headingDivider: false -->";

impl Lecture {
    /// The slides that a clicker would go through.
    pub fn for_marp(&self) -> String {
        let deck = self.deck();
        let on_path = deck.slides.iter().filter(|slide| self.is_on_path(slide));
        let pages: Vec<_> = on_path.flat_map(|slide| pages(slide)).collect();
        format!(
            "{}\n\n{}\n\n{NO_DIVIDER}\n\n<style>\n{STYLE}</style>\n\n\
             <script src=\"{BOARD_SCRIPT}\"></script>\n",
            front_matter(&deck),
            pictures::written_into(&pages.join(RULER), self.pictures())
        )
    }
}

/// The deck's own, such as its theme. The result is no deck of ours, so it has no version.
fn front_matter(deck: &Deck) -> String {
    let text = deck.text();
    let mut lines = text.lines();
    let fence = lines.next().unwrap_or_default();
    let settings = lines.take_while(|&line| line != fence);
    let mut kept: Vec<_> = settings.filter(|line| !line.starts_with("gaclex:")).collect();
    let advice = format!("# Put {BOARD_SCRIPT} beside this file, and run: marp --html FILE");
    kept.insert(0, &advice);
    format!("{fence}\n{}\n{fence}", kept.join("\n"))
}

/// A PDF shows all of a page at once, so a question and its answer each get their own.
fn pages(slide: &Slide) -> Vec<String> {
    let source = Source::of(slide);
    let figures = Figures::of(slide);
    let title = &source.title;
    let mut pages = Vec::new();
    let words = format!("{}\n\n{}", source.words, figures.words);
    if source.questions.is_empty() || !words.trim().is_empty() || figures.has_steps {
        let figure = placed(&figures.opening, &words);
        pages.push(page(&[&source.before_title, title, &figure, &words]));
    }
    for question in &source.questions {
        for words in [question.asked(), question.answered()] {
            let before_title = if pages.is_empty() { &source.before_title } else { "" };
            pages.push(page(&[before_title, title, &placed(&figures.closing, &words), &words]));
        }
    }
    pages
}

/// Beside the words, if there are any. The blank lines let the figure be Markdown.
fn placed(figure: &str, words: &str) -> String {
    if figure.is_empty() {
        return String::new();
    }
    let class = if source::shows_nothing(words) { "gaclex" } else { "gaclex beside" };
    format!("<div class=\"{class}\">\n\n{figure}\n\n</div>")
}

fn page(parts: &[&str]) -> String {
    let parts = parts.iter().filter(|part| !part.trim().is_empty());
    Vec::from_iter(parts.map(|part| part.trim_matches('\n'))).join("\n\n")
}
