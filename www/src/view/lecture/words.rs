//! A slide's Markdown and its question, as elements.

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use crate::deck::{Kind, Node, Question, Slide};
use crate::state::{Action, LectureAction};
use crate::view::widgets::{Button, block, explained, group, live, paragraph, remark};

/// The page's own font has few letters, and one word in two fonts would look broken.
pub fn font_of(slide: &Slide) -> Option<&'static str> {
    slide
        .source
        .contains(|letter: char| {
            letter.is_alphabetic() && !letter.is_ascii() && !"αβλⁿ".contains(letter)
        })
        .then_some("any-alphabet")
}

/// Items whose turn is after `turn` keep their room, and are not seen.
pub fn nodes(all: &[Node], turn: usize) -> Html {
    all.iter().map(|node| self::node(node, turn)).collect()
}

fn node(node: &Node, turn: usize) -> Html {
    let (kind, inside) = match node {
        Node::Text(text) => return explained(text),
        Node::Tick(is_ticked) => return Html::from(if *is_ticked { "[x] " } else { "[ ] " }),
        Node::Element(kind, children) => (kind, nodes(children, turn)),
    };
    match kind {
        Kind::Paragraph => html! { <p dir="auto">{ inside }</p> },
        Kind::Heading => html! { <h3 dir="auto">{ inside }</h3> },
        Kind::Quote => html! { <blockquote>{ inside }</blockquote> },
        Kind::List { is_numbered: true } => html! { <ol class="points">{ inside }</ol> },
        Kind::List { .. } => html! { <ul class="points">{ inside }</ul> },
        Kind::Item { turn: own } => {
            html! { <li dir="auto" class={own.filter(|&own| own > turn).map(|_| "to-come")}>{ inside }</li> }
        }
        Kind::Emphasis => html! { <em>{ inside }</em> },
        Kind::Strong => html! { <strong>{ inside }</strong> },
        Kind::Code => html! { <code>{ node.text() }</code> },
        Kind::Block => html! { <pre>{ node.text() }</pre> },
        Kind::Link(address)
            if address.starts_with("https://") || address.starts_with("http://") =>
        {
            html! { <a href={address.clone()} target="_blank" rel="noopener noreferrer">{ node.text() }</a> }
        }
        Kind::Table => html! { <table><tbody>{ inside }</tbody></table> },
        Kind::Row => html! { <tr>{ inside }</tr> },
        Kind::Cell => html! { <td>{ inside }</td> },
        Kind::Link(_) | Kind::Plain => inside,
    }
}

pub fn question(question: &Question, given: Option<usize>, send: &Callback<Action>) -> Html {
    let choice = |(number, choice): (usize, &String)| {
        Button::text(choice)
            .pressed(given == Some(number))
            .sends(send, LectureAction::Answer(number))
    };
    let verdict = match given {
        Some(answer) if answer == question.answer => remark(
            Tone::Gac,
            &format!("“{}” is right. {}", question.choices[answer], question.because),
        ),
        Some(_) => remark(Tone::Caution, "Not that one. Look at the board, and choose again."),
        None => Html::default(),
    };
    block(
        "check",
        [
            paragraph("question", &question.ask),
            group("row", "Answers", question.choices.iter().enumerate().map(choice).collect()),
            live("feedback", verdict),
        ],
    )
}
