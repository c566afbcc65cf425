//! From a deck's text to its slides. Only what differs from the deck before it is parsed.

use gaclex::Error;
use gaclex::unstable::words::grouped;

use super::definitions::Definitions;
use super::directive::Directive;
use super::front_matter::FrontMatter;
use super::prose::Prose;
use super::split::{self, Divider, RULER};
use super::{Deck, MAX_BYTES, MAX_SLIDES, Slide, version_one};
use crate::derived::Shared;

pub fn read(text: &str, previous: &Deck) -> Result<Deck, Error> {
    if text.len() > MAX_BYTES {
        let limit = MAX_BYTES / 1_000_000;
        return Err(Error::new(format!("a deck may have at most {limit} MB of text."))
            .with_mend("Split it in two, or give its pictures as files."));
    }
    let mut text = with_plain_newlines(text.trim_start_matches('\u{feff}'));
    if let Some((front_matter, sources)) = version_one::read(&text) {
        check_count(sources.len())?;
        let sources: Vec<_> = sources.into_iter().map(version_one::migrated).collect();
        let sources: Vec<_> = sources.iter().map(String::as_str).collect();
        return Ok(assemble(front_matter, Divider::default(), &sources, previous));
    }
    // The last slide now ends as those before a ruler do.
    text.push('\n');
    let (front_matter, body) = FrontMatter::take_from(&text);
    front_matter.check_version()?;
    let divider = divider(&front_matter, body);
    let sources =
        if divider.is_off() { sources_after(body, previous) } else { sources(body, divider) };
    check_count(sources.len())?;
    Ok(assemble(front_matter, divider, &sources, previous))
}

fn with_plain_newlines(text: &str) -> String {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_owned()
    }
}

fn check_count(slides: usize) -> Result<(), Error> {
    if slides <= MAX_SLIDES {
        return Ok(());
    }
    let limit = grouped(MAX_SLIDES);
    let cause = format!("it has {} slides, and a deck may have {limit}.", grouped(slides));
    Err(Error::new(cause).with_mend("Split it in two."))
}

/// The last one that is set holds for the whole deck.
fn divider(front_matter: &FrontMatter, body: &str) -> Divider {
    let mut directives = front_matter.directives().to_vec();
    if body.contains("headingDivider") {
        let comments = Prose::read(body, &Definitions::default()).comments;
        directives.extend(comments.iter().filter_map(|it| Directive::in_comment(it)).flatten());
    }
    directives.iter().rev().find_map(Directive::divider).unwrap_or_default()
}

fn sources(text: &str, divider: Divider) -> Vec<&str> {
    split::slides(text, divider).into_iter().map(|span| split::source(&text[span])).collect()
}

/// A ruler after a slide that leaves nothing open is sure to end it, so the text is taken a ruler
/// at a time, and a slide that is known to be whole need not be parsed.
fn sources_after<'a>(body: &'a str, previous: &Deck) -> Vec<&'a str> {
    let mut known = Known::of(previous);
    let mut found = Vec::new();
    let mut rest = body;
    while let Some(at) = rest.find(RULER).filter(|_| !previous.slides.is_empty()) {
        let piece = &rest[..at + "\n\n".len()];
        let source = split::source(piece);
        if known.find(source).is_some_and(|slide| slide.is_whole) {
            found.push(source);
        } else if found.len() < MAX_SLIDES && split::unclosed(source).is_none() {
            found.extend(sources(piece, Divider::default()));
        } else {
            break;
        }
        rest = &rest[at + RULER.len()..];
    }
    found.extend(sources(rest, Divider::default()));
    found
}

fn assemble(
    front_matter: FrontMatter,
    divider: Divider,
    sources: &[&str],
    previous: &Deck,
) -> Deck {
    let mut known = Known::of(previous);
    let mut read = |source: &&str| match known.find(source) {
        Some(slide) => slide.clone(),
        None => Slide::read_with(source, &previous.definitions).into(),
    };
    let mut slides: Vec<Shared<Slide>> = sources.iter().map(&mut read).collect();
    let mut definitions = Definitions::default();
    for slide in &slides {
        definitions.add_all(&slide.defines);
    }
    for slide in slides.iter_mut().filter(|slide| !slide.agrees_with(&definitions)) {
        *slide = Slide::read_with(&slide.source, &definitions).into();
    }
    Deck { front_matter, divider, definitions: definitions.into(), slides }
}

/// The slides of the deck before. They are asked for nearly in order.
struct Known<'a> {
    slides: &'a [Shared<Slide>],
    next: usize,
}

impl<'a> Known<'a> {
    fn of(deck: &'a Deck) -> Self {
        Self { slides: &deck.slides, next: 0 }
    }

    fn find(&mut self, source: &str) -> Option<&'a Shared<Slide>> {
        let mut places = (self.next..self.slides.len()).chain(0..self.next);
        let place = places.find(|&place| *self.slides[place].source == *source)?;
        self.next = place + 1;
        Some(&self.slides[place])
    }
}
