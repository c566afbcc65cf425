//! Whole LaTeX documents: the trace as a table.

use super::limit::refuse_past;
use super::tikz::{escaped, maths};
use crate::Error;
use crate::engine::Trace;
use crate::explain::{Ending, Ground, LogRow};
use crate::model::{Options, Variable};
use crate::words::joined;

const MAX_TABLE_STEPS: usize = 2_000;
/// Positions shown in a row of the table, and in the domains above and below it.
const ROW_WIDTH: usize = 16;
const DOMAINS_WIDTH: usize = 200;
pub(super) const ARTICLE: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array,booktabs,longtable}
% Fixed widths line the head up with the rows in one run of LaTeX.
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}";

pub fn latex_table(trace: &Trace) -> Result<String, Error> {
    refuse_past(trace, MAX_TABLE_STEPS, "a LaTeX table")?;
    Ok(format!(
        "{ARTICLE}\n\\section*{{{}}}\n{}\n\\end{{document}}\n",
        title(trace.options()),
        table(trace)
    ))
}

pub(super) fn title(options: &Options) -> String {
    format!("{}, by {}", maths(&options.order()), escaped(&options.description()))
}

pub(super) fn table(trace: &Trace) -> String {
    let row = |step| {
        let row = LogRow::of(trace, step, ROW_WIDTH);
        let arrays =
            joined(row.arrays.iter().map(|(name, domains)| array(name, domains)), r"\newline ");
        match row.ground {
            Ground::Constraint { number, index, manner, because } => {
                let because = joined(because.iter().map(|fact| maths(fact)), ", ");
                format!(
                    r"{} & ({number}) & {index} & {manner} & {because} & {arrays}\\",
                    row.label.name()
                )
            }
            Ground::Choice(choice) => {
                format!(r" & & & {} & {} & {arrays}\\", row.label, maths(&choice.text()))
            }
        }
    };
    let result = if trace.failed() { String::new() } else { domains(trace, trace.last_step()) };
    format!(
        r"{}
\begin{{longtable}}[l]{{L{{0.8cm}}L{{1.7cm}}L{{0.8cm}}L{{2.3cm}}L{{4.2cm}}L{{4.6cm}}}}
\toprule
Step & Constraint & $i$ & Use & Because & Result\\
\midrule
\endhead
{}
\bottomrule
\end{{longtable}}
{}

{result}",
        domains(trace, 0) + &names(trace),
        joined((1..=trace.last_step()).map(row), "\n"),
        escaped(&Ending::of(trace).text)
    )
}

pub(super) fn names(trace: &Trace) -> String {
    let line = |(name, places)| {
        format!("\n{{\\raggedright {} is {}.\\par}}", escaped(name), joined(places, ", "))
    };
    trace.slots().names.iter().map(line).collect()
}

pub(super) fn domains(trace: &Trace, step: usize) -> String {
    let line = |first| {
        let (name, domains) = LogRow::array(trace, step, first, DOMAINS_WIDTH);
        array(name, &domains)
    };
    format!(
        "{{\\raggedright {}\\par}}",
        joined([Variable::A(1), Variable::B(1), Variable::Alpha(0)].map(line), "\\\\\n")
    )
}

fn array(name: &str, domains: &str) -> String {
    format!(
        r"\makebox[1.5em][l]{{{}:}}\texttt{{{}}}",
        maths(name),
        escaped(domains).replace(r"\_", r"\char95{}")
    )
}
