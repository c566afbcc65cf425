//! The `gaclex` command.

mod arguments;
mod design;
mod notices;
mod source;

use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;

use arguments::{
    CensusArguments, Command, ExportArguments, Format, Language, ProveArguments, SearchArguments,
    TraceArguments, TraceFormat,
};
use clap::Parser;
use gaclex::unstable::check::{Census, Property, Proved, Sizes};
use gaclex::unstable::engine::Label;
use gaclex::unstable::explain::picture::BoardStyle;
use gaclex::unstable::explain::{Finding, Flaw, Needs};
use gaclex::unstable::input::check_choices;
use gaclex::unstable::model::{Options, Side};
use gaclex::unstable::output::{self, Figure, Log, Sheet};
use gaclex::unstable::search::{Limits, Ordering, Search};
use gaclex::unstable::words::counted;
use gaclex::{Error, Instance, Trace};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;

/// About an hour's work.
const MAX_CENSUS_INSTANCES: u64 = 1_000_000_000;

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let out = &mut BufWriter::new(io::stdout().lock());
    let outcome = match Command::parse() {
        Command::Trace(arguments) => trace(&arguments, out),
        Command::Census(arguments) => census(&arguments, out),
        Command::Prove(arguments) => prove(&arguments, out),
        Command::Search(arguments) => search(&arguments, out),
        Command::Export(arguments) => export(&arguments, out),
    };
    let Err(error) = outcome.and_then(|()| Ok(out.flush()?)) else { return ExitCode::SUCCESS };
    let io_kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
    if io_kind == Some(io::ErrorKind::BrokenPipe) {
        // The reader has all that it wanted.
        return ExitCode::SUCCESS;
    }
    // Standard error may be closed too, and then there is nobody to tell.
    writeln!(io::stderr(), "error: {error}").ok();
    ExitCode::from(if error.is::<Error>() { 2 } else { 1 })
}

fn trace(arguments: &TraceArguments, out: &mut impl Write) -> Outcome {
    check_figure_flags(arguments)?;
    let load = || source::load(&arguments.source, &arguments.settings);
    let run = || Trace::consuming(load()?);
    match arguments.format {
        TraceFormat::Text => write!(out, "{}", Log(&run()?))?,
        TraceFormat::Json => write_json(out, &run()?)?,
        TraceFormat::Summary => write!(out, "{}", output::summary(&run()?))?,
        TraceFormat::Latex => write!(out, "{}", output::latex_table(&run()?)?)?,
        TraceFormat::Beamer => write!(out, "{}", slides(output::beamer, arguments)?)?,
        TraceFormat::Frame => write!(out, "{}", slides(output::beamer_frame, arguments)?)?,
        TraceFormat::Pptx => {
            refuse_terminal()?;
            out.write_all(&slides(output::powerpoint, arguments)?)?;
        }
        TraceFormat::Svg => write!(out, "{}", output::svg(&[figure(load()?, arguments)?]))?,
        TraceFormat::Tikz => write!(out, "{}", output::tikz(&[figure(load()?, arguments)?]))?,
        TraceFormat::Worksheet => worksheet(arguments, &[Sheet::Questions, Sheet::Key], out)?,
        TraceFormat::Questions => worksheet(arguments, &[Sheet::Questions], out)?,
        TraceFormat::Key => worksheet(arguments, &[Sheet::Key], out)?,
    }
    Ok(())
}

/// Refuses a flag that the format would ignore.
fn check_figure_flags(arguments: &TraceArguments) -> Result<(), Error> {
    let is_slides =
        matches!(arguments.format, TraceFormat::Beamer | TraceFormat::Frame | TraceFormat::Pptx);
    let flag = if matches!(arguments.format, TraceFormat::Svg | TraceFormat::Tikz) {
        return Ok(());
    } else if arguments.step.is_some() {
        "--step"
    } else if arguments.no_caption {
        "--no-caption"
    } else if arguments.board.is_some() && !is_slides {
        "--board"
    } else {
        return Ok(());
    };
    Err(Error::new(format!("{flag} is for a figure."))
        .with_mend(format!("Add --format svg or tikz, or drop {flag}.")))
}

fn refuse_terminal() -> Result<(), Error> {
    if io::stdout().is_terminal() {
        return Err(Error::new("a PowerPoint file is not text, so a terminal cannot show it.")
            .with_mend("Send it to a file: add > steps.pptx"));
    }
    Ok(())
}

fn slides<File>(
    export: fn(&Trace, BoardStyle) -> Result<File, Error>,
    arguments: &TraceArguments,
) -> Result<File, Error> {
    let instance = source::load(&arguments.source, &arguments.settings)?;
    let style = BoardStyle::new(instance.value_range(), arguments.board);
    export(&Trace::consuming(instance)?, style)
}

fn figure(instance: Instance, arguments: &TraceArguments) -> Result<Figure, Error> {
    let style = BoardStyle::new(instance.value_range(), arguments.board);
    let trace = Trace::consuming(instance)?;
    let step = step_of(&trace, arguments.step)?;
    Ok(Figure::of(&trace, step, style, !arguments.no_caption))
}

fn worksheet(arguments: &TraceArguments, sheets: &[Sheet], out: &mut impl Write) -> Outcome {
    let TraceArguments { source, settings, seed, .. } = arguments;
    let is_named = source.a.is_some() || source.file.is_some();
    let own = if is_named { Some(source::load(source, settings)?) } else { None };
    Ok(write!(out, "{}", output::Worksheet::new(&own, *seed)?.latex(sheets))?)
}

