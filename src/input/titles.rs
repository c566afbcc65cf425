//! Making sure that nothing that is skipped would have changed the meaning.

use super::declarations::Declared;
use super::line::{Line, side_named, words};
use crate::Error;
use crate::words::quoted;

const SETTINGS: [&str; 6] = ["strict", "off", "bounds", "encoding", "alpha", "α"];
/// These are also everyday words, so they count only before `:` or `=`.
const SETTINGS_WITH_A_SIGN: [&str; 5] = ["relation", "order", "prefix", "choices", "where"];
const ORDER_WORDS: [&str; 13] = [
    "strict",
    "strictly",
    "less",
    "greater",
    "smaller",
    "larger",
    "bigger",
    "descending",
    "decreasing",
    "reversed",
    "precedes",
    "follows",
    "exceeds",
];

/// Refuses a title that says something of the instance. One that only might, gets a notice.
pub fn vet(
    title: &Line,
    labels: &[&str],
    declared: &Declared,
    is_order_stated: bool,
) -> Result<Option<String>, Error> {
    let (text, key) = (title.whole, title.label.unwrap_or(title.whole).trim().to_lowercase());
    if SETTINGS.contains(&&*key)
        || !title.is_label_a_cell && title.label.is_some() && SETTINGS_WITH_A_SIGN.contains(&&*key)
    {
        let cause = "is a setting. A text instance holds only the vectors, their order and their names, as in A <lex B. Use JSON, or set it separately.";
        return Err(title.locate(Error::new(format!("{} {cause}", quoted(&key)))));
    }
    let words: Vec<_> = words(text).take(200).collect();
    let is_vector =
        |word: &&str| labels.contains(word) || side_named(word).is_some() && *word != "a";
    let names_both = words.iter().filter(|word| is_vector(word)).count() >= 2;
    let has_sign = text.contains(|letter| matches!(letter, '<' | '>' | '≠'..='⪰' | '\\'))
        || text.contains("!=");
    let has_order_word = words.iter().any(|word| {
        let word = word.to_ascii_lowercase();
        ORDER_WORDS.contains(&&*word)
            || word.starts_with("lex") && super::statement::order_of_call(&word).is_some()
    });
    let is_about_values = (has_sign || text.contains(['=', '(']))
        && words.iter().any(|word| {
            declared.contains_key(*word) || is_vector(word) && text.contains(&format!("{word}["))
        });
    let says_before = words.iter().any(|word| ["before", "after"].contains(word));
    if is_about_values {
        Err(title.refuse("says more than is read here: only declarations, two vectors and their order. Remove it, or start it with #."))
    } else if names_both && has_sign
        || names_both && (has_order_word || says_before && words.len() < 7) && !is_order_stated
    {
        Err(title.refuse("may state the order, but not in a way that is read here. Write A <=lex B, with <, >= or > if you need it."))
    } else {
        Ok((has_order_word && !is_order_stated).then(|| {
            format!("line {} was skipped as a title, and does not set the order. To state one, add a line such as A <lex B.", title.number)
        }))
    }
}
