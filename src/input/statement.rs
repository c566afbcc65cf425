//! A line that states the order: `X <=lex Y`, or a solver's `lex_lesseq(X, Y)`.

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
        let Some((head, inside)) = line.strip_suffix(')').and_then(|line| line.split_once('('))
        else {
            return Ok(None);
        };
        let name = head.trim_start_matches("constraint ").trim_start_matches("?-").trim();
        let is_one_word =
            name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
        if !is_one_word || !name.to_ascii_lowercase().starts_with("lex") {
            return Ok(None);
        }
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

pub fn order_of_call(name: &str) -> Option<Relation> {
    let name = name.to_ascii_lowercase().replace('_', "");
    let ending =
        ["lexchain", "lexical", "lex"].iter().find_map(|start| name.strip_prefix(start))?;
    CALLS
        .iter()
        .find(|(_, endings)| endings.contains(&ending) && name != "lex")
        .map(|&(relation, _)| relation)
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
        if opens_group(letter) {
            depth += 1;
        } else if closes_group(letter) {
            depth -= 1;
        }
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
        if let Some(rest) = after_lex(rest) {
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

/// What follows `lex`, `_{lex}` or the like, if `text` starts with that.
fn after_lex(text: &str) -> Option<&str> {
    let text = text.trim_start_matches([' ', '_', '^', '{', '(']);
    let (word, rest) = text.split_at_checked("lex".len())?;
    let is_lex = word.eq_ignore_ascii_case("lex") && !rest.starts_with("ic");
    is_lex.then(|| rest.trim_start_matches(['}', ')']))
}

/// An angle bracket is a sign only between two operands, with the same spacing on each side.
fn is_between_operands(before: &str, after: &str) -> bool {
    let is_wordy = |letter: char| letter.is_alphanumeric() || letter == '_';
    let ends_an_operand = |letter| is_wordy(letter) || closes_group(letter);
    let starts_an_operand = |letter| is_wordy(letter) || letter == '-' || opens_group(letter);
    before.trim_end().ends_with(ends_an_operand)
        && after.trim_start().starts_with(starts_an_operand)
        && before.ends_with(' ') == after.starts_with(' ')
        && !after.starts_with('<')
}
