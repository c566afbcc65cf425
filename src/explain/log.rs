//! One row of the log, in the style of the paper's section 3.

use crate::engine::{Conflict, Label, Step, Trace};
use crate::model::{Choice, Side, Variable};
use crate::words::{joined, listed};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ground {
    Constraint {
        number: u8,
        index: usize,
        /// `direct`, `contrapositive` or `conflict`.
        manner: &'static str,
        because: Vec<String>,
    },
    Choice(Choice),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogRow {
    pub label: Label,
    pub ground: Ground,
    /// The arrays that changed, as they now stand: a name and its domains.
    pub arrays: Vec<(&'static str, String)>,
}

impl LogRow {
    /// An array longer than `width` is cut to that many entries around the step.
    pub fn of(trace: &Trace, step: usize, width: usize) -> Self {
        let conflict = trace.conflict().filter(|_| step == trace.last_step());
        let (ground, mut changed): (_, Vec<Variable>) = if let Some(choice) = trace.choice_at(step)
        {
            (Ground::Choice(choice), trace.slots().names.places(choice.variable))
        } else if let Some(Conflict { constraint: number, index, because }) = conflict {
            (Ground::Constraint { number, index, manner: "conflict", because }, Vec::new())
        } else {
            let Step { constraint: number, index, direction, because, prunings } = trace.step(step);
            let changed = prunings.iter().map(|pruning| pruning.variable).collect();
            (Ground::Constraint { number, index, manner: direction.word(), because }, changed)
        };
        changed.sort_unstable();
        changed.dedup_by_key(|variable| variable.array());
        let arrays = changed.into_iter().map(|variable| Self::array(trace, step, variable, width));
        Self { label: trace.history().label(step), ground, arrays: arrays.collect() }
    }

    /// The name and the domains of the array that holds `centre`.
    pub fn array(
        trace: &Trace,
        step: usize,
        centre: Variable,
        width: usize,
    ) -> (&'static str, String) {
        let side = centre.side();
        let name = side.map_or(trace.options().table().symbol, Side::name);
        let indexes = match side {
            Some(side) => 1..trace.slots().length_of(side) + 1,
            None => 0..trace.length() + 1,
        };
        let centred = centre.index().saturating_sub(width / 2);
        let first = centred.min(indexes.end.saturating_sub(width)).max(indexes.start);
        let shown = first..indexes.end.min(first.saturating_add(width));
        let before = if shown.start > indexes.start { "… " } else { "" };
        let after = if shown.end < indexes.end { " …" } else { "" };
        let moment = trace.at(step);
        let variable = |index| side.map_or(Variable::Alpha(index), |side| side.at(index));
        let domains = joined(shown.map(|index| moment.domain(variable(index))), " ");
        (name, format!("{before}{domains}{after}"))
    }

    /// Such as `contrapositive of (4) at i = 0, because α[0] = 1 and A[1] ≥ B[1]`.
    pub fn justification(&self) -> String {
        let (number, index, manner, because) = match &self.ground {
            Ground::Choice(choice) => return format!("{}: {}", self.label, choice.text()),
            Ground::Constraint { number, index, manner, because } => {
                (number, index, manner, because)
            }
        };
        let link = match *manner {
            "direct" => "use of",
            "conflict" => "in",
            _ => "of",
        };
        let because = if because.is_empty() {
            String::new()
        } else {
            format!(", because {}", listed(because))
        };
        format!("{manner} {link} ({number}) at i = {index}{because}")
    }
}
