//! The census: its form, and the count for what the form says now.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::check::{Census, Sizes};
use gaclex::unstable::model::{ConstraintSet, Encoding, Options, Relation};

use super::method::MethodName;
use crate::derived::{Kept, Shared};
use crate::encoding::OwnEncodings;
use crate::widgets::whole_number;

/// A few minutes' work in a browser.
const MAX_INSTANCES: u64 = 20_000_000;
/// Instances between two looks at the clock.
const BATCH: u64 = 50;

#[derive(Clone)]
pub enum Action {
    TypeLength(Rc<str>),
    TypeValues(Rc<str>),
    Choose(MethodName),
    ToggleConstraint(u8),
    ToggleBounds,
    Run,
    Cancel,
}

/// What a census is of: the two fields as they are typed, and the constraints as they are posted.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub length: Rc<str>,
    pub values: Rc<str>,
    pub options: Options,
}

impl Subject {
    pub fn sizes(&self) -> Result<Sizes, Error> {
        let length = whole_number(&self.length, "length")?;
        let values = whole_number(&self.values, "values")?;
        self.options.encoding.check_values(values)?;
        Sizes::new(length as usize, values, MAX_INSTANCES)
    }
}

#[derive(Clone)]
pub struct CensusJob {
    pub census: Census,
    pub is_cancelled: bool,
}

impl CensusJob {
    pub fn is_running(&self) -> bool {
        !self.is_cancelled && !self.census.sizes.is_finished()
    }
}

#[derive(Clone)]
pub struct CensusForm {
    length: Rc<str>,
    values: Rc<str>,
    encoding: MethodName,
    off: ConstraintSet,
    bounds: bool,
    job: Kept<Subject, Shared<CensusJob>>,
}

impl Default for CensusForm {
    fn default() -> Self {
        Self {
            length: "3".into(),
            values: "2".into(),
            encoding: MethodName::ALPHA,
            off: ConstraintSet::default(),
            bounds: false,
            job: Kept::default(),
        }
    }
}

impl CensusForm {
    pub fn apply(&mut self, action: Action, order: Relation, encodings: &OwnEncodings) {
        let subject = self.subject(order, encodings);
        match action {
            Action::TypeLength(text) => self.length = text,
            Action::TypeValues(text) => self.values = text,
            Action::Choose(encoding) => {
                self.encoding = encoding;
                self.off = ConstraintSet::default();
            }
            Action::ToggleConstraint(number) => self.off = self.off.toggled(number),
            Action::ToggleBounds => self.bounds = !self.bounds,
            Action::Run => {
                let Ok(sizes) = subject.sizes() else { return };
                let census = Census::new(sizes, subject.options.clone());
                self.job = Kept::new(subject, CensusJob { census, is_cancelled: false }.into());
            }
            Action::Cancel => {
                if let Some(job) = self.job.get_mut(&subject).filter(|job| job.is_running()) {
                    job.is_cancelled = true;
                }
            }
        }
    }

    pub fn subject(&self, order: Relation, encodings: &OwnEncodings) -> Subject {
        let method = self.encoding.method(encodings);
        let encoding = method.encoding().cloned().unwrap_or_else(Encoding::alpha);
        let off = encoding.switchable().filter(|&number| self.off.contains(number)).collect();
        let options = Options { encoding, off, bounds: self.bounds, ..Options::default() };
        Subject {
            length: self.length.clone(),
            values: self.values.clone(),
            options: options.with_relation(order),
        }
    }

    pub fn job(&self, subject: &Subject) -> Option<&Shared<CensusJob>> {
        self.job.get(subject)
    }

    pub fn advance_job(&mut self, subject: &Subject) {
        if let Some(job) = self.job.get_mut(subject).filter(|job| job.is_running()) {
            job.census.advance(BATCH);
        }
    }
}
