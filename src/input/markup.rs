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
    if ["\\begin{", "\\end{"]
        .iter()
        .any(|start| line.trim_start().starts_with(start) && line.trim_end().ends_with('}'))
    {
        return String::new();
    }
    let line = line.replace("&=", "=").replace('&', ";");
    // For each open brace, whether it is to be kept.
    let (mut text, mut braces, mut rest, mut is_dressing) =
        (String::new(), Vec::new(), line.as_str(), false);
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        let opens_dressing = std::mem::take(&mut is_dressing);
        match letter {
            '$' => {}
            '~' => text.push(' '),
            '{' => {
                braces.push(!opens_dressing);
                text.extend((!opens_dressing).then_some('{'));
            }
            '}' => text.extend(braces.pop().unwrap_or(true).then_some('}')),
            '\\' => {
                let letters =
                    rest.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rest.len());
                let (name, after) =
                    rest.split_at(letters.max(rest.chars().next().map_or(0, char::len_utf8)));
                (rest, is_dressing) = (after, WRAPPERS.contains(&name));
                match MACROS.iter().find(|(names, _)| names.contains(&name)) {
                    Some((_, plain)) => text.push_str(plain),
                    None if is_dressing => {}
                    None if ["{", "}", "_"].contains(&name) => text.push_str(name),
                    None => text.extend(["\\", name]),
                }
            }
            _ => {
                is_dressing = letter == '_' || letter == '^';
                text.push(letter);
            }
        }
    }
    text
}

fn from_markdown(line: &str) -> Option<String> {
    let row = line.trim();
    if !row.starts_with('|') && !row.contains(" | ") && !row.contains("-|-") {
        return None;
    } else if row.contains('-') && row.chars().all(|letter| "|-: ".contains(letter)) {
        return Some(String::new());
    }
    let row = row.strip_prefix('|').unwrap_or(row);
    let cells = row
        .strip_suffix('|')
        .unwrap_or(row)
        .split('|')
        .map(|cell| cell.trim().trim_matches(['*', '`']));
    Some(cells.collect::<Vec<_>>().join(";"))
}
