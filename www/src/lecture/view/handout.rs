//! The whole deck, for paper.

use gaclex::unstable::check::Supports;
use gaclex::unstable::output::Figure;
use yew::prelude::*;

use super::words::{Words, font_of};
use super::{images, pictures, speaker};
use crate::board::{BoardPicture, Overlay};
use crate::derived::Shared;
use crate::lecture::Lecture;
use crate::lecture::deck::{Phrase, Slide, SlideBoard};
use crate::lecture::shown::SlideScreen;
use crate::propagate::Mode;
use crate::screen::{Action, Screen, View};
use crate::steps::Move;
use crate::widgets::shapes::framed;

#[derive(PartialEq, Properties)]
pub struct HandoutProps {
    pub lecture: Shared<Lecture>,
    /// For the speaker.
    pub has_notes: bool,
}

#[component]
pub fn Handout(HandoutProps { lecture, has_notes }: &HandoutProps) -> Html {
    let deck = lecture.deck();
    let send = Callback::noop();
    let words = Words::new(lecture, &send, usize::MAX);
    let slides = (1..).zip(&deck.slides).filter(|(_, slide)| lecture.is_on_path(slide));
    slides.map(|(number, slide)| section(number, slide, &words, *has_notes)).collect()
}

/// The slide's words, and its board where a clicker would leave it.
fn section(number: usize, slide: &Slide, words: &Words, has_notes: bool) -> Html {
    let mut screen = SlideScreen::of(slide.board.as_ref()).screen;
    if !slide.is_still && !screen.mode().is_some_and(Mode::is_practice) {
        let last = screen.last_telling_step();
        screen.apply(Action::Go(Move::To(last)));
    }
    let choice = |choice: &Phrase| html! { <li>{ words.plain(&choice.nodes) }</li> };
    let [header, footer] = words.margins(number - 1);
    html! {
        <section
            class={classes!("handout", font_of(slide), slide.board.is_none().then_some("alone"))}
        >
            <h2>{ format!("{number}. ") }{ words.plain(&slide.heading) }</h2>
            <div class="words prose">
                { header }
                { images::backdrop(slide, words) }
                { words.nodes(&slide.blocks) }
                { slide.board.as_ref().map(|board| pictures::beside(board, &screen)) }
                if has_notes {
                    { speaker::notes(slide) }
                }
                if let Some(question) = &slide.question {
                    <p class="question">{ words.plain(&question.ask.nodes) }</p>
                    <ul class="choices">{ for question.choices.iter().map(choice) }</ul>
                }
                { footer }
            </div>
            { slide.board.as_ref().map(|board| picture(number, board, &screen)) }
        </section>
    }
}

fn picture(number: usize, slide_board: &SlideBoard, screen: &Screen) -> Html {
    if let Some(picture) = pictures::in_place(slide_board, screen, usize::MAX) {
        return picture;
    }
    let board = screen.board();
    if let Some((variable, value)) = board.ring.filter(|_| screen.view() == View::Propagate) {
        let support = Supports::at(board.moment()).witness(variable, value);
        return html! {
            <BoardPicture
                name={format!("Board of slide {number}")}
                replay={board.replay()}
                step={board.cursor.step}
                style={board.style}
                overlay={Overlay { support, ..Overlay::default() }}
            />
        };
    }
    let figure = |figure: &Figure| {
        framed(&format!("{number}: {}", figure.description), &figure.picture, Html::default())
    };
    html! { <div class="answer">{ for screen.figures(false).iter().map(figure) }</div> }
}
