//! From a line of LaTeX or of a Markdown table to the plain notation.

use std::borrow::Cow;

use winnow::Parser;
use winnow::ascii::alpha1;
use winnow::combinator::alt;
use winnow::token::take;

use super::Parsed;

/// Any other macro stays as it is, and so is refused if it stands in a vector.
const MACROS: [(&[&str], &str); 12] = [
    (&["le", "leq", "leqslant", "leqq", "preceq"], "≤"),
    (&["ge", "geq", "geqslant", "geqq", "succeq"], "≥"),
    (&["lt", "prec"], "≺"),
    (&["gt", "succ"], "≻"),
    (&["langle"], "⟨"),
    (&["rangle"], "⟩"),
    (&["dots", "ldots", "cdots", "dotsc"], "..."),
    (&["in"], "∈"),
    (&["textunderscore"], "_"),
    (&[",", ";", ":", " ", "quad", "qquad"], " "),
    (&["!", "(", ")", "[", "]", "\\", "left", "right", "big", "rm", "it"], ""),
    (&["hline", "toprule", "midrule", "bottomrule", "displaystyle"], ""),
];
/// These only dress what is in their braces.
const WRAPPERS: &str = "text textrm textit textbf texttt mathrm mathit mathbf mathsf mathtt \
    operatorname mbox vec boldsymbol";

pub fn plain(line: &str) -> Cow<'_, str> {
    let has_dollars =
        line.contains('$') && (line.contains("lex") || line.trim_end().ends_with('$'));
    let line = if has_dollars || line.contains('\\') || line.contains("_{lex") {
        from_latex(line).into()
    } else {
        Cow::from(line)
    };
    from_markdown(&line).map_or(line, Cow::from)
}

fn from_latex(line: &str) -> String {
    let is_environment = |macro_name| line.trim_start().starts_with(macro_name);
    if ["\\begin{", "\\end{"].into_iter().any(is_environment) && line.trim_end().ends_with('}') {
        return String::new();
    }
    let line = line.replace("&=", "=").replace('&', ";");
    let mut text = String::new();
    let mut open_braces = Vec::new();
    let mut next_brace = Brace::Set;
    let mut rest = line.as_str();
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        let brace = std::mem::replace(&mut next_brace, Brace::Set);
        match letter {
            '$' => {}
            '~' => text.push(' '),
            '{' => {
                open_braces.push(brace);
                if brace == Brace::Set {
                    text.push('{');
                }
            }
            '}' if open_braces.pop() == Some(Brace::Markup) => {}
            '\\' => match macro_name(&mut rest).unwrap_or_default() {
                name if WRAPPERS.split(' ').any(|it| it == name) => next_brace = Brace::Markup,
                name => push_macro(&mut text, name),
            },
            '_' | '^' => {
                next_brace = Brace::Markup;
                text.push(letter);
            }
            _ => text.push(letter),
        }
    }
    text
}

/// What a pair of braces is for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Brace {
    /// They are kept.
    Set,
    /// They hold a wrapper's argument, a subscript or a superscript, and are dropped.
    Markup,
}

fn macro_name<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    alt((alpha1, take(1usize))).parse_next(text)
}

fn push_macro(text: &mut String, name: &str) {
    match MACROS.iter().find(|(names, _)| names.contains(&name)) {
        Some((_, plain)) => text.push_str(plain),
        None if ["{", "}", "_"].contains(&name) => text.push_str(name),
        None => text.extend(["\\", name]),
    }
}

/// `None` if it is no row of a table.
fn from_markdown(line: &str) -> Option<String> {
    let row = line.trim();
    let is_row = row.starts_with('|') || row.contains(" | ") || row.contains("-|-");
    if !is_row {
        return None;
    }
    let is_rule = row.contains('-') && row.chars().all(|letter| "|-: ".contains(letter));
    if is_rule {
        return Some(String::new());
    }
    let row = row.strip_prefix('|').unwrap_or(row);
    let row = row.strip_suffix('|').unwrap_or(row);
    let cells: Vec<_> = row.split('|').map(|cell| cell.trim().trim_matches(['*', '`'])).collect();
    Some(cells.join(";"))
}
