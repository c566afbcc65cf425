//! Reading an encoding: one clause a line, in ASCII or with the page's symbols.

use std::fmt;

use super::{Clause, Literal, Relation, Scope, Side};
use crate::Error;
use crate::words::quoted;

pub const MAX_CLAUSES: usize = 16;
pub const MAX_LITERALS: usize = 8;

const IMPLIES: [&str; 5] = ["=>", "->", "⇒", "→", "⟹"];
const AND: [&str; 4] = ["&&", "&", "∧", "/\\"];
const OR: [&str; 4] = ["||", "|", "∨", "\\/"];

/// Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub line: usize,
    pub column: usize,
    pub cause: String,
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line, self.column, self.cause)
    }
}

impl From<Mistake> for Error {
    fn from(mistake: Mistake) -> Self {
        let Mistake { line, column, cause } = mistake;
        Self::new(cause).at(format_args!("line {line}, column {column}"))
    }
}

pub(super) struct Table {
    pub symbol: &'static str,
    pub clauses: Vec<Clause>,
}

pub(super) fn read_table(text: &str) -> Result<Table, Mistake> {
    let mut symbol = None;
    let mut clauses = Vec::new();
    for (line, whole) in (1..).zip(text.lines().flat_map(|line| line.split('\r'))) {
        let (code, gist) = whole.split_once(['#', '%']).unwrap_or((whole, ""));
        let mut reader = Reader { line, code, rest: code.trim_start(), symbol };
        if !reader.rest.is_empty() {
            clauses.push(reader.numbered_clause(&clauses, gist.trim())?);
            symbol = reader.symbol;
        }
    }
    if clauses.is_empty() {
        let cause = "there is no clause. Write one, such as (1) α[0] = 1.".to_owned();
        return Err(Mistake { line: 1, column: 1, cause });
    }
    Ok(Table { symbol: symbol.unwrap_or("X"), clauses })
}

/// Only the closings for a strict order and for a loose one may share a number.
fn clashes(first: &Clause, second: &Clause) -> bool {
    let are_alternatives = match (first.scope, second.scope) {
        (Scope::End { strict: Some(one) }, Scope::End { strict: Some(other) }) => one != other,
        _ => false,
    };
    first.number == second.number && !are_alternatives
}

#[derive(Clone, Copy, PartialEq)]
enum Index {
    Zero,
    N,
    /// i plus this.
    Moving(i8),
}

impl Index {
    fn offset(self) -> Option<i8> {
        match self {
            Self::Moving(offset) => Some(offset),
            Self::Zero | Self::N => None,
        }
    }
}

/// A literal as it is written, before its place in the clause's position is known.
#[derive(Clone, Copy)]
struct Term<'a> {
    at: Reader<'a>,
    index: Index,
    /// For an α, always `After`.
    literal: Literal,
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    line: usize,
    code: &'a str,
    rest: &'a str,
    symbol: Option<&'static str>,
}

impl<'a> Reader<'a> {
    fn mistake(self, cause: impl Into<String>) -> Mistake {
        let column = self.code[..self.code.len() - self.rest.len()].chars().count() + 1;
        Mistake { line: self.line, column, cause: cause.into() }
    }

    fn wants(self, what: &str) -> Mistake {
        let found = if self.rest.is_empty() {
            "the end of the line".to_owned()
        } else {
            quoted(self.rest.trim_end())
        };
        self.mistake(format!("{what} should stand here, not {found}."))
    }

    fn eats(&mut self, spellings: &[&str]) -> bool {
        let rest = spellings.iter().find_map(|spelling| self.rest.strip_prefix(spelling));
        if let Some(rest) = rest {
            self.rest = rest.trim_start();
        }
        rest.is_some()
    }

    fn expect(&mut self, spelling: &str) -> Result<(), Mistake> {
        if self.eats(&[spelling]) { Ok(()) } else { Err(self.wants(&quoted(spelling))) }
    }

    fn digits(&mut self) -> Option<u8> {
        let rest = self.rest.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let number = self.rest[..self.rest.len() - rest.len()].parse().ok()?;
        self.rest = rest.trim_start();
        Some(number)
    }

