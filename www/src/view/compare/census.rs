//! The census: its form, its progress and its counterexamples.

use gaclex::unstable::check::Census;
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::Options;
use gaclex::unstable::words::{capitalised, counted, grouped};
use yew::prelude::*;

use crate::state::{Action, CensusForm, ExperimentAction, Experiments, Shared};
use crate::view::verdicts::counterexample;
use crate::view::widgets::{
    Button, block, group, labelled_switch, live, menu, number_field, paragraph, progress, remark,
    span, when,
};

#[derive(PartialEq, Properties)]
pub struct CensusCardProps {
    pub experiments: Shared<Experiments>,
    pub offered: Vec<Method>,
    pub send: Callback<Action>,
}

#[component]
pub fn CensusCard(props: &CensusCardProps) -> Html {
    let CensusCardProps { experiments, offered, send } = props;
    let sizes = experiments.form.sizes();
    let button = if experiments.census_is_running {
        Button::text("Cancel").sends(send, ExperimentAction::StopCensus)
    } else {
        Button::text("Run the census")
            .class("button primary")
            .idle_if(sizes.is_err())
            .sends(send, ExperimentAction::StartCensus)
    };
    let size = match sizes {
        Ok(sizes) => paragraph(
            "muted",
            &format!(
                "{}: every choice of domains within 0..{}.",
                counted(sizes.total, "instance"),
                sizes.values - 1
            ),
        ),
        Err(error) => remark(Tone::Failure, &capitalised(error.to_string())),
    };
    let census = experiments.census.as_ref();
    let running = census.filter(|_| experiments.census_is_running);
    block(
        "answer census",
        [
            form(send, &experiments.form, offered),
            block("row", [button, live("", size)]),
            running.map_or_else(Html::default, |census| {
                block(
                    "answer",
                    [
                        progress("Instances checked", census.sizes.done, census.sizes.total),
                        paragraph("muted", &census.finding()),
                    ],
                )
            }),
            live(
                "answer",
                census
                    .filter(|_| running.is_none())
                    .map_or_else(Html::default, |census| result(send, census)),
            ),
            paragraph("muted small", Census::CAVEAT),
        ],
    )
}

fn form(send: &Callback<Action>, form: &CensusForm, offered: &[Method]) -> Html {
    let options = &form.options;
    let with =
        |options| Action::from(ExperimentAction::Fill(CensusForm { options, ..form.clone() }));
    let (for_length, for_values) = (form.clone(), form.clone());
    let off = |number: u8| {
        let button = Button::text(&format!("({number})"))
            .named(&format!("Without ({number})"))
            .pressed(options.is_off(number));
        button.sends(send, with(Options { off: options.off.toggled(number), ..options.clone() }))
    };
    block(
        "row roomy",
        [
            number_field(
                "Length",
                form.length.clone(),
                send.reform(move |length| {
                    ExperimentAction::Fill(CensusForm { length, ..for_length.clone() }).into()
                }),
            ),
            number_field(
                "Values",
                form.values.clone(),
                send.reform(move |values| {
                    ExperimentAction::Fill(CensusForm { values, ..for_values.clone() }).into()
                }),
            ),
            menu(
                send,
                "Encoding",
                offered
                    .iter()
                    .filter_map(|method| method.encoding())
                    .map(|encoding| {
                        (
                            encoding.title.to_owned(),
                            *encoding == options.encoding,
                            with(Options {
                                encoding: encoding.clone(),
                                off: Default::default(),
                                ..options.clone()
                            }),
                        )
                    })
                    .collect(),
            ),
            group(
                "row",
                "Constraints to switch off",
                [span("muted", "Without")]
                    .into_iter()
                    .chain(options.encoding.switchable().map(off))
                    .collect(),
            ),
            labelled_switch(
                send,
                "Strict",
                options.strict,
                with(Options { strict: !options.strict, ..options.clone() }),
            ),
            labelled_switch(
                send,
                "Bounds only",
                options.bounds,
                with(Options { bounds: !options.bounds, ..options.clone() }),
            ),
        ],
    )
}

fn result(send: &Callback<Action>, census: &Census) -> Html {
    let (tone, stopped) = match (census.sizes.is_finished(), census.not_gac) {
        (true, 0) => (Tone::Gac, ""),
        (true, _) => (Tone::Failure, ""),
        (false, _) => (Tone::Caution, "Cancelled. "),
    };
    let open = |instance| counterexample(instance, send);
    let shown = census.counterexamples.len();
    let which = if (shown as u64) < census.not_gac {
        format!("The first {} follow. ", grouped(shown))
    } else {
        String::new()
    };
    html! {
        <>
            { remark(tone, &format!("{stopped}{}", census.finding())) }
            { when(shown > 0, || paragraph("", &format!("{which}Click one to open it on the board."))) }
            { group("row", "Counterexamples", census.counterexamples.iter().map(open).collect()) }
        </>
    }
}
