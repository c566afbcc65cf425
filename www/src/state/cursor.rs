//! A place in a run of steps.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    First,
    Back,
    Next,
    Last,
    To(usize),
}

impl Move {
    pub fn one_step(forward: bool) -> Self {
        if forward { Self::Next } else { Self::Back }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    pub step: usize,
    pub last: usize,
    /// The furthest step that has been seen. Those after it are not given away.
    pub reached: usize,
    /// Set by moving and not by editing, so an edit that shortens the run does not strand anyone.
    follows_end: bool,
}

impl Cursor {
    pub fn go(&mut self, to: Move) {
        let wanted = match to {
            Move::First => 0,
            Move::Back => self.step.saturating_sub(1),
            Move::Next => self.step + 1,
            Move::Last => usize::MAX,
            Move::To(step) => step,
        };
        self.step = wanted.min(self.last);
        self.reached = self.reached.max(self.step);
        self.follows_end = wanted > 0 && self.is_at_end();
    }

    /// For a run that was replaced: someone at the end stays at the end.
    pub fn retarget(&mut self, last: usize) {
        self.step = if self.follows_end { last } else { self.step.min(last) };
        (self.last, self.reached) = (last, self.step);
    }

    pub fn is_at_end(self) -> bool {
        self.step == self.last
    }

    pub fn can_move(self, forward: bool) -> bool {
        if forward { !self.is_at_end() } else { self.step > 0 }
    }
}
