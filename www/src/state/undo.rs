//! Earlier and later drafts.

use std::mem::replace;
use std::rc::Rc;

use super::Draft;

const MAX_DRAFTS: usize = 200;
/// Over all the drafts kept, so that memory stays bounded with long vectors too.
const MAX_POSITIONS_KEPT: usize = 1_000_000;

#[derive(Clone, Default)]
pub struct UndoHistory {
    pub past: Vec<Draft>,
    pub future: Vec<Draft>,
    /// The field of the latest edit, if it was typing: a run of keystrokes is undone as one.
    typing: Option<usize>,
}

impl UndoHistory {
    pub fn record(&mut self, old: Draft, typing: Option<usize>) {
        self.future.clear();
        // A new length is typed into one field and then the other, and is in error in between.
        let is_halfway = old.fields.iter().any(|field| field.error.is_some());
        let goes_on = replace(&mut self.typing, typing).zip(typing);
        if !goes_on.is_some_and(|(before, now)| before == now || is_halfway) {
            self.past.push(old);
        }
        let positions = |drafts: &[Draft]| {
            let sharing =
                drafts.chunk_by(|first, second| Rc::ptr_eq(&first.instance, &second.instance));
            sharing.map(|drafts| drafts[0].instance.length()).sum::<usize>()
        };
        while self.past.len() > MAX_DRAFTS || positions(&self.past) > MAX_POSITIONS_KEPT {
            self.past.remove(0);
        }
    }

    /// Undoes, or redoes if `forward`. Returns whether there was a draft to go to.
    pub fn travel(&mut self, draft: &mut Draft, forward: bool) -> bool {
        let (from, to) = if forward {
            (&mut self.future, &mut self.past)
        } else {
            (&mut self.past, &mut self.future)
        };
        self.typing = None;
        from.pop().map(|other| to.push(replace(draft, other))).is_some()
    }
}
