//! Choosing the model, its ordering and its branching, as far as the tab offers them.

use std::rc::Rc;

use gaclex::unstable::search::{Branching, Ordering, Problem};
use yew::prelude::*;

use super::SearchViewProps;
use crate::encoding::EncodingMenu;
use crate::search::form::{ModelKind, ProblemForm};
use crate::search::tab::{Setting, usual_rival};
use crate::search::{Action, Tab};
use crate::steps::SpeedMenu;
use crate::widgets::{Entry, Menu, NumberField, Switch, on, on_text_area};

const MAX_FIELD_LINES: usize = 6;

#[component]
pub fn Settings(SearchViewProps { shown, send }: &SearchViewProps) -> Html {
    let tab = shown.tab;
    let form = &shown.form;
    let problem = &shown.problem;
    let pose = &send.reform(Action::Pose);
    let model = |kind: ModelKind| {
        let choose = on(send, Action::Fill(ProblemForm::usual(kind)));
        Entry::new(kind.title(), kind == form.kind, choose)
    };
    let ordering = |ordering: Ordering| {
        let is_chosen = ordering == problem.ordering;
        let choose = on(pose, Problem { ordering, ..problem.clone() });
        let is_listed = is_chosen || tab.offers_ordering(ordering);
        is_listed.then(|| Entry::new(ordering.title(), is_chosen, choose))
    };
    let branching = |branching: Branching| {
        let choose = on(pose, Problem { branching, ..problem.clone() });
        Entry::new(branching.title(), branching == problem.branching, choose)
    };
    let toggled_strict = Problem { strict: !problem.strict, ..problem.clone() };
    let toggled_descending = Problem { descending: !problem.descending, ..problem.clone() };
    let field_lines = form.start.lines().count().clamp(1, MAX_FIELD_LINES);
    html! {
        <div class="card setup">
            <div class="row roomy">
                if tab.offers(Setting::Model) {
                    <Menu label="Model" entries={Vec::from(ModelKind::ALL.map(model))} />
                }
                <div
                    class="row"
                >
                    { for (0..form.sizes.len()).map(|place| size(form, place, send)) }
                </div>
                if form.kind == ModelKind::Matrix {
                    <NumberField
                        label="values"
                        text={form.values.clone()}
                        on_type={filling(form, send, |form, text| form.values = text)}
                    />
                }
                if tab.offers(Setting::Ordering) {
                    <Menu
                        label="Ordering"
                        entries={Vec::from_iter(Ordering::ALL.into_iter().filter_map(ordering))}
                    />
                }
                <Switch name="Strict" is_on={problem.strict} onchange={on(pose, toggled_strict)} />
                <Switch
                    name="Descending"
                    is_on={problem.descending}
                    onchange={on(pose, toggled_descending)}
                />
                if tab.offers(Setting::Branching) {
                    <Menu label="Branching" entries={Vec::from(Branching::ALL.map(branching))} />
                }
                if tab.offers(Setting::Encoding) {
                    { encoding_menu(tab, problem, pose) }
                }
                if matches!(tab, Tab::Twins | Tab::Steps) {
                    <SpeedMenu />
                }
                if tab.offers(Setting::StartingDomains) {
                    { starting_domains(form, field_lines, send) }
                }
            </div>
        </div>
    }
}

/// Starting domains are for one size, so a new size drops them.
fn size(form: &ProblemForm, place: usize, send: &Callback<Action>) -> Html {
    let on_type = filling(form, send, move |form, text| {
        form.sizes[place] = text;
        form.start = "".into();
    });
    html! {
        <NumberField
            label={form.kind.parameters()[place]}
            text={form.sizes[place].clone()}
            {on_type}
        />
    }
}

fn encoding_menu(tab: Tab, problem: &Problem, pose: &Callback<Problem>) -> Html {
    let has_only_rivals = tab == Tab::Race;
    let has_no_rival = has_only_rivals && problem.encoding.is_alpha();
    let current = if has_no_rival { usual_rival() } else { problem.encoding.clone() };
    let problem = problem.clone();
    let on_choose = pose.reform(move |encoding| Problem { encoding, ..problem.clone() });
    html! { <EncodingMenu {current} {has_only_rivals} {on_choose} /> }
}

pub fn starting_domains(form: &ProblemForm, lines: usize, send: &Callback<Action>) -> Html {
    let oninput = on_text_area(filling(form, send, |form, text| form.start = text));
    html! {
        <label class="labelled start">
            <span>{ "Starting domains" }</span>
            <textarea
                rows={lines.to_string()}
                spellcheck="false"
                placeholder="0 _ 1 / _ _ 0"
                value={form.start.clone()}
                {oninput}
            />
        </label>
    }
}

fn filling(
    form: &ProblemForm,
    send: &Callback<Action>,
    change: impl Fn(&mut ProblemForm, Rc<str>) + 'static,
) -> Callback<Rc<str>> {
    let form = form.clone();
    send.reform(move |text| {
        let mut form = form.clone();
        change(&mut form, text);
        Action::Fill(form)
    })
}
