//! What a slide may show in place of a board, or beside it.

use gaclex::unstable::check::naive_tuples;
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::Proof;
use gaclex::unstable::model::Relation;
use gaclex::{Instance, propagate};
use yew::prelude::*;

use crate::deck::{Picture, Staging};
use crate::state::Workspace;
use crate::view::compare::{GrowthPlot, States};
use crate::view::constraints::Constraints;
use crate::view::propagate::pattern;
use crate::view::widgets::{block, maths, paragraph};

/// Lines of the nested formula.
const MAX_NESTING: usize = 6;

/// `None` if the slide shows its board. The formula grows by a position with each `turn`.
pub fn in_place(staging: &Staging, workspace: &Workspace, turn: usize) -> Option<Html> {
    let options = workspace.trace.options();
    let picture = match staging.picture {
        Picture::Board(_) | Picture::Pattern => return None,
        Picture::Formula => formula(workspace.instance(), turn.saturating_add(1)),
        Picture::Constraints => {
            html! { <Constraints options={options.clone()} firing={None} only={Some(staging.constraints.clone()).filter(|only| !only.is_empty())} /> }
        }
        Picture::Growth => {
            html! { <GrowthPlot methods={vec![Method::Clauses(options.encoding.clone())]} /> }
        }
        Picture::States => html! { <States options={options.clone()} is_bare=true /> },
    };
    Some(block("card exhibit", [picture]))
}

pub fn beside(staging: &Staging, workspace: &Workspace) -> Html {
    let (trace, is_listed) =
        (&workspace.trace, !staging.constraints.is_empty() && staging.has_steps());
    html! {
        <>
            if is_listed { <Constraints options={trace.options().clone()} firing={workspace.firing()} only={Some(staging.constraints.clone())} /> }
            if staging.picture == Picture::Pattern {
                { block("figure", [Proof::at(trace, trace.last_step()).map_or_else(|why| paragraph("", &why), |proof| pattern(&proof))]) }
            }
        </>
    }
}

fn formula(whole: &Instance, positions: usize) -> Html {
    let n = whole.length().min(positions).min(MAX_NESTING);
    let [a, b] = [&whole.a, &whole.b].map(|vector| vector.iter().take(n).collect());
    let tuples = naive_tuples(propagate(&Instance { a, b, ..Instance::default() }).at(0));
    let (less, last) =
        (whole.options.oriented(Relation::Less).symbol(), whole.options.relation().symbol());
    let line = |p: usize| {
        let words = if p == n {
            format!("A[{p}] {last} B[{p}] {}", "))".repeat(n - 1))
        } else {
            format!("A[{p}] {less} B[{p}] ∨ (A[{p}] = B[{p}] ∧ (")
        };
        html! { <p style={format!("margin-left:{}em", p - 1)}>{ maths(&words) }</p> }
    };
    block(
        "nested",
        (1..=n).map(line).chain([paragraph("muted", &format!("n = {n}: {tuples} tuples"))]),
    )
}
