//! One word of the notation: a value, a range or `_`.

use crate::Error;
use crate::model::Interval;
use crate::words::quoted;

const MINUS_SIGNS: [char; 5] = ['-', '−', '–', '—', '‐'];

pub fn read_word(word: &str) -> Result<Interval, Error> {
    match word.as_bytes() {
        [digit @ b'0'..=b'9'] => return Ok(Interval::single(i32::from(digit - b'0'))),
        b"_" | b"?" => return Ok(Interval::BIT),
        _ => {}
    }
    if word.eq_ignore_ascii_case("false") {
        return Ok(Interval::single(0));
    }
    if word.eq_ignore_ascii_case("true") {
        return Ok(Interval::single(1));
    }
    match split_range(word) {
        Some((low, high)) => read_range(word, low.trim(), high.trim()),
        None => read_integer(word, word).map(Interval::single),
    }
}

/// `1..4` or `1-4`. A sign at the very start belongs to the first number.
fn split_range(word: &str) -> Option<(&str, &str)> {
    word.split_once("..").or_else(|| {
        let (at, dash) =
            word.char_indices().skip(1).find(|(_, letter)| MINUS_SIGNS.contains(letter))?;
        Some((&word[..at], &word[at + dash.len_utf8()..]))
    })
}

fn read_range(word: &str, low: &str, high: &str) -> Result<Interval, Error> {
    if low.is_empty() || high.is_empty() || high.starts_with('.') {
        return Err(Error::new(format!(
            "{} is not a range. Write both ends with two dots, as in 1..5.",
            quoted(word)
        )));
    }
    let range = Interval::new(read_integer(low, word)?, read_integer(high, word)?);
    if range.is_empty() {
        let Interval { min, max } = range;
        return Err(Error::new(format!(
            "the range {} runs backwards. Write {max}..{min}.",
            quoted(word)
        )));
    }
    Ok(range)
}

fn read_integer(number: &str, word: &str) -> Result<i32, Error> {
    let refuse = |cause: &str| Err(Error::new(format!("{} {cause}", quoted(word))));
    let magnitude = number.strip_prefix(MINUS_SIGNS);
    let unsigned = magnitude.or(number.strip_prefix('+')).unwrap_or(number);
    let (whole, decimals) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number =
        !unsigned.is_empty() && all_digits(whole) && !decimals.is_empty() && all_digits(decimals);
    if word.contains(char::REPLACEMENT_CHARACTER) {
        refuse("has a character that is not UTF-8. Save the file as UTF-8.")
    } else if !is_number {
        refuse(
            "is not a value. Write an integer, _ for 0 or 1, \
             a range such as 1..5, or a set such as {1,3}.",
        )
    } else if whole.is_empty() || decimals.bytes().any(|digit| digit != b'0') {
        refuse("is a fraction. Values are integers; a range has two dots, as in 1..5.")
    } else if decimals.len() == 3 {
        refuse("could be a whole number or thousands. Write it without the dot.")
    } else if whole.len() > 1 && whole.starts_with('0') {
        refuse(
            "starts with a zero, so it could be bits or one number. \
             Put spaces between bits, or drop the zero.",
        )
    } else {
        let sign = if magnitude.is_some() { -1 } else { 1 };
        let value = whole.parse::<i64>().ok().and_then(|whole| i32::try_from(sign * whole).ok());
        value.ok_or_else(|| out_of_range(word))
    }
}

pub fn out_of_range(word: &str) -> Error {
    Error::new(format!(
        "{} is out of range. Values run from {} to {}.",
        quoted(word),
        i32::MIN,
        i32::MAX
    ))
}
