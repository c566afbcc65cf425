//! A line that states the order: `X <=lex Y`, or a solver's `lex_lesseq(X, Y)`.

use winnow::Parser;
use winnow::ascii::{Caseless, space0};
use winnow::combinator::{alt, delimited, not, opt};
use winnow::token::take_while;

use super::Parsed;
use super::cells::{is_blank, is_wordy};
use super::notation::{closes_group, opens_group};
use crate::Error;
use crate::model::Relation;
use crate::words::quoted;

/// In lower case, and without `lex`, `chain` and underscores.
const CALLS: [(Relation, &[&str]); 4] = [
    (Relation::AtMost, &["lesseq", "lessequal", "lessorequal", "leq", "le", ""]),
    (Relation::Less, &["less", "lt"]),
    (Relation::AtLeast, &["greatereq", "greaterequal", "greaterorequal", "geq", "ge"]),
    (Relation::Greater, &["greater", "gt"]),
];

pub struct Statement<'a> {
    pub relation: Relation,
    /// Two or more. The first and the last may have prose around them.
    pub operands: Vec<&'a str>,
    /// Whether it says “lex”. A bare sign may be about something else.
    pub is_explicit: bool,
}

impl<'a> Statement<'a> {
    pub fn find(line: &'a str) -> Result<Option<Self>, Error> {
        if let Some(call) = Self::call(line)? {
            return Ok(Some(call));
        }
        let mut signs = Vec::new();
        let mut operands = Vec::new();
        let mut operand_start = 0;
        let may_start_a_sign = |letter| matches!(letter, '<' | '=' | '>' | '≤'..='⪰');
        for (at, _) in line.match_indices(may_start_a_sign) {
            if at >= operand_start
                && let Some(sign) = Sign::read(&line[..at], &line[at..])
            {
                operands.push(line[operand_start..at].trim());
                operand_start = line.len() - sign.rest.len();
                signs.push(sign);
            }
        }
        let Some(&Sign { relation, .. }) = signs.first() else { return Ok(None) };
        operands.push(line[operand_start..].trim());
        let is_explicit = signs.iter().any(|sign| sign.is_explicit);
        if signs.iter().all(|sign| sign.relation == relation) {
            Ok(Some(Self { relation, operands, is_explicit }))
        } else if is_explicit {
            Err(Error::new("this line states two different orders. Keep one."))
        } else {
            Ok(None)
        }
    }

    fn call(line: &'a str) -> Result<Option<Self>, Error> {
        let line = line.trim().trim_end_matches(['.', ';']).trim_end();
        let Some(Ok((inside, name))) = line.strip_suffix(')').map(|it| callee.parse_peek(it))
        else {
            return Ok(None);
        };
        let operands = operands_of_call(inside);
        let is_chain = name.to_ascii_lowercase().contains("chain");
        let has_right_count = operands.len() == 2 || operands.len() > 2 && is_chain;
        let lacks_its_list = name.eq_ignore_ascii_case("lex_chain") && arguments(inside).len() != 1;
        match order_of_call(name) {
            Some(relation) if has_right_count && !lacks_its_list => {
                Ok(Some(Self { relation, operands, is_explicit: true }))
            }
            _ => Err(Error::new(format!(
                "{} is not a call that is read here. \
                 Give two vectors to lex_lesseq, lex_less, lex_greatereq or lex_greater.",
                quoted(line)
            ))),
        }
    }
}

/// `lex_less(`
fn callee<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    let name = (Caseless("lex"), take_while(0.., is_wordy)).take();
    delimited((opt(alt(("constraint ", "?-"))), space0), name, (take_while(0.., is_blank), '('))
        .parse_next(text)
}

pub fn order_of_call(name: &str) -> Option<Relation> {
    let name = name.to_ascii_lowercase().replace('_', "");
    let ending =
        ["lexchain", "lexical", "lex"].iter().find_map(|start| name.strip_prefix(start))?;
    let (relation, _) = CALLS.into_iter().find(|(_, endings)| endings.contains(&ending))?;
    (name != "lex").then_some(relation)
}

/// The arguments, or the items of the one list that holds them.
fn operands_of_call(inside: &str) -> Vec<&str> {
    let operands = arguments(inside);
    if let [list] = operands[..]
        && let Some(items) = list.strip_prefix('[').and_then(|list| list.strip_suffix(']'))
    {
        return arguments(items);
    }
    operands
}

/// Cut at the commas that are outside all brackets.
fn arguments(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_cut = |letter: char| {
        depth += i32::from(opens_group(letter)) - i32::from(closes_group(letter));
        letter == ',' && depth == 0
    };
    text.split(is_cut).map(str::trim).collect()
}

/// Such as `<=` or `≤_{lex}`.
struct Sign<'a> {
    relation: Relation,
    /// Whether it says “lex”.
    is_explicit: bool,
    /// What follows it on the line.
    rest: &'a str,
}

impl<'a> Sign<'a> {
    /// The one that `text` starts with.
    fn read(before: &str, text: &'a str) -> Option<Self> {
        let (relation, rest) = Relation::split_off(text)?;
        if !Relation::ORDERS.contains(&relation) {
            return None;
        }
        if let Ok((rest, _)) = lex.parse_peek(rest) {
            return Some(Self { relation, is_explicit: true, rest });
        }
        // As in `A=<0,1>`.
        let opens_a_vector = text.starts_with("=<") && !rest.starts_with(' ');
        let is_angle_bracket = text.len() - rest.len() == 1;
        if opens_a_vector || is_angle_bracket && !is_between_operands(before, rest) {
            return None;
        }
        Some(Self { relation, is_explicit: false, rest })
    }
}

/// `lex`, `_{lex}` or the like, after a sign.
fn lex<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    let opening = take_while(0.., [' ', '_', '^', '{', '(']);
    delimited(opening, Caseless("lex"), (not("ic"), take_while(0.., ['}', ')']))).parse_next(text)
}

/// An angle bracket is a sign only between two operands, with the same spacing on each side.
fn is_between_operands(before: &str, after: &str) -> bool {
    let ends_an_operand = |letter| is_wordy(letter) || closes_group(letter);
    let starts_an_operand = |letter| is_wordy(letter) || letter == '-' || opens_group(letter);
    before.trim_end().ends_with(ends_an_operand)
        && after.trim_start().starts_with(starts_an_operand)
        && before.ends_with(' ') == after.starts_with(' ')
        && !after.starts_with('<')
}
