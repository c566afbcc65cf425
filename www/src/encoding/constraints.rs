//! An encoding's constraints, with the one that is firing marked, and the menu of encodings.

use std::sync::Arc;

use gaclex::unstable::explain::Badge;
use gaclex::unstable::model::{Clause, Encoding, Options, Scope};
use yew::prelude::*;

use crate::widgets::{Entry, Menu, Switch, badge, maths, on, truth};

/// The clauses of one line. If there are several, each has its letter.
pub fn formula(clauses: &[Clause], symbol: &str) -> Html {
    let lettered = |clause: &Clause| {
        html! {
            <span class="part">
                <span class="muted small">{ clause.part.map(String::from) }{ " " }</span>
                { clause_in_maths(clause, symbol) }
            </span>
        }
    };
    match clauses {
        [only] => clause_in_maths(only, symbol),
        _ => html! { <span class="general">{ for clauses.iter().map(lettered) }</span> },
    }
}

/// Breaks only after a connective.
fn clause_in_maths(clause: &Clause, symbol: &str) -> Html {
    let term = |(number, term): (usize, String)| {
        let text = format!("{term} {}", clause.connective_after(number).unwrap_or_default());
        html! { <>{ maths(text.trim_end()) }{ " " }</> }
    };
    let terms = clause.general_terms(symbol).into_iter().enumerate();
    html! { <span class="general">{ for terms.map(term) }</span> }
}

#[derive(PartialEq, Properties)]
pub struct ConstraintsProps {
    pub options: Options,
    /// The number of the one that is firing.
    #[prop_or_default]
    pub firing: Option<u8>,
    /// The numbers to list. With none, all are listed.
    #[prop_or_default]
    pub only: Vec<u8>,
    /// Otherwise, of two closings with one number, only the one for this order is listed.
    #[prop_or_default]
    pub shows_both_closings: bool,
    /// Gives each a switch.
    #[prop_or_default]
    pub on_switch: Option<Callback<Options>>,
}

#[component]
pub fn Constraints(props: &ConstraintsProps) -> Html {
    let table = props.options.table();
    let is_replaced = |clause: &Clause| {
        let has_twin = table.formulas().filter(|it| it[0].number == clause.number).count() > 1;
        has_twin && !props.shows_both_closings && !clause.fits_order(props.options.forbids_tie())
    };
    let is_asked_for =
        |clause: &Clause| props.only.is_empty() || props.only.contains(&clause.number);
    let listed = table.formulas().filter(|it| is_asked_for(&it[0]) && !is_replaced(&it[0]));
    html! { <ul class="constraints">{ for listed.map(|clauses| row(clauses, props)) }</ul> }
}

fn row(clauses: &[Clause], props: &ConstraintsProps) -> Html {
    let clause = &clauses[0];
    let options = &props.options;
    let is_posted = clause.is_posted(options);
    let number = Badge::numbered(clause.number, &options.encoding);
    html! {
        <li
            class={classes!(format!("c{}", number.colour), (!is_posted).then_some("off"))}
            title={clause.gist.clone()}
            aria-current={truth(is_posted && props.firing == Some(clause.number))}
        >
            { badge(number) }
            { formula(clauses, options.encoding.symbol) }
            if let Some(on_switch) = &props.on_switch {
                { switch(clause, options, on_switch) }
            } else if !is_posted {
                <span class="muted small">{ why_not_posted(clause, options) }</span>
            }
        </li>
    }
}

fn is_closing(clause: &Clause) -> bool {
    matches!(clause.scope, Scope::End { .. })
}

fn why_not_posted(clause: &Clause, options: &Options) -> &'static str {
    if !is_closing(clause) {
        "off"
    } else if options.forbids_tie() {
        "only if a tie is allowed"
    } else if options.strict {
        "only if a tie is forbidden"
    } else {
        "only if strict"
    }
}

/// A closing constraint follows the order, so its switch changes that.
fn switch(clause: &Clause, options: &Options, on_switch: &Callback<Options>) -> Html {
    let number = clause.number;
    if is_closing(clause) {
        let toggled = Options { strict: !options.strict, ..options.clone() };
        html! {
            <Switch
                name={format!("Strict, by ({number})")}
                hides_name=true
                is_on={options.strict}
                onchange={on(on_switch, toggled)}
            />
        }
    } else {
        let toggled = Options { off: options.off.toggled(number), ..options.clone() };
        html! {
            <Switch
                name={format!("Constraint ({number})")}
                hides_name=true
                is_on={clause.is_posted(options)}
                onchange={on(on_switch, toggled)}
            />
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct EncodingMenuProps {
    pub current: Arc<Encoding>,
    /// For choosing what to set beside the paper's.
    #[prop_or_default]
    pub has_only_rivals: bool,
    pub on_choose: Callback<Arc<Encoding>>,
}

#[component]
pub fn EncodingMenu(props: &EncodingMenuProps) -> Html {
    let EncodingMenuProps { current, has_only_rivals, on_choose } = props;
    let entry = |encoding: &Arc<Encoding>| {
        Entry::new(encoding.title, encoding == current, on(on_choose, encoding.clone()))
    };
    let all = Encoding::built_in().iter().chain(current.is_own().then_some(current));
    let offered = all.filter(|encoding| !(*has_only_rivals && encoding.is_alpha()));
    html! { <Menu label="Encoding" entries={Vec::from_iter(offered.map(entry))} /> }
}
