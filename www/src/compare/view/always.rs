//! What is proved of each encoding, for every length.

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::{Finding, Tone};
use gaclex::unstable::model::Options;
use yew::prelude::*;

use super::bits_switch;
use crate::encoding::{Counterexample, States};
use crate::widgets::{Card, Disclosure, Table, explained, remark};

const HALF_REIFIED: &str = "Recursive OR counts a solution again only because ours is \
    half-reified: X[i] = 0 demands nothing. Fully reified, it counts each once.";

#[derive(PartialEq, Properties)]
pub struct AlwaysProps {
    pub methods: Vec<Method>,
    pub order: Options,
    /// If only the domains within `0..values` are asked about.
    pub values: Option<u32>,
    pub on_toggle_bits: Callback<Event>,
}

#[component]
pub fn Always(AlwaysProps { methods, order, values, on_toggle_bits }: &AlwaysProps) -> Html {
    let headings = ["Encoding"].into_iter().chain(Property::ALL.map(Property::title));
    let prove = |encoding| Proved::of(&order.with_encoding(encoding), *values);
    let proofs = Vec::from_iter(methods.iter().filter_map(Method::encoding).map(prove));
    let domains = if values.is_some() { "on bits, " } else { "" };
    html! {
        <Card class="always" title={format!("For every length, {domains}under {}", order.order())}>
            <div class="corner">{ bits_switch(values.is_some(), on_toggle_bits.clone()) }</div>
            <Table
                name="Verdicts"
                headings={Vec::from_iter(headings.map(str::to_owned))}
                rows={Vec::from_iter(proofs.iter().map(row))}
            />
            <p class="muted small">
                { "A counterexample is a shortest one: press it to see it on the board. " }
                { explained(&proofs[0].scope()) }
                { " " }
                { HALF_REIFIED }
            </p>
            <Disclosure title="How is Theorem 1 proved here?">
                <States options={order.clone()} values={*values} />
            </Disclosure>
        </Card>
    }
}

fn row(proved: &Proved) -> Vec<Html> {
    let cell = |property| match Finding::of(proved, property) {
        Finding::Proved if proved.is_bits_only() => remark(Tone::Gac, "proved on bits"),
        Finding::Proved => remark(Tone::Gac, "proved"),
        Finding::Refuted { instance, fault } => html! {
            <span class="error" title={format!("It {fault}.")}>
                { "no: " }
                <Counterexample instance={instance.clone()} />
            </span>
        },
    };
    [Html::from(proved.options().encoding.title)]
        .into_iter()
        .chain(Property::ALL.map(cell))
        .collect()
}
