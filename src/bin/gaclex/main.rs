//! The `gaclex` command.

mod arguments;
mod source;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use arguments::{
    CensusArguments, Command, ExportArguments, Format, Language, ProveArguments, SearchArguments,
    TraceArguments, TraceFormat,
};
use clap::Parser;
use gaclex::unstable::check::{Census, Property, Proved, Sizes};
use gaclex::unstable::engine::Label;
use gaclex::unstable::explain::picture::BoardStyle;
use gaclex::unstable::input::check_choices;
use gaclex::unstable::model::{Options, Side};
use gaclex::unstable::output::{self, Figure, Log, Sheet};
use gaclex::unstable::search::{Limits, Problem, Search};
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
    use TraceFormat::{Beamer, Json, Key, Latex, Questions, Summary, Svg, Text, Tikz, Worksheet};
    let is_figure = matches!(arguments.format, Svg | Tikz);
    let figure_flags = [
        ("--step", arguments.step.is_some()),
        ("--no-caption", arguments.no_caption),
        ("--board", arguments.board.is_some() && arguments.format != Beamer),
    ];
    if let Some((flag, _)) = figure_flags.into_iter().find(|&(_, is_given)| is_given && !is_figure)
    {
        return Err(Error::new(format!(
            "{flag} is for a figure. Add --format svg or tikz, or drop {flag}."
        ))
        .into());
    }
    let load = || {
        let instance = source::load(&arguments.source, &arguments.settings)?;
        let style = BoardStyle::new(instance.value_range(), arguments.board);
        Trace::consuming(instance).map(|trace| (trace, style))
    };
    match arguments.format {
        Worksheet | Questions | Key => {
            let is_named = arguments.source.a.is_some() || arguments.source.file.is_some();
            let own = is_named
                .then(|| source::load(&arguments.source, &arguments.settings))
                .transpose()?;
            let sheets = [(Key, Sheet::Questions), (Questions, Sheet::Key)]
                .into_iter()
                .filter(|&(other, _)| other != arguments.format);
            write!(
                out,
                "{}",
                output::Worksheet::new(&own, arguments.seed)?
                    .latex(&Vec::from_iter(sheets.map(|(_, sheet)| sheet)))
            )?;
        }
        Text => write!(out, "{}", Log(&load()?.0))?,
        Summary => write!(out, "{}", output::summary(&load()?.0))?,
        Latex => write!(out, "{}", output::latex_table(&load()?.0)?)?,
        Json => write_json(out, &load()?.0)?,
        Beamer => {
            write!(out, "{}", load().and_then(|(trace, style)| output::beamer(&trace, style))?)?;
        }
        Svg | Tikz => {
            let (trace, style) = load()?;
            let figure =
                Figure::of(&trace, step_of(&trace, arguments.step)?, style, !arguments.no_caption);
            let write = if arguments.format == Svg { output::svg } else { output::tikz };
            write!(out, "{}", write(&[figure]))?;
        }
    }
    Ok(())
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
    let mut census = Census::new(
        Sizes::new(arguments.length, arguments.values, MAX_CENSUS_INSTANCES)?,
        options.clone(),
    );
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

fn prove(arguments: &ProveArguments, out: &mut impl Write) -> Outcome {
    let options = arguments.settings.applied_to(&Options::default())?;
    let proved = Proved::of(&options, arguments.values);
    if arguments.format == Format::Json {
        return write_json(out, &proved);
    }
    writeln!(out, "{}, by {}", options.order(), options.description())?;
    for property in Property::ALL {
        let fault = |instance: &Instance| {
            format!(
                "no. -a '{}' -b '{}' {}",
                instance.written(Side::A),
                instance.written(Side::B),
                property.fault(options.encoding.symbol)
            )
        };
        writeln!(
            out,
            "{}: {}.",
            property.title(),
            proved.counterexample(property).map_or("proved for every length".to_owned(), fault)
        )?;
    }
    let scope = arguments.values.map_or(Proved::SCOPE.to_owned(), |values| {
        format!(
            "This covers distinct variables with values from 0 to {}, propagated by the unit rule.",
            values - 1
        )
    });
    Ok(writeln!(out, "{scope}")?)
}

fn search(arguments: &SearchArguments, out: &mut impl Write) -> Outcome {
    let SearchArguments {
        model,
        order: ordering,
        descending,
        values,
        strict,
        branch: branching,
        ref encoding,
        format,
        ..
    } = *arguments;
    let encoding = arguments
        .encoding_file
        .as_deref()
        .map_or(Ok(encoding.clone()), arguments::read_encoding)?;
    let problem = Problem {
        model: model.into(),
        values,
        start: Vec::new(),
        ordering,
        descending,
        strict,
        branching,
        encoding,
    };
    let mut search = Search::new(&problem, problem.shape(Limits::COMMAND)?);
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
    writeln!(out, "{}", problem.title())?;
    Ok(writeln!(
        out,
        "solutions: {}\nnodes: {}\nfailures: {}",
        totals.solutions, totals.nodes, totals.failures
    )?)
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
