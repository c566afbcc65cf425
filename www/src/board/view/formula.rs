//! A constraint with real indices, and under each term the part that it plays.

use gaclex::Variable;
use gaclex::unstable::explain::Term;
use yew::prelude::*;

use crate::widgets::{maths, on};

#[derive(PartialEq, Properties)]
pub struct FormulaProps {
    pub terms: Vec<Term>,
    /// The variables under the pointer, here or on the board.
    #[prop_or_default]
    pub lit: Vec<Variable>,
    /// With it, a term can be pointed at.
    #[prop_or_default]
    pub on_light: Option<Callback<Vec<Variable>>>,
}

#[component]
pub fn Formula(props: &FormulaProps) -> Html {
    html! { <div class="formula">{ for props.terms.iter().map(|it| term(it, props)) }</div> }
}

fn term(term: &Term, FormulaProps { lit, on_light, .. }: &FormulaProps) -> Html {
    let is_lit = term.variables.iter().any(|variable| lit.contains(variable));
    let class =
        classes!("term", term.role.is_stressed().then_some("stressed"), is_lit.then_some("lit"));
    let on_light = on_light.as_ref();
    html! {
        <span class="clause">
            <span
                {class}
                tabindex={on_light.map(|_| "0")}
                onmouseenter={on_light.map(|light| on(light, term.variables.clone()))}
                onmouseleave={on_light.map(|light| on(light, Vec::new()))}
                onfocus={on_light.map(|light| on(light, term.variables.clone()))}
                onblur={on_light.map(|light| on(light, Vec::new()))}
            >
                { maths(&term.text) }
                { " " }
                <small>{ term.role.caption() }</small>
            </span>
            if let Some(connective) = term.connective {
                <span class="maths connective">{ connective }</span>
            }
        </span>
    }
}
