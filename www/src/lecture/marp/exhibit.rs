//! What a slide shows in place of a board or beside it, as Markdown in the deck's own theme.

use gaclex::unstable::compare::Family;
use gaclex::unstable::explain::Proof;
use gaclex::unstable::model::{Clause, Options};
use gaclex::unstable::words::{grouped, joined};

use crate::board::ShownBoard;
use crate::encoding::arrows_in_words;
use crate::lecture::deck::{Picture, SlideBoard};
use crate::lecture::nested::NestedFormula;

/// The rows of the table that stands for the plot of work.
const LENGTHS: [usize; 5] = [1, 5, 10, 15, 20];

/// `None` if the slide shows its board.
pub fn in_place(slide_board: &SlideBoard, board: &ShownBoard) -> Option<String> {
    let options = board.options();
    Some(match slide_board.picture {
        Picture::Board(_) | Picture::Pattern => return None,
        Picture::Formula => formula(&NestedFormula::of(board.instance(), usize::MAX)),
        Picture::Constraints => constraints(options, &slide_board.constraints),
        Picture::Growth => growth(options),
        Picture::States => states(options),
    })
}

pub fn beside(slide_board: &SlideBoard, board: &ShownBoard) -> String {
    let mut parts = Vec::new();
    if !slide_board.constraints.is_empty() {
        parts.push(constraints(board.options(), &slide_board.constraints));
    }
    if slide_board.picture == Picture::Pattern
        && board.moment().has_stopped()
        && let Ok(proof) = Proof::at(&board.trace, board.cursor.step)
    {
        parts.push(escaped(&format!("α = {} fits {}", proof.alpha(), proof.pattern)));
    }
    parts.join("\n\n")
}

fn formula(formula: &NestedFormula) -> String {
    let indented = |(depth, line): (usize, &String)| "&emsp;".repeat(depth) + &escaped(line);
    let lines = joined(formula.lines.iter().enumerate().map(indented), "<br>");
    format!("{lines}\n\n{}", formula.count)
}

/// Those that are posted. With no numbers, all of them.
fn constraints(options: &Options, only: &[u8]) -> String {
    let is_listed = |clause: &&Clause| {
        clause.is_posted(options) && (only.is_empty() || only.contains(&clause.number))
    };
    let line = |clause: &Clause| {
        let term = |(number, term)| {
            format!("{term} {}", clause.connective_after(number).unwrap_or_default())
        };
        let terms = clause.general_terms(options.encoding.symbol).into_iter().enumerate();
        let part = clause.part.map(String::from).unwrap_or_default();
        format!("**({}{part})** {}", clause.number, escaped(joined(terms.map(term), " ").trim()))
    };
    joined(options.table().clauses.iter().filter(is_listed).map(line), "\n\n")
}

fn growth(options: &Options) -> String {
    let encoding = &options.encoding;
    let longest = LENGTHS[LENGTHS.len() - 1];
    let looks = Family::worst_for(encoding).looks(encoding, longest);
    let row =
        |n: usize| format!("| {n} | {} | {} |", grouped(looks[n - 1]), grouped(4u64.pow(n as u32)));
    format!(
        "| length n | {}: looks | naive, on open bits: tuples |\n| --: | --: | --: |\n{}",
        escaped(encoding.title),
        joined(LENGTHS.map(row), "\n")
    )
}

fn states(options: &Options) -> String {
    let row = |(from, to): (String, Vec<String>)| format!("| {from} | {} |", to.join(", "));
    format!(
        "| Phase and latest {} | Arrows to |\n| --- | --- |\n{}",
        options.encoding.symbol,
        joined(arrows_in_words(options).into_iter().map(row), "\n")
    )
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        if r"\`*_[]<>|$&~".contains(letter) {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    escaped
}
