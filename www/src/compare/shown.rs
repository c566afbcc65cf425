//! The Compare view as it stands, worked out from what was chosen. Nothing stores this.

use std::sync::Arc;

use gaclex::Instance;
use gaclex::unstable::compare::Method;
use gaclex::unstable::model::Encoding;

use super::census::{self, CensusJob};
use super::difference::{self, DifferenceJob};
use super::runs::{Lane, Runs};
use super::state::{Tab, values_asked};
use super::trial::ShownTrial;
use crate::board::ShownBoard;
use crate::derived::Shared;
use crate::encoding::{self, OwnEncoding};

pub struct ShownCompare {
    pub board: ShownBoard,
    pub tab: Tab,
    /// Only on the tabs that show the instance.
    pub lanes: Vec<Lane>,
    pub(super) runs: Option<Shared<Runs>>,
    pub(super) methods: Vec<Method>,
    pub(super) offered: Vec<Method>,
    pub(super) own: Option<OwnEncoding>,
    pub(super) editors_past: encoding::EditorsPast,
    /// Only in Write your own.
    pub(super) trial: Option<ShownTrial>,
    pub(super) is_on_bits: bool,
    pub(super) census: census::Subject,
    pub(super) census_job: Option<Shared<CensusJob>>,
    pub(super) difference: difference::Subject,
    pub(super) difference_job: Option<Shared<DifferenceJob>>,
}

impl ShownCompare {
    /// How many values the verdicts are asked for, if not for all domains.
    pub(super) fn values_asked(&self) -> Option<u32> {
        values_asked(self.is_on_bits)
    }

    pub fn own_encoding(&self) -> Option<&Arc<Encoding>> {
        self.own.as_ref().map(OwnEncoding::encoding)
    }

    /// What the search for a difference found. One that was loaded is told only while it is there.
    pub(super) fn finding(&self) -> Option<String> {
        let job = self.difference_job.as_ref().filter(|job| !job.is_running)?;
        let is_on_board = |found: &Instance| *found == **self.board.instance();
        job.search.found.as_ref().is_none_or(is_on_board).then(|| job.search.finding())
    }
}
