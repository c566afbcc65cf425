//! Small helpers for English.

use std::fmt::{Display, Write};

/// `1234567` as `1,234,567`.
pub fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 step`, `2 steps`.
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = grouped(count);
    let ending = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// `x`, `x and y`, `x, y and z`.
pub fn listed(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} and {last}", others.join(", ")),
    }
}

pub fn joined<T: Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            text.push_str(separator);
        }
        write!(text, "{item}").expect("a String accepts any text");
    }
    text
}

/// Only ASCII is raised, so that a sentence may open with α.
pub fn capitalised(mut text: String) -> String {
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// Someone's text for a message: in quotes, cut short, and with no control characters.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let visible = |letter: char| if letter.is_control() { '\u{fffd}' } else { letter };
    let head: String = text.chars().take(LONGEST).map(visible).collect();
    let cut = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("“{head}{cut}”")
}

/// The page's symbols as MiniZinc spells them.
pub fn ascii(text: &str) -> String {
    const SPELLINGS: [(char, &str); 8] = [
        ('α', "alpha"),
        ('≤', "<="),
        ('≥', ">="),
        ('≠', "!="),
        ('−', "-"),
        ('∧', r"/\"),
        ('∨', r"\/"),
        ('⇒', "->"),
    ];
    SPELLINGS
        .iter()
        .fold(text.to_owned(), |text, (symbol, spelling)| text.replace(*symbol, spelling))
}
