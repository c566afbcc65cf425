//! Choosing the model and its ordering.

use gaclex::unstable::explain::Tone;
use gaclex::unstable::search::{Ordering, Problem};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use crate::state::{Action, Kind, SearchAction, SearchForm};
use crate::view::constraints::encodings;
use crate::view::widgets::{block, labelled_switch, live, menu, number_field, remark};

#[derive(PartialEq, Properties)]
pub struct SetupProps {
    pub form: SearchForm,
    pub error: Option<String>,
    pub problem: Problem,
    pub send: Callback<Action>,
}

#[component]
pub fn Setup(props: &SetupProps) -> Html {
    let SetupProps { form, error, problem, send } = props;
    let problem = *problem;
    let pose = |problem| Action::from(SearchAction::Pose(problem));
    let kinds =
        [("block design", Kind::Design), ("free matrix", Kind::Matrix)].map(|(name, kind)| {
            (
                name.to_owned(),
                kind == form.kind,
                SearchAction::Fill(SearchForm::opening(kind)).into(),
            )
        });
    let size = |(number, name): (usize, &&str)| {
        let form = form.clone();
        number_field(
            name,
            form.sizes[number].clone(),
            send.reform(move |text| {
                let mut form = form.clone();
                form.sizes[number] = text;
                SearchAction::Fill(form).into()
            }),
        )
    };
    let orderings = Ordering::ALL.map(|ordering| {
        (
            ordering.title().to_owned(),
            ordering == problem.ordering,
            pose(Problem { ordering, ..problem }),
        )
    });
    block(
        "card setup",
        [
            block(
                "row roomy",
                [
                    menu(send, "Model", kinds.into()),
                    block("row", form.kind.parameters().iter().enumerate().map(size)),
                    menu(send, "Ordering", orderings.into()),
                    labelled_switch(
                        send,
                        "Descending",
                        problem.descending,
                        pose(Problem { descending: !problem.descending, ..problem }),
                    ),
                    menu(
                        send,
                        "Encoding",
                        encodings(problem.encoding, |encoding| {
                            pose(Problem { encoding, ..problem })
                        }),
                    ),
                ],
            ),
            live(
                "feedback",
                error.as_ref().map_or_else(Html::default, |error| {
                    remark(Tone::Failure, &capitalised(error.clone()))
                }),
            ),
        ],
    )
}
