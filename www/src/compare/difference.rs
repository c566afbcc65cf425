//! The search for an instance on which two methods end differently.

use gaclex::Instance;
use gaclex::unstable::compare::{DifferenceSearch, Method};
use gaclex::unstable::model::Relation;

use super::method::MethodName;
use crate::derived::{Kept, Shared};

/// Instances between two looks at the clock.
const BATCH: u64 = 50;

#[derive(Clone)]
pub enum Action {
    Choose([MethodName; 2]),
    Find,
    Stop,
}

/// What a search is of.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub methods: [Method; 2],
    pub order: Relation,
}

#[derive(Clone)]
pub struct DifferenceJob {
    pub search: DifferenceSearch,
    /// Until what it found has been loaded, if it found anything.
    pub is_running: bool,
}

#[derive(Clone, Default)]
pub struct DifferenceForm {
    /// `None` is the first two that are side by side.
    chosen: Option<[MethodName; 2]>,
    job: Kept<Subject, Shared<DifferenceJob>>,
}

impl DifferenceForm {
    pub fn apply(&mut self, action: Action, subject: Subject) {
        match action {
            Action::Choose(pair) => self.chosen = Some(pair),
            Action::Find => {
                let search = DifferenceSearch::new(subject.methods.clone(), subject.order);
                self.job = Kept::new(subject, DifferenceJob { search, is_running: true }.into());
            }
            Action::Stop => self.job = Kept::default(),
        }
    }

    pub fn pair(&self, side_by_side: &[MethodName]) -> [MethodName; 2] {
        self.chosen.unwrap_or([side_by_side[0], side_by_side[1]])
    }

    pub fn job(&self, subject: &Subject) -> Option<&Shared<DifferenceJob>> {
        self.job.get(subject)
    }

    /// Returns the instance, once, when it is found.
    pub fn advance_job(&mut self, subject: &Subject) -> Option<Instance> {
        let job = self.job.get_mut(subject).filter(|job| job.is_running)?;
        job.search.advance(BATCH);
        job.is_running = !job.search.is_finished();
        job.search.found.clone()
    }
}
