//! Declarations of named variables, such as `x, y in 1..3; z in {0,2}`.

use std::collections::BTreeMap;

use super::cells::is_separator;
use super::notation::{Item, take_item};
use crate::Error;
use crate::model::{Domain, Interval, MAX_NAMED_POSITIONS, Names};
use crate::words::{grouped, quoted};

pub type Declared = BTreeMap<String, Domain>;

/// A field or a flag that holds nothing else.
pub fn read_declarations(text: &str) -> Result<Declared, Error> {
    let mut declared = Declared::new();
    match take_declarations(text, &mut declared)? {
        "" => Ok(declared),
        rest => Err(Error::new(format!(
            "{} declares nothing. Write a declaration as x, y in 1..3.",
            quoted(rest)
        ))),
    }
}

/// Reads those that `text` starts with, and returns the rest.
pub fn take_declarations<'a>(text: &'a str, declared: &mut Declared) -> Result<&'a str, Error> {
    let mut rest = text.trim();
    while let Some((names, mut after)) = split_at_in(rest) {
        let domain = match take_item(&mut after) {
            Ok(Item::Domain(domain)) => domain,
            Ok(Item::Blank) => Interval::BIT.into(),
            Ok(Item::Name(_)) => break,
            Err(error) => return Err(error.at(format_args!("the domain of {}", names[0]))),
        };
        // “Examples in 3 steps” is a title.
        let is_one_word = names.len() == 1 && names[0].len() > 3;
        if is_one_word
            && domain.value().is_some()
            && split_at_in(after).is_none()
            && after.starts_with(char::is_alphabetic)
        {
            break;
        }
        for name in names {
            declare(declared, name, domain.clone())?;
        }
        rest = after.trim_start_matches('.');
    }
    Ok(rest)
}

pub fn declare(declared: &mut Declared, name: &str, domain: Domain) -> Result<(), Error> {
    let cause = if !Names::is_name(name) {
        "cannot be a name. Use an ASCII letter, and then letters, digits and _.".to_owned()
    } else if declared.len() == 2 * MAX_NAMED_POSITIONS {
        format!("is one name too many. The limit is {}.", grouped(2 * MAX_NAMED_POSITIONS))
    } else if declared.insert(name.to_owned(), domain.clone()).is_some_and(|old| old != domain) {
        "is declared twice, with different values. Keep one.".to_owned()
    } else {
        return Ok(());
    };
    Err(Error::new(format!("{} {cause}", quoted(name))))
}

/// The names, and what follows their `in`.
fn split_at_in(text: &str) -> Option<(Vec<&str>, &str)> {
    let mut rest =
        ["where ", "and ", "with "].iter().find_map(|word| text.strip_prefix(word)).unwrap_or(text);
    let mut names = Vec::new();
    loop {
        rest = rest.trim_start_matches(is_separator);
        let name_end = rest.find(|letter: char| !letter.is_alphanumeric() && letter != '_')?;
        let (name, after) = rest.split_at(name_end);
        if !name.starts_with(char::is_alphabetic) {
            return None;
        }
        names.push(name);
        let after = after.trim_start();
        if let Some(domain) = ["in ", "∈", "::"].iter().find_map(|word| after.strip_prefix(word))
        {
            let domain = domain.trim_start();
            return (!domain.starts_with(char::is_alphabetic)).then_some((names, domain));
        }
        rest = after.strip_prefix(',')?;
    }
}
