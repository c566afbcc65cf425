//! A slide's text, and what can be done to the slide and to the deck.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::slide_menu;
use crate::deck::Deck;
use crate::state::{DeckAction, Effect, Lecture, LectureAction, Showing};
use crate::view::Outlets;
use crate::view::widgets::{Button, block, file_picker, group, paragraph};

#[derive(PartialEq, Properties)]
pub struct DeckEditorProps {
    pub lecture: Lecture,
    pub outlets: Outlets,
}

#[component]
pub fn DeckEditor(DeckEditorProps { lecture, outlets }: &DeckEditorProps) -> Html {
    let (Outlets { send, perform, open_file }, shelf, slide, count) =
        (outlets, &lecture.shelf, lecture.slide(), lecture.deck().slides.len());
    let oninput = send.reform(|event: InputEvent| {
        DeckAction::Write(event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
            .into()
    });
    let quiet = |words: &str, action: DeckAction| {
        Button::text(words).class("button quiet").sends(send, action)
    };
    let other_deck = match shelf.showing {
        Showing::Ours => {
            shelf.own.as_ref().map(|_| quiet("Back to my deck", DeckAction::Show(Showing::Own)))
        }
        _ => Some(quiet("Our lecture", DeckAction::Show(Showing::Ours))),
    };
    html! {
        <section class="card deck" aria-label="Deck">
            { block("row pager", [slide_menu(lecture, send)]) }
            <textarea aria-label="Slide text" dir="auto" rows="10" value={slide.source.clone()} {oninput} />
            { paragraph("muted small", "Markdown: # for the title, * for a point that appears at a click, and <!-- a note --> for you. Any view can be added as a slide, under Share & export.") }
            { group("row", "This slide", Html::from_iter([
                Button::text("New slide").sends(send, DeckAction::Add(None)),
                Button::text("Earlier").idle_if(lecture.number == 0).sends(send, DeckAction::Shift { forward: false }),
                Button::text("Later").idle_if(lecture.number + 1 == count).sends(send, DeckAction::Shift { forward: true }),
                Button::text("Skip").pressed(slide.is_skipped).sends(send, DeckAction::ToggleSkipped),
                Button::text("Delete").idle_if(count == 1).sends(send, DeckAction::Delete),
                Button::text("Change its board").idle_if(slide.staging.is_none()).sends(send, LectureAction::ToggleExploring),
                shelf.deleted.as_ref().map(|_| quiet("Undo the deletion", DeckAction::Undelete)).unwrap_or_default(),
            ])) }
            <div class="row whole-deck" role="group" aria-label="The deck">
                <label class="button quiet">{ "Open a deck" }{ file_picker(open_file) }</label>
                { quiet("Empty deck", DeckAction::Replace(Rc::new(Deck::blank()))) }
                { other_deck }
                { shelf.earlier.clone().map(|deck| quiet("The deck before", DeckAction::Replace(deck))) }
            </div>
            { block("row", [
                Button::text("Save the deck").sends(perform, Effect::SaveDeck),
                Button::text("Save an offline copy").sends(perform, Effect::SaveCopy),
                Button::text("Done").class("button primary").sends(send, DeckAction::ToggleEditing),
            ]) }
        </section>
    }
}
