//! The encoding's table, with the constraint that is firing marked.

use gaclex::unstable::explain::Badge;
use gaclex::unstable::model::{Clause, Encoding, Options, Scope};
use yew::prelude::*;

use super::widgets::{Entry, badge, maths, span, switch, truth, when};
use crate::state::Edit;

/// Breaks only after a connective.
pub fn formula(clause: &Clause, symbol: &str) -> Html {
    let terms = clause.general_terms(symbol).into_iter().enumerate();
    let term = |(number, term): (usize, String)| {
        let text = format!("{term} {}", clause.connective_after(number).unwrap_or_default());
        html! { <>{ maths(text.trim_end()) }{ " " }</> }
    };
    html! { <span class="general">{ for terms.map(term) }</span> }
}

#[derive(PartialEq, Properties)]
pub struct ConstraintsProps {
    pub options: Options,
    /// The number of the one that is firing.
    pub firing: Option<u8>,
    /// The numbers to list, if not all.
    #[prop_or_default]
    pub only: Option<Vec<u8>>,
    /// Gives each a switch.
    #[prop_or_default]
    pub on_switch: Option<Callback<Edit>>,
}

#[component]
pub fn Constraints(props: &ConstraintsProps) -> Html {
    let (options, firing, clauses) = (&props.options, props.firing, &props.options.table().clauses);
    let (has_switches, is_listed) = (props.on_switch.is_some(), |number| {
        props.only.as_ref().is_none_or(|only| only.contains(&number))
    });
    // An encoding that closes differently for each order shows only the closing that applies.
    let is_replaced = |clause: &Clause| {
        !clause.fits_order(options.forbids_tie())
            && clauses.iter().filter(|other| other.number == clause.number).count() > 1
    };
    let row = |clause: &Clause| {
        let (number, is_posted) = (clause.number, clause.is_posted(options));
        let mark = Badge::numbered(number, &options.encoding);
        let is_closing = matches!(clause.scope, Scope::End { .. });
        let toggled = if is_closing {
            Options { strict: !options.strict, ..options.clone() }
        } else {
            Options { off: options.off.toggled(number), ..options.clone() }
        };
        let (name, is_on) = if is_closing {
            (format!("Strict, by ({number})"), options.strict)
        } else {
            (format!("Constraint ({number})"), is_posted)
        };
        html! {
            <li class={format!("c{}{}", mark.colour, if is_posted { "" } else { " off" })} title={clause.gist.clone()}
                aria-current={truth(firing == Some(number))}>
                { badge(mark) }
                { formula(clause, options.encoding.symbol) }
                { when(!is_posted && !has_switches, || span("muted small", if is_closing { if options.forbids_tie() { "only if a tie is allowed" } else { "only if strict" } } else { "off" })) }
                { props.on_switch.as_ref().map(|send| switch(send, &name, is_on, Edit::Configure(toggled))) }
            </li>
        }
    };
    let listed = clauses.iter().filter(|clause| is_listed(clause.number) && !is_replaced(clause));
    html! { <ul class="constraints">{ for listed.map(row) }</ul> }
}

/// The entries of a menu of encodings.
pub fn encodings<T>(
    current: std::sync::Arc<Encoding>,
    choose: impl Fn(std::sync::Arc<Encoding>) -> T,
) -> Vec<Entry<T>> {
    let entry = |encoding: std::sync::Arc<Encoding>| {
        (encoding.title.to_owned(), encoding == current, choose(encoding))
    };
    Encoding::built_in()
        .iter()
        .cloned()
        .chain(current.is_own().then_some(current.clone()))
        .map(entry)
        .collect()
}
