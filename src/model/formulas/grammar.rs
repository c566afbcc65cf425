//! From the tokens of a line to its formula.
//!
//! ```text
//! line        = [number] [range] formula {number | range | condition}
//! formula     = implication ["<=>" implication]
//! implication = disjunction [("=>" | "<-") disjunction]
//! disjunction = conjunction {"|" conjunction}
//! conjunction = negation {"&" negation}
//! negation    = "!" negation | atom | "(" formula ")"
//! atom        = element [relation value] | sum relation sum
//! sum         = element ["+" element]
//! ```

use winnow::combinator::{alt, cut_err, delimited, opt, preceded, repeat, separated};
use winnow::error::{ContextError, ErrMode};
use winnow::stream::{Location, TokenSlice};
use winnow::token::any;
use winnow::{ModalResult, Parser};

use super::complaint::Complaint;
use super::mistake::{Mistake, Span};
use super::syntax::{Atom, Base, Element, Formula, Index, IndexRange, Line, Marked, Sum};
use super::tokens::{Bracket, Sign, Token};
use super::{MAX_CLAUSES, MAX_DEPTH};
use crate::model::Relation;

type Tokens<'a> = TokenSlice<'a, Token>;
type Failure = ErrMode<ContextError<Complaint>>;
type Parsed<T> = ModalResult<T, ContextError<Complaint>>;

impl Location for Token {
    fn previous_token_end(&self) -> usize {
        self.span.end
    }

    fn current_token_start(&self) -> usize {
        self.span.start
    }
}

pub fn read_line(tokens: &[Token], text: &str) -> Result<Line, Mistake> {
    read(line, tokens, text)
}

/// The two names of `vectors x, y`.
pub fn read_vectors(tokens: &[Token], text: &str) -> Result<[Span; 2], Mistake> {
    read(vectors, tokens, text)
}

fn read<T>(
    parser: fn(&mut Tokens) -> Parsed<T>,
    tokens: &[Token],
    text: &str,
) -> Result<T, Mistake> {
    let mut input = Tokens::new(tokens);
    let complaint = match parser(&mut input) {
        Ok(value) if input.is_empty() => return Ok(value),
        Ok(_) => Complaint::Leftover,
        Err(failure) => {
            let innermost = failure.into_inner().ok().and_then(|it| it.context().next().copied());
            innermost.unwrap_or(Complaint::NoLiteral)
        }
    };
    let (before, rest) = tokens.split_at(tokens.len() - input.len());
    Err(complaint.between(before, rest, text))
}

fn vectors(input: &mut Tokens) -> Parsed<[Span; 2]> {
    sign(Sign::Vectors).parse_next(input)?;
    stops(input)?;
    let first = needs(name, Complaint::NoVectorName).parse_next(input)?;
    stops(input)?;
    skips(input, Sign::And);
    let second = needs(name, Complaint::NoVectorName).parse_next(input)?;
    stops(input)?;
    Ok([first, second])
}

fn line(input: &mut Tokens) -> Parsed<Line> {
    let start = input.current_token_start();
    let mut number = opt(marked(line_number)).parse_next(input)?;
    let mut range = opt(marked(quantifier)).parse_next(input)?;
    stops(input)?;
    let formula = formula(input, 0)?;
    let mut strict = None;
    loop {
        let left = input.len();
        stops(input)?;
        fill(&mut strict, condition, input)?;
        fill(&mut range, quantifier, input)?;
        fill(&mut number, line_number, input)?;
        if input.len() == left {
            break;
        }
    }
    Ok(Line { span: start..input.previous_token_end(), number, range, formula, strict })
}

/// Reads a part that a line may have only once.
fn fill<T>(
    part: &mut Option<Marked<T>>,
    parser: fn(&mut Tokens) -> Parsed<T>,
    input: &mut Tokens,
) -> Parsed<()> {
    if part.is_none() {
        *part = opt(marked(parser)).parse_next(input)?;
    }
    Ok(())
}

