//! Making sure that nothing that is skipped would have changed the meaning.

use super::declarations::Declared;
use super::document::Document;
use super::line::{Line, side_named, words};
use super::statement::order_of_call;
use crate::Error;
use crate::words::quoted;

const SETTINGS: [&str; 6] = ["strict", "off", "bounds", "encoding", "alpha", "α"];
/// These are also everyday words, so they count only before `:` or `=`.
const SETTINGS_WITH_A_SIGN: [&str; 5] = ["relation", "order", "prefix", "choices", "where"];
const ORDER_WORDS: &str = "strict strictly less greater smaller larger bigger descending \
    decreasing reversed precedes follows exceeds";

/// Only this many words of a title are looked at.
const MAX_WORDS: usize = 200;

/// Refuses a title that says something of the instance. One that only might, gets a notice.
pub fn vet(line: &Line, labels: &[&str], document: &Document) -> Result<Option<String>, Error> {
    if let Some(setting) = setting_on(line) {
        return Err(line.locate(Error::new(format!(
            "{} is a setting. A text instance holds only the vectors, their order and their \
             names, as in A <lex B. Use JSON, or set it separately.",
            quoted(&setting)
        ))));
    }
    let words = words(line.whole).take(MAX_WORDS).collect();
    let title = Title { text: line.whole, words, labels };
    if title.is_about_values(document.declared) {
        return Err(line.refuse(
            "says more than is read here: only declarations, two vectors and their order. \
             Remove it, or start it with #.",
        ));
    }
    let lacks_order = document.order.is_none();
    let may_state_order = title.has_sign() || lacks_order && title.compares_in_words();
    if title.names_two_vectors() && may_state_order {
        return Err(line.refuse(
            "may state the order, but not in a way that is read here. \
             Write A <=lex B, with <, >= or > if you need it.",
        ));
    }
    if lacks_order && title.has_order_word() {
        return Ok(Some(format!(
            "line {} was skipped as a title, and does not set the order. \
             To state one, add a line such as A <lex B.",
            line.number
        )));
    }
    Ok(None)
}

fn setting_on(line: &Line) -> Option<String> {
    let key = line.label.unwrap_or(line.whole).trim().to_lowercase();
    let has_sign = line.label.is_some() && !line.is_label_a_cell;
    let is_setting = SETTINGS.contains(&key.as_str())
        || has_sign && SETTINGS_WITH_A_SIGN.contains(&key.as_str());
    is_setting.then_some(key)
}

struct Title<'a> {
    text: &'a str,
    words: Vec<&'a str>,
    /// Those of the vectors under it.
    labels: &'a [&'a str],
}

impl Title<'_> {
    /// In a title, a small “a” is the article.
    fn is_vector(&self, word: &str) -> bool {
        self.labels.contains(&word) || side_named(word).is_some() && word != "a"
    }

    fn names_two_vectors(&self) -> bool {
        self.words.iter().filter(|word| self.is_vector(word)).count() >= 2
    }

    fn has_sign(&self) -> bool {
        let is_sign = |letter| matches!(letter, '<' | '>' | '≠'..='⪰' | '\\');
        self.text.contains(is_sign) || self.text.contains("!=")
    }

    fn has_order_word(&self) -> bool {
        self.words.iter().any(|word| {
            let word = word.to_ascii_lowercase();
            ORDER_WORDS.split(' ').any(|it| it == word)
                || word.starts_with("lex") && order_of_call(&word).is_some()
        })
    }

    /// “Before” and “after” are everyday words, so they count only in a short title.
    fn compares_in_words(&self) -> bool {
        let says_before = self.words.iter().any(|word| ["before", "after"].contains(word));
        self.has_order_word() || says_before && self.words.len() < 7
    }

    fn is_about_values(&self, declared: &Declared) -> bool {
        let is_indexed = |word: &str| self.text.contains(&format!("{word}["));
        let is_variable =
            |word: &&str| declared.contains_key(*word) || self.is_vector(word) && is_indexed(word);
        let has_formula = self.has_sign() || self.text.contains(['=', '(']);
        has_formula && self.words.iter().any(is_variable)
    }
}
