//! A slide's Markdown and its question, as elements.

use gaclex::unstable::explain::Tone;
use pulldown_cmark::Alignment;
use yew::prelude::*;

use super::images;
use crate::derived::Shared;
use crate::lecture::deck::{Formula, Kind, Node, Phrase, Question, Slide, Target};
use crate::lecture::shown::ShownSlide;
use crate::lecture::{Action, Deck, Lecture};
use crate::widgets::{Button, explained, on, prose, remark, remark_of};

/// The page's own font has few letters, and one word in two fonts would look broken.
pub fn font_of(slide: &Slide) -> Option<&'static str> {
    let is_missing =
        |letter: char| letter.is_alphabetic() && !letter.is_ascii() && !"αβλⁿ".contains(letter);
    slide.source.contains(is_missing).then_some("any-alphabet")
}

/// All that a slide's nodes need, to be drawn.
#[derive(Clone)]
pub struct Words<'a> {
    pub lecture: &'a Lecture,
    pub deck: Shared<Deck>,
    pub send: &'a Callback<Action>,
    /// The points after these keep their room, and are not seen.
    pub points: usize,
    /// Inside a title, a link or a button, no word is a button or a link of its own.
    is_plain: bool,
}

impl<'a> Words<'a> {
    pub fn new(lecture: &'a Lecture, send: &'a Callback<Action>, points: usize) -> Self {
        Self { lecture, deck: lecture.deck(), send, points, is_plain: false }
    }

    pub fn nodes(&self, all: &[Node]) -> Html {
        all.iter().map(|it| self.node(it)).collect()
    }

    pub fn plain(&self, all: &[Node]) -> Html {
        Self { is_plain: true, ..self.clone() }.nodes(all)
    }

    /// Marp's header and footer.
    pub fn margins(&self, place: usize) -> [Html; 2] {
        self.deck.margins(place).map(|nodes| {
            html! {
                if !nodes.is_empty() {
                    <div class="margin prose muted small">{ self.plain(&nodes) }</div>
                }
            }
        })
    }

    /// An unseen formula. It has the typesetter loaded before a slide or the printer needs it.
    pub fn typesetter(&self) -> Html {
        html! {
            if self.deck.slides.iter().any(|slide| slide.has_maths) {
                <tex-formula hidden=true />
            }
        }
    }

    fn node(&self, node: &Node) -> Html {
        match node {
            Node::Text(text) if self.is_plain => prose(text),
            Node::Text(text) => with_addresses_linked(text),
            Node::Tick(is_ticked) => Html::from(if *is_ticked { "[x] " } else { "[ ] " }),
            Node::Formula(formula) => self.formula(formula),
            Node::Image(image) => images::in_text(image, self),
            Node::Element(Kind::Code, _) => html! { <code>{ node.text() }</code> },
            Node::Element(Kind::Block, _) => html! { <pre>{ node.text() }</pre> },
            Node::Element(Kind::Link(address), inside) => self.link(address, inside),
            Node::Element(kind, inside) => self.element(kind, self.nodes(inside)),
        }
    }

    fn element(&self, kind: &Kind, inside: Html) -> Html {
        let name = match kind {
            Kind::Paragraph => return html! { <p dir="auto">{ inside }</p> },
            Kind::Heading(_) => return html! { <h3 dir="auto">{ inside }</h3> },
            Kind::List { start: None } => return html! { <ul class="points">{ inside }</ul> },
            Kind::List { start: Some(start) } => {
                return html! { <ol class="points" start={start.to_string()}>{ inside }</ol> };
            }
            Kind::Item { click } => {
                let is_to_come = click.is_some_and(|click| click > self.points);
                return html! {
                    <li dir="auto" class={is_to_come.then_some("to-come")}>{ inside }</li>
                };
            }
            Kind::Table => {
                return html! {
                    <table>
                        <tbody>{ inside }</tbody>
                    </table>
                };
            }
            Kind::Cell { is_header, alignment, columns, rows } => {
                return cell(*is_header, *alignment, [*columns, *rows], inside);
            }
            Kind::Rule => return html! { <hr /> },
            Kind::Quote => "blockquote",
            Kind::Emphasis => "em",
            Kind::Strong => "strong",
            Kind::Row => "tr",
            Kind::Styled(name) => name,
            Kind::Code | Kind::Block | Kind::Link(_) => "span",
        };
        html! { <@{name}>{ inside }</@> }
    }

