//! From a whole text to its table of numbered clauses.

use winnow::stream::Offset;

use super::arrays::Arrays;
use super::grammar::{read_line, read_vectors};
use super::mistake::{Mistake, MistakeKind, Span};
use super::multiply::{Disjunction, Multiplier, Term, tidied};
use super::numbering::Numbering;
use super::placing::{Multiplied, Placement, place};
use super::syntax::Line;
use super::tokens::{Sign, Token, tokens};
use super::{MAX_CLAUSES, MAX_LITERALS, MAX_TOKENS};
use crate::model::{Clause, Literal, Scope};
use crate::words::{capitalised, grouped, listed};

pub struct Table {
    pub symbol: &'static str,
    pub clauses: Vec<Clause>,
    /// For each clause, the formula that it comes from.
    pub sources: Vec<Span>,
    pub indices: Indices,
}

/// How the names and the indices of a text were read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Indices {
    /// Whole sentences.
    pub account: String,
    /// Whether the clauses are shown with other names or numbers than the text has.
    pub are_rewritten: bool,
}

/// A line that has more than a comment.
struct Code<'a> {
    tokens: Vec<Token>,
    comment: &'a str,
}

impl Table {
    pub fn read(text: &str) -> Result<Self, Mistake> {
        Self::unlocated(text).map_err(|mistake| mistake.located(text))
    }

    fn unlocated(text: &str) -> Result<Self, Mistake> {
        let mut codes = codes(text)?;
        let has_header = codes.first().is_some_and(|code| code.tokens[0].sign == Sign::Vectors);
        let vectors =
            has_header.then(|| read_vectors(&codes.remove(0).tokens, text)).transpose()?;
        if codes.is_empty() {
            let mistake = Mistake::new(MistakeKind::Syntax, &(0..0), "there is no clause.");
            return Err(mistake.with_advice("Write one, such as (1) α[0] = 1."));
        }
        let mut arrays = Arrays::new(text, names(&codes, text), vectors)?;
        let mut lines = Vec::new();
        for code in &codes {
            lines.push(multiplied(read_line(&code.tokens, text)?, &mut arrays)?);
        }
        let (numbering, placements) = place(&lines, arrays.bits.unwrap_or("X"))?;
        let mut table = Self {
            symbol: arrays.symbol(),
            clauses: Vec::new(),
            sources: Vec::new(),
            indices: Indices::of(numbering, &arrays),
        };
        for ((line, placement), code) in lines.into_iter().zip(placements).zip(&codes) {
            table.add(line, placement, code.comment)?;
        }
        Ok(table)
    }

    fn add(&mut self, source: Multiplied, placement: Placement, gist: &str) -> Result<(), Mistake> {
        let Multiplied { line, clauses } = source;
        let clauses = tidied(clauses);
        self.check_room(&line, &clauses)?;
        let scope = shown_scope(&clauses, placement);
        let number = self.number_for(&line, scope)?;
        let literal = |term: &Term| placement.literal(term);
        for (part, terms) in ('a'..).zip(&clauses) {
            let premises = terms.iter().filter(|term| term.is_premise).map(literal);
            self.clauses.push(Clause {
                number,
                part: (clauses.len() > 1).then_some(part),
                scope,
                premises: premises.map(Literal::negated).collect(),
                conclusions: terms.iter().filter(|term| !term.is_premise).map(literal).collect(),
                gist: gist.to_owned(),
            });
            self.sources.push(line.span.clone());
        }
        Ok(())
    }

    fn check_room(&self, line: &Line, clauses: &[Disjunction]) -> Result<(), Mistake> {
        if clauses.is_empty() {
            let cause = "this formula is always true, and so gives no clause.";
            return Err(Mistake::new(MistakeKind::Syntax, &line.span, cause));
        }
        if let Some(extra) = clauses.iter().find_map(|clause| clause.get(MAX_LITERALS)) {
            let cause = format!("a clause has at most {MAX_LITERALS} literals.");
            return Err(Mistake::new(MistakeKind::TooLarge, &extra.span, cause));
        }
        let count = self.clauses.len() + clauses.len();
        if count > MAX_CLAUSES {
            let cause = format!(
                "an encoding has at most {MAX_CLAUSES} clauses, and with this line it has {count}."
            );
            return Err(Mistake::new(MistakeKind::TooLarge, &line.span, cause));
        }
        Ok(())
    }

