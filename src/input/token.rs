//! One word of the notation.
//!
//! ```text
//! word   = "_" | "?" | "true" | "false" | number [(".." | dash) number]
//! number = [sign] digits ["." digits] ["e" [sign] digits]
//! ```

use winnow::Parser;
use winnow::ascii::{digit0, digit1, space0};
use winnow::combinator::{alt, not, opt, preceded};
use winnow::token::one_of;

use super::Parsed;
use crate::Error;
use crate::error::ErrorKind;
use crate::model::{Interval, Names};
use crate::words::quoted;

const DASHES: [char; 5] = ['-', '−', '–', '—', '‐'];

struct Number<'a> {
    is_negative: bool,
    whole: &'a str,
    decimals: &'a str,
    exponent: Option<i8>,
}

pub fn read_word(word: &str) -> Result<Interval, Error> {
    match word {
        "_" | "?" => return Ok(Interval::BIT),
        _ if word.eq_ignore_ascii_case("false") => return Ok(Interval::single(0)),
        _ if word.eq_ignore_ascii_case("true") => return Ok(Interval::single(1)),
        _ => {}
    }
    let to = (space0, alt((("..", not('.')).void(), one_of(DASHES).void())), space0);
    let (low, high) =
        (number, opt(preceded(to, number))).parse(word).map_err(|_| no_value(word))?;
    let min = low.integer(word)?;
    let max = high.map_or(Ok(min), |high| high.integer(word))?;
    if min > max {
        let word = quoted(word);
        return Err(Error::new(format!("the range {word} runs backwards. Write {max}..{min}.")));
    }
    Ok(Interval::new(min, max))
}

fn number<'a>(text: &mut &'a str) -> Parsed<Number<'a>> {
    let sign = opt(one_of((DASHES, '+'))).parse_next(text)?;
    let digits = (digit0, opt(preceded('.', digit1)).map(Option::unwrap_or_default));
    let (whole, decimals) = digits.verify(|&digits| digits != ("", "")).parse_next(text)?;
    let exponent = (opt(one_of(['+', '-'])), digit1).take().parse_to();
    let exponent = opt(preceded(one_of(['e', 'E']), exponent)).parse_next(text)?;
    Ok(Number { is_negative: sign.is_some_and(|sign| sign != '+'), whole, decimals, exponent })
}

impl Number<'_> {
    fn integer(&self, word: &str) -> Result<i32, Error> {
        let Self { whole, decimals, exponent, .. } = *self;
        let point = whole.len().saturating_add_signed(exponent.unwrap_or(0).into());
        let digits = || whole.bytes().chain(decimals.bytes()).map(|digit| i64::from(digit - b'0'));
        let cause =
            if point == 0 && exponent.is_none() || digits().skip(point).any(|digit| digit != 0) {
                "is a fraction. Values are integers; a range has two dots, as in 1..5."
            } else if decimals.len() == 3 && exponent.is_none() {
                "could be a whole number or thousands. Write it without the dot."
            } else if !decimals.is_empty() && point > whole.len() + decimals.len() {
                "may have been rounded. Write out all its digits."
            } else if whole.len() > 1 && whole.starts_with('0') {
                "starts with a zero, so it could be bits or one number. \
             Put spaces between bits, or drop the zero."
            } else {
                let sign = if self.is_negative { -1 } else { 1 };
                let append =
                    |value: i32, digit| i32::try_from(10 * i64::from(value) + sign * digit).ok();
                let value = digits().chain(std::iter::repeat(0)).take(point).try_fold(0, append);
                return value.ok_or_else(|| out_of_range(word));
            };
        Err(Error::new(format!("{} {cause}", quoted(word))))
    }
}

/// For a word that cannot be read, or a name that is not declared.
pub fn no_value(word: &str) -> Error {
    let is_half_a_range = word.contains("..") || word.ends_with(DASHES);
    let cause = match word.trim_start_matches(['-', '+']).to_ascii_lowercase().as_str() {
        _ if word.contains(char::REPLACEMENT_CHARACTER) => {
            "has a character that is not UTF-8. Save the file as UTF-8."
        }
        "nan" | "na" | "n/a" | "null" | "none" => {
            "is not a value, but the mark of a missing one. Give an integer, or _ for 0 or 1."
        }
        "inf" | "infinity" | "∞" => "is not a value. A domain is finite, as 0..99 is.",
        _ if is_summary(word) => "is not a value. If it heads a summary, remove that.",
        _ if Names::is_name(word) => {
            let example = quoted(&format!("{word} in 0..1"));
            return Error::of_kind(
                ErrorKind::UndeclaredName,
                format!("{} is not a value.", quoted(word)),
            )
            .with_mend(format!("If it is a variable, declare it, as in {example}."));
        }
        rest if is_half_a_range && !rest.is_empty() => {
            "is not a range. Write an integer at each end of two dots, as in 1..5."
        }
        _ => {
            "is not a value. Write an integer, _ for 0 or 1, \
             a range such as 1..5, or a set such as {1,3}."
        }
    };
    Error::new(format!("{} {cause}", quoted(word)))
}

/// Whether it is what a spreadsheet's last row is often called.
pub fn is_summary(word: &str) -> bool {
    ["total", "totals", "sum", "mean", "average"].iter().any(|it| word.eq_ignore_ascii_case(it))
}

pub fn out_of_range(word: &str) -> Error {
    let Interval { min, max } = Interval::ALL;
    Error::new(format!("{} is out of range. Values run from {min} to {max}.", quoted(word)))
}
