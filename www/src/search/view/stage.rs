//! The frame that the tabs with a matrix share.

use gaclex::unstable::explain::Badge;
use yew::prelude::*;

use super::TabContext;
use crate::board::NarrationCard;
use crate::search::Action;
use crate::search::shown::ShownMatrix;
use crate::steps::{Cursor, Transport, segments};
use crate::widgets::{Card, explained, remark};

pub struct Stage {
    pub matrix: Html,
    pub beside: Html,
    pub under: Html,
}

impl TabContext<'_> {
    pub fn stage(&self, Stage { matrix, beside, under }: Stage) -> Html {
        let problem = &self.shown.problem;
        let mut title = problem.title();
        if !problem.encoding.is_alpha() {
            title += &format!(", by the {} encoding", problem.encoding.title);
        }
        let rules = self.shown.shape.rules().filter(|_| !self.layout.is_slide);
        html! {
            <div class="stage">
                <div class="pair searching">
                    <Card class="table cells" {title}>
                        { matrix }
                        if let Some(rules) = rules {
                            <p class="muted small">{ rules }</p>
                        }
                    </Card>
                    { beside }
                </div>
                { under }
            </div>
        }
    }

    pub fn transport(&self, cursor: Cursor, badge: &dyn Fn(usize) -> Option<Badge>) -> Html {
        html! {
            if !self.layout.is_presenting {
                <Transport
                    {cursor}
                    segments={segments(cursor, &[], badge)}
                    on_move={self.send.reform(Action::Go)}
                />
            }
        }
    }
}

pub fn narration(heading: &str, beside_heading: Html, matrix: &ShownMatrix) -> Html {
    html! {
        <NarrationCard
            colour={matrix.marked.map_or(0, |(_, colour)| colour)}
            heading={heading.to_owned()}
            {beside_heading}
        >
            if let Some(tone) = matrix.tone {
                <div class="sentence">{ remark(tone, &matrix.sentence) }</div>
            } else {
                <p class="sentence">{ explained(&matrix.sentence) }</p>
            }
        </NarrationCard>
    }
}