fn step_of(trace: &Trace, label: Option<Label>) -> Result<usize, Error> {
    let Some(label) = label else { return Ok(trace.last_step()) };
    let last = trace.history().label(trace.last_step());
    let missing =
        || Error::new(format!("there is no {label}. The trace ends at {last}.")).at("--step");
    trace.history().find(label).ok_or_else(missing)
}

fn census(arguments: &CensusArguments, out: &mut impl Write) -> Outcome {
    let options = arguments.settings.applied_to(&Options::default())?;
    let sizes = Sizes::new(arguments.length, arguments.values, MAX_CENSUS_INSTANCES)?;
    options.encoding.check_values(arguments.values)?;
    notices::flag_flaw(&options);
    let mut census = Census::new(sizes, options);
    let style = ProgressStyle::with_template("{wide_bar} {human_pos} of {human_len}, {eta} left")?;
    let progress = ProgressBar::new(census.sizes.total).with_style(style);
    while !census.sizes.is_finished() {
        census.advance(10_000);
        progress.set_position(census.sizes.done);
    }
    progress.finish_and_clear();
    match arguments.format {
        Format::Json => write_json(out, &census_json(&census)),
        Format::Text => write_census(out, &census),
    }
}

fn census_json(census: &Census) -> serde_json::Value {
    let vectors =
        |Instance { a, b, .. }: &Instance| json!({ "a": a.to_string(), "b": b.to_string() });
    let counterexamples: Vec<_> = census.counterexamples.iter().map(vectors).collect();
    json!({
        "instances": census.sizes.total,
        "not_gac": census.not_gac,
        "counterexamples": counterexamples,
    })
}

fn write_census(out: &mut impl Write, census: &Census) -> Outcome {
    let Sizes { length, values, .. } = census.sizes;
    write_heading(out, census.options())?;
    writeln!(out, "Length {length}, values 0..{}. {}", values - 1, census.finding())?;
    for instance in census.counterexamples.iter().take(5) {
        writeln!(out, "  -a '{}' -b '{}'", instance.a, instance.b)?;
    }
    Ok(writeln!(out, "{}", Census::CAVEAT)?)
}

fn write_heading(out: &mut impl Write, options: &Options) -> io::Result<()> {
    writeln!(out, "{}, by {}", options.order(), options.description())
}

fn prove(arguments: &ProveArguments, out: &mut impl Write) -> Outcome {
    let options = arguments.settings.applied_to(&Options::default())?;
    if let Some(values) = arguments.values {
        options.encoding.check_values(values)?;
    }
    let proved = Proved::of(&options, arguments.values);
    if arguments.format == Format::Json {
        return write_json(out, &proved);
    }
    write_heading(out, &options)?;
    if options.encoding.is_own() {
        write_clauses(out, &options)?;
    }
    Ok(write_verdicts(out, &proved)?)
}

/// What someone's formulas became, as they are posted.
fn write_clauses(out: &mut impl Write, options: &Options) -> io::Result<()> {
    for clause in options.posted_clauses() {
        writeln!(out, "  {} {}", clause.label(), clause.general_formula(options.encoding.symbol))?;
    }
    Ok(())
}

fn write_verdicts(out: &mut impl Write, proved: &Proved) -> io::Result<()> {
    let needs = Needs::of(proved);
    for property in Property::ALL {
        write!(out, "{}: ", property.title())?;
        match Finding::of(proved, property) {
            Finding::Proved => write!(out, "{}.", proved.claim())?,
            Finding::Refuted { instance, fault } => {
                let [a, b] = Side::BOTH.map(|side| instance.written(side));
                write!(out, "no. -a '{a}' -b '{b}' {fault}.")?;
            }
        }
        match needs.sentence(property) {
            Some(needed) => writeln!(out, " {needed}")?,
            None => writeln!(out)?,
        }
    }
    let diagnosis = Flaw::of(proved.options()).and_then(|flaw| flaw.diagnosis());
    for remark in [diagnosis, needs.spare_sentence()].into_iter().flatten() {
        writeln!(out, "{remark}")?;
    }
    writeln!(out, "{}", proved.scope())
}

fn search(arguments: &SearchArguments, out: &mut impl Write) -> Outcome {
    let problem = arguments.problem()?;
    let shape = problem.shape(Limits::COMMAND)?;
    if problem.ordering != Ordering::None {
        let options = Options { strict: problem.strict, ..Options::default() };
        notices::flag_flaw(&options.with_encoding(&problem.encoding));
    }
    let mut search = Search::new(&problem, shape);
    let style = ProgressStyle::with_template("{spinner} {human_pos} nodes, {msg}")?;
    let progress = ProgressBar::new_spinner().with_style(style);
    while !search.is_finished() {
        search.advance(50_000);
        progress.set_position(search.totals.nodes);
        progress.set_message(counted(search.totals.solutions, "solution"));
    }
    progress.finish_and_clear();
    let totals = search.totals;
    if arguments.format == Format::Json {
        return write_json(out, &totals);
    }
    writeln!(out, "{}", problem.title())?;
    writeln!(out, "solutions: {}", totals.solutions)?;
    writeln!(out, "nodes: {}", totals.nodes)?;
    Ok(writeln!(out, "failures: {}", totals.failures)?)
}

fn export(arguments: &ExportArguments, out: &mut impl Write) -> Outcome {
    let instance = source::load(&arguments.source, &arguments.settings)?;
    check_choices(&instance)?;
    let text = match arguments.language {
        Language::Minizinc => output::minizinc(&instance),
        Language::Dimacs => output::dimacs(&instance)?,
    };
    Ok(out.write_all(text.as_bytes())?)
}

fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> Outcome {
    serde_json::to_writer(&mut *out, value).map_err(io::Error::from)?;
    Ok(writeln!(out)?)
}
