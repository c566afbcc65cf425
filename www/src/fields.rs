//! Form-encoded keys and values, with a list of what was wrong with them.

use std::fmt::Display;

use gaclex::Error;
use gaclex::unstable::words::{joined, quoted};

#[derive(Default)]
pub struct Fields {
    pairs: Vec<(String, String)>,
    problems: Vec<String>,
}

impl Fields {
    pub fn parse(text: &str) -> Self {
        let pairs = form_urlencoded::parse(text.trim_start_matches('#').as_bytes());
        Self { pairs: pairs.into_owned().collect(), problems: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    pub fn has(&self, key: &str) -> bool {
        self.pairs.iter().any(|pair| pair.0 == key)
    }

    pub fn take(&mut self, key: &str) -> Option<String> {
        let value = self.pairs.remove(self.pairs.iter().position(|pair| pair.0 == key)?).1;
        if self.has(key) {
            self.pairs.retain(|pair| pair.0 != key);
            self.complain(key, "it is given more than once, and the first was used.");
        }
        Some(value)
    }

    /// All that is left, encoded again.
    pub fn take_rest(&mut self) -> String {
        let rest = self.encoded();
        self.pairs.clear();
        rest
    }

    pub fn read<T>(&mut self, key: &str, read: impl FnOnce(&str) -> Result<T, Error>) -> Option<T> {
        read(&self.take(key)?).map_err(|error| self.complain(key, &error.to_string())).ok()
    }

    /// `wanted` says in words what `read` accepts.
    pub fn parsed<T>(
        &mut self,
        key: &str,
        wanted: &str,
        read: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        self.read(key, |text| read(text).ok_or_else(|| unexpected(text, wanted)))
    }

    pub fn number(&mut self, key: &str) -> Option<u32> {
        self.parsed(key, "a whole number", |text| text.parse().ok())
    }

    pub fn choice<T: Copy>(&mut self, key: &str, choices: &[(&str, T)]) -> Option<T> {
        let wanted = format!("one of {}", joined(choices.iter().map(|choice| choice.0), ", "));
        self.parsed(key, &wanted, |text| Some(choices.iter().find(|choice| choice.0 == text)?.1))
    }

    pub fn flag(&mut self, key: &str) -> bool {
        self.choice(key, &[("1", true), ("0", false), ("true", true), ("false", false)])
            .unwrap_or(false)
    }

    pub fn complain(&mut self, key: &str, problem: &str) {
        self.problems.push(format!("In the link, {}: {problem}", quoted(key)));
    }

    /// What was wrong, counting the first few keys that nobody took.
    pub fn into_problems(mut self) -> Vec<String> {
        for (key, _) in std::mem::take(&mut self.pairs).iter().take(3) {
            self.complain(key, "this view has no such setting, so it was left out.");
        }
        self.problems
    }

    pub fn put(&mut self, key: &str, value: impl Display) {
        self.pairs.push((key.to_owned(), value.to_string()));
    }

    pub fn put_flag(&mut self, key: &str, is_set: bool) {
        if is_set {
            self.put(key, "1");
        }
    }

    /// Commas and colons are safe after `#`, and are left readable.
    pub fn encoded(&self) -> String {
        let mut form = form_urlencoded::Serializer::new(String::new());
        form.extend_pairs(&self.pairs).finish().replace("%2C", ",").replace("%3A", ":")
    }
}

fn unexpected(text: &str, wanted: &str) -> Error {
    Error::new(format!("{} is not {wanted}.", quoted(text)))
}
