//! The lecture's part of a link: which deck, and which slide of it.

use std::rc::Rc;

use super::desk_of;
use crate::content::NUMBERED_SLIDES;
use crate::deck::Deck;
use crate::fields::Fields;
use crate::state::{Lecture, Showing, broken_slides};

/// A longer deck is shared as a file.
pub const LONGEST_DECK: usize = 4_000;
/// Stands for the deck that this browser keeps.
const OWN: &str = "own";

pub fn read(lecture: &mut Lecture, fields: &mut Fields) {
    let own = lecture.shelf.own.clone();
    let showing = fields.read("deck", |text| match own {
        None if text == OWN => {
            Err(gaclex::Error::new("this deck is kept in another browser. Ask for it as a file."))
        }
        Some(own) if text == OWN || own.text() == text => Ok(Showing::Own),
        _ => Ok(Showing::Visiting(Rc::new(Deck::read(text)?))),
    });
    lecture.shelf.showing = showing.unwrap_or_default();
    if let Showing::Visiting(deck) = &lecture.shelf.showing {
        broken_slides(deck, desk_of).iter().for_each(|problem| fields.complain("deck", problem));
    }
    let (deck, is_ours) = (lecture.deck(), lecture.shelf.showing == Showing::Ours);
    let named = |id: &str| deck.slides.iter().position(|slide| slide.id.as_deref() == Some(id));
    // In our lecture a number still means the slide that it first meant, and the newer ones follow.
    let released: Vec<_> =
        NUMBERED_SLIDES.into_iter().filter(|_| is_ours).filter_map(named).collect();
    let numbered = |text: &str| {
        released
            .iter()
            .copied()
            .chain((0..deck.slides.len()).filter(|number| !released.contains(number)))
            .nth(text.parse::<usize>().ok()?.checked_sub(1)?)
    };
    let number = fields.parsed("slide", "the name or the number of a slide", |text| {
        numbered(text).or_else(|| named(text))
    });
    lecture.open(number.unwrap_or(0), desk_of);
    lecture.explore(fields.flag("explore"));
    (lecture.is_short, lecture.is_editing) = (fields.flag("short"), fields.flag("edit"));
}

pub fn write(lecture: &Lecture, is_for_others: bool, fields: &mut Fields) {
    let (deck, slide) = (lecture.deck(), lecture.slide());
    match &lecture.shelf.showing {
        Showing::Ours => {}
        Showing::Own if !is_for_others || deck.text().len() > LONGEST_DECK => {
            fields.put("deck", OWN);
        }
        _ => fields.put("deck", deck.text()),
    }
    let is_unique = |id: &String| {
        id.parse::<usize>().is_err()
            && deck.slides.iter().filter(|other| other.id.as_ref() == Some(id)).count() == 1
    };
    fields.put(
        "slide",
        slide.id.clone().filter(is_unique).unwrap_or_else(|| (lecture.number + 1).to_string()),
    );
    fields.put_flag("explore", lecture.is_exploring);
    fields.put_flag("short", lecture.is_short);
    fields.put_flag("edit", lecture.is_editing && !is_for_others);
}
