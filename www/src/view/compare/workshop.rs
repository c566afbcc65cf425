//! Writing an encoding, with its verdicts beside it.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::check::Proved;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::{Encoding, MAX_CLAUSES, MAX_LITERALS, Mistake, Options};
use gaclex::unstable::words::capitalised;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::states::States;
use crate::state::{Action, Challenge, DeskAction, Move, Shared, Workshop};
use crate::view::verdicts::Verdicts;
use crate::view::widgets::{
    Button, Disclosure, block, card, group, live, paragraph, remark, span, truth,
};

#[derive(PartialEq, Properties)]
pub struct WorkshopProps {
    pub workshop: Workshop,
    pub instance: Shared<Instance>,
    pub send: Callback<Action>,
}

#[component]
pub fn WorkshopCards(WorkshopProps { workshop, instance, send }: &WorkshopProps) -> Html {
    let (encoding, order) = (workshop.encoding.clone(), instance.options.order_only());
    let options = Options { encoding: encoding.clone(), ..order.clone() };
    let start = |from: &std::sync::Arc<Encoding>| {
        Button::text(from.title).sends(send, DeskAction::StartFrom(from.to_string().into(), None))
    };
    let take_up = |challenge: Challenge| {
        Button::text(challenge.names().1)
            .pressed(workshop.challenge == Some(challenge))
            .sends(send, DeskAction::StartFrom(challenge.opening().into(), Some(challenge)))
    };
    let oninput = send.reform(|event: InputEvent| {
        DeskAction::Write(event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
            .into()
    });
    let rules = format!(
        "One clause a line: premises joined by &, then =>, then conclusions joined by |. A clause spans one pair and the 0/1 variables on either side of it. Write it for ≤lex. At most {MAX_CLAUSES} clauses, of {MAX_LITERALS} literals."
    );
    let writing = card(
        "",
        "Your encoding",
        [
            group(
                "row",
                "Start from",
                [span("muted", "Start from")]
                    .into_iter()
                    .chain(Encoding::built_in().iter().map(start))
                    .collect(),
            ),
            html! { <textarea class="clauses" aria-label="Your encoding" rows="9" wrap="off" spellcheck="false" autocapitalize="off" value={workshop.text.clone()} {oninput} aria-invalid={truth(workshop.mistake.is_some())} /> },
            live(
                "feedback",
                workshop
                    .mistake
                    .as_ref()
                    .map(|mistake| marked(&workshop.text, mistake))
                    .unwrap_or_default(),
            ),
            paragraph("muted small", &rules),
            group(
                "row",
                "Challenges",
                [span("muted", "Challenges")]
                    .into_iter()
                    .chain(Challenge::ALL.map(take_up))
                    .collect(),
            ),
            html! { if let Some(challenge) = workshop.challenge { <Progress {challenge} encoding={encoding.clone()} /> } },
        ],
    );
    let with_it =
        Instance { options: options.clone(), fixed_alpha: Vec::new(), ..(**instance).clone() };
    let step = match with_it.check() {
        Ok(()) => Button::text("Step through it")
            .sends(send, Action::OpenInstance(Rc::new(with_it), Move::First)),
        Err(error) => remark(Tone::Caution, &capitalised(error.to_string())),
    };
    let title = format!(
        "{} under {}",
        if workshop.mistake.is_some() { "The last that could be read," } else { "What it does" },
        order.order()
    );
    let judging = card(
        "",
        &title,
        [
            live("answer", html! { <Verdicts options={options.clone()} {send} /> }),
            paragraph("muted small", Proved::SCOPE),
            block(
                "row",
                [step, Button::text("Search with it").sends(send, Action::SearchWith(encoding))],
            ),
            html! { <Disclosure title="How is that proved?"><States {options} /></Disclosure> },
        ],
    );
    block("pair", [writing, judging])
}

fn marked(text: &str, mistake: &Mistake) -> Html {
    let line = text.lines().nth(mistake.line - 1).unwrap_or_default();
    let (before, after) =
        line.split_at(line.char_indices().nth(mistake.column - 1).map_or(line.len(), |(at, _)| at));
    html! { <><p class="clauses">{ before }<mark>{ if after.is_empty() { " " } else { after } }</mark></p>{ remark(Tone::Failure, &capitalised(mistake.to_string())) }</> }
}

#[derive(PartialEq, Properties)]
struct ProgressProps {
    challenge: Challenge,
    encoding: std::sync::Arc<Encoding>,
}

#[component]
fn Progress(&ProgressProps { challenge, ref encoding }: &ProgressProps) -> Html {
    let met = challenge
        .is_met_by(encoding.clone())
        .then(|| remark(Tone::Gac, &format!("Done, with {} clauses.", encoding.clauses.len())));
    live("answer", html! { <>{ paragraph("", &challenge.task()) }{ met }</> })
}
