//! What is said of a learner's answer.

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use crate::state::Feedback;
use crate::view::widgets::{live, remark};

pub fn feedback(said: Option<&Feedback>) -> Html {
    let tone = |said: &Feedback| if said.is_right { Tone::Gac } else { Tone::Caution };
    live("feedback", said.map(|said| remark(tone(said), &said.text)).unwrap_or_default())
}
