//! One row of the log, in the style of the paper's section 3.

use crate::engine::Trace;
use crate::model::Variable;
use crate::words::{joined, listed};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogRow {
    pub number: u8,
    pub index: usize,
    /// `direct`, `contrapositive` or `conflict`.
    pub manner: &'static str,
    pub because: Vec<String>,
    /// The arrays that changed, as they now stand: a name and its domains.
    pub arrays: Vec<(&'static str, String)>,
}

impl LogRow {
    /// An array longer than `width` is cut to that many entries around the step.
    pub fn of(trace: &Trace, step: usize, width: usize) -> Self {
        if let Some(conflict) = trace.conflict().filter(|_| step == trace.last_step()) {
            let (number, index, because) = (conflict.constraint, conflict.index, conflict.because);
            return Self { number, index, manner: "conflict", because, arrays: Vec::new() };
        }
        let taken = trace.step(step);
        let arrays =
            taken.prunings.iter().map(|pruning| Self::array(trace, step, pruning.variable, width));
        let arrays = arrays.collect();
        Self {
            number: taken.constraint,
            index: taken.index,
            manner: taken.direction.word(),
            because: taken.because,
            arrays,
        }
    }

    /// The name and the domains of the array that holds `centre`.
    pub fn array(
        trace: &Trace,
        step: usize,
        centre: Variable,
        width: usize,
    ) -> (&'static str, String) {
        let (name, lowest, variable): (_, _, fn(usize) -> Variable) = match centre {
            Variable::A(_) => ("A", 1, Variable::A),
            Variable::B(_) => ("B", 1, Variable::B),
            Variable::Alpha(_) => (trace.options().encoding.symbol, 0, Variable::Alpha),
        };
        let (moment, end) = (trace.at(step), trace.length() + 1);
        let first =
            centre.index().saturating_sub(width / 2).min(end.saturating_sub(width)).max(lowest);
        let shown = first..end.min(first.saturating_add(width));
        let (before, after) =
            (if first > lowest { "… " } else { "" }, if shown.end < end { " …" } else { "" });
        (
            name,
            format!(
                "{before}{}{after}",
                joined(shown.map(|index| moment.domain(variable(index))), " ")
            ),
        )
    }

    /// Such as `contrapositive of (4) at i = 0, because α[0] = 1 and A[1] ≥ B[1]`.
    pub fn justification(&self) -> String {
        let link = match self.manner {
            "direct" => "use of",
            "conflict" => "in",
            _ => "of",
        };
        let because = if self.because.is_empty() {
            String::new()
        } else {
            format!(", because {}", listed(&self.because))
        };
        format!("{} {link} ({}) at i = {}{because}", self.manner, self.number, self.index)
    }
}
