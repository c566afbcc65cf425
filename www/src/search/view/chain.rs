//! The story of the rows as one chain, which pairs alone cannot make GAC.

use gaclex::unstable::search::Tree;
use gaclex::unstable::search::stories::ChainStory;
use yew::prelude::*;

use super::TabContext;
use super::matrix::Matrix;
use super::settings::starting_domains;
use super::stage::{Stage, narration};
use crate::search::shown::ShownMatrix;
use crate::widgets::{Card, explained};

const FIELD_LINES: usize = 6;

pub fn view(tree: &Tree, context: &TabContext) -> Html {
    let story = ChainStory::of(tree);
    let matrix = ShownMatrix::of_chain(&story);
    context.stage(Stage {
        under: narration(story.heading(), Html::default(), &matrix),
        matrix: html! { <Matrix shape={tree.shape} {matrix} /> },
        beside: html! {
            <Card title="The rows">
                <p>{ explained(story.rule()) }</p>
                { starting_domains(&context.shown.form, FIELD_LINES, context.send) }
            </Card>
        },
    })
}
