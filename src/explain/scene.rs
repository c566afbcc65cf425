//! The board at one step, as data. `picture` gives it a geometry.

use std::ops::Range;

use super::picture::Reveal;
use super::{Badge, Focus, Pointers, Replay};
use crate::check::Supports;
use crate::engine::Moment;
use crate::model::{Domain, Interval, Options, Relation, Variable};

/// A bar is coarse anyway, so a domain with more runs than this is drawn without its last holes.
const MAX_PIECES: usize = 40;

/// What has become of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fate {
    /// Not in the starting domain.
    Absent,
    Present,
    /// Still there at the fixpoint, though no solution uses it.
    Unsupported,
    Pruned {
        step: usize,
        badge: Badge,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub variable: Variable,
    pub name: Option<String>,
    pub domain: Domain,
    /// The starting domain, cut up by fate, in ascending order.
    pub pieces: Vec<(Interval, Fate)>,
    /// What each step so far took from it.
    pub losses: Vec<(Badge, Domain)>,
}

/// What α says about a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    Unknown,
    Equal,
    /// All before it is equal, and it may be too.
    Frontier,
    Decides,
    /// The first difference, in an encoding that has no clause to make it `<`.
    Differs,
    /// The first difference comes before it.
    TooLate,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    pub position: usize,
    /// A and B, or only the longer of them.
    pub cells: Vec<Cell>,
    pub zone: Zone,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scene {
    pub columns: Vec<Column>,
    /// One more than the columns, from the α before the first; none for a method without α.
    pub alphas: Vec<Cell>,
    pub symbol: &'static str,
    pub firing: Option<(Focus, Badge)>,
    pub is_conflict: bool,
    pub options: Options,
    pub pointers: Option<Pointers>,
}

impl Scene {
    pub fn new(replay: &dyn Replay, step: usize, positions: Range<usize>) -> Self {
        let moment = replay.history().at(step);
        let slots = &replay.history().slots;
        let is_judged = moment.is_fixpoint() && !replay.has_assumptions();
        let supports = is_judged.then(|| Supports::at(moment));
        let cell = |variable| Cell::new(replay, moment, variable, supports.as_ref());
        let column = |position| Column {
            position,
            cells: [Variable::A(position), Variable::B(position)]
                .into_iter()
                .filter(|&variable| slots.has(variable))
                .map(cell)
                .collect(),
            zone: Zone::at(replay, step, position),
        };
        let alphas = (positions.start - 1..positions.end)
            .filter(|&index| replay.symbol().is_some() && index <= slots.n());
        Self {
            columns: positions.clone().map(column).collect(),
            alphas: alphas.map(|index| cell(Variable::Alpha(index))).collect(),
            symbol: replay.symbol().unwrap_or_default(),
            firing: replay.focus(step).zip(replay.badge(step)),
            is_conflict: moment.is_conflict(),
            options: moment.history.options.clone(),
            pointers: replay.pointers(step),
        }
    }

    /// Shows the constraint of `step`, whatever step the domains are at.
    pub fn show_firing_of(&mut self, replay: &dyn Replay, step: usize) {
        self.firing = replay.focus(step).zip(replay.badge(step));
        self.is_conflict = replay.history().at(step).is_conflict();
    }

    /// At most `width` positions that include `centre`. It moves in jumps, to keep the board still.
    pub fn window(n: usize, centre: usize, width: usize) -> Range<usize> {
        let stride = (width / 2).max(1);
        let first = (centre.saturating_sub(1 + width / 4) / stride * stride)
            .min(n.saturating_sub(width))
            + 1;
        first..(first + width).min(n + 1)
    }

    /// For a slide that comes before the rest is taught.
    pub fn limit_to(&mut self, reveal: Reveal) {
        if reveal == Reveal::All {
            return;
        }
        self.firing = None;
        if reveal < Reveal::Alpha {
            self.alphas.clear();
        }
        for alpha in &mut self.alphas {
            alpha.pieces.retain(|(_, fate)| *fate == Fate::Present);
        }
        for column in &mut self.columns {
            if reveal == Reveal::Vectors {
                column.zone = Zone::Unknown;
            }
            for (_, fate) in column.cells.iter_mut().flat_map(|cell| &mut cell.pieces) {
                if let Fate::Pruned { badge, .. } = fate
                    && *badge != Badge::CHOICE
                {
                    *badge = Badge::NONE;
                }
            }
        }
    }

