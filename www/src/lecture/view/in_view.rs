//! Keeping a slide in view: on a projector by the size of its type, and on a phone by scrolling.

use gloo::timers::callback::Interval;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{fit_type, window};
use crate::layout::Layout;
use crate::lecture::shown::ShownSlide;
use crate::saved::fingerprint;

/// Formulas, pictures and fonts arrive in their own time, and tell nobody.
const REFIT_MILLIS: u32 = 400;

/// Returns the reference to give to the slide's card.
#[hook]
pub fn use_fitted_type(shown: &ShownSlide, layout: Layout) -> NodeRef {
    let node = use_node_ref();
    let card = node.clone();
    let source = shown.slide.source.clone();
    use_effect(move || {
        let card = card.cast::<Element>().filter(|_| layout.is_presenting);
        let refitting = card.map(|card| {
            let contents = fingerprint(source.as_bytes()).to_string();
            fit_type(&card, &contents);
            Interval::new(REFIT_MILLIS, move || fit_type(&card, &contents))
        });
        move || drop(refitting)
    });
    node
}

/// Scrolls to whatever the latest press of Next has changed.
#[hook]
pub fn use_following(number: usize, shown: &ShownSlide, layout: Layout) {
    let step = shown.screen.cursor().step;
    let is_asking = shown.progress.is_asking;
    let has_stepped = step != shown.original.screen.cursor().step;
    let is_answered = shown.progress.answer.is_some();
    use_effect_with((number, step, is_asking), move |_| {
        // An answer is given by a finger, under which nothing should move.
        if !layout.is_narrow || layout.is_presenting || is_answered && is_asking {
            return;
        }
        if is_asking {
            window::bring_into_view(".check");
        } else if has_stepped {
            window::bring_into_view(".lecture .stage");
        } else {
            window::scroll_to_top();
        }
    });
}
