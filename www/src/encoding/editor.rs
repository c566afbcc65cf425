//! Write your own: the text of an encoding, with its verdicts beside it.

use std::rc::Rc;
use std::sync::Arc;

use gaclex::Instance;
use gaclex::unstable::check::Proved;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::{Encoding, MAX_CLAUSES, MAX_LITERALS, Mistake, Options};
use gaclex::unstable::words::{capitalised, counted};
use yew::prelude::*;

use super::challenge::Challenge;
use super::{Action, OwnEncoding, States, Verdicts};
use crate::navigation::{Destination, use_navigator};
use crate::steps::Move;
use crate::widgets::{
    Button, Card, Disclosure, error_remark, explained, on, on_text_area, prose, remark, truth,
};

#[derive(PartialEq, Properties)]
pub struct EncodingEditorProps {
    pub own: OwnEncoding,
    /// The one on the board, which gives the order and can be stepped through.
    pub instance: Rc<Instance>,
    pub send: Callback<Action>,
}

#[component]
pub fn EncodingEditor(EncodingEditorProps { own, instance, send }: &EncodingEditorProps) -> Html {
    let navigator = use_navigator();
    let options = Options { encoding: own.encoding.clone(), ..instance.options.order_only() };
    let subject =
        if own.mistake.is_some() { "The last that could be read," } else { "What it does" };
    let with_it =
        Instance { options: options.clone(), fixed_alpha: Vec::new(), ..(**instance).clone() };
    let refusal = with_it.check().err();
    let step_through = Destination::Instance(Rc::new(with_it), Move::First);
    html! {
        <div class="pair">
            { writing(own, send) }
            <Card title={format!("{subject} under {}", options.order())}>
                <div class="answer" role="status">
                    <Verdicts options={options.clone()} />
                </div>
                <p class="muted small">{ explained(&Proved::of(&options, None).scope()) }</p>
                <div class="row">
                    if let Some(error) = &refusal {
                        { error_remark(Tone::Caution, error) }
                    } else {
                        <Button text="Step through it" onclick={on(&navigator, step_through)} />
                    }
                    <Button
                        text="Search with it"
                        onclick={on(&navigator, Destination::Race(own.encoding.clone()))}
                    />
                </div>
                <Disclosure title="How is that proved?">
                    <States {options} />
                </Disclosure>
            </Card>
        </div>
    }
}

fn writing(own: &OwnEncoding, send: &Callback<Action>) -> Html {
    let start_from = |encoding: &Arc<Encoding>| {
        html! {
            <Button text={encoding.title} onclick={on(send, Action::StartFrom(encoding.clone()))} />
        }
    };
    let take_up = |challenge: Challenge| {
        html! {
            <Button
                text={challenge.title()}
                is_pressed={own.challenge == Some(challenge)}
                onclick={on(send, Action::TakeUp(challenge))}
            />
        }
    };
    let rules = format!(
        "One clause a line: premises joined by &, then =>, then conclusions joined by |. \
         A clause spans one pair and the 0/1 variables on either side of it. \
         Write it for ≤lex. At most {MAX_CLAUSES} clauses, of {MAX_LITERALS} literals."
    );
    html! {
        <Card title="Your encoding">
            <div class="row" role="group" aria-label="Start from">
                <span class="muted">{ "Start from" }</span>
                { for Encoding::built_in().iter().map(start_from) }
            </div>
            <textarea
                class="clauses"
                aria-label="Your encoding"
                rows="9"
                wrap="off"
                spellcheck="false"
                autocapitalize="off"
                value={own.text.clone()}
                oninput={on_text_area(send.reform(Action::Write))}
                aria-invalid={truth(own.mistake.is_some())}
            />
            <div class="feedback" role="status">
                if let Some(mistake) = &own.mistake {
                    { marked(&own.text, mistake) }
                }
            </div>
            <p class="muted small">{ prose(&rules) }</p>
            <div class="row" role="group" aria-label="Challenges">
                <span class="muted">{ "Challenges" }</span>
                { for Challenge::ALL.map(take_up) }
            </div>
            if let Some(challenge) = own.challenge {
                <ChallengeStatus
                    {challenge}
                    encoding={own.encoding.clone()}
                    is_readable={own.mistake.is_none()}
                />
            }
        </Card>
    }
}

fn marked(text: &str, mistake: &Mistake) -> Html {
    let line = text.lines().nth(mistake.line - 1).unwrap_or_default();
    let column = line.char_indices().nth(mistake.column - 1);
    let (before, after) = line.split_at(column.map_or(line.len(), |(at, _)| at));
    html! {
        <>
            <p class="clauses">
                { before }
                <mark>{ if after.is_empty() { " " } else { after } }</mark>
            </p>
            { remark(Tone::Failure, &capitalised(mistake.to_string())) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ChallengeStatusProps {
    challenge: Challenge,
    encoding: Arc<Encoding>,
    /// Whether `encoding` is the text on screen.
    is_readable: bool,
}

#[component]
fn ChallengeStatus(props: &ChallengeStatusProps) -> Html {
    let ChallengeStatusProps { challenge, encoding, is_readable } = props;
    let done = format!("Done, with {}.", counted(encoding.clauses.len(), "clause"));
    html! {
        <div class="answer" role="status">
            <p>{ explained(&challenge.task()) }</p>
            if *is_readable && challenge.is_met_by(encoding) {
                { remark(Tone::Gac, &done) }
            }
        </div>
    }
}