    /// Leaves the values that have no support unmarked.
    pub fn hide_verdict(&mut self) {
        let cells = self.columns.iter_mut().flat_map(|column| &mut column.cells);
        for (_, fate) in cells.flat_map(|cell| &mut cell.pieces) {
            if *fate == Fate::Unsupported {
                *fate = Fate::Present;
            }
        }
    }

    /// Each run of positions in one zone.
    pub fn zones(&self) -> Vec<(Range<usize>, Zone)> {
        let runs = self.columns.chunk_by(|left, right| left.zone == right.zone);
        let zones = runs.map(|run| (run[0].position..run[0].position + run.len(), run[0].zone));
        zones.filter(|(_, zone)| *zone != Zone::Unknown).collect()
    }
}

impl Cell {
    /// Without the marks on values that have no support.
    pub fn at(replay: &dyn Replay, step: usize, variable: Variable) -> Self {
        Self::new(replay, replay.history().at(step), variable, None)
    }

    fn new(
        replay: &dyn Replay,
        moment: Moment,
        variable: Variable,
        supports: Option<&Supports>,
    ) -> Self {
        let domain = moment.domain(variable);
        let unsupported = supports.and_then(|supports| supports.unsupported(variable));
        let present = unsupported
            .as_ref()
            .map_or(Some(domain.clone()), |unsupported| domain.without(unsupported));
        let badged = |(step, values)| Some((step, replay.badge(step)?, values));
        let losses: Vec<_> = moment.losses(variable).into_iter().filter_map(badged).collect();
        let mut pieces = Vec::new();
        if let Some(values) = &present {
            add_pieces(&mut pieces, values, Fate::Present);
        }
        if let Some(values) = &unsupported {
            add_pieces(&mut pieces, values, Fate::Unsupported);
        }
        for &(step, badge, ref values) in &losses {
            add_pieces(&mut pieces, values, Fate::Pruned { step, badge });
        }
        pieces.sort_unstable();
        let losses = losses.into_iter().map(|(_, badge, values)| (badge, values)).collect();
        let name = moment.history.slots.names.of(variable).map(str::to_owned);
        Self { variable, name, domain, pieces, losses }
    }

    pub fn fate(&self, value: i32) -> Fate {
        self.pieces
            .iter()
            .find(|(run, _)| run.contains(value))
            .map_or(Fate::Absent, |&(_, fate)| fate)
    }
}

fn add_pieces(pieces: &mut Vec<(Interval, Fate)>, values: &Domain, fate: Fate) {
    let mut runs = values.runs();
    pieces.extend(runs.by_ref().take(MAX_PIECES).map(|run| (run, fate)));
    if let Some(next) = runs.next() {
        pieces.push((Interval::new(next.min, values.max()), fate));
    }
}

impl Zone {
    pub fn at(replay: &dyn Replay, step: usize, position: usize) -> Self {
        if !replay.marks_equal_prefix() || position > replay.history().length() {
            return Self::Unknown;
        }
        let alpha = |index| replay.history().at(step).bounds(Variable::Alpha(index)).value();
        match (alpha(position - 1), alpha(position)) {
            (Some(1), Some(1)) => Self::Equal,
            (Some(1), Some(_)) if replay.orders_first_difference() => Self::Decides,
            (Some(1), Some(_)) => Self::Differs,
            (Some(1), None) => Self::Frontier,
            (Some(_), _) => Self::TooLate,
            (None, _) => Self::Unknown,
        }
    }

    pub fn caption(self, options: &Options) -> &'static str {
        match self {
            Self::Unknown => "",
            Self::Equal => "equal",
            Self::Frontier if options.is_mirrored => "at least",
            Self::Frontier => "at most",
            Self::Decides => "decides",
            Self::Differs => "differs",
            Self::TooLate => "too late",
        }
    }

    /// What is required between A and B there.
    pub fn relation(self, options: &Options) -> &'static str {
        match self {
            Self::Equal => "=",
            Self::Frontier => options.oriented(Relation::AtMost).symbol(),
            Self::Decides => options.oriented(Relation::Less).symbol(),
            Self::Differs => "≠",
            Self::Unknown | Self::TooLate => "",
        }
    }
}
