//! Reading an encoding: one clause a line, in ASCII or with the page's symbols.

use std::fmt;

use super::{Clause, Literal, Relation, Scope};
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
    let (mut symbol, mut clauses) = (None, Vec::<Clause>::new());
    for (line, whole) in (1..).zip(text.lines().flat_map(|line| line.split('\r'))) {
        let (code, gist) = whole.split_once(['#', '%']).unwrap_or((whole, ""));
        let mut reader = Reader { line, code, rest: code.trim_start(), symbol };
        if reader.rest.is_empty() {
            continue;
        } else if clauses.len() == MAX_CLAUSES {
            return Err(reader.mistake(format!("an encoding has at most {MAX_CLAUSES} clauses.")));
        }
        let start = reader;
        let unused = (1..).find(|&number| clauses.iter().all(|clause| clause.number != number));
        let number = reader.number()?.or(unused).unwrap_or(1);
        let clause = reader.clause(number, gist.trim())?;
        let is_other_closing = |other: &Clause| matches!((clause.scope, other.scope), (Scope::End { strict: Some(one) }, Scope::End { strict: Some(other) }) if one != other);
        if clauses.iter().any(|other| other.number == number && !is_other_closing(other)) {
            return Err(start.mistake(format!(
                "({number}) is used twice. Only “if strict” and “unless strict” may share a number."
            )));
        }
        symbol = reader.symbol;
        clauses.push(clause);
    }
    let nothing = Mistake {
        line: 1,
        column: 1,
        cause: "there is no clause. Write one, such as (1) α[0] = 1.".to_owned(),
    };
    if clauses.is_empty() {
        Err(nothing)
    } else {
        Ok(Table { symbol: symbol.unwrap_or("X"), clauses })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Index {
    Zero,
    N,
    /// i plus this.
    Moving(i8),
}

/// A literal as it is written, before its place in the clause's position is known.
#[derive(Clone, Copy)]
struct Term<'a> {
    at: Reader<'a>,
    index: Index,
    /// For a post, always `After`.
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
        rest.map(|rest| self.rest = rest.trim_start()).is_some()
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
        self.expect(")").map(|()| Some(number))
    }

    fn clause(&mut self, number: u8, gist: &str) -> Result<Clause, Mistake> {
        let mut terms = vec![self.term()?];
        while self.eats(&AND) {
            terms.push(self.term()?);
        }
        let premises = if self.eats(&IMPLIES) { terms.len() } else { 0 };
        if premises > 0 {
            terms.push(self.term()?);
        } else if terms.len() > 1 {
            return Err(self.wants("“=>”"));
        }
        while self.eats(&OR) {
            terms.push(self.term()?);
        }
        let end = *self;
        let strict = [("if", true), ("unless", false)]
            .into_iter()
            .find(|(word, _)| self.eats(&[word]))
            .map(|(_, strict)| strict);
        if strict.is_some() {
            self.expect("strict")?;
        }
        if !self.rest.is_empty() {
            return Err(self.mistake(format!("{} cannot follow. A clause is premises joined by &, then =>, then conclusions joined by |.", quoted(self.rest.trim_end()))));
        } else if let Some(extra) = terms.get(MAX_LITERALS) {
            return Err(extra.at.mistake(format!("a clause has at most {MAX_LITERALS} literals.")));
        }
        let (scope, mut literals) = placed(&terms, strict)?;
        if strict.is_some() && !matches!(scope, Scope::End { .. }) {
            return Err(
                end.mistake("only a closing clause, on the index n, can depend on “strict”.")
            );
        }
        let conclusions = literals.split_off(premises);
        Ok(Clause { number, scope, premises: literals, conclusions, gist: gist.to_owned() })
    }

    fn term(&mut self) -> Result<Term<'a>, Mistake> {
        let at = *self;
        let post = [(&["α", "alpha"][..], "α"), (&["X", "x"], "X")]
            .into_iter()
            .find(|(spellings, _)| self.eats(spellings));
        if let Some((_, symbol)) = post {
            self.symbol.get_or_insert(symbol);
            let (index, sign) = (self.index()?, *self);
            let is_denied = match self.relation()? {
                Relation::Equal => false,
                Relation::Different => true,
                _ => return Err(sign.wants("“=”")),
            };
            let start = *self;
            let value =
                self.digits().filter(|&value| value < 2).ok_or_else(|| start.wants("0 or 1"))?;
            return Ok(Term {
                at,
                index,
                literal: Literal::After(i32::from(value) ^ i32::from(is_denied)),
            });
        }
        let is_a_first = self.eats(&["A", "a"]);
        if !is_a_first && !self.eats(&["B", "b"]) {
            return Err(self.wants("a literal such as α[i] = 1 or A[i] < B[i]"));
        }
        let (index, relation, second) = (self.index()?, self.relation()?, *self);
        let other = if is_a_first { ["B", "b"] } else { ["A", "a"] };
        if !self.eats(&other) {
            return Err(self.wants(&quoted(other[0])));
        } else if self.index()? != index {
            return Err(second.mistake("A and B must have the same index."));
        }
        Ok(Term {
            at,
            index,
            literal: Literal::Pair(if is_a_first { relation } else { relation.mirrored() }),
        })
    }

    fn index(&mut self) -> Result<Index, Mistake> {
        self.expect("[")?;
        let start = *self;
        let inside: String = self
            .rest
            .chars()
            .take_while(|&letter| letter != ']')
            .filter(|letter| !letter.is_whitespace())
            .collect();
        let known = [
            ("0", Index::Zero),
            ("n", Index::N),
            ("i", Index::Moving(0)),
            ("i+1", Index::Moving(1)),
            ("i-1", Index::Moving(-1)),
            ("i−1", Index::Moving(-1)),
        ];
        let index = known
            .into_iter()
            .find(|(spelling, _)| *spelling == inside)
            .zip(self.rest.split_once(']'));
        let ((_, index), (_, rest)) =
            index.ok_or_else(|| start.wants("one of 0], i-1], i], i+1] and n]"))?;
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

/// Finds the one position that the terms share, and says where each post stands from it.
fn placed(terms: &[Term], strict: Option<bool>) -> Result<(Scope, Vec<Literal>), Mistake> {
    let is_pair = |term: &&Term| matches!(term.literal, Literal::Pair(_));
    let offset =
        |term: &Term| if let Index::Moving(offset) = term.index { Some(offset) } else { None };
    let latest_post = || terms.iter().filter_map(offset).max().unwrap_or(0).max(0);
    let position = terms.iter().filter(is_pair).find_map(offset).unwrap_or_else(latest_post);
    let scope = match terms[0].index {
        Index::Zero => Scope::Start,
        Index::N => Scope::End { strict },
        Index::Moving(_) if position == 1 => Scope::FromZero,
        Index::Moving(_) => Scope::FromOne,
    };
    let place = |term: &Term| {
        match (scope, term.index, term.literal) {
        (Scope::Start, Index::Zero, Literal::After(_)) => Ok(term.literal),
        (Scope::End { .. }, Index::N, Literal::After(value)) => Ok(Literal::Before(value)),
        (Scope::Start | Scope::End { .. }, ..) | (_, Index::Zero | Index::N, _) => {
            Err(term.at.mistake("a clause with the index 0 or n can speak only of that one 0/1 variable."))
        }
        _ if position < 0 && is_pair(&term) => Err(term.at.mistake("a pair has the index i or i+1.")),
        (_, Index::Moving(offset), _) if offset == position => Ok(term.literal),
        (_, Index::Moving(offset), Literal::After(value)) if offset == position - 1 => Ok(Literal::Before(value)),
        _ => Err(term.at.mistake("this lies outside the clause's position. A clause spans one pair, and the 0/1 variables just before and after it.")),
    }
    };
    Ok((scope, terms.iter().map(place).collect::<Result<_, _>>()?))
}
