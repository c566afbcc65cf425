//! An exercise that has been begun, in My work.

use gaclex::unstable::model::Side;

use super::{Mode, Propagate, ShownPropagate};
use crate::board::Board;
use crate::encoding::OwnEncodings;
use crate::link::Keys;
use crate::saved::{self, Item, Kind, MyWork, fingerprint};

/// Nobody predicts more by hand, and the link of a longer instance takes a while to make.
const LONGEST_KEPT: usize = 50;

impl Propagate {
    /// Each instance has one item, which holds the link of the latest attempt until that is over.
    pub fn keep_in(&mut self, work: &mut MyWork, board: &Board, encodings: &OwnEncodings) {
        if !std::mem::take(&mut self.has_answered) || self.mode != Mode::Predict {
            return;
        }
        let shown = self.shown(board, encodings);
        if shown.board.instance().length() > LONGEST_KEPT {
            return;
        }
        let mut keys = Keys::default();
        shown.board.write_instance(&mut keys);
        let key = format!("exercise-{:x}", fingerprint(keys.encoded().as_bytes()));
        let mut keys = Keys::default();
        shown.write(&mut keys);
        let id = work.add_once(&key, Item::new(Kind::Exercise, title(&shown), ""));
        work.edit(id, |item| item.text = keys.encoded().into());
        if shown.is_attempt_over() {
            work.apply(saved::Action::Delete(id));
        }
    }
}

fn title(shown: &ShownPropagate) -> String {
    let instance = shown.board.instance();
    let [a, b] = Side::BOTH.map(|side| instance.written(side));
    format!("⟨{a}⟩ {}lex ⟨{b}⟩", instance.options.relation().symbol())
}
