//! Delimited text, cut into cells.

use crate::Error;

pub const DELIMITERS: [char; 3] = [';', '\t', ','];
pub const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];

/// White space, with the invisible characters that come along in a paste.
pub fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

pub fn is_separator(letter: char) -> bool {
    is_blank(letter) || DELIMITERS.contains(&letter)
}

/// A blank or a quotation mark.
pub fn is_wrapping(letter: char) -> bool {
    is_blank(letter) || QUOTES.contains(&letter)
}

/// Without the blanks and quotation marks around it.
pub fn bare(cell: &str) -> &str {
    cell.trim_matches(is_wrapping)
}

/// The first of semicolon, tab and comma that stands outside sets and quotes. A tab after a comma
/// is only spacing.
pub fn delimiter(line: &str) -> Option<char> {
    let mut is_in_set = false;
    let mut is_quoted = false;
    let mut previous = None;
    let mut found = None;
    for byte in line.bytes() {
        match byte {
            b'{' => is_in_set = true,
            b'}' => is_in_set = false,
            b'"' => is_quoted = !is_quoted,
            _ if is_in_set || is_quoted => {}
            b';' => return Some(';'),
            b'\t' if previous != Some(b',') => found = Some('\t'),
            b',' if found.is_none() => found = Some(','),
            _ => {}
        }
        previous = Some(byte);
    }
    found
}

/// One record for each line.
pub fn records<'a>(
    lines: impl IntoIterator<Item = &'a str>,
    delimiter: char,
) -> impl Iterator<Item = csv::StringRecord> {
    let mut text = String::new();
    for line in lines {
        text.extend(as_csv(line, delimiter));
        text.push('\n');
    }
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(delimiter as u8);
    reader.from_reader(std::io::Cursor::new(text)).into_records().map_while(Result::ok)
}

/// The cells of one line.
pub fn record(line: &str, delimiter: char) -> csv::StringRecord {
    records([line], delimiter).next().unwrap_or_default()
}

/// People leave sets unquoted, so a delimiter inside braces is a space.
fn as_csv(line: &str, delimiter: char) -> impl Iterator<Item = char> {
    let has_closed_quotes = line.matches('"').count().is_multiple_of(2);
    let mut is_in_set = false;
    line.chars().map(move |letter| {
        is_in_set = letter == '{' || is_in_set && letter != '}';
        match letter {
            '\n' | '\r' => ' ',
            // It would run on into the next line.
            '"' if !has_closed_quotes => '”',
            _ if is_in_set && letter == delimiter => ' ',
            _ => letter,
        }
    })
}

/// The cells of a short line, or its words if it has no delimiter.
pub fn of(line: &str) -> Vec<String> {
    let owned = |cell: &str| bare(cell).to_owned();
    match delimiter(line) {
        Some(delimiter) => record(line, delimiter).iter().map(owned).collect(),
        None => line.split(is_blank).filter(|word| !word.is_empty()).map(owned).collect(),
    }
}

pub fn empty_cell() -> Error {
    Error::new("this cell is empty. Give it a value, or _ for 0 or 1.")
}
