//! A slide's Markdown and its question, as elements.

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use crate::lecture::Action;
use crate::lecture::deck::{Kind, Node, Question, Slide};
use crate::lecture::shown::ShownSlide;
use crate::widgets::{Button, explained, on, prose, remark};

/// The page's own font has few letters, and one word in two fonts would look broken.
pub fn font_of(slide: &Slide) -> Option<&'static str> {
    let is_missing =
        |letter: char| letter.is_alphabetic() && !letter.is_ascii() && !"αβλⁿ".contains(letter);
    slide.source.contains(is_missing).then_some("any-alphabet")
}

/// The points after the first `points` keep their room, and are not seen.
pub fn nodes(all: &[Node], points: usize) -> Html {
    all.iter().map(|it| node(it, points)).collect()
}

fn node(node: &Node, points: usize) -> Html {
    let kind = match node {
        Node::Text(text) => return explained(text),
        Node::Tick(is_ticked) => return Html::from(if *is_ticked { "[x] " } else { "[ ] " }),
        Node::Element(kind, _) => kind,
    };
    let inside = nodes(node.children(), points);
    match kind {
        Kind::Paragraph => html! { <p dir="auto">{ inside }</p> },
        Kind::Heading => html! { <h3 dir="auto">{ inside }</h3> },
        Kind::Quote => html! { <blockquote>{ inside }</blockquote> },
        Kind::List { is_numbered: true } => html! { <ol class="points">{ inside }</ol> },
        Kind::List { .. } => html! { <ul class="points">{ inside }</ul> },
        Kind::Item { click } => {
            let is_to_come = click.is_some_and(|click| click > points);
            html! { <li dir="auto" class={is_to_come.then_some("to-come")}>{ inside }</li> }
        }
        Kind::Emphasis => html! { <em>{ inside }</em> },
        Kind::Strong => html! { <strong>{ inside }</strong> },
        Kind::Code => html! { <code>{ node.text() }</code> },
        Kind::Block => html! { <pre>{ node.text() }</pre> },
        Kind::Link(address) if is_on_the_web(address) => {
            html! {
                <a href={address.clone()} target="_blank" rel="noopener noreferrer">
                    { node.text() }
                </a>
            }
        }
        Kind::Table => html! {
            <table>
                <tbody>{ inside }</tbody>
            </table>
        },
        Kind::Row => html! { <tr>{ inside }</tr> },
        Kind::Cell => html! { <td>{ inside }</td> },
        Kind::Link(_) | Kind::Plain => inside,
    }
}

fn is_on_the_web(address: &str) -> bool {
    address.starts_with("https://") || address.starts_with("http://")
}

/// On a changed board it cannot be answered, and no answer is marked.
pub fn question(question: &Question, shown: &ShownSlide, send: &Callback<Action>) -> Html {
    let given = shown.open_question().and(shown.progress.answer);
    let choice = |(number, choice): (usize, &String)| {
        html! {
            <Button
                text={choice.clone()}
                is_pressed={given == Some(number)}
                is_idle={shown.is_changed}
                onclick={on(send, Action::Answer(number))}
            />
        }
    };
    html! {
        <div class="check">
            <p class="question">{ prose(&question.ask) }</p>
            <div class="row" role="group" aria-label="Answers">
                { for question.choices.iter().enumerate().map(choice) }
            </div>
            <div class="feedback" role="status">{ given.map(|given| marked(question, given)) }</div>
        </div>
    }
}

fn marked(question: &Question, given: usize) -> Html {
    if given == question.answer {
        remark(Tone::Gac, &format!("“{}” is right. {}", question.choices[given], question.because))
    } else {
        remark(Tone::Caution, "Not that one. Look at the board, and choose again.")
    }
}
