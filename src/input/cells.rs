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

/// Without the blanks and quotation marks around it.
pub fn bare(cell: &str) -> &str {
    cell.trim_matches(|letter| is_blank(letter) || QUOTES.contains(&letter))
}

/// The first of semicolon, tab and comma that stands outside sets and quotes. A tab after a comma
/// is only spacing.
pub fn delimiter(line: &str) -> Option<char> {
    let (mut is_in_set, mut is_quoted, mut previous, mut seen) = (false, false, 0, [false; 3]);
    for byte in line.bytes() {
        match byte {
            b'{' | b'}' => is_in_set = byte == b'{',
            b'"' => is_quoted = !is_quoted,
            _ if is_in_set || is_quoted => {}
            b';' => seen[0] = true,
            b'\t' => seen[1] |= previous != b',',
            b',' => seen[2] = true,
            _ => {}
        }
        previous = byte;
    }
    DELIMITERS.into_iter().zip(seen).find(|&(_, is_seen)| is_seen).map(|(delimiter, _)| delimiter)
}

/// One record for each line. People leave sets unquoted, so a delimiter inside braces is a space.
pub fn records<'a>(
    lines: impl IntoIterator<Item = &'a str>,
    delimiter: char,
) -> impl Iterator<Item = csv::StringRecord> {
    let mut text = String::new();
    for line in lines {
        let (mut is_in_set, has_closed_quotes) = (false, line.matches('"').count() % 2 == 0);
        text.extend(line.chars().map(|letter| {
            is_in_set = letter == '{' || is_in_set && letter != '}';
            match letter {
                '\n' | '\r' => ' ',
                // It would run on into the next line.
                '"' if !has_closed_quotes => '”',
                _ if is_in_set && letter == delimiter => ' ',
                _ => letter,
            }
        }));
        text.push('\n');
    }
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(delimiter as u8);
    reader.from_reader(std::io::Cursor::new(text)).into_records().map_while(Result::ok)
}

/// The cells of a short line, or its words if it has no delimiter.
pub fn of(line: &str) -> Vec<String> {
    match delimiter(line) {
        Some(delimiter) => records([line], delimiter)
            .next()
            .iter()
            .flatten()
            .map(|cell| bare(cell).to_owned())
            .collect(),
        None => line
            .split(is_blank)
            .filter(|word| !word.is_empty())
            .map(|word| bare(word).to_owned())
            .collect(),
    }
}

pub fn empty_cell() -> Error {
    Error::new("this cell is empty. Give it a value, or _ for 0 or 1.")
}
