//! The files that the page can save. Each is written by the engine, as it is for the command.

use gaclex::Error;
use gaclex::unstable::output::{Log, beamer, dimacs, latex_table, minizinc, svg, worksheet};

use super::Workspace;

/// A longer log takes seconds to write, and the page would stand still meanwhile.
const MAX_LOG_STEPS: usize = 5_000;

pub struct Format {
    pub title: &'static str,
    pub about: &'static str,
    /// A name that ends in `.png` is drawn from the SVG that `write` gives.
    pub file_name: &'static str,
    pub write: fn(&Workspace) -> Result<String, Error>,
}

fn picture(workspace: &Workspace) -> Result<String, Error> {
    Ok(svg(&*workspace.trace, workspace.cursor.step, workspace.draft.values))
}

fn log(workspace: &Workspace) -> Result<String, Error> {
    if workspace.cursor.last > MAX_LOG_STEPS {
        let limit = gaclex::unstable::words::grouped(MAX_LOG_STEPS);
        return Err(Error::new(format!(
            "the page writes logs of up to {limit} steps. Save the instance and give it to gaclex trace."
        )));
    }
    Ok(Log(&workspace.trace).to_string())
}

pub static FORMATS: [Format; 9] = [
    Format {
        title: "Instance",
        about: "JSON, to open again later",
        file_name: "instance.json",
        write: |workspace| Ok(workspace.instance().to_json()),
    },
    Format {
        title: "SVG",
        about: "the board at this step",
        file_name: "board.svg",
        write: picture,
    },
    Format {
        title: "PNG",
        about: "the board at this step",
        file_name: "board.png",
        write: picture,
    },
    Format { title: "Log", about: "every step, as plain text", file_name: "trace.txt", write: log },
    Format {
        title: "LaTeX table",
        about: "every step, a row each",
        file_name: "trace.tex",
        write: |workspace| latex_table(&workspace.trace),
    },
    Format {
        title: "Beamer",
        about: "every step, an overlay each",
        file_name: "frames.tex",
        write: |workspace| beamer(&workspace.trace, workspace.draft.values),
    },
    Format {
        title: "Worksheet",
        about: "six exercises and their key, in LaTeX",
        file_name: "worksheet.tex",
        write: |workspace| {
            Ok(worksheet(workspace.study.exercise.map_or(1, |exercise| exercise.seed)))
        },
    },
    Format {
        title: "MiniZinc",
        about: "a model for a real solver",
        file_name: "lex.mzn",
        write: |workspace| Ok(minizinc(workspace.instance())),
    },
    Format {
        title: "DIMACS",
        about: "CNF, for 0/1 vectors",
        file_name: "lex.cnf",
        write: |workspace| dimacs(workspace.instance()),
    },
];
