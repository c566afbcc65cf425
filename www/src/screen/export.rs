//! The files that the page can save. Each is written by the engine, as it is for the command.

use gaclex::Error;
use gaclex::unstable::explain::picture::{BoardStyle, Reveal};
use gaclex::unstable::output::{
    Figure, Log, beamer, beamer_frame, dimacs, latex_table, minizinc, powerpoint, svg, tikz,
};
use gaclex::unstable::words::grouped;

use super::{Screen, View};
use crate::board::ShownBoard;
use crate::compare::{self, Lane};
use crate::navigation::{Dialog, SlideTool};

/// A longer log takes seconds to write, and the page would stand still meanwhile.
const MAX_LOG_STEPS: usize = 5_000;

/// What a file is made from. It is offered only while that is on screen.
#[derive(Clone, Copy)]
enum Writer {
    Figures(fn(&[Figure]) -> String),
    Instance(fn(&ShownBoard) -> String),
    Trace(fn(&ShownBoard) -> Result<String, Error>),
    TraceAsBytes(fn(&ShownBoard) -> Result<Vec<u8>, Error>),
}

pub struct Format {
    pub title: &'static str,
    pub about: &'static str,
    /// A name that ends in `.png` is drawn from the SVG that is written.
    pub file_name: &'static str,
    /// The parts of Share & export that offer it.
    pub suits: &'static [Dialog],
    writer: Writer,
}

impl Format {
    pub fn is_offered(&self, screen: &Screen) -> bool {
        match (self.writer, screen.view) {
            (Writer::Figures(_), View::Compare) => screen.compare().tab == compare::Tab::Steps,
            (Writer::Figures(_), _) => true,
            (Writer::Instance(_), view) => view != View::Search,
            (Writer::Trace(_) | Writer::TraceAsBytes(_), view) => view == View::Propagate,
        }
    }

    pub fn is_figure(&self) -> bool {
        matches!(self.writer, Writer::Figures(_))
    }

    pub fn write(&self, screen: &Screen, has_caption: bool) -> Result<Vec<u8>, Error> {
        match self.writer {
            Writer::Figures(write) => Ok(write(&screen.figures(has_caption)).into()),
            Writer::Instance(write) => Ok(write(&screen.board()).into()),
            Writer::Trace(write) => write(&screen.board()).map(Vec::from),
            Writer::TraceAsBytes(write) => write(&screen.board()),
        }
    }
}

impl Screen {
    /// The boards that are on screen.
    pub fn figures(&self, has_caption: bool) -> Vec<Figure> {
        match self.view {
            View::Propagate => {
                let shown = self.propagate();
                let board = &shown.board;
                vec![Figure::of(&*board.trace, board.cursor.step, shown.style(), has_caption)]
            }
            View::Compare => {
                let shown = self.compare();
                let figure = |lane: &Lane| Figure {
                    title: Some(lane.title()),
                    ..Figure::of(
                        &*lane.of.run.replay,
                        lane.cursor.step,
                        shown.board.style,
                        has_caption,
                    )
                };
                shown.lanes.iter().map(figure).collect()
            }
            View::Search => self.search().figures(has_caption),
        }
    }
}

fn log(board: &ShownBoard) -> Result<String, Error> {
    if board.cursor.last > MAX_LOG_STEPS {
        return Err(Error::new(format!(
            "the page writes logs of up to {} steps. \
             Save the instance and give it to gaclex trace.",
            grouped(MAX_LOG_STEPS)
        )));
    }
    Ok(Log(&board.trace).to_string())
}

/// For a file with every step, in which the board follows the constraint that fires.
fn whole_style(board: &ShownBoard) -> BoardStyle {
    BoardStyle { centre: None, reveal: Reveal::All, ..board.style }
}

const POWERPOINT: Dialog = Dialog::Slides(SlideTool::PowerPoint);
const BEAMER: Dialog = Dialog::Slides(SlideTool::Beamer);

pub static FORMATS: [Format; 11] = [
    Format {
        title: "SVG",
        about: "for the web",
        file_name: "board.svg",
        suits: &[Dialog::Paper],
        writer: Writer::Figures(svg),
    },
    Format {
        title: "PNG",
        about: "a picture for any program",
        file_name: "board.png",
        suits: &[Dialog::Paper, POWERPOINT],
        writer: Writer::Figures(svg),
    },
    Format {
        title: "TikZ",
        about: "for LaTeX",
        file_name: "board.tex",
        suits: &[Dialog::Paper, BEAMER],
        writer: Writer::Figures(tikz),
    },
    Format {
        title: "LaTeX table",
        about: "every step, a row each",
        file_name: "trace.tex",
        suits: &[Dialog::Paper],
        writer: Writer::Trace(|board| latex_table(&board.trace)),
    },
    Format {
        title: "Log",
        about: "every step, as plain text",
        file_name: "trace.txt",
        suits: &[Dialog::Paper],
        writer: Writer::Trace(log),
    },
    Format {
        title: "PowerPoint file",
        about: "a slide for each step, to edit as you like",
        file_name: "steps.pptx",
        suits: &[POWERPOINT],
        writer: Writer::TraceAsBytes(|board| powerpoint(&board.trace, whole_style(board))),
    },
    Format {
        title: "One frame",
        about: "every step as an overlay, for your own talk",
        file_name: "steps.tex",
        suits: &[BEAMER],
        writer: Writer::Trace(|board| beamer_frame(&board.trace, whole_style(board))),
    },
    Format {
        title: "A whole document",
        about: "every step, a frame each",
        file_name: "frames.tex",
        suits: &[BEAMER],
        writer: Writer::Trace(|board| beamer(&board.trace, whole_style(board))),
    },
    Format {
        title: "MiniZinc",
        about: "a model for a real solver",
        file_name: "lex.mzn",
        suits: &[Dialog::Solver],
        writer: Writer::Trace(|board| Ok(minizinc(&board.instance_with_choices()))),
    },
    Format {
        title: "DIMACS",
        about: "CNF, for 0/1 vectors",
        file_name: "lex.cnf",
        suits: &[Dialog::Solver],
        writer: Writer::Trace(|board| dimacs(&board.instance_with_choices())),
    },
    Format {
        title: "Instance",
        about: "JSON, for the command or to open again",
        file_name: "instance.json",
        suits: &[Dialog::Solver],
        writer: Writer::Instance(|board| board.instance_with_choices().to_json()),
    },
];
