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

/// Each sign with its spellings, which spaces part.
type Spellings = [(Sign, &'static str)];

/// Of two that start alike, the longer comes first.
const SYMBOLS: &Spellings = &[
    (Sign::Iff, "<==> <=> <-> ⇔ ↔ ⟺ ⟷ ≡"),
    (Sign::Implies, "==> => -> ⇒ → ⟹ ⟶"),
    (Sign::ImpliedBy, "<== <- ⇐ ← ⟸"),
    (Sign::And, r"&& & ∧ /\ \&"),
    (Sign::Or, r"|| | ∨ \/"),
    (Sign::Compares(Relation::Different), r"!= <> \not="),
    (Sign::Not, "! ¬ ~"),
    (Sign::Plus, "+"),
    (Sign::Minus, "- − –"),
    (Sign::Open(Bracket::Round), "("),
    (Sign::Close(Bracket::Round), ")"),
    (Sign::Open(Bracket::Square), "["),
    (Sign::Close(Bracket::Square), "]"),
    (Sign::Open(Bracket::Curly), "{"),
    (Sign::Close(Bracket::Curly), "}"),
    (Sign::Subscript, "_"),
    (Sign::Dots, "... .. …"),
    (Sign::Stop, ", ; : ."),
    (Sign::For, "∀"),
    (Sign::In, "∈"),
    (Sign::Blank, r"$ \\ \, \; \: \! \( \) \[ \]"),
];

const WORDS: &Spellings = &[
    (Sign::Not, r"not \neg \lnot"),
    (Sign::Bar, r"\bar \overline"),
    (Sign::And, r"and \land \wedge"),
    (Sign::Or, r"or \lor \vee"),
    (Sign::Implies, r"implies \implies \to \rightarrow \Rightarrow"),
    (Sign::Implies, r"\longrightarrow \Longrightarrow"),
    (Sign::ImpliedBy, r"\impliedby \gets \leftarrow \Leftarrow \longleftarrow \Longleftarrow"),
    (Sign::Iff, r"iff \iff \equiv \leftrightarrow \Leftrightarrow"),
    (Sign::Iff, r"\longleftrightarrow \Longleftrightarrow"),
    (Sign::Compares(Relation::Less), r"\lt"),
    (Sign::Compares(Relation::AtMost), r"\le \leq \leqslant"),
    (Sign::Compares(Relation::Greater), r"\gt"),
    (Sign::Compares(Relation::AtLeast), r"\ge \geq \geqslant"),
    (Sign::Compares(Relation::Different), r"\ne \neq"),
    (Sign::Truth(0), "false"),
    (Sign::Truth(1), "true"),
    (Sign::Dots, r"\dots \ldots"),
    (Sign::For, r"for all forall \forall"),
    (Sign::In, r"in \in"),
    (Sign::If, "if"),
    (Sign::Unless, "unless"),
    (Sign::Strict, "strict"),
    (Sign::Condition { strict: true }, "ifstrict"),
    (Sign::Condition { strict: false }, "unlessstrict"),
    (Sign::Tag, r"\tag"),
    (Sign::Vectors, "vectors"),
    (Sign::Word, r"\alpha \beta \gamma \delta \lambda"),
    (Sign::Blank, r"constraint bool2int \left \right \big \bigl \bigr \Big \Bigl \Bigr"),
    (Sign::Blank, r"\quad \qquad \mathit \mathrm \mathbf"),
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
    alt((space, symbol, comparison, number, word, any.value(Sign::Unknown))).parse_next(text)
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

fn word(text: &mut Text) -> Result<Sign, EmptyError> {
    let command = ('\\', take_while(1.., |letter: char| letter.is_ascii_alphabetic()));
    let name = (one_of(char::is_alphabetic), take_while(0.., char::is_alphanumeric));
    let word = alt((command.take(), name.take())).parse_next(text)?;
    if let Some((sign, _)) = spelled(WORDS).find(|&(_, spelling)| spelling == word) {
        return Ok(sign);
    }
    if word.starts_with('\\') {
        return Ok(Sign::Unknown);
    }
    Ok(word.parse().map_or(Sign::Word, Sign::Letter))
}

fn spelled(table: &'static Spellings) -> impl Iterator<Item = (Sign, &'static str)> {
    table.iter().flat_map(|&(sign, spellings)| spellings.split(' ').map(move |one| (sign, one)))
}
