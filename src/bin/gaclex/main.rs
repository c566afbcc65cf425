//! The `gaclex` command.

mod arguments;
mod source;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use arguments::{
    CensusArguments, Command, ExportArguments, Format, Language, SearchArguments, TraceArguments,
    TraceFormat,
};
use clap::Parser;
use gaclex::unstable::check::{Census, Sizes};
use gaclex::unstable::model::Options;
use gaclex::unstable::output::{self, Log};
use gaclex::unstable::search::{MAX_CELLS, Problem, Search};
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
        Command::Search(arguments) => search(&arguments, out),
        Command::Export(arguments) => export(&arguments, out),
    };
    let Err(error) = outcome.and_then(|()| Ok(out.flush()?)) else { return ExitCode::SUCCESS };
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        // The reader has all that it wanted.
        return ExitCode::SUCCESS;
    }
    // Standard error may be closed too, and then there is nobody to tell.
    writeln!(io::stderr(), "error: {error}").ok();
    ExitCode::from(if error.is::<Error>() { 2 } else { 1 })
}

fn trace(arguments: &TraceArguments, out: &mut impl Write) -> Outcome {
    if arguments.step.is_some() && arguments.format != TraceFormat::Svg {
        return Err(Error::new(
            "--step chooses the picture for --format svg. Add that, or drop --step.",
        )
        .into());
    }
    let load = || {
        source::load(&arguments.source, &arguments.settings)
            .map(|instance| (instance.value_range(), Trace::consuming(instance)))
    };
    match arguments.format {
        TraceFormat::Worksheet => write!(out, "{}", output::worksheet(arguments.seed))?,
        TraceFormat::Text => write!(out, "{}", Log(&load()?.1))?,
        TraceFormat::Summary => write!(out, "{}", output::summary(&load()?.1))?,
        TraceFormat::Latex => write!(out, "{}", output::latex_table(&load()?.1)?)?,
        TraceFormat::Json => write_json(out, &load()?.1)?,
        TraceFormat::Beamer => {
            let (values, trace) = load()?;
            write!(out, "{}", output::beamer(&trace, values)?)?;
        }
        TraceFormat::Svg => {
            let (values, trace) = load()?;
            let (last, step) = (trace.last_step(), arguments.step.unwrap_or(trace.last_step()));
            if step > last {
                return Err(Error::new(format!(
                    "--step: there is no step {step}. Choose from 0 to {last}."
                ))
                .into());
            }
            write!(out, "{}", output::svg(&trace, step, values))?;
        }
    }
    Ok(())
}

fn census(arguments: &CensusArguments, out: &mut impl Write) -> Outcome {
    let options = arguments.settings.applied_to(Options::default())?;
    let mut census =
        Census::new(Sizes::new(arguments.length, arguments.values, MAX_CENSUS_INSTANCES)?, options);
    let style = ProgressStyle::with_template("{wide_bar} {human_pos} of {human_len}, {eta} left")?;
    let progress = ProgressBar::new(census.sizes.total).with_style(style);
    while !census.sizes.is_finished() {
        census.advance(10_000);
        progress.set_position(census.sizes.done);
    }
    progress.finish_and_clear();
    if arguments.format == Format::Json {
        let pair = |instance: &Instance| json!({ "a": instance.a.to_string(), "b": instance.b.to_string() });
        let counterexamples: Vec<_> = census.counterexamples.iter().map(pair).collect();
        return write_json(
            out,
            &json!({ "instances": census.sizes.total, "not_gac": census.not_gac, "counterexamples": counterexamples }),
        );
    }
    writeln!(out, "{}, by {}", options.order(), options.description())?;
    writeln!(
        out,
        "Length {}, values 0..{}. {}",
        arguments.length,
        arguments.values - 1,
        census.finding()
    )?;
    for instance in census.counterexamples.iter().take(5) {
        writeln!(out, "  -a '{}' -b '{}'", instance.a, instance.b)?;
    }
    Ok(writeln!(out, "{}", Census::CAVEAT)?)
}

fn search(arguments: &SearchArguments, out: &mut impl Write) -> Outcome {
    let SearchArguments { model, order, descending, encoding, format } = *arguments;
    let problem = Problem { model: model.into(), ordering: order, descending, encoding };
    let mut search = Search::new(problem, problem.model.shape(MAX_CELLS)?);
    let progress = ProgressBar::new_spinner()
        .with_style(ProgressStyle::with_template("{spinner} {human_pos} nodes, {msg}")?);
    while !search.is_finished() {
        search.advance(50_000);
        progress.set_position(search.totals.nodes);
        progress.set_message(counted(search.totals.solutions, "solution"));
    }
    progress.finish_and_clear();
    let totals = search.totals;
    if format == Format::Json {
        return write_json(out, &totals);
    }
    writeln!(
        out,
        "{}, {}{}",
        problem.model.title(),
        order.title(),
        if descending { ", descending" } else { "" }
    )?;
    Ok(writeln!(
        out,
        "solutions: {}\nnodes: {}\nfailures: {}",
        totals.solutions, totals.nodes, totals.failures
    )?)
}

fn export(arguments: &ExportArguments, out: &mut impl Write) -> Outcome {
    let instance = source::load(&arguments.source, &arguments.settings)?;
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