    /// The line's own, or else the least that no line before it has.
    fn number_for(&self, line: &Line, scope: Scope) -> Result<u8, Mistake> {
        let is_unused = |&number: &u8| self.clauses.iter().all(|clause| clause.number != number);
        let unused = (1..).find(is_unused).unwrap_or(1);
        let Some(given) = &line.number else { return Ok(unused) };
        let number = given.value;
        let clashes = |other: &Clause| other.number == number && !are_rivals(other.scope, scope);
        if !self.clauses.iter().any(clashes) {
            return Ok(number);
        }
        let cause = format!(
            "({number}) is used twice. Only “if strict” and “unless strict” may share a number."
        );
        let free = format!("({unused})");
        let mistake = Mistake::new(MistakeKind::Ambiguous, &given.span, cause);
        Err(mistake.with_edit(format!("Try {free}."), given.span.clone(), &free))
    }
}

impl Indices {
    fn of(numbering: Numbering, arrays: &Arrays) -> Self {
        let symbol = arrays.symbol();
        let array = if arrays.renames_bits() { arrays.bits.unwrap_or(symbol) } else { symbol };
        let [a, b] = arrays.vectors.unwrap_or(["A", "B"]);
        let first_pair = numbering.first_pair();
        let firsts = [
            [format!("{a}[{first_pair}]"), "A[1]".to_owned()],
            [format!("{b}[{first_pair}]"), "B[1]".to_owned()],
            [format!("{array}[{}]", numbering.opening()), format!("{symbol}[0]")],
        ];
        let changed = firsts.iter().filter(|[written, shown]| written != shown);
        let changes: Vec<_> =
            changed.map(|[written, shown]| format!("{written} as {shown}")).collect();
        let reading = [numbering.pairs(), numbering.stance(array), numbering.ends(array)];
        let mut account = capitalised(listed(&reading) + ".");
        if !changes.is_empty() {
            account += &format!(" The clauses and the steps show {}, and so on.", listed(&changes));
        }
        Self { account, are_rewritten: !changes.is_empty() }
    }
}

fn codes(text: &str) -> Result<Vec<Code<'_>>, Mistake> {
    let mut codes = Vec::new();
    for line in text.split(['\n', '\r']) {
        let (code, comment) = line.split_once(['#', '%']).unwrap_or((line, ""));
        let tokens: Vec<_> = tokens(code, line.offset_from(&text)).take(MAX_TOKENS + 1).collect();
        if let Some(extra) = tokens.get(MAX_TOKENS) {
            let cause = format!("a line has at most {} signs and names.", grouped(MAX_TOKENS));
            return Err(Mistake::new(MistakeKind::TooLarge, &extra.span, cause));
        }
        if !tokens.is_empty() {
            codes.push(Code { tokens, comment: comment.trim() });
        }
        // Even if one of them names the vectors, these are enough to have the text refused.
        if codes.len() > MAX_CLAUSES + 1 {
            break;
        }
    }
    Ok(codes)
}

fn names<'a>(codes: &[Code], text: &'a str) -> Vec<&'a str> {
    let tokens = codes.iter().flat_map(|code| &code.tokens);
    let names = tokens.filter(|token| matches!(token.sign, Sign::Letter(_) | Sign::Word));
    names.map(|token| &text[token.span.clone()]).collect()
}

fn multiplied(line: Line, arrays: &mut Arrays) -> Result<Multiplied, Mistake> {
    let of_atom = &mut |atom: &_, is_true| arrays.clauses(atom, is_true);
    let clauses = Multiplier { of_atom, span: &line.span }.clauses(&line.formula, true)?;
    Ok(Multiplied { line, clauses })
}

/// A line on nothing but the 0/1 variable before its position is shown with `X[i-1]`, since a lone
/// `X[i]` would be read back as the one after it.
fn shown_scope(clauses: &[Disjunction], placement: Placement) -> Scope {
    let is_before = |term| matches!(placement.literal(term), Literal::Before(_));
    match placement.scope {
        Scope::FromZero if clauses.iter().flatten().all(is_before) => Scope::FromOne,
        scope => scope,
    }
}

/// Whether one is the closing for a strict order, and the other for a loose one.
fn are_rivals(first: Scope, second: Scope) -> bool {
    match (first, second) {
        (Scope::End { strict: Some(one) }, Scope::End { strict: Some(other) }) => one != other,
        _ => false,
    }
}