/// `(4)` or `\tag{4}`.
fn line_number(input: &mut Tokens) -> Parsed<u8> {
    let bracket = if skips(input, Sign::Tag) { Bracket::Curly } else { Bracket::Round };
    sign(Sign::Open(bracket)).parse_next(input)?;
    let is_in_range = |&value: &i32| (1..=MAX_CLAUSES as i32).contains(&value);
    if !matches!(next_sign(input), Some(Sign::Number(_))) {
        return Err(ErrMode::Backtrack(ContextError::new()));
    }
    // A range, too, may open with a bracket and a number.
    if input.get(1).is_some_and(|token| matches!(token.sign, Sign::Compares(_))) {
        return Err(ErrMode::Backtrack(ContextError::new()));
    }
    let value = needs(number.verify(is_in_range), Complaint::NoLineNumber).parse_next(input)?;
    closing(bracket).parse_next(input)?;
    Ok(value as u8)
}

fn condition(input: &mut Tokens) -> Parsed<bool> {
    let is_for_strict = match any.parse_next(input)?.sign {
        Sign::Condition { strict } => return Ok(strict),
        Sign::If => true,
        Sign::Unless => false,
        _ => return Err(ErrMode::Backtrack(ContextError::new())),
    };
    needs(sign(Sign::Strict), Complaint::NoStrict).parse_next(input)?;
    Ok(is_for_strict)
}

/// `(0 <= i < n)`, `for 1 <= i <= n` or `forall(i in 1..n)`.
fn quantifier(input: &mut Tokens) -> Parsed<IndexRange> {
    let words: usize = repeat(0.., sign(Sign::For)).parse_next(input)?;
    let round = Bracket::Round;
    let mut range = alt((delimited(sign(Sign::Open(round)), range, closing(round)), range));
    if words == 0 {
        return range.parse_next(input);
    }
    needs(range, Complaint::NoRange).parse_next(input)
}

fn range(input: &mut Tokens) -> Parsed<IndexRange> {
    alt((listed_range, bounded_range)).parse_next(input)
}

/// `i in 1..n`
fn listed_range(input: &mut Tokens) -> Parsed<IndexRange> {
    let letter = letter(input)?;
    alt((sign(Sign::In), sign(Sign::Compares(Relation::Equal)))).parse_next(input)?;
    let first = index(input)?;
    (stops, sign(Sign::Dots), stops).parse_next(input)?;
    let last = index(input)?;
    Ok(IndexRange { letter, first, last })
}

/// `0 <= i < n`
fn bounded_range(input: &mut Tokens) -> Parsed<IndexRange> {
    let first = index(input)?.plus(margin(input)?);
    let letter = letter(input)?;
    let margin = margin(input)?;
    let last = index(input)?.plus(-margin);
    Ok(IndexRange { letter, first, last })
}

/// How far a sign of a range keeps the letter from its bound.
fn margin(input: &mut Tokens) -> Parsed<i32> {
    picked(|sign| match sign {
        Sign::Compares(Relation::AtMost) => Some(0),
        Sign::Compares(Relation::Less) => Some(1),
        _ => None,
    })
    .parse_next(input)
}

fn formula(input: &mut Tokens, depth: usize) -> Parsed<Formula> {
    let left = implication(input, depth)?;
    if !skips(input, Sign::Iff) {
        return Ok(left);
    }
    let right = implication(input, depth)?;
    if next_sign(input) == Some(Sign::Iff) {
        return Err(refusal(Complaint::Chain));
    }
    Ok(Formula::Iff(Box::new([left, right])))
}

/// Logic groups a chain of these from the right and MiniZinc from the left, so none is read.
fn implication(input: &mut Tokens, depth: usize) -> Parsed<Formula> {
    let left = disjunction(input, depth)?;
    let sides = if skips(input, Sign::Implies) {
        [left, disjunction(input, depth)?]
    } else if skips(input, Sign::ImpliedBy) {
        [disjunction(input, depth)?, left]
    } else {
        return Ok(left);
    };
    if matches!(next_sign(input), Some(Sign::Implies | Sign::ImpliedBy)) {
        return Err(refusal(Complaint::Chain));
    }
    Ok(Formula::Implies(Box::new(sides)))
}

