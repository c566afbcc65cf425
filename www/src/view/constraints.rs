//! The encoding's table, with the constraint that is firing marked.

use gaclex::internal::{Badge, Clause, Options, Replay, Scope};
use yew::prelude::*;

use super::Ui;
use super::widgets::{all, badge, maths, span, switch, truth, when};
use crate::state::Edit;

/// Breaks only after a connective.
pub fn formula(clause: &Clause, symbol: &str) -> Html {
    let terms = clause.general_terms(symbol).into_iter().enumerate();
    let term = |(number, term): (usize, String)| {
        let text = format!("{term} {}", clause.connective_after(number).unwrap_or_default());
        html! { <>{ maths(text.trim_end()) }{ " " }</> }
    };
    html! { <span class="general">{ all(terms.map(term)) }</span> }
}

/// Lists the constraints that `is_listed` accepts.
pub fn list(ui: Ui, is_listed: &dyn Fn(u8) -> bool, has_switches: bool) -> Html {
    let workspace = ui.workspace();
    let (options, clauses) =
        (workspace.trace.options(), workspace.trace.options().encoding.clauses);
    let firing = workspace.trace.badge(workspace.cursor.step).map(|badge| badge.colour);
    // An encoding that closes differently for each order shows only the closing that applies.
    let is_replaced = |clause: &Clause| {
        !clause.fits_order(options.strict)
            && clauses.iter().filter(|other| other.number == clause.number).count() > 1
    };
    let row = |clause: &Clause| {
        let (number, is_posted) = (clause.number, clause.is_posted(options));
        let is_closing = matches!(clause.scope, Scope::End { .. });
        let toggled = if is_closing {
            Options { strict: !options.strict, ..options }
        } else {
            Options { off: options.off ^ 1 << number, ..options }
        };
        let (name, is_on) = if is_closing {
            (format!("Strict, by ({number})"), options.strict)
        } else {
            (format!("Constraint ({number})"), is_posted)
        };
        html! {
            <li class={format!("c{number}{}", if is_posted { "" } else { " off" })} title={clause.gist}
                aria-current={truth(firing == Some(number))}>
                { badge(Badge::numbered(number)) }
                { formula(clause, options.encoding.symbol) }
                { when(!is_posted && !has_switches, || span("muted small", if is_closing { "only for <lex" } else { "off" })) }
                { when(has_switches, || switch(ui, &name, is_on, Edit::Configure(toggled).into())) }
            </li>
        }
    };
    let listed = clauses.iter().filter(|clause| is_listed(clause.number) && !is_replaced(clause));
    html! { <ul class="constraints">{ all(listed.map(row)) }</ul> }
}
