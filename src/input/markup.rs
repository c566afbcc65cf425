//! From a line of LaTeX or of a Markdown table to the plain notation.

use std::borrow::Cow;

/// Any other macro stays as it is, and so is refused if it stands in a vector.
const MACROS: [(&[&str], &str); 11] = [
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
    (
        &[
            "!",
            "(",
            ")",
            "[",
            "]",
            "\\",
            "left",
            "right",
            "big",
            "rm",
            "it",
            "hline",
            "toprule",
            "midrule",
            "bottomrule",
            "displaystyle",
        ],
        "",
    ),
];
/// These only dress what is in their braces.
const WRAPPERS: [&str; 14] = [
    "text",
    "textrm",
    "textit",
    "textbf",
    "texttt",
    "mathrm",
    "mathit",
    "mathbf",
    "mathsf",
    "mathtt",
    "operatorname",
    "mbox",
    "vec",
    "boldsymbol",
];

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
    if begins_or_ends_an_environment(line.trim()) {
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
            '}' => {
                if open_braces.pop() != Some(Brace::Markup) {
                    text.push('}');
                }
            }
            '\\' => match take_macro_name(&mut rest) {
                name if WRAPPERS.contains(&name) => next_brace = Brace::Markup,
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

fn begins_or_ends_an_environment(line: &str) -> bool {
    (line.starts_with("\\begin{") || line.starts_with("\\end{")) && line.ends_with('}')
}

/// A run of letters, or else any one character.
fn take_macro_name<'a>(rest: &mut &'a str) -> &'a str {
    let letters = rest.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rest.len());
    let one_character = rest.chars().next().map_or(0, char::len_utf8);
    let (name, after) = rest.split_at(letters.max(one_character));
    *rest = after;
    name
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