    fn number(&mut self) -> Result<Option<u8>, Mistake> {
        if !self.eats(&["("]) {
            return Ok(None);
        }
        let start = *self;
        let number = self.digits().filter(|&number| (1..=MAX_CLAUSES).contains(&number.into()));
        let number =
            number.ok_or_else(|| start.wants(&format!("a number from 1 to {MAX_CLAUSES}")))?;
        self.expect(")")?;
        Ok(Some(number))
    }

    /// A whole line, after the clauses of those before it.
    fn numbered_clause(&mut self, earlier: &[Clause], gist: &str) -> Result<Clause, Mistake> {
        let start = *self;
        if earlier.len() == MAX_CLAUSES {
            return Err(start.mistake(format!("an encoding has at most {MAX_CLAUSES} clauses.")));
        }
        let unused = (1..).find(|&number| earlier.iter().all(|clause| clause.number != number));
        let number = self.number()?.or(unused).unwrap_or(1);
        let clause = self.clause(number, gist)?;
        if earlier.iter().any(|other| clashes(&clause, other)) {
            return Err(start.mistake(format!(
                "({number}) is used twice. Only “if strict” and “unless strict” may share a number."
            )));
        }
        Ok(clause)
    }

    fn clause(&mut self, number: u8, gist: &str) -> Result<Clause, Mistake> {
        let (terms, premise_count) = self.terms()?;
        let at_condition = *self;
        let strict = self.condition()?;
        self.expect_end()?;
        if let Some(extra) = terms.get(MAX_LITERALS) {
            return Err(extra.at.mistake(format!("a clause has at most {MAX_LITERALS} literals.")));
        }
        let (scope, mut premises) = placed(&terms, strict)?;
        if strict.is_some() && !matches!(scope, Scope::End { .. }) {
            let cause = "only a closing clause, on the index n, can depend on “strict”.";
            return Err(at_condition.mistake(cause));
        }
        let conclusions = premises.split_off(premise_count);
        Ok(Clause { number, scope, premises, conclusions, gist: gist.to_owned() })
    }

    /// The terms of a clause, and how many of them are premises.
    fn terms(&mut self) -> Result<(Vec<Term<'a>>, usize), Mistake> {
        let mut terms = vec![self.term()?];
        while self.eats(&AND) {
            terms.push(self.term()?);
        }
        let mut premise_count = 0;
        if self.eats(&IMPLIES) {
            premise_count = terms.len();
            terms.push(self.term()?);
        } else if terms.len() > 1 {
            return Err(self.wants("“=>”"));
        }
        while self.eats(&OR) {
            terms.push(self.term()?);
        }
        Ok((terms, premise_count))
    }

    /// Whether the clause is only for a strict order or only for a loose one, if it says.
    fn condition(&mut self) -> Result<Option<bool>, Mistake> {
        let is_for_strict = self.eats(&["if"]);
        if !is_for_strict && !self.eats(&["unless"]) {
            return Ok(None);
        }
        self.expect("strict")?;
        Ok(Some(is_for_strict))
    }

    fn expect_end(self) -> Result<(), Mistake> {
        if self.rest.is_empty() {
            return Ok(());
        }
        Err(self.mistake(format!(
            "{} cannot follow. A clause is premises joined by &, then =>, then conclusions joined \
            by |.",
            quoted(self.rest.trim_end())
        )))
    }

