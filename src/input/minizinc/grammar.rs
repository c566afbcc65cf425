//! From the tokens of a model to its items. Annotations change no domain, and are passed over.
//!
//! ```text
//! item        = include | output | solve | "constraint" expression | name "=" expression
//!             | declaration
//! declaration = ["array" "[" expression "]" "of"] ["var" | "par"] ["set" "of"] expression
//!               ":" name ["=" expression]
//! expression  = operand {operator operand}
//! operand     = ("-" | "not") operand | primary {"[" expression "]"}
//! primary     = word ["(" list ")"] | "[" list "]" | "{" list "}" | "(" expression ")"
//! ```

use winnow::combinator::{alt, cut_err, delimited, eof, fail, opt, preceded, repeat, separated};
use winnow::error::{EmptyError, ErrMode};
use winnow::token::{any, take_till};
use winnow::{ModalResult, Parser};

use super::tokens::MAX_DEPTH;
use crate::input::cells::is_wordy;

/// From the loosest to the tightest. All group from the left.
const OPERATORS: [&[&str]; 8] = [
    &["/\\"],
    &["<", "<=", ">", ">=", "=", "==", "!="],
    &["in"],
    &["union", "diff"],
    &[".."],
    &["+", "-"],
    &["*", "div", "mod"],
    &["^", "++"],
];

pub type Tokens<'t, 'a> = &'t [&'a str];
type Parsed<T> = ModalResult<T, EmptyError>;

/// Those that can change a domain.
#[derive(Default)]
pub struct Items<'a> {
    pub declarations: Vec<Declaration<'a>>,
    pub assignments: Vec<(&'a str, Expression<'a>)>,
    pub constraints: Vec<Expression<'a>>,
}

pub struct Declaration<'a> {
    pub name: &'a str,
    pub indices: Option<Expression<'a>>,
    pub is_variable: bool,
    pub is_set: bool,
    pub domain: Expression<'a>,
    pub value: Option<Expression<'a>>,
}

pub struct Expression<'a> {
    /// Its first token.
    pub start: &'a str,
    pub form: Form<'a>,
}

pub enum Form<'a> {
    /// A number, a name or `_`.
    Word,
    Array(Vec<Expression<'a>>),
    Set(Vec<Expression<'a>>),
    /// The arguments of a function, or the operand of a sign in front.
    Call(Vec<Expression<'a>>),
    /// Operators that bind alike, each with what follows it. An index follows the operator `[`.
    Chain(Box<Expression<'a>>, Vec<(&'a str, Expression<'a>)>),
}

/// On a failure, `input` starts with the token that could not be read.
pub fn item<'a>(input: &mut Tokens<'_, 'a>, items: &mut Items<'a>) -> Parsed<()> {
    let mut constraint = preceded((sign("constraint"), annotations), whole);
    let mut assignment = (word, preceded(sign("="), whole));
    match **input {
        ["include", ..] => (any, any.verify(is_known_file)).void().parse_next(input)?,
        ["solve", ..] => (any, annotations, sign("satisfy")).void().parse_next(input)?,
        ["output" | "string" | "ann" | "annotation", ..] => until_its_end(input)?,
        ["constraint", ..] => items.constraints.push(constraint.parse_next(input)?),
        [_, "=", ..] => items.assignments.push(assignment.parse_next(input)?),
        _ => items.declarations.push(declaration(input)?),
    }
    alt((sign(";").void(), eof.void())).parse_next(input)
}

/// Any other might hold constraints.
fn is_known_file(quoted_name: &&str) -> bool {
    quoted_name.starts_with("\"lex_") || *quoted_name == "\"globals.mzn\""
}

/// A constraint is never passed over, even after a forgotten semicolon.
fn until_its_end(input: &mut Tokens) -> Parsed<()> {
    let is_end = |token: &str| [";", "constraint", "solve", "(", "[", "{"].contains(&token);
    repeat(0.., alt((take_till(1.., is_end).void(), group))).parse_next(input)
}

fn declaration<'a>(input: &mut Tokens<'_, 'a>) -> Parsed<Declaration<'a>> {
    let indices = delimited(sign("["), whole, (sign("]"), sign("of")));
    let indices = opt(preceded(sign("array"), cut_err(indices))).parse_next(input)?;
    let is_variable = opt(one_of(&["var", "par"])).parse_next(input)? == Some("var");
    let is_set = opt((sign("set"), sign("of"))).parse_next(input)?.is_some();
    let domain = whole(input)?;
    let name = delimited(sign(":"), word, annotations).parse_next(input)?;
    let value = opt(preceded(sign("="), cut_err(whole))).parse_next(input)?;
    Ok(Declaration { name, indices, is_variable, is_set, domain, value })
}

fn whole<'a>(input: &mut Tokens<'_, 'a>) -> Parsed<Expression<'a>> {
    expression(input, &OPERATORS, 0)
}

fn expression<'a>(
    input: &mut Tokens<'_, 'a>,
    signs: &[&[&str]],
    depth: usize,
) -> Parsed<Expression<'a>> {
    let [loosest, tighter @ ..] = signs else { return operand(input, depth) };
    let part = |input: &mut Tokens<'_, 'a>| expression(input, tighter, depth);
    let first = part(input)?;
    Ok(chain(first, repeat(0.., (one_of(loosest), cut_err(part))).parse_next(input)?))
}

