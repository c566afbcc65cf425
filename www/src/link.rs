//! The keys and values after an address's `#`. Each feature reads and writes its own.

use std::fmt::Display;

use gaclex::Error;
use gaclex::unstable::words::{joined, quoted};

/// Keys that nobody took are named only up to this many.
const MAX_UNKNOWN_KEYS: usize = 3;

/// Reading a key takes it out, and notes what was wrong with it.
#[derive(Default)]
pub struct Keys {
    pairs: Vec<(String, String)>,
    problems: Vec<String>,
}

impl Keys {
    pub fn parse(link: &str) -> Self {
        let pairs = form_urlencoded::parse(link.trim_start_matches('#').as_bytes());
        Self { pairs: pairs.into_owned().collect(), problems: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    pub fn has(&self, key: &str) -> bool {
        self.pairs.iter().any(|(other, _)| other == key)
    }

    pub fn take(&mut self, key: &str) -> Option<String> {
        let first = self.pairs.iter().position(|(other, _)| other == key)?;
        let (_, value) = self.pairs.remove(first);
        if self.has(key) {
            self.pairs.retain(|(other, _)| other != key);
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
        let text = self.take(key)?;
        self.accept(key, read(&text))
    }

    /// Notes an error as a problem with `key`.
    pub fn accept<T>(&mut self, key: &str, result: Result<T, Error>) -> Option<T> {
        result.inspect_err(|error| self.complain(key, &error.to_string())).ok()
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

    /// The one of `all` that has the value as its name.
    pub fn one_of<T: Copy>(
        &mut self,
        key: &str,
        all: &[T],
        name: fn(T) -> &'static str,
    ) -> Option<T> {
        let names: Vec<_> = all.iter().copied().map(name).collect();
        self.place_among(key, &names).map(|place| all[place])
    }

    pub fn flag(&mut self, key: &str) -> bool {
        let word = self.one_of(key, &["1", "0", "true", "false"], |word| word);
        matches!(word, Some("1" | "true"))
    }

    pub fn complain(&mut self, key: &str, problem: &str) {
        self.problems.push(format!("In the link, {}: {problem}", quoted(key)));
    }

    pub fn into_problems(mut self) -> Vec<String> {
        for (key, _) in std::mem::take(&mut self.pairs).iter().take(MAX_UNKNOWN_KEYS) {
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

    fn place_among(&mut self, key: &str, names: &[&str]) -> Option<usize> {
        let wanted = format!("one of {}", joined(names, ", "));
        self.parsed(key, &wanted, |text| names.iter().position(|&name| name == text))
    }
}

/// A value that is a list with commas. It is read only if every item is.
pub fn list<T>(text: &str, item: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    text.split_terminator(',').map(|text| item(text.trim())).collect()
}

fn unexpected(text: &str, wanted: &str) -> Error {
    Error::new(format!("{} is not {wanted}.", quoted(text)))
}
