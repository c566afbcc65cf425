//! Choosing the model, its ordering and its branching.

use std::rc::Rc;

use gaclex::unstable::search::{Branching, Ordering, Problem};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::state::{Action, Kind, SearchAction, SearchForm};
use crate::view::constraints::encodings;
use crate::view::widgets::{block, labelled_switch, menu, number_field, span, when};

#[derive(PartialEq, Properties)]
pub struct SetupProps {
    pub form: SearchForm,
    pub problem: Problem,
    pub has_start: bool,
    pub children: Html,
    pub send: Callback<Action>,
}

#[component]
pub fn Setup(SetupProps { form, problem, has_start, children, send }: &SetupProps) -> Html {
    let pose = |change: &dyn Fn(&mut Problem)| {
        let mut problem = problem.clone();
        change(&mut problem);
        Action::from(SearchAction::Pose(problem))
    };
    let kinds =
        [("free matrix", Kind::Matrix), ("block design", Kind::Design)].map(|(name, kind)| {
            (
                name.to_owned(),
                kind == form.kind,
                SearchAction::Fill(SearchForm::opening(kind)).into(),
            )
        });
    // Starting domains are for one size, so a new size drops them.
    let size = |(number, name): (usize, &&str)| {
        number_field(
            name,
            form.sizes[number].clone(),
            filling(form, send, move |form, text| {
                (form.sizes[number], form.start) = (text, "".into());
            }),
        )
    };
    let orderings = Ordering::ALL.map(|ordering| {
        (
            ordering.title().to_owned(),
            ordering == problem.ordering,
            pose(&|problem| problem.ordering = ordering),
        )
    });
    let branchings = Branching::ALL.map(|branching| {
        (
            branching.title().to_owned(),
            branching == problem.branching,
            pose(&|problem| problem.branching = branching),
        )
    });
    block(
        "card setup",
        [block(
            "row roomy",
            [
                menu(send, "Model", kinds.into()),
                block("row", form.kind.parameters().iter().enumerate().map(size)),
                when(form.kind == Kind::Matrix, || {
                    number_field(
                        "values",
                        form.values.clone(),
                        filling(form, send, |form, text| form.values = text),
                    )
                }),
                menu(send, "Ordering", orderings.into()),
                labelled_switch(
                    send,
                    "Strict",
                    problem.strict,
                    pose(&|problem| problem.strict ^= true),
                ),
                labelled_switch(
                    send,
                    "Descending",
                    problem.descending,
                    pose(&|problem| problem.descending ^= true),
                ),
                menu(send, "Branching", branchings.into()),
                menu(
                    send,
                    "Encoding",
                    encodings(problem.encoding.clone(), |encoding| {
                        pose(&|problem| problem.encoding = encoding.clone())
                    }),
                ),
                children.clone(),
                when(*has_start, || start(form, form.start.lines().count().clamp(1, 6), send)),
            ],
        )],
    )
}

pub fn start(form: &SearchForm, rows: usize, send: &Callback<Action>) -> Html {
    let oninput =
        filling(form, send, |form, text| form.start = text).reform(|event: InputEvent| {
            event.target_unchecked_into::<HtmlTextAreaElement>().value().into()
        });
    html! {
        <label class="labelled start">
            { span("", "Starting domains") }
            <textarea rows={rows.to_string()} spellcheck="false" placeholder="0 _ 1 / _ _ 0" value={form.start.clone()} {oninput} />
        </label>
    }
}

fn filling(
    form: &SearchForm,
    send: &Callback<Action>,
    change: impl Fn(&mut SearchForm, Rc<str>) + 'static,
) -> Callback<Rc<str>> {
    let form = form.clone();
    send.reform(move |text| {
        let mut form = form.clone();
        change(&mut form, text);
        SearchAction::Fill(form).into()
    })
}
