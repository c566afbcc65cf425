//! What is proved of each encoding, for every length.

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::Options;
use yew::prelude::*;

use super::states::States;
use crate::state::Action;
use crate::view::verdicts::counterexample;
use crate::view::widgets::{Disclosure, card, paragraph, remark, table};

#[derive(PartialEq, Properties)]
pub struct AlwaysProps {
    pub methods: Vec<Method>,
    pub order: Options,
    pub send: Callback<Action>,
}

#[component]
pub fn Always(AlwaysProps { methods, order, send }: &AlwaysProps) -> Html {
    let row = |encoding: &std::sync::Arc<gaclex::unstable::model::Encoding>| {
        let proved = Proved::of(&Options { encoding: encoding.clone(), ..order.clone() }, None);
        let cell = |property| {
            proved.counterexample(property).map_or_else(|| remark(Tone::Gac, "proved"), |instance| html! { <span class="error">{ "no: " }{ counterexample(instance, send) }</span> })
        };
        [Html::from(encoding.title)].into_iter().chain(Property::ALL.map(cell)).collect()
    };
    let headings: Vec<_> =
        ["Encoding"].into_iter().chain(Property::ALL.map(Property::title)).collect();
    card(
        "always",
        &format!("For every length, under {}", order.order()),
        [
            table(
                "Verdicts",
                &headings,
                methods.iter().filter_map(|method| method.encoding()).map(row).collect(),
            ),
            paragraph(
                "muted small",
                &format!(
                    "A counterexample is a shortest one: press it to see it on the board. {}",
                    Proved::SCOPE
                ),
            ),
            html! { <Disclosure title="How is Theorem 1 proved here?"><States options={order.clone()} /></Disclosure> },
        ],
    )
}
