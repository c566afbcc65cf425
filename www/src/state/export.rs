//! The files that the page can save. Each is written by the engine, as it is for the command.

use gaclex::Error;
use gaclex::unstable::explain::picture::{BoardStyle, Reveal};
use gaclex::unstable::output::{Figure, Log, beamer, dimacs, latex_table, minizinc, svg, tikz};
use gaclex::unstable::words::grouped;

use super::{Desk, Lane, Part, View};

/// A longer log takes seconds to write, and the page would stand still meanwhile.
const MAX_LOG_STEPS: usize = 5_000;

/// What a file is made from. It is offered only while that is on screen.
#[derive(Clone, Copy)]
pub enum Writer {
    Boards(fn(&[Figure]) -> String),
    Instance(fn(&Desk) -> String),
    Trace(fn(&Desk) -> Result<String, Error>),
}

pub struct Format {
    pub title: &'static str,
    pub about: &'static str,
    /// A name that ends in `.png` is drawn from the SVG that is written.
    pub file_name: &'static str,
    pub writer: Writer,
}

impl Format {
    pub fn is_offered(&self, view: View, part: Part) -> bool {
        match self.writer {
            Writer::Boards(_) => view == View::Search || part == Part::Steps,
            Writer::Instance(_) => view != View::Search,
            Writer::Trace(_) => view == View::Propagate,
        }
    }

    pub fn is_figure(&self) -> bool {
        matches!(self.writer, Writer::Boards(_))
    }

    pub fn write(&self, desk: &Desk, has_caption: bool) -> Result<String, Error> {
        match self.writer {
            Writer::Boards(write) => Ok(write(&figures(desk, has_caption))),
            Writer::Instance(write) => Ok(write(desk)),
            Writer::Trace(write) => write(desk),
        }
    }
}

pub fn figures(desk: &Desk, has_caption: bool) -> Vec<Figure> {
    let (workspace, look) = (&desk.workspace, desk.workspace.look());
    let lane = |lane: &Lane| Figure {
        title: Some(lane.title()),
        ..Figure::of(&*lane.run.replay, lane.cursor.step, look, has_caption)
    };
    match desk.view {
        View::Search => desk.searching.figures(desk.part, has_caption),
        View::Compare => desk.comparison.lanes.iter().map(lane).collect(),
        _ => vec![Figure::of(&*workspace.trace, workspace.cursor.step, look, has_caption)],
    }
}

fn log(Desk { workspace, .. }: &Desk) -> Result<String, Error> {
    if workspace.cursor.last > MAX_LOG_STEPS {
        let limit = grouped(MAX_LOG_STEPS);
        return Err(Error::new(format!(
            "the page writes logs of up to {limit} steps. Save the instance and give it to gaclex trace."
        )));
    }
    Ok(Log(&workspace.trace).to_string())
}

pub static FORMATS: [Format; 9] = [
    Format {
        title: "SVG",
        about: "for the web",
        file_name: "board.svg",
        writer: Writer::Boards(svg),
    },
    Format {
        title: "PNG",
        about: "for slides",
        file_name: "board.png",
        writer: Writer::Boards(svg),
    },
    Format {
        title: "TikZ",
        about: "for LaTeX",
        file_name: "board.tex",
        writer: Writer::Boards(tikz),
    },
    Format {
        title: "Instance",
        about: "JSON, to open again later",
        file_name: "instance.json",
        writer: Writer::Instance(|desk| desk.workspace.draft.with_choices().to_json()),
    },
    Format {
        title: "Log",
        about: "every step, as plain text",
        file_name: "trace.txt",
        writer: Writer::Trace(log),
    },
    Format {
        title: "LaTeX table",
        about: "every step, a row each",
        file_name: "trace.tex",
        writer: Writer::Trace(|desk| latex_table(&desk.workspace.trace)),
    },
    Format {
        title: "Beamer",
        about: "every step, a frame each",
        file_name: "frames.tex",
        writer: Writer::Trace(|desk| {
            beamer(
                &desk.workspace.trace,
                BoardStyle { centre: None, reveal: Reveal::All, ..desk.workspace.look() },
            )
        }),
    },
    Format {
        title: "MiniZinc",
        about: "a model for a real solver",
        file_name: "lex.mzn",
        writer: Writer::Trace(|desk| Ok(minizinc(&desk.workspace.draft.with_choices()))),
    },
    Format {
        title: "DIMACS",
        about: "CNF, for 0/1 vectors",
        file_name: "lex.cnf",
        writer: Writer::Trace(|desk| dimacs(&desk.workspace.draft.with_choices())),
    },
];
