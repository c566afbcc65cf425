//! The Compare view's long jobs: the census, and the search for a difference.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::check::{Census, Sizes};
use gaclex::unstable::compare::{DifferenceSearch, Method};
use gaclex::unstable::model::Options;

use super::search_form::whole_number;
use super::{Desk, Edit, Move, Part, View};

/// A few minutes' work in a browser.
const MAX_CENSUS_INSTANCES: u64 = 20_000_000;
/// Instances between two looks at the clock.
const BATCH: u64 = 50;

#[derive(Clone)]
pub struct CensusForm {
    pub length: Rc<str>,
    pub values: Rc<str>,
    pub options: Options,
}

impl Default for CensusForm {
    fn default() -> Self {
        Self { length: "3".into(), values: "2".into(), options: Options::default() }
    }
}

impl CensusForm {
    pub fn sizes(&self) -> Result<Sizes, Error> {
        let length = whole_number(&self.length, "length")?;
        Sizes::new(length as usize, whole_number(&self.values, "values")?, MAX_CENSUS_INSTANCES)
    }
}

#[derive(Clone)]
pub enum ExperimentAction {
    Fill(CensusForm),
    StartCensus,
    StopCensus,
    /// Chooses the first (0) or the second (1) method to tell apart.
    Contrast(usize, Method),
    FindDifference,
    StopFinding,
}

#[derive(Clone, Default)]
pub struct Experiments {
    pub form: CensusForm,
    pub census: Option<Census>,
    pub census_is_running: bool,
    pub difference: Option<DifferenceSearch>,
    /// Whether what the search finds is yet to be loaded.
    is_finding: bool,
    contrasted: [Option<Method>; 2],
}

impl Experiments {
    pub fn apply(&mut self, action: ExperimentAction, desk: &Desk) {
        match action {
            ExperimentAction::Fill(form) => {
                (self.form, self.census, self.census_is_running) = (form, None, false);
            }
            ExperimentAction::StartCensus => {
                self.census = self
                    .form
                    .sizes()
                    .ok()
                    .map(|sizes| Census::new(sizes, self.form.options.clone()));
                self.census_is_running = self.census.is_some();
            }
            ExperimentAction::StopCensus => self.census_is_running = false,
            ExperimentAction::Contrast(which, method) => {
                self.contrasted = self.pair(&desk.comparison.methods).map(Some);
                (self.contrasted[which], self.difference) = (Some(method), None);
            }
            ExperimentAction::FindDifference => {
                let order = desk.workspace.instance().options.relation();
                self.difference =
                    Some(DifferenceSearch::new(self.pair(&desk.comparison.methods), order));
                self.is_finding = true;
            }
            ExperimentAction::StopFinding => self.difference = None,
        }
    }

    /// The two methods to tell apart: the first two on screen, unless others were chosen.
    pub fn pair(&self, on_screen: &[Method]) -> [Method; 2] {
        [0, 1].map(|which| self.contrasted[which].clone().unwrap_or(on_screen[which].clone()))
    }

    pub fn is_running(&self) -> bool {
        self.census_is_running || self.difference.as_ref().is_some_and(|_| self.is_finding)
    }

    pub fn work(&mut self, desk: &mut Desk) {
        if let Some(census) = self.census.as_mut().filter(|_| self.census_is_running) {
            census.advance(BATCH);
            self.census_is_running = !census.sizes.is_finished();
        }
        // What is found replaces the instance, which must not happen behind another view.
        self.difference.take_if(|_| desk.view != View::Compare);
        let pair = self.pair(&desk.comparison.methods);
        let Some(search) = self.difference.as_mut().filter(|_| self.is_finding) else {
            return;
        };
        search.advance(BATCH);
        self.is_finding = !search.is_finished();
        if let Some(found) = &search.found {
            desk.workspace.edit(Edit::Load(Rc::new(found.clone())));
            if !pair.iter().all(|method| desk.comparison.methods.contains(method)) {
                desk.comparison.methods = pair.into();
            }
            desk.part = Part::Steps;
            desk.settle();
            desk.go(Move::Last);
        }
    }
}
