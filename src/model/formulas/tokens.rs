//! The signs of a formula, as papers, MiniZinc and LaTeX spell them.

use winnow::combinator::{alt, opt};
use winnow::error::EmptyError;
use winnow::stream::{LocatingSlice, Stream};
use winnow::token::{any, one_of, take_while};
use winnow::{Parser, Result};

use super::mistake::Span;
use crate::model::Relation;

/// A greater number is read as this one, which is as useless, and safe to add to.
const MAX_NUMBER: i32 = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// A name, or an index.
    Letter(char),
    /// A name of several letters.
    Word,
    Number(i32),
    Truth(i32),
    Not,
    /// A line over a variable or a formula, which denies it.
    Bar,
    And,
    Or,
    Implies,
    ImpliedBy,
    Iff,
    Compares(Relation),
    Plus,
    Minus,
    Open(Bracket),
    Close(Bracket),
    Subscript,
    /// A comma, a colon, a semicolon or a full stop.
    Stop,
    Dots,
    For,
    In,
    If,
    Unless,
    Strict,
    /// `if strict` or `unless strict`, with no space.
    Condition {
        strict: bool,
    },
    Tag,
    Vectors,
    /// White space, and whatever else changes no meaning.
    Blank,
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub sign: Sign,
    pub span: Span,
}

type Spellings = [(Sign, &'static [&'static str])];

