//! The census: its form, its progress and its counterexamples.

use gaclex::Instance;
use gaclex::unstable::check::Census;
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::words::{counted, grouped};
use yew::prelude::*;

use super::CompareViewProps;
use crate::compare::census::{Action, Subject};
use crate::compare::method::MethodName;
use crate::compare::{self, ShownCompare};
use crate::encoding::{Counterexample, FlawWarning};
use crate::widgets::{
    Button, Entry, Menu, NumberField, Switch, error_remark, explained, on, progress, prose, remark,
};

#[component]
pub fn CensusCard(CompareViewProps { shown, send }: &CompareViewProps) -> Html {
    let send = &send.reform(compare::Action::Census);
    let options = &shown.census.options;
    let sizes = shown.census.sizes();
    let job = shown.census_job.as_ref();
    let running = job.filter(|job| job.is_running());
    let ended = job.filter(|job| !job.is_running());
    let size = match &sizes {
        Ok(sizes) => {
            let instances = counted(sizes.total, "instance");
            let order = options.order();
            let top = sizes.values - 1;
            let sentence =
                format!("{instances} of {order}: every choice of domains within 0..{top}.");
            html! { <p class="muted">{ prose(&sentence) }</p> }
        }
        Err(error) => error_remark(Tone::Failure, error),
    };
    html! {
        <div class="answer census">
            { form(shown, send) }
            <FlawWarning options={options.clone()} />
            <div class="row">
                if running.is_some() {
                    <Button text="Cancel" onclick={on(send, Action::Cancel)} />
                } else {
                    <Button
                        text="Run the census"
                        class="button primary"
                        is_idle={sizes.is_err()}
                        onclick={on(send, Action::Run)}
                    />
                }
                <div role="status">{ size }</div>
            </div>
            if let Some(job) = running {
                { progress("Instances checked", job.census.sizes.done, job.census.sizes.total) }
                <p class="muted">{ explained(&job.census.finding()) }</p>
            }
            <div
                class="answer"
                role="status"
            >
                { ended.map(|job| result(&job.census)) }
            </div>
            <p class="muted small">{ Census::CAVEAT }</p>
        </div>
    }
}

fn form(shown: &ShownCompare, send: &Callback<Action>) -> Html {
    let Subject { length, values, options } = &shown.census;
    let entry = |method: &Method| {
        let is_chosen = *method.encoding()? == options.encoding;
        Some(Entry::new(
            method.title(),
            is_chosen,
            on(send, Action::Choose(MethodName::of(method))),
        ))
    };
    let without = |number: u8| {
        html! {
            <Button
                text={format!("({number})")}
                name={format!("Without ({number})")}
                is_pressed={options.off.contains(number)}
                onclick={on(send, Action::ToggleConstraint(number))}
            />
        }
    };
    html! {
        <div class="row roomy">
            <NumberField
                label="Length"
                text={length.clone()}
                on_type={send.reform(Action::TypeLength)}
            />
            <NumberField
                label="Values"
                text={values.clone()}
                on_type={send.reform(Action::TypeValues)}
            />
            <Menu
                label="Encoding"
                entries={Vec::from_iter(shown.offered.iter().filter_map(entry))}
            />
            <div class="row" role="group" aria-label="Constraints to switch off">
                <span class="muted">{ "Without" }</span>
                { for options.encoding.switchable().map(without) }
            </div>
            <Switch
                name="Bounds only"
                is_on={options.bounds}
                onchange={on(send, Action::ToggleBounds)}
            />
        </div>
    }
}

fn result(census: &Census) -> Html {
    let finding = match census.not_gac {
        _ if !census.sizes.is_finished() => {
            remark(Tone::Caution, &format!("Cancelled. {}", census.finding()))
        }
        0 => remark(Tone::Gac, &census.finding()),
        _ => remark(Tone::Failure, &census.finding()),
    };
    let listed = census.counterexamples.len() as u64;
    let button = |instance: &Instance| html! { <Counterexample instance={instance.clone()} /> };
    html! {
        <>
            { finding }
            if listed > 0 {
                <p>
                    if listed < census.not_gac {
                        { format!("The first {} follow. ", grouped(listed)) }
                    }
                    { "Click one to open it on the board." }
                </p>
                <div class="row" role="group" aria-label="Counterexamples">
                    { for census.counterexamples.iter().map(button) }
                </div>
            }
        </>
    }
}