fn disjunction(input: &mut Tokens, depth: usize) -> Parsed<Formula> {
    let part = |input: &mut Tokens| conjunction(input, depth);
    separated(1.., part, sign(Sign::Or)).map(Formula::Or).parse_next(input)
}

fn conjunction(input: &mut Tokens, depth: usize) -> Parsed<Formula> {
    let part = |input: &mut Tokens| negation(input, depth);
    separated(1.., part, sign(Sign::And)).map(Formula::And).parse_next(input)
}

fn negation(input: &mut Tokens, depth: usize) -> Parsed<Formula> {
    if depth > MAX_DEPTH {
        return Err(refusal(Complaint::TooDeep));
    }
    if skips(input, Sign::Not) {
        return Ok(Formula::Not(Box::new(negation(input, depth + 1)?)));
    }
    // A bar covers only what stands under it, and so never a comparison that follows.
    if skips(input, Sign::Bar) {
        let covered = match opt(element).parse_next(input)? {
            Some(element) => Formula::Atom(Box::new(Atom::Bare(element))),
            None => bracketed(input, depth)?,
        };
        return Ok(Formula::Not(Box::new(covered)));
    }
    match opt(atom).parse_next(input)? {
        Some(atom) => Ok(Formula::Atom(Box::new(atom))),
        None => bracketed(input, depth),
    }
}

fn bracketed(input: &mut Tokens, depth: usize) -> Parsed<Formula> {
    let opening = picked(|sign| if let Sign::Open(bracket) = sign { Some(bracket) } else { None });
    let bracket = needs(opening, Complaint::NoLiteral).parse_next(input)?;
    let inside = formula(input, depth + 1)?;
    closing(bracket).parse_next(input)?;
    Ok(inside)
}

fn atom(input: &mut Tokens) -> Parsed<Atom> {
    let left = sum(input)?;
    if left.second.is_some() {
        let relation = needs(marked(relation), Complaint::NoRelation).parse_next(input)?;
        return comparison(left, relation, input);
    }
    let Some(relation) = opt(marked(relation)).parse_next(input)? else {
        return Ok(Atom::Bare(left.first));
    };
    match opt(marked(value)).parse_next(input)? {
        Some(value) => Ok(Atom::Value(left.first, relation, value)),
        None => comparison(left, relation, input),
    }
}

fn comparison(left: Sum, relation: Marked<Relation>, input: &mut Tokens) -> Parsed<Atom> {
    let right = needs(sum, Complaint::NoOperand).parse_next(input)?;
    Ok(Atom::Comparison(left, relation, right))
}

fn sum(input: &mut Tokens) -> Parsed<Sum> {
    let first = element(input)?;
    // The brackets are those of MiniZinc's bool2int.
    let round = Bracket::Round;
    let addend = alt((element, delimited(sign(Sign::Open(round)), element, closing(round))));
    let second = preceded(sign(Sign::Plus), needs(addend, Complaint::NoAddend));
    Ok(Sum { first, second: opt(second).parse_next(input)? })
}

fn element(input: &mut Tokens) -> Parsed<Element> {
    let start = input.first().map_or(0, |token| token.span.start);
    let curly = Bracket::Curly;
    let braced = delimited(sign(Sign::Open(curly)), name, sign(Sign::Close(curly)));
    let name = alt((name, braced)).parse_next(input)?;
    let index = if skips(input, Sign::Open(Bracket::Square)) {
        enclosed_index(input, Bracket::Square)?
    } else if !skips(input, Sign::Subscript) {
        return Err(refusal(Complaint::NotIndexed));
    } else if skips(input, Sign::Open(curly)) {
        enclosed_index(input, curly)?
    } else {
        needs(plain_index, Complaint::NoIndex).parse_next(input)?
    };
    Ok(Element { span: start..input.previous_token_end(), name, index })
}

