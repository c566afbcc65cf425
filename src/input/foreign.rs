//! Texts that are no instance, but that deserve a better answer than a complaint about some word.

use super::document::numbered_lines;
use crate::Error;

/// What GACLex wrote for a reader or a solver. Its log begins like an instance, so ask this first.
pub fn own_output(text: &str) -> Option<Error> {
    let head: Vec<_> = text.trim_start().lines().take(3).collect();
    let has_our_title = head.first().is_some_and(|title| title.contains("lex B, by the "));
    let (what, mend) = if has_our_title && head[0].starts_with('%') {
        (
            "a MiniZinc model that GACLex wrote, with the encoding spelled out",
            "its domains are A_domain and B_domain",
        )
    } else if has_our_title && head[0].starts_with("c ") {
        ("CNF that GACLex wrote", "its first clauses are the fixed values")
    } else if has_our_title
        && text.lines().take(6).any(|line| line.starts_with("α:") || line.starts_with("X:"))
    {
        ("the log of a trace", "keep only its first line and the first A: and B:")
    } else {
        return None;
    };
    Some(Error::new(format!(
        "this is {what}, and not an instance. Open the instance.json that the page saves, or give the vectors: {mend}."
    )))
}

pub fn trace_json() -> Error {
    Error::new(
        "this is a trace, whose “a” and “b” are the domains at the end. Open the instance.json that the page saves, or keep only those two keys to start from there.",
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
    let (number, _) = numbered_lines(text).take(200).find(|(_, line)| is_code(line))?;
    Some(Error::new(format!(
        "line {number}: this looks like a program. Apart from small MiniZinc models, programming languages are out of scope. Write the constraint as [0,1,_] <=lex [0,_,0]."
    )))
}
