//! What is proved of each encoding, for every length.

use std::sync::Arc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::{Finding, Tone};
use gaclex::unstable::model::{Encoding, Options};
use yew::prelude::*;

use crate::encoding::{Counterexample, States};
use crate::widgets::{Card, Disclosure, Table, explained, remark};

const HALF_REIFIED: &str = "Recursive OR counts a solution again only because ours is \
    half-reified: X[i] = 0 demands nothing. Fully reified, it counts each once.";

#[derive(PartialEq, Properties)]
pub struct AlwaysProps {
    pub methods: Vec<Method>,
    pub order: Options,
}

#[component]
pub fn Always(AlwaysProps { methods, order }: &AlwaysProps) -> Html {
    let headings = ["Encoding"].into_iter().chain(Property::ALL.map(Property::title));
    let rows = methods.iter().filter_map(Method::encoding).map(|encoding| row(encoding, order));
    html! {
        <Card class="always" title={format!("For every length, under {}", order.order())}>
            <Table
                name="Verdicts"
                headings={Vec::from_iter(headings.map(str::to_owned))}
                rows={Vec::from_iter(rows)}
            />
            <p class="muted small">
                { "A counterexample is a shortest one: press it to see it on the board. " }
                { explained(Proved::SCOPE) }
                { " " }
                { HALF_REIFIED }
            </p>
            <Disclosure title="How is Theorem 1 proved here?">
                <States options={order.clone()} />
            </Disclosure>
        </Card>
    }
}

fn row(encoding: &Arc<Encoding>, order: &Options) -> Vec<Html> {
    let proved = Proved::of(&Options { encoding: encoding.clone(), ..order.clone() }, None);
    let cell = |property| match Finding::of(&proved, property) {
        Finding::Proved if proved.is_bits_only() => remark(Tone::Gac, "proved on bits"),
        Finding::Proved => remark(Tone::Gac, "proved"),
        Finding::Refuted { instance, fault } => html! {
            <span class="error" title={format!("It {fault}.")}>
                { "no: " }
                <Counterexample instance={instance.clone()} />
            </span>
        },
    };
    [Html::from(encoding.title)].into_iter().chain(Property::ALL.map(cell)).collect()
}
