//! The editor of one's own encoding: where to start, its text, and how that was read.

use std::sync::Arc;

use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::model::{Clause, Encoding, MAX_CLAUSES, Options, Translation};
use gaclex::unstable::words::counted;
use yew::prelude::*;

use super::challenge::Challenge;
use super::text::{EncodingText, FiringLine};
use super::{Action, Constraints, EditorsPast, OwnEncoding};
use crate::widgets::{Button, Card, Disclosure, Icon, explained, on, prose, remark};

/// Something to write, and what it is. Each can be typed as it stands, and solves no challenge.
pub(super) const SPELLINGS: [(&str, &str); 6] = [
    ("X[i-1] & A[i] = B[i] => X[i]", "The signs !, &, |, => and <=> bind in that order."),
    ("X[n] = 0 if strict", "A closing line may be for <lex only, or “unless strict”."),
    ("X[i-1] <=> A[i] < B[i] + X[i]", "Harvey's sum."),
    ("!X[i-1] | !A[i] | B[i]", "A bare A[i] or B[i] makes it an encoding for bits."),
    (r"not X[i] \/ A[i] == B[i]", "MiniZinc's signs work."),
    (r"\neg x_i \lor x_{i-1}", "So do LaTeX's."),
];

#[derive(PartialEq, Properties)]
pub struct EncodingEditorProps {
    pub own: OwnEncoding,
    pub past: EditorsPast,
    /// Its clauses, under the page's order.
    pub options: Options,
    /// The row of the clause that fires on the board beside it.
    pub firing: Option<usize>,
    pub send: Callback<Action>,
}

#[component]
pub fn EncodingEditor(props: &EncodingEditorProps) -> Html {
    let EncodingEditorProps { own, past, options, firing, send } = props;
    let translation = use_memo(own.text.clone(), |text| Translation::of(text).ok());
    let translation = (*translation).as_ref();
    let number = firing.map(|row| own.encoding.clauses[row].number);
    html! {
        <Card title="Your encoding">
            { starts(own.challenge, &past.solved, send) }
            <div class="answer">{ own.challenge.map(task) }</div>
            <EncodingText
                text={own.text.clone()}
                mistake={own.mistake.clone()}
                firing={translation.zip(*firing).map(|(read, row)| firing_line(read, row))}
                on_write={send.reform(Action::Write)}
                undo={past.undo.clone()}
                on_travel={send.reform(Action::Travel)}
            />
            <div class="answer" role="status">
                if let (Some(challenge), None) = (own.challenge, &own.mistake) {
                    <Progress {challenge} encoding={own.encoding.clone()} />
                }
            </div>
            <div class="answer">
                { translation.map(|read| reading(read, &own.text, options, number)) }
            </div>
            <Disclosure title="What can I write?">{ spellings() }</Disclosure>
        </Card>
    }
}

fn firing_line(Translation { encoding, sources, .. }: &Translation, row: usize) -> FiringLine {
    let colour = Badge::numbered(encoding.clauses[row].number, encoding).colour;
    FiringLine { span: sources[row].clone(), colour }
}

fn starts(taken_up: Option<Challenge>, solved: &[Challenge], send: &Callback<Action>) -> Html {
    let start_from = |encoding: &Arc<Encoding>| {
        // A button that said only α would be taken for the key that types it.
        let text = if encoding.is_alpha() { "the paper's" } else { encoding.title };
        html! { <Button {text} onclick={on(send, Action::StartFrom(encoding.clone()))} /> }
    };
    let take_up = |challenge: Challenge| {
        html! {
            <Button
                icon={solved.contains(&challenge).then_some(Icon::Tick)}
                text={challenge.title()}
                name={solved.contains(&challenge).then(|| format!("{}, solved", challenge.title()))}
                is_pressed={taken_up == Some(challenge)}
                onclick={on(send, Action::TakeUp(challenge))}
            />
        }
    };
    html! {
        <>
            <div class="row starts" role="group" aria-label="Start from">
                <span class="muted">{ "Start from" }</span>
                { for Encoding::built_in().iter().map(start_from) }
            </div>
            <div class="row starts" role="group" aria-label="Challenges">
                <span class="muted">{ "Challenges" }</span>
                { for Challenge::ALL.map(take_up) }
            </div>
        </>
    }
}

fn task(challenge: Challenge) -> Html {
    html! {
        <div class="task" key={challenge.name()}>
            <p>{ explained(&challenge.task()) }</p>
            <Disclosure title="Hint">
                <p>{ explained(challenge.hint()) }</p>
            </Disclosure>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ProgressProps {
    challenge: Challenge,
    encoding: Arc<Encoding>,
}

#[component]
fn Progress(ProgressProps { challenge, encoding }: &ProgressProps) -> Html {
    let Some(shortfall) = challenge.shortfall(encoding) else {
        let clauses = counted(encoding.clauses.len(), "clause");
        return remark(Tone::Gac, &format!("Done, with {clauses}."));
    };
    html! { <p>{ explained(&format!("Not yet: {shortfall}.")) }</p> }
}

/// It opens by itself once the verdicts and steps use a label or a name that the text lacks.
fn reading(translation: &Translation, text: &str, options: &Options, firing: Option<u8>) -> Html {
    let Translation { encoding, indices, .. } = translation;
    let is_labelled = |clause: &Clause| text.contains(&clause.label());
    let starts_open = indices.are_rewritten || !encoding.clauses.iter().all(is_labelled);
    let title = format!("Read as {}", counted(encoding.clauses.len(), "clause"));
    html! {
        <Disclosure key={starts_open.to_string()} {title} {starts_open}>
            <p class="muted small">
                { &indices.account }
                if options.is_mirrored {
                    { prose(&format!(" They are mirrored here, for {}.", options.order())) }
                }
            </p>
            <Constraints options={options.clone()} {firing} shows_both_closings=true />
        </Disclosure>
    }
}

fn spellings() -> Html {
    let rules = format!(
        "One formula a line, written for ≤lex. It may speak of one pair and of the 0/1 variables \
         on either side of it, under any one name. All the lines may come to {MAX_CLAUSES} \
         clauses. For vectors with other names, start with a line such as “vectors x, y”."
    );
    let spelling = |(written, meaning): (&str, &str)| {
        html! {
            <li>
                <code>{ written }</code>
                <span class="muted">{ prose(meaning) }</span>
            </li>
        }
    };
    html! {
        <>
            <p class="small">{ explained(&rules) }</p>
            <ul class="spellings small">{ for SPELLINGS.map(spelling) }</ul>
        </>
    }
}
