//! What the grammar missed, in words, with the likely mend.

use super::mistake::{Mistake, MistakeKind, Span};
use super::tokens::{Bracket, Sign, Token};
use super::{MAX_CLAUSES, MAX_DEPTH};
use crate::model::Relation;
use crate::words::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Complaint {
    NoLiteral,
    NoRelation,
    NoOperand,
    NoAddend,
    NotIndexed,
    NoIndex,
    NotClosed(Bracket),
    NoLineNumber,
    NoRange,
    NoStrict,
    NoVectorName,
    Chain,
    TooDeep,
    Leftover,
}

impl Complaint {
    /// The grammar stopped after the tokens `before`, and ahead of the `rest` of the line.
    pub fn between(self, before: &[Token], rest: &[Token], text: &str) -> Mistake {
        let place = Place { before, found: rest.first(), text };
        if let Some(mistake) = place.known_slip() {
            return mistake;
        }
        match self {
            Self::NoLiteral => place.wants("a literal such as α[i] = 1 or A[i] < B[i]"),
            Self::NoRelation => place.wants("one of < <= >= >"),
            Self::NoOperand => place.no_operand(),
            Self::NoAddend => place.wants("a variable, as in A[i] < B[i] + X[i],"),
            Self::NotIndexed => place.not_indexed(),
            Self::NoIndex => place.wants("an index such as 0, i, i-1 or n"),
            Self::NotClosed(bracket) => place.not_closed(bracket),
            Self::NoLineNumber => place.wants(&format!("a number from 1 to {MAX_CLAUSES}")),
            Self::NoRange => place.wants("a range such as 1 <= i <= n or i in 1..n"),
            Self::NoStrict => place.wants("“strict”"),
            Self::NoVectorName => place.wants("a vector's name, as in “vectors x, y”,"),
            Self::Chain => {
                let cause = "two arrows in a row could be grouped two ways.";
                Mistake::new(MistakeKind::Ambiguous, &place.span(), cause)
                    .with_advice("Put one of them in brackets, or write two lines.")
            }
            Self::TooDeep => {
                let cause = format!("brackets and negations may nest at most {MAX_DEPTH} deep.");
                Mistake::new(MistakeKind::TooLarge, &place.span(), cause)
            }
            Self::Leftover => place.leftover(),
        }
    }
}

struct Place<'a> {
    before: &'a [Token],
    found: Option<&'a Token>,
    text: &'a str,
}

impl Place<'_> {
    fn span(&self) -> Span {
        let end = self.before.last().map_or(0, |token| token.span.end);
        self.found.map_or(end..end, |token| token.span.clone())
    }

    fn sign(&self) -> Option<Sign> {
        self.found.map(|token| token.sign)
    }

    fn quoted(&self, token: &Token) -> String {
        quoted(&self.text[token.span.clone()])
    }

    fn mistake(&self, cause: impl Into<String>) -> Mistake {
        Mistake::new(MistakeKind::Syntax, &self.span(), cause)
    }

    fn wants(&self, what: &str) -> Mistake {
        let found = self.found.map_or("the end of the line".to_owned(), |it| self.quoted(it));
        self.mistake(format!("{what} should stand here, not {found}."))
    }

    /// One whose cause is the same whatever the grammar wanted.
    fn known_slip(&self) -> Option<Mistake> {
        let found = self.found?;
        match (self.before, found.sign) {
            (_, Sign::Unknown) => {
                Some(self.mistake(format!("{} is no sign of a formula.", self.quoted(found))))
            }
            (_, Sign::Vectors) => Some(self.mistake("“vectors” can only open the first line.")),
            ([.., Token { sign: Sign::Subscript, .. }, _], Sign::Minus) => Some(
                self.mistake("a subscript without braces is one letter or number.")
                    .with_advice("Write it as in X_{i-1}."),
            ),
            _ => None,
        }
    }

    fn no_operand(&self) -> Mistake {
        let mistake = self.wants("0, 1 or a variable");
        match (self.before, self.sign()) {
            (
                [.., Token { sign: Sign::Compares(Relation::Equal), span }],
                Some(Sign::Open(_) | Sign::Not),
            ) => mistake.with_edit("Between two formulas, write <=> for =.", span.clone(), "<=>"),
            _ => mistake,
        }
    }

    fn not_indexed(&self) -> Mistake {
        let is_name = |token: &&Token| matches!(token.sign, Sign::Letter(_) | Sign::Word);
        let Some(name) = self.before.iter().rfind(is_name) else { return self.wants("an index") };
        let cause = format!("{} has no index.", self.quoted(name));
        Mistake::new(MistakeKind::Syntax, &name.span, cause)
            .with_advice("Write a variable as X[i] or X_i, and start a comment with #.")
    }

    fn not_closed(&self, bracket: Bracket) -> Mistake {
        let closing = match bracket {
            Bracket::Round => ")",
            Bracket::Square => "]",
            Bracket::Curly => "}",
        };
        let mistake = self.wants(&quoted(closing));
        match self.sign() {
            None => mistake.with_edit(
                "Close the bracket: a formula has one line.",
                self.span(),
                closing,
            ),
            Some(Sign::Close(_)) => mistake.with_edit("Match the bracket.", self.span(), closing),
            Some(_) => mistake,
        }
    }

    fn leftover(&self) -> Mistake {
        let found = self.found.map(|token| self.quoted(token)).unwrap_or_default();
        let mistake = self.mistake(format!("{found} cannot follow."));
        match self.sign() {
            Some(Sign::Close(_)) => {
                let cause = format!("{found} closes no bracket.");
                self.mistake(cause).with_edit("Take it out.", self.span(), "")
            }
            Some(Sign::Strict) => {
                mistake.with_edit("Write “if strict” or “unless strict”.", self.span(), "if strict")
            }
            Some(Sign::Letter(_) | Sign::Word | Sign::Not | Sign::Bar | Sign::Open(_)) => {
                mistake.with_advice("Join two formulas by &, |, => or <=>.")
            }
            Some(Sign::Compares(_)) => {
                mistake.with_advice("Only variables are compared. Join formulas by => or <=>.")
            }
            _ => mistake,
        }
    }
}
