//! The menu of examples, which is written in `content/examples.toml`.

use std::rc::Rc;

use gaclex::Instance;

use crate::board::{Draft, RunInputs, read_draft};
use crate::link::Keys;

pub struct Example {
    pub title: &'static str,
    /// What to look out for.
    pub watch: &'static str,
    pub link: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/examples.rs"));

thread_local! {
    static INSTANCES: Vec<Rc<Instance>> = EXAMPLES.iter().map(Example::instance).collect();
}

impl Example {
    /// The one that this run is, exactly. The paper's own needs no introduction.
    pub(super) fn on_board(run: &RunInputs) -> Option<&'static Self> {
        let is_plain = run.is_leftmost() && run.choices.is_empty();
        if !is_plain || run.instance == *Draft::default().instance() {
            return None;
        }
        let place = INSTANCES.with(|all| all.iter().position(|instance| *instance == run.instance));
        place.map(|place| &EXAMPLES[place])
    }

    fn instance(&self) -> Rc<Instance> {
        read_draft(Draft::default(), &mut Keys::parse(self.link)).instance().clone()
    }
}
