//! What a slide takes from the directives before it: whether it is centred, and its margins' text.

use super::directive::Directive;
use super::prose::Prose;
use super::{Deck, Image, Kind, Node};

/// Small text that Marp puts above and below a slide.
const MARGINS: [&str; 2] = ["header", "footer"];

const LONGEST_BYLINE: usize = 80;

fn is_byline(node: &Node) -> bool {
    node.is(&Kind::Paragraph) && node.text().chars().count() <= LONGEST_BYLINE
}

impl Deck {
    /// It has only a title, with or without subtitles, or else Marp's class `lead`.
    /// The first slide may also have short lines, such as the author and the date.
    pub fn is_title_slide(&self, place: usize) -> bool {
        let slide = &self.slides[place];
        let is_of_title = |node: &Node| node.is_heading() || place == 0 && is_byline(node);
        let has_only_title = !slide.heading.is_empty()
            && slide.question.is_none()
            && slide.blocks.iter().all(is_of_title);
        let class = self.directive(place, "class").unwrap_or_default();
        let is_lead = class.split_whitespace().any(|name| name == "lead");
        slide.board.is_none() && (has_only_title || is_lead)
    }

    /// Its header and its footer. Either may be empty.
    pub fn margins(&self, place: usize) -> [Vec<Node>; 2] {
        MARGINS.map(|name| match self.directive(place, name) {
            Some(markdown) => Prose::read(&markdown, &self.definitions).blocks,
            None => Vec::new(),
        })
    }

    /// Every picture that it asks for, with the place of the slide that does.
    pub fn images(&self) -> Vec<(usize, Image)> {
        let mut images = Vec::new();
        for (place, slide) in self.slides.iter().enumerate() {
            let margins = self.directives_at(place).filter(|it| MARGINS.contains(&it.name()));
            let in_margins =
                margins.flat_map(|it| Prose::read(&it.value(), &self.definitions).images);
            images.extend(in_margins.chain(slide.images.clone()).map(|image| (place, image)));
        }
        images
    }

    /// Those that are written on a slide. The front matter's count as the first slide's.
    fn directives_at(&self, place: usize) -> impl Iterator<Item = &Directive> {
        let front_matter = if place == 0 { self.front_matter.directives() } else { &[] };
        front_matter.iter().chain(&self.slides[place].directives)
    }

    pub(super) fn directive(&self, place: usize, name: &str) -> Option<String> {
        let last_at = |place, is_for_one_slide| {
            let named = self.directives_at(place).filter(|it| it.name() == name);
            named.filter(|it| it.is_for_one_slide() == is_for_one_slide).last()
        };
        let inherited = || (0..=place).rev().find_map(|earlier| last_at(earlier, false));
        last_at(place, true).or_else(inherited).map(Directive::value)
    }
}
