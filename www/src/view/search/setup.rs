//! Choosing the model and its ordering.

use gaclex::internal::{Ordering, Problem, Tone, capitalised};
use yew::prelude::*;

use crate::app::Message;
use crate::state::{Kind, SearchAction, SearchForm};
use crate::view::Ui;
use crate::view::propagate::encodings;
use crate::view::widgets::{block, labelled_switch, live, menu, number_field, remark};

pub fn view(ui: Ui) -> Html {
    let searching = &ui.desk().searching;
    let (form, problem) = (&searching.form, searching.tree.problem);
    let pose = |problem| Message::from(SearchAction::Pose(problem));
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
            ui,
            name,
            form.sizes[number].clone(),
            Box::new(move |text| {
                let mut form = form.clone();
                form.sizes[number] = text;
                Some(SearchAction::Fill(form).into())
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
                    menu(ui, "Model", kinds.into()),
                    block("row", form.kind.parameters().iter().enumerate().map(size)),
                    menu(ui, "Ordering", orderings.into()),
                    labelled_switch(
                        ui,
                        "Descending",
                        problem.descending,
                        pose(Problem { descending: !problem.descending, ..problem }),
                    ),
                    menu(
                        ui,
                        "Encoding",
                        encodings(problem.encoding, &|encoding| {
                            pose(Problem { encoding, ..problem })
                        }),
                    ),
                ],
            ),
            live(
                "feedback",
                searching.error.as_ref().map_or_else(Html::default, |error| {
                    remark(Tone::Failure, &capitalised(error.clone()))
                }),
            ),
        ],
    )
}
