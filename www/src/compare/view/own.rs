//! Write your own: the editor, and beside it the verdicts and the board that answer it.

use gaclex::unstable::explain::picture::BoardStyle;
use gaclex::unstable::explain::{Ending, Replay};
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use super::{CompareViewProps, bits_switch};
use crate::board::BoardPicture;
use crate::compare::trial::{Exhibit, Refutation, ShownTrial};
use crate::compare::{Action, ShownCompare};
use crate::derived::Shared;
use crate::encoding::{EncodingEditor, OwnEncoding, States, VerdictList, in_brackets};
use crate::layout::use_layout;
use crate::navigation::{Destination, use_navigator};
use crate::steps::{Move, Transport, segments};
use crate::widgets::{Button, Card, Disclosure, explained, maths, on, remark};

#[component]
pub fn WriteYourOwn(CompareViewProps { shown, send }: &CompareViewProps) -> Html {
    let (Some(own), Some(trial)) = (&shown.own, &shown.trial) else { return Html::default() };
    html! {
        <div class="pair own">
            <EncodingEditor
                own={own.clone()}
                past={shown.editors_past.clone()}
                options={trial.proved.options().clone()}
                firing={trial.firing()}
                send={send.reform(Action::Own)}
            />
            <div class={classes!("stack", (!own.is_readable()).then_some("outdated"))}>
                { verdicts(own, trial, shown, send) }
                <ExhibitCard trial={trial.clone()} on_move={send.reform(Action::Go)} />
                <div class="card">
                    <p class="muted small">{ explained(&trial.proved.scope()) }</p>
                    <Disclosure title="How is that proved?">
                        <States
                            options={trial.proved.options().clone()}
                            values={shown.values_asked()}
                        />
                    </Disclosure>
                </div>
            </div>
        </div>
    }
}

fn verdicts(
    own: &OwnEncoding,
    ShownTrial { proved, exhibit, .. }: &ShownTrial,
    shown: &ShownCompare,
    send: &Callback<Action>,
) -> Html {
    let options = proved.options();
    let subject = if own.is_readable() { "What it does" } else { "The last that could be read," };
    html! {
        <Card title={format!("{subject} under {}", options.order())}>
            <div class="corner">
                if !proved.is_bits_only() {
                    { bits_switch(shown.is_on_bits, on(send, Action::ToggleBits)) }
                }
            </div>
            <div class="answer" role="status">
                <VerdictList
                    {proved}
                    on_board={exhibit.refuted()}
                    hides_needs={own.is_sparing_a_challenge()}
                    on_ask={send.reform(Action::AskFor)}
                />
            </div>
        </Card>
    }
}

#[derive(PartialEq, Properties)]
struct ExhibitCardProps {
    trial: ShownTrial,
    on_move: Callback<Move>,
}

#[component]
fn ExhibitCard(ExhibitCardProps { trial, on_move }: &ExhibitCardProps) -> Html {
    let navigator = use_navigator();
    let is_narrow = use_layout().is_narrow;
    let Exhibit { refutation, instance, trace } = &*trial.exhibit;
    let cursor = trial.cursor;
    let title = match refutation {
        Some(_) => "A shortest counterexample",
        None => "No counterexample, so an example",
    };
    let replay: Shared<dyn Replay> = Shared(trace.0.clone());
    let style = BoardStyle { is_narrow, ..BoardStyle::new(instance.value_range(), None) };
    let open = Destination::Instance(instance.clone(), Move::To(cursor.step));
    let race = Destination::Race(instance.options.encoding.clone());
    html! {
        <Card class="lane trial" {title}>
            <div class="row corner">
                <Button
                    text="Open in Propagate"
                    class="button quiet"
                    onclick={on(&navigator, open)}
                />
                <Button text="Search with it" class="button quiet" onclick={on(&navigator, race)} />
            </div>
            <div class="answer" role="status">
                if let Some(Refutation { fault, .. }) = refutation {
                    <p>{ maths(&in_brackets(instance)) }{ explained(&format!(" {fault}.")) }</p>
                }
            </div>
            <BoardPicture name="Board of your encoding" {replay} step={cursor.step} {style} />
            <Transport
                {cursor}
                segments={segments(cursor, &[], &|step| trace.badge(step))}
                {on_move}
            />
            { step_in_words(trial) }
        </Card>
    }
}

fn step_in_words(ShownTrial { exhibit, cursor, .. }: &ShownTrial) -> Html {
    let narration = exhibit.trace.narrate(cursor.step);
    let [step, last] = [cursor.step, cursor.last].map(grouped);
    let heading = format!("Step {step} of {last} · {}", narration.heading);
    // A counterexample has its own sentence above the board.
    let has_ending = cursor.is_at_end() && exhibit.refuted().is_none();
    let ending = has_ending.then(|| Ending::of(&*exhibit.trace));
    html! {
        <div class="told" role="status">
            <p class="muted small">{ explained(&heading) }</p>
            <p class="sentence">{ explained(&narration.prose()) }</p>
            { ending.map(|ending| remark(ending.tone, &ending.text)) }
        </div>
    }
}
