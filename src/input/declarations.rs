//! Declarations of named variables, such as `x, y in 1..3; z in {0,2}`.

use std::collections::BTreeMap;

use winnow::Parser;
use winnow::combinator::{alt, delimited, not, opt, separated};
use winnow::token::{one_of, take_while};

use super::Parsed;
use super::cells::{is_separator, is_wordy};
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
    while let Ok((mut after, names)) = names_in.parse_peek(rest) {
        let domain = match take_item(&mut after) {
            Ok(Item::Domain(domain)) => domain,
            Ok(Item::Blank) => Interval::BIT.into(),
            Ok(Item::Name(_)) => break,
            Err(error) => return Err(error.at(format_args!("the domain of {}", names[0]))),
        };
        // “Examples in 3 steps” is a title.
        let is_one_word = names.len() == 1 && names[0].len() > 3;
        let has_prose =
            after.starts_with(char::is_alphabetic) && names_in.parse_peek(after).is_err();
        if is_one_word && domain.value().is_some() && has_prose {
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

/// `x, y in`, up to the domain.
fn names_in<'a>(text: &mut &'a str) -> Parsed<Vec<&'a str>> {
    let spaces = || take_while(0.., char::is_whitespace);
    let name = (one_of(char::is_alphabetic), take_while(0.., is_wordy)).take();
    let names = separated(1.., delimited(take_while(0.., is_separator), name, spaces()), ',');
    let sign = (alt(("in ", "∈", "::")), spaces(), not(one_of(char::is_alphabetic)));
    delimited(opt(alt(("where ", "and ", "with "))), names, sign).parse_next(text)
}