    fn term(&mut self) -> Result<Term<'a>, Mistake> {
        let at = *self;
        let (index, literal) = if self.eats(&["α", "alpha"]) {
            self.alpha_literal("α")?
        } else if self.eats(&["X", "x"]) {
            self.alpha_literal("X")?
        } else if self.eats_side(Side::A) {
            self.pair_literal(Side::A)?
        } else if self.eats_side(Side::B) {
            self.pair_literal(Side::B)?
        } else {
            return Err(self.wants("a literal such as α[i] = 1 or A[i] < B[i]"));
        };
        Ok(Term { at, index, literal })
    }

    fn eats_side(&mut self, side: Side) -> bool {
        self.eats(&[side.name(), &side.name().to_ascii_lowercase()])
    }

    /// What follows `symbol`.
    fn alpha_literal(&mut self, symbol: &'static str) -> Result<(Index, Literal), Mistake> {
        self.symbol.get_or_insert(symbol);
        let index = self.index()?;
        let at_sign = *self;
        let relation = self.relation()?;
        if !matches!(relation, Relation::Equal | Relation::Different) {
            return Err(at_sign.wants("“=”"));
        }
        let at_value = *self;
        let value = self.digits().filter(|&value| value < 2);
        let literal = Literal::After(value.ok_or_else(|| at_value.wants("0 or 1"))?.into());
        Ok((index, if relation == Relation::Equal { literal } else { literal.negated() }))
    }

    /// What follows the name of `first`.
    fn pair_literal(&mut self, first: Side) -> Result<(Index, Literal), Mistake> {
        let index = self.index()?;
        let relation = self.relation()?;
        let at_second = *self;
        if !self.eats_side(first.other()) {
            return Err(self.wants(&quoted(first.other().name())));
        }
        if self.index()? != index {
            return Err(at_second.mistake("A and B must have the same index."));
        }
        let relation = match first {
            Side::A => relation,
            Side::B => relation.mirrored(),
        };
        Ok((index, Literal::Pair(relation)))
    }

    fn index(&mut self) -> Result<Index, Mistake> {
        self.expect("[")?;
        let start = *self;
        let unknown = || start.wants("one of 0], i-1], i], i+1] and n]");
        let (inside, rest) = self.rest.split_once(']').ok_or_else(unknown)?;
        let index = match inside.replace(char::is_whitespace, "").as_str() {
            "0" => Index::Zero,
            "n" => Index::N,
            "i" => Index::Moving(0),
            "i+1" => Index::Moving(1),
            "i-1" | "i−1" => Index::Moving(-1),
            _ => return Err(unknown()),
        };
        self.rest = rest.trim_start();
        Ok(index)
    }

    fn relation(&mut self) -> Result<Relation, Mistake> {
        let (relation, rest) =
            Relation::split_off(self.rest).ok_or_else(|| self.wants("one of < <= = != >= >"))?;
        self.rest = rest.trim_start();
        Ok(relation)
    }
}

/// Finds the one position that the terms share, and says where each α stands from it.
fn placed(terms: &[Term], strict: Option<bool>) -> Result<(Scope, Vec<Literal>), Mistake> {
    let position = position_offset(terms);
    let scope = match terms[0].index {
        Index::Zero => Scope::Start,
        Index::N => Scope::End { strict },
        Index::Moving(_) if position == 1 => Scope::FromZero,
        Index::Moving(_) => Scope::FromOne,
    };
    let literals = terms.iter().map(|term| term.placed(scope, position));
    Ok((scope, literals.collect::<Result<_, _>>()?))
}

/// The clause's position, less i: that of its first pair, or else of its latest α.
fn position_offset(terms: &[Term]) -> i8 {
    let mut pairs = terms.iter().filter(|term| term.literal.is_pair());
    let latest = terms.iter().filter_map(|term| term.index.offset()).fold(0, i8::max);
    pairs.find_map(|term| term.index.offset()).unwrap_or(latest)
}

impl Term<'_> {
    /// Its literal in a clause whose position is i plus `position`.
    fn placed(&self, scope: Scope, position: i8) -> Result<Literal, Mistake> {
        let refuse = |cause| Err(self.at.mistake(cause));
        match (scope, self.index, self.literal) {
            (Scope::Start, Index::Zero, Literal::After(_)) => Ok(self.literal),
            (Scope::End { .. }, Index::N, Literal::After(value)) => Ok(Literal::Before(value)),
            (Scope::Start | Scope::End { .. }, ..) | (_, Index::Zero | Index::N, _) => {
                refuse("a clause with the index 0 or n can speak only of that one 0/1 variable.")
            }
            (.., Literal::Pair(_)) if position < 0 => refuse("a pair has the index i or i+1."),
            (_, Index::Moving(offset), _) if offset == position => Ok(self.literal),
            (_, Index::Moving(offset), Literal::After(value)) if offset == position - 1 => {
                Ok(Literal::Before(value))
            }
            _ => refuse(
                "this lies outside the clause's position. A clause spans one pair, and the 0/1 \
                variables just before and after it.",
            ),
        }
    }
}
