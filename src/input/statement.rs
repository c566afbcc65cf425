//! A line that states the order: `X <=lex Y`, or a solver's `lex_lesseq(X, Y)`.

use super::notation::BRACKETS;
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
        let (mut signs, mut operands, mut start) = (Vec::new(), Vec::new(), 0);
        for (at, _) in line.match_indices(|letter| matches!(letter, '<' | '=' | '>' | '≤'..='⪰'))
        {
            if let Some((relation, is_explicit, rest)) =
                (at >= start).then(|| sign(&line[..at], &line[at..])).flatten()
            {
                operands.push(line[start..at].trim());
                signs.push((relation, is_explicit));
                start = line.len() - rest.len();
            }
        }
        operands.push(line[start..].trim());
        let (Some(&(relation, _)), is_explicit) =
            (signs.first(), signs.iter().any(|&(_, is_explicit)| is_explicit))
        else {
            return Ok(None);
        };
        match signs.iter().all(|&(other, _)| other == relation) {
            true => Ok(Some(Self { relation, operands, is_explicit })),
            false if is_explicit => {
                Err(Error::new("this line states two different orders. Keep one."))
            }
            false => Ok(None),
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
        let mut operands = arguments(inside);
        if let [list] = operands[..]
            && let Some(list) = list.strip_prefix('[').and_then(|list| list.strip_suffix(']'))
        {
            operands = arguments(list);
        }
        let is_chain = operands.len() == 2
            || operands.len() > 2 && name.to_ascii_lowercase().contains("chain");
        let is_list_of_vectors =
            !name.eq_ignore_ascii_case("lex_chain") || arguments(inside).len() == 1;
        match order_of_call(name).filter(|_| is_chain && is_list_of_vectors) {
            Some(relation) => Ok(Some(Self { relation, operands, is_explicit: true })),
            None => Err(Error::new(format!(
                "{} is not a call that is read here. Give two vectors to lex_lesseq, lex_less, lex_greatereq or lex_greater.",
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

/// Cut at the commas that are outside all brackets.
fn arguments(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_cut = |letter: char| {
        depth += i32::from(letter == '{' || BRACKETS.iter().any(|pair| pair.0 == letter));
        depth -= i32::from(letter == '}' || BRACKETS.iter().any(|pair| pair.1 == letter));
        letter == ',' && depth == 0
    };
    text.split(is_cut).map(str::trim).collect()
}

/// The order that `text` starts with, whether it says “lex”, and what follows it.
fn sign<'a>(before: &str, text: &'a str) -> Option<(Relation, bool, &'a str)> {
    let (relation, rest) =
        Relation::split_off(text).filter(|(relation, _)| Relation::ORDERS.contains(relation))?;
    let suffix = rest.trim_start_matches([' ', '_', '^', '{', '(']);
    let suffix = suffix
        .split_at_checked(3)
        .filter(|(word, after)| word.eq_ignore_ascii_case("lex") && !after.starts_with("ic"));
    // An angle bracket is a sign only between two operands, with the same spacing on each side.
    let is_sign = || {
        let opens = |letter: char| {
            letter.is_alphanumeric()
                || "_{-".contains(letter)
                || BRACKETS.iter().any(|pair| pair.0 == letter)
        };
        let closes = |letter: char| {
            letter.is_alphanumeric()
                || "_}".contains(letter)
                || BRACKETS.iter().any(|pair| pair.1 == letter)
        };
        before.trim_end().ends_with(closes)
            && rest.trim_start().starts_with(opens)
            && before.ends_with(' ') == rest.starts_with(' ')
            && !rest.starts_with('<')
    };
    match suffix {
        Some((_, after)) => Some((relation, true, after.trim_start_matches(['}', ')']))),
        None if text.starts_with("=<") && !rest.starts_with(' ') => None,
        None => (text.len() - rest.len() > 1 || is_sign()).then_some((relation, false, rest)),
    }
}