fn enclosed_index(input: &mut Tokens, bracket: Bracket) -> Parsed<Index> {
    let index = needs(index, Complaint::NoIndex).parse_next(input)?;
    closing(bracket).parse_next(input)?;
    Ok(index)
}

fn index(input: &mut Tokens) -> Parsed<Index> {
    let index = plain_index(input)?;
    let more = preceded(sign(Sign::Plus), number);
    let fewer = preceded(sign(Sign::Minus), number).map(|number| -number);
    Ok(index.plus(opt(alt((more, fewer))).parse_next(input)?.unwrap_or(0)))
}

fn plain_index(input: &mut Tokens) -> Parsed<Index> {
    picked(|sign| match sign {
        Sign::Number(offset) => Some(Index { base: Base::Zero, offset }),
        Sign::Letter('n') => Some(Index { base: Base::Length, offset: 0 }),
        Sign::Letter(letter) => Some(Index { base: Base::Letter(letter), offset: 0 }),
        _ => None,
    })
    .parse_next(input)
}

fn name(input: &mut Tokens) -> Parsed<Span> {
    let is_name = |token: &&Token| matches!(token.sign, Sign::Letter(_) | Sign::Word);
    any.verify(is_name).map(|token: &Token| token.span.clone()).parse_next(input)
}

fn letter(input: &mut Tokens) -> Parsed<char> {
    plain_index.verify_map(Index::letter).parse_next(input)
}

fn number(input: &mut Tokens) -> Parsed<i32> {
    picked(|sign| if let Sign::Number(value) = sign { Some(value) } else { None }).parse_next(input)
}

fn value(input: &mut Tokens) -> Parsed<i32> {
    let truth = picked(|sign| if let Sign::Truth(value) = sign { Some(value) } else { None });
    alt((number, truth)).parse_next(input)
}

fn relation(input: &mut Tokens) -> Parsed<Relation> {
    picked(|sign| if let Sign::Compares(relation) = sign { Some(relation) } else { None })
        .parse_next(input)
}

fn stops(input: &mut Tokens) -> Parsed<()> {
    repeat(0.., sign(Sign::Stop)).parse_next(input)
}

fn closing<'a>(bracket: Bracket) -> impl Parser<Tokens<'a>, (), Failure> {
    needs(sign(Sign::Close(bracket)), Complaint::NotClosed(bracket))
}

fn sign<'a>(wanted: Sign) -> impl Parser<Tokens<'a>, (), Failure> {
    any.verify(move |token: &&Token| token.sign == wanted).void()
}

/// One token, if `pick` makes something of its sign.
fn picked<'a, T>(pick: fn(Sign) -> Option<T>) -> impl Parser<Tokens<'a>, T, Failure> {
    any.verify_map(move |token: &Token| pick(token.sign))
}

/// If `parser` fails, nothing else is tried.
fn needs<'a, T>(
    parser: impl Parser<Tokens<'a>, T, Failure>,
    complaint: Complaint,
) -> impl Parser<Tokens<'a>, T, Failure> {
    cut_err(parser).context(complaint)
}

fn marked<'a, T>(
    parser: impl Parser<Tokens<'a>, T, Failure>,
) -> impl Parser<Tokens<'a>, Marked<T>, Failure> {
    parser.with_span().map(|(value, span)| Marked { value, span })
}

fn skips(input: &mut Tokens, wanted: Sign) -> bool {
    sign(wanted).parse_next(input).is_ok()
}

fn next_sign(input: &Tokens) -> Option<Sign> {
    input.first().map(|token| token.sign)
}

fn refusal(complaint: Complaint) -> Failure {
    let mut error = ContextError::new();
    error.push(complaint);
    ErrMode::Cut(error)
}