/// Of two that start alike, the longer comes first.
const SYMBOLS: &Spellings = &[
    (Sign::Open(Bracket::Round), &["("]),
    (Sign::Close(Bracket::Round), &[")"]),
    (Sign::Open(Bracket::Square), &["["]),
    (Sign::Close(Bracket::Square), &["]"]),
    (Sign::Open(Bracket::Curly), &["{"]),
    (Sign::Close(Bracket::Curly), &["}"]),
    (Sign::Iff, &["<==>", "<=>", "<->", "⇔", "↔", "⟺", "⟷", "≡"]),
    (Sign::Implies, &["==>", "=>", "->", "⇒", "→", "⟹", "⟶"]),
    (Sign::ImpliedBy, &["<==", "<-", "⇐", "←", "⟸"]),
    (Sign::And, &["&&", "&", "∧", r"/\", r"\&"]),
    (Sign::Or, &["||", "|", "∨", r"\/"]),
    (Sign::Compares(Relation::Different), &["!=", "<>", r"\not="]),
    (Sign::Not, &["!", "¬", "~"]),
    (Sign::Plus, &["+"]),
    (Sign::Minus, &["-", "−", "–"]),
    (Sign::Subscript, &["_"]),
    (Sign::Dots, &["...", "..", "…"]),
    (Sign::Stop, &[",", ";", ":", "."]),
    (Sign::For, &["∀"]),
    (Sign::In, &["∈"]),
    (Sign::Blank, &["$", r"\\", r"\,", r"\;", r"\:", r"\!", r"\(", r"\)", r"\[", r"\]"]),
];

const WORDS: &Spellings = &[
    (Sign::Not, &["not", r"\neg", r"\lnot"]),
    (Sign::Bar, &[r"\bar", r"\overline"]),
    (Sign::And, &["and", r"\land", r"\wedge"]),
    (Sign::Or, &["or", r"\lor", r"\vee"]),
    (Sign::Implies, &["implies", r"\implies", r"\to", r"\rightarrow", r"\Rightarrow"]),
    (Sign::Implies, &[r"\longrightarrow", r"\Longrightarrow"]),
    (
        Sign::ImpliedBy,
        &[
            r"\impliedby",
            r"\gets",
            r"\leftarrow",
            r"\Leftarrow",
            r"\longleftarrow",
            r"\Longleftarrow",
        ],
    ),
    (Sign::Iff, &["iff", r"\iff", r"\equiv", r"\leftrightarrow", r"\Leftrightarrow"]),
    (Sign::Iff, &[r"\longleftrightarrow", r"\Longleftrightarrow"]),
    (Sign::Compares(Relation::Less), &[r"\lt"]),
    (Sign::Compares(Relation::AtMost), &[r"\le", r"\leq", r"\leqslant"]),
    (Sign::Compares(Relation::Greater), &[r"\gt"]),
    (Sign::Compares(Relation::AtLeast), &[r"\ge", r"\geq", r"\geqslant"]),
    (Sign::Compares(Relation::Different), &[r"\ne", r"\neq"]),
    (Sign::Truth(0), &["false"]),
    (Sign::Truth(1), &["true"]),
    (Sign::Dots, &[r"\dots", r"\ldots"]),
    (Sign::For, &["for", "all", "forall", r"\forall"]),
    (Sign::In, &["in", r"\in"]),
    (Sign::If, &["if"]),
    (Sign::Unless, &["unless"]),
    (Sign::Strict, &["strict"]),
    (Sign::Condition { strict: true }, &["ifstrict"]),
    (Sign::Condition { strict: false }, &["unlessstrict"]),
    (Sign::Tag, &[r"\tag"]),
    (Sign::Vectors, &["vectors"]),
    (Sign::Word, &[r"\alpha", r"\beta", r"\gamma", r"\delta", r"\lambda"]),
    (
        Sign::Blank,
        &[
            "constraint",
            "bool2int",
            r"\left",
            r"\right",
            r"\big",
            r"\bigl",
            r"\bigr",
            r"\Big",
            r"\Bigl",
            r"\Bigr",
        ],
    ),
    (Sign::Blank, &[r"\quad", r"\qquad", r"\mathit", r"\mathrm", r"\mathbf"]),
];

type Text<'a> = LocatingSlice<&'a str>;

/// `code` is one line, which starts at byte `start` of the text.
pub fn tokens(code: &str, start: usize) -> impl Iterator<Item = Token> {
    let mut text = Text::new(code);
    let all = std::iter::from_fn(move || {
        let (sign, span) = sign.with_span().parse_next(&mut text).ok()?;
        Some(Token { sign, span: start + span.start..start + span.end })
    });
    all.filter(|token| token.sign != Sign::Blank)
}

/// It fails only at the end of the line.
fn sign(text: &mut Text) -> Result<Sign, EmptyError> {
    let unknown = any.value(Sign::Unknown);
    alt((space, number, name, symbol, comparison, command, unknown)).parse_next(text)
}

fn space(text: &mut Text) -> Result<Sign, EmptyError> {
    (opt('\\'), take_while(1.., char::is_whitespace)).value(Sign::Blank).parse_next(text)
}

fn symbol(text: &mut Text) -> Result<Sign, EmptyError> {
    let found = spelled(SYMBOLS).find(|(_, spelling)| text.starts_with(spelling));
    let (sign, spelling) = found.ok_or(EmptyError)?;
    text.next_slice(spelling.len());
    Ok(sign)
}

fn comparison(text: &mut Text) -> Result<Sign, EmptyError> {
    let (relation, rest) = Relation::split_off(text).ok_or(EmptyError)?;
    let length = text.len() - rest.len();
    text.next_slice(length);
    Ok(Sign::Compares(relation))
}

fn number(text: &mut Text) -> Result<Sign, EmptyError> {
    let digits = take_while(1.., '0'..='9').parse_next(text)?;
    Ok(Sign::Number(digits.parse().unwrap_or(MAX_NUMBER).min(MAX_NUMBER)))
}

fn name(text: &mut Text) -> Result<Sign, EmptyError> {
    let letters = (one_of(char::is_alphabetic), take_while(0.., char::is_alphanumeric));
    let name = letters.take().parse_next(text)?;
    Ok(name.parse().map_or_else(|_| known(name).unwrap_or(Sign::Word), Sign::Letter))
}

/// One of LaTeX's.
fn command(text: &mut Text) -> Result<Sign, EmptyError> {
    let letters = take_while(1.., |letter: char| letter.is_ascii_alphabetic());
    let command = ('\\', letters).take().parse_next(text)?;
    Ok(known(command).unwrap_or(Sign::Unknown))
}

fn known(word: &str) -> Option<Sign> {
    spelled(WORDS).find(|&(_, spelling)| spelling == word).map(|(sign, _)| sign)
}

fn spelled(table: &'static Spellings) -> impl Iterator<Item = (Sign, &'static str)> {
    table.iter().flat_map(|&(sign, spellings)| spellings.iter().map(move |&one| (sign, one)))
}
