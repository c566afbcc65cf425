//! Texts that are no instance, but that deserve a better answer than a complaint about some word.

use super::source::{Numbered, numbered_lines};
use crate::Error;

/// What GACLex wrote for a reader or a solver. Its log begins like an instance, so ask this first.
pub fn own_output(text: &str) -> Option<Error> {
    let title = text.trim_start().lines().next()?;
    if !title.contains("lex B, by the ") {
        return None;
    }
    let is_row_of_alpha = |line: &str| line.starts_with("α:") || line.starts_with("X:");
    let (what, mend) = if title.starts_with('%') {
        ("a MiniZinc model that GACLex wrote", "its domains are A_domain and B_domain")
    } else if title.starts_with("c ") {
        ("CNF that GACLex wrote", "its first clauses are the fixed values")
    } else if text.lines().take(6).any(is_row_of_alpha) {
        ("the log of a trace", "keep only its first line and the first A: and B:")
    } else {
        return None;
    };
    Some(Error::new(format!(
        "this is {what}, and not an instance. \
         Open the instance.json that the page saves, or give the vectors: {mend}."
    )))
}

pub fn trace_json() -> Error {
    Error::new(
        "this is a trace, whose “a” and “b” are the domains at the end. \
         Open the instance.json that the page saves, \
         or keep only those two keys to start from there.",
    )
}

/// For a text that could not be read.
pub fn program(text: &str) -> Option<Error> {
    const STARTS: [&str; 8] =
        ["import ", "#include", "def ", "public ", "using ", "package ", ":- ", "language ESSENCE"];
    const MARKS: [&str; 9] = [
        " import ", "new ", "IntVar", "intvar(", "boolvar(", "VarArray", "IRT_", "model.",
        "solver.",
    ];
    let is_code = |line: &str| {
        STARTS.iter().any(|start| line.trim_start().starts_with(start))
            || MARKS.iter().any(|mark| line.contains(mark) && line.contains(['(', '*']))
    };
    let is_xml = text.trim_start().starts_with('<') && (text.contains("</") || text.contains("/>"));
    numbered_lines(text).take(200).find_map(|Numbered { number, text: line }| {
        let what = if is_xml && line.contains('<') {
            "XML, which is not read"
        } else if line.contains("] ins ") || line.contains("#=") && line.contains('(') {
            "Prolog, of which only a lone lex_chain is read"
        } else if is_code(line) {
            "a program. Apart from small MiniZinc models, programming languages are out of scope"
        } else {
            return None;
        };
        Some(Error::new(format!(
            "line {number}: this looks like {what}. \
             Write the constraint in the form of this example: \
             [x,y,0..5] <=lex [2,1,0] where x, y in 1..3."
        )))
    })
}
