//! What is on screen in the Search view, as figures to save or print.

use gaclex::unstable::explain::picture::table;
use gaclex::unstable::output::Figure;
use gaclex::unstable::search::Tree;
use gaclex::unstable::search::pictures::{MatrixPlan, TreePicture};
use gaclex::unstable::search::stories::score;

use super::ShownSearch;
use super::shown::Content;
use super::totals::HEADINGS;
use crate::derived::Shared;

pub const LEAF_KEY: &str = "A disc is a solution and a cross a failure.";
pub const BOX_KEY: &str = "A box is a finished subtree, with its number of solutions.";

impl ShownSearch {
    pub fn figures(&self, has_caption: bool) -> Vec<Figure> {
        let figure = |title: &str, picture, caption: String| {
            Figure::titled(title, picture, has_caption.then_some(caption))
        };
        let whole_tree = |tree: &Shared<Tree>| {
            figure(tree.problem.encoding.title, TreePicture::whole(tree).drawing, score(tree))
        };
        let mut figures = Vec::new();
        if let Some(matrix) = self.matrix() {
            let picture = MatrixPlan(self.shape).drawing(&matrix.tiles, matrix.marked.as_slice());
            figures.push(figure(&self.problem.title(), picture, matrix.sentence));
        }
        match &self.content {
            Content::Race { race, .. } => figures.extend(race.trees.iter().map(whole_tree)),
            Content::Steps(step) => {
                let picture = TreePicture::at(&step.tree, &step.frame()).drawing;
                figures.push(figure("Search tree", picture, format!("{LEAF_KEY} {BOX_KEY}")));
            }
            Content::Totals(totals) => {
                let mut rows = totals.rows();
                rows.insert(0, HEADINGS.map(str::to_owned).into());
                figures.push(figure(&self.problem.model.title(), table(&rows), String::new()));
            }
            Content::Swap(_) | Content::Twins(..) | Content::Chain(_) => {}
        }
        figures
    }
}