    /// `maths.js` typesets it.
    fn formula(&self, formula: &Formula) -> Html {
        html! {
            <tex-formula
                class={formula.is_displayed.then_some("displayed")}
                data-macros={self.deck.macros().join("\u{c}")}
                data-tex={formula.tex.clone()}
            />
        }
    }

    fn link(&self, address: &str, inside: &[Node]) -> Html {
        let inside = self.plain(inside);
        match Target::of(address) {
            Some(Target::Outside) => outside_link(address, inside),
            Some(Target::View) => html! { <a href={address.to_owned()}>{ inside }</a> },
            Some(Target::Slide(name)) => match self.deck.slide_named(name) {
                Some(place) => self.jump(place, inside),
                None => inside,
            },
            None => inside,
        }
    }

    /// The page's own address has other keys to keep, so the link is not followed.
    fn jump(&self, place: usize, inside: Html) -> Html {
        let onclick = self.send.reform(move |event: MouseEvent| {
            event.prevent_default();
            Action::Open(place)
        });
        html! { <a href={format!("#{}", place + 1)} {onclick}>{ inside }</a> }
    }

    /// On a changed board it cannot be answered, and no answer is marked.
    pub fn question(&self, question: &Question, shown: &ShownSlide) -> Html {
        let given = shown.open_question().and(shown.progress.answer);
        let choice = |(number, choice): (usize, &Phrase)| {
            html! {
                <Button
                    is_pressed={given == Some(number)}
                    is_idle={shown.is_changed}
                    onclick={on(self.send, Action::Answer(number))}
                >
                    <span>{ self.plain(&choice.nodes) }</span>
                </Button>
            }
        };
        html! {
            <div class="check">
                <p class="question">{ self.plain(&question.ask.nodes) }</p>
                <div class="row" role="group" aria-label="Answers">
                    { for question.choices.iter().enumerate().map(choice) }
                </div>
                <div class="feedback" role="status">
                    { given.map(|given| self.marked(question, given, &shown.slide)) }
                </div>
            </div>
        }
    }

    fn marked(&self, question: &Question, given: usize, slide: &Slide) -> Html {
        let reason = question.reasons[given].as_ref().map(|reason| self.nodes(&reason.nodes));
        if given == question.answer {
            let words = html! {
                <>
                    { "“" }
                    { self.plain(&question.choices[given].nodes) }
                    { "” is right. " }
                    { reason.map(|reason| html! { <>{ reason }{ " " }</> }) }
                    { self.nodes(&question.because.nodes) }
                </>
            };
            remark_of(Tone::Gac, words)
        } else if let Some(reason) = reason {
            remark_of(Tone::Caution, html! { <>{ "Not that one. " }{ reason }</> })
        } else if slide.board.is_some() {
            remark(Tone::Caution, "Not that one. Look at the board, and choose again.")
        } else {
            remark(Tone::Caution, "Not that one. Choose again.")
        }
    }
}

fn cell(is_header: bool, alignment: Alignment, spans: [u8; 2], inside: Html) -> Html {
    let class = match alignment {
        Alignment::None | Alignment::Left => None,
        Alignment::Center => Some("centred"),
        Alignment::Right => Some("to-right"),
    };
    let [colspan, rowspan] = spans.map(|count| (count > 1).then(|| count.to_string()));
    html! { <@{if is_header { "th" } else { "td" }} {class} {colspan} {rowspan}>{ inside }</@> }
}

fn outside_link(address: &str, inside: Html) -> Html {
    html! { <a href={address.to_owned()} target="_blank" rel="noopener noreferrer">{ inside }</a> }
}

/// A web address that stands bare in the text is a link, as in Marp.
fn with_addresses_linked(mut text: &str) -> Html {
    let mut parts = Vec::new();
    let is_address = |rest: &str| rest.starts_with("https://") || rest.starts_with("http://");
    while let Some((start, _)) = text.match_indices("http").find(|it| is_address(&text[it.0..])) {
        let word = text[start..].split_whitespace().next().unwrap_or_default();
        let mut address = word.trim_end_matches(['.', ',', ';', ':', '!', '?', '"', '”', '>']);
        if address.matches(')').count() > address.matches('(').count() {
            address = address.strip_suffix(')').unwrap_or(address);
        }
        parts.push(explained(&text[..start]));
        parts.push(outside_link(address, address.into()));
        text = &text[start + address.len()..];
    }
    parts.push(explained(text));
    Html::from_iter(parts)
}