fn operand<'a>(input: &mut Tokens<'_, 'a>, depth: usize) -> Parsed<Expression<'a>> {
    if depth > MAX_DEPTH {
        return cut_err(fail).parse_next(input);
    }
    if let Some(start) = opt(one_of(&["-", "not"])).parse_next(input)? {
        return Ok(Expression { start, form: Form::Call(vec![operand(input, depth + 1)?]) });
    }
    let inner = |input: &mut Tokens<'_, 'a>| expression(input, &OPERATORS, depth + 1);
    let first = match opt(sign("(")).parse_next(input)? {
        Some(_) => cut_err((inner, sign(")"))).parse_next(input)?.0,
        None => primary(input, depth + 1)?,
    };
    let index = (sign("["), cut_err((inner, sign("]")).map(|(index, _)| index)));
    let indices = repeat(0.., index).parse_next(input)?;
    annotations(input)?;
    Ok(chain(first, indices))
}

fn primary<'a>(input: &mut Tokens<'_, 'a>, depth: usize) -> Parsed<Expression<'a>> {
    let start = alt((one_of(&["[", "{"]), word)).parse_next(input)?;
    let form = match start {
        "[" => Form::Array(list(input, "]", depth)?),
        "{" => Form::Set(list(input, "}", depth)?),
        _ if opt(sign("(")).parse_next(input)?.is_some() => Form::Call(list(input, ")", depth)?),
        _ => Form::Word,
    };
    Ok(Expression { start, form })
}

/// Up to and including `end`.
fn list<'a>(input: &mut Tokens<'_, 'a>, end: &str, depth: usize) -> Parsed<Vec<Expression<'a>>> {
    let member = |input: &mut Tokens<'_, 'a>| expression(input, &OPERATORS, depth);
    let members = separated(0.., member, sign(",")).parse_next(input)?;
    cut_err((opt(sign(",")), sign(end))).parse_next(input)?;
    Ok(members)
}

fn chain<'a>(first: Expression<'a>, rest: Vec<(&'a str, Expression<'a>)>) -> Expression<'a> {
    if rest.is_empty() {
        return first;
    }
    Expression { start: first.start, form: Form::Chain(Box::new(first), rest) }
}

fn annotations(input: &mut Tokens) -> Parsed<()> {
    let string = any.verify(|token: &&str| token.starts_with('"'));
    let annotation = alt((string.void(), (word, opt(group)).void(), group));
    repeat(0.., (sign("::"), annotation)).parse_next(input)
}

/// Brackets, with whatever is between them.
fn group(input: &mut Tokens) -> Parsed<()> {
    one_of(&["(", "[", "{"]).parse_next(input)?;
    let mut open = 1;
    while open > 0 {
        match cut_err(any).parse_next(input)? {
            "(" | "[" | "{" => open += 1,
            ")" | "]" | "}" => open -= 1,
            _ => {}
        }
    }
    Ok(())
}

fn word<'a>(input: &mut Tokens<'_, 'a>) -> Parsed<&'a str> {
    any.verify(|token: &&str| token.starts_with(is_wordy)).parse_next(input)
}

fn sign<'t, 'a: 't>(wanted: &str) -> impl Parser<Tokens<'t, 'a>, &'a str, ErrMode<EmptyError>> {
    any.verify(move |token: &&str| *token == wanted)
}

fn one_of<'t, 'a: 't>(signs: &[&str]) -> impl Parser<Tokens<'t, 'a>, &'a str, ErrMode<EmptyError>> {
    any.verify(move |token: &&str| signs.contains(token))
}
