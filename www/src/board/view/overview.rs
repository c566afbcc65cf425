//! All of α in one strip, for a board that shows only part of it. Dragging it moves the board.

use std::ops::Range;

use gaclex::Variable;
use gaclex::unstable::engine::Moment;
use gaclex::unstable::explain::picture::Reveal;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use super::picture::BoardPictureProps;
use crate::board::Action;
use crate::widgets::{path, slider};

const SAMPLES: usize = 300;

pub fn view(board: &BoardPictureProps, window: &Range<usize>) -> Html {
    let moment = board.replay.history().at(board.step);
    let n = moment.history.slots.longest();
    let symbol = board.replay.symbol().filter(|_| board.style.reveal >= Reveal::Alpha);
    let samples: Vec<_> = match symbol {
        Some(_) => (0..SAMPLES).map(|sample| alpha_at(moment, sample)).collect(),
        None => vec![None; SAMPLES],
    };
    let left = ((window.start - 1) * SAMPLES / n).min(SAMPLES - 2);
    let right = ((window.end - 1) * SAMPLES / n).max(left + 2);
    let mut caption =
        format!("{} to {} of {}", grouped(window.start), grouped(window.end - 1), grouped(n));
    if let Some(symbol) = symbol {
        caption += &format!(" · {symbol} is 1 where tall, open where grey, 0 where flat");
    }
    let name = format!("{}: part to show", board.name);
    html! {
        <div class="overview">
            <div class="strip">
                <svg
                    viewBox={format!("0 0 {SAMPLES} 12")}
                    preserveAspectRatio="none"
                    aria-hidden="true"
                >
                    { runs(&samples) }
                    { path("shown", format!("M{left} 0H{right}V12H{left}z")) }
                </svg>
                { slider(&name, board.centre().min(n), n, &board.send.reform(Action::Pan)) }
            </div>
            <span class="muted small">{ caption }</span>
        </div>
    }
}

fn alpha_at(moment: Moment, sample: usize) -> Option<i32> {
    let index = sample * moment.history.slots.longest() / (SAMPLES - 1);
    moment.bounds(Variable::Alpha(index.min(moment.length()))).value()
}

/// Height as well as shade tells 1, open and 0 apart.
fn runs(samples: &[Option<i32>]) -> Html {
    let mut end = 0;
    let bar = |run: &[Option<i32>]| {
        let (class, top) = match run[0] {
            Some(1) => ("one", 0),
            None => ("open", 5),
            Some(_) => ("zero", 9),
        };
        let start = end;
        end += run.len();
        path(class, format!("M{start} {top}H{end}V12H{start}z"))
    };
    samples.chunk_by(PartialEq::eq).map(bar).collect()
}
