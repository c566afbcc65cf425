//! A slide's text, and what can be done to the slide and to the deck.

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use super::SlideViewProps;
use super::pager::SlideMenu;
use crate::browser::files::{OpenedFile, Pick, picking};
use crate::lecture::{Action, Edit, Lecture};
use crate::navigation::{Destination, use_navigator};
use crate::saved::{UndoButtons, on_undo_keys};
use crate::steps::Direction;
use crate::widgets::{Button, FilePicker, on, on_text_area, remark};

const HELP: &str = "Markdown: # for the title, * for a point that appears at a click, \
    $x_1$ for maths, <!-- a note --> for you, and --- after a blank line for a new slide.";

/// What the editor asks of the browser.
#[derive(Clone, Copy, PartialEq)]
pub enum DeckRequest {
    SaveDeck,
    SaveOfflineCopy,
}

#[component]
pub fn DeckEditor(SlideViewProps { lecture, send, on_request }: &SlideViewProps) -> Html {
    let on_open = use_navigator().reform(Destination::Files);
    let on_travel = send.reform(|direction| Edit::Travel(direction).into());
    let onkeydown = on_undo_keys(on_travel.clone());
    let oninput = on_text_area(send.reform(|text| Edit::Write(text).into()));
    html! {
        <section class="card deck" aria-label="Deck">
            <div class="row which-slide">
                <SlideMenu {lecture} {send} />
                <UndoButtons directions={lecture.undo.directions()} {on_travel} />
            </div>
            <textarea
                aria-label="Slide text"
                dir="auto"
                rows="10"
                value={lecture.typed()}
                {oninput}
                {onkeydown}
            />
            <p class="muted small">{ HELP }</p>
            { lecture.limit_reached().map(|limit| remark(Tone::Caution, &limit)) }
            { slide_buttons(lecture, send, &on_open) }
            <div class="row whole-deck" role="group" aria-label="The deck">
                <label class="button quiet">
                    { "Open a deck" }
                    <FilePicker on_open={&on_open} />
                </label>
                <Button
                    text="Open a folder"
                    class="button quiet"
                    onclick={picking(Pick::Folder, on_open)}
                />
                <Button text="New deck" class="button quiet" onclick={on(send, Edit::NewDeck)} />
                <span class="muted small">{ file_state(lecture) }</span>
            </div>
            <div class="row">
                <Button text="Save the deck" onclick={on(on_request, DeckRequest::SaveDeck)} />
                <Button
                    text="Save an offline copy"
                    onclick={on(on_request, DeckRequest::SaveOfflineCopy)}
                />
                <Button
                    text="Done"
                    class="button primary"
                    onclick={on(send, Action::ToggleEditing)}
                />
            </div>
        </section>
    }
}

fn slide_buttons(
    lecture: &Lecture,
    send: &Callback<Action>,
    on_open: &Callback<Vec<OpenedFile>>,
) -> Html {
    let slide = lecture.slide();
    let count = lecture.deck().slides.len();
    html! {
        <div class="row" role="group" aria-label="This slide">
            <Button text="New slide" onclick={on(send, Edit::AddSlide(None))} />
            <Button
                text="Earlier"
                is_idle={lecture.number == 0}
                onclick={on(send, Edit::Shift(Direction::Back))}
            />
            <Button
                text="Later"
                is_idle={lecture.number + 1 == count}
                onclick={on(send, Edit::Shift(Direction::Forward))}
            />
            <Button
                text="Skip"
                is_pressed={slide.is_skipped}
                onclick={on(send, Edit::ToggleSkipped)}
            />
            <Button text="Delete" is_idle={count == 1} onclick={on(send, Edit::Delete)} />
            if slide.board.is_some() {
                <Button text="Change its board" onclick={on(send, Action::Explore)} />
            } else {
                <Button text="Add a board" onclick={on(send, Edit::AddBoard)} />
            }
            <Button text="Add a picture" onclick={picking(Pick::Pictures, on_open.clone())} />
        </div>
    }
}

fn file_state(lecture: &Lecture) -> &'static str {
    match lecture.open_deck.binding.item() {
        None => "",
        Some(item) if item.is_filed() => "Same as its file",
        Some(item) if item.filed_at.is_some() => "Changed since it was saved as a file",
        Some(_) => "Not yet saved as a file",
    }
}
