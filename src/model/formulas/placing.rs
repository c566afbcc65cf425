//! Fitting a line to the chain: to one of its ends, or to every position.

use super::arrays::two_pairs;
use super::mistake::{Mistake, MistakeKind};
use super::multiply::{Disjunction, Term};
use super::numbering::Numbering;
use super::syntax::{Base, Index, IndexRange, Line, Marked};
use crate::model::{Literal, Scope};

/// A line that has been multiplied out.
pub struct Multiplied {
    pub line: Line,
    /// There is at least one, and none is empty.
    pub clauses: Vec<Disjunction>,
}

/// Where a line lies under some numbering.
#[derive(Clone, Copy)]
pub struct Placement {
    pub scope: Scope,
    /// The offset of the index of the 0/1 variable just before the line's position.
    before: i32,
}

impl Placement {
    pub fn literal(self, term: &Term) -> Literal {
        match term.literal {
            Literal::After(value) if term.index.offset == self.before => Literal::Before(value),
            literal => literal,
        }
    }
}

/// The one numbering of the text, and where each line then lies. `array` names its 0/1 variables.
pub fn place(lines: &[Multiplied], array: &str) -> Result<(Numbering, Vec<Placement>), Mistake> {
    check_one_letter(lines)?;
    let mut possible = Numbering::ALL.to_vec();
    for line in lines {
        line.check()?;
        let fitting: Vec<_> =
            Numbering::ALL.into_iter().filter(|&it| line.placement(it).is_some()).collect();
        if fitting.is_empty() {
            return Err(line.misfit());
        }
        if !possible.iter().any(|numbering| fitting.contains(numbering)) {
            return Err(disagreement(line, &fitting, &possible, array));
        }
        possible.retain(|numbering| fitting.contains(numbering));
    }
    let numbering = possible[0];
    Ok((numbering, lines.iter().filter_map(|line| line.placement(numbering)).collect()))
}

fn disagreement(
    line: &Multiplied,
    fitting: &[Numbering],
    earlier: &[Numbering],
    array: &str,
) -> Mistake {
    let here = Numbering::shared_by(fitting, array);
    let before = Numbering::shared_by(earlier, array);
    let cause = format!(
        "the indices could be read two ways. By this line {here}, but by what comes before it \
        {before}."
    );
    Mistake::new(MistakeKind::Ambiguous, &line.line.span, cause)
        .with_advice("Number every line alike.")
}

/// A second letter is most likely the length, and would silently be read as every position.
fn check_one_letter(lines: &[Multiplied]) -> Result<(), Mistake> {
    let mut first = None;
    for line in lines {
        let ranged = line.line.range.iter().map(|range| (range.value.letter, &range.span));
        let indexed = line.terms().filter_map(|term| Some((term.index.letter()?, &term.span)));
        for (letter, span) in ranged.chain(indexed) {
            let first = *first.get_or_insert(letter);
            if letter != first {
                let cause = format!("there may be one index, and {letter} is a second.");
                let advice = format!("Write {first} for a position, and n for the length.");
                return Err(Mistake::new(MistakeKind::Index, span, cause).with_advice(advice));
            }
        }
    }
    Ok(())
}

impl Multiplied {
    fn terms(&self) -> impl Iterator<Item = &Term> {
        self.clauses.iter().flatten()
    }

    fn pairs(&self) -> impl Iterator<Item = &Term> {
        self.terms().filter(|term| !term.literal.is_alpha())
    }

    fn alphas(&self) -> impl Iterator<Item = &Term> {
        self.terms().filter(|term| term.literal.is_alpha())
    }

    /// The first term whose index does not run over the positions.
    fn end(&self) -> Option<&Term> {
        self.terms().find(|term| term.index.letter().is_none())
    }

    /// Refuses what is wrong under any numbering.
    fn check(&self) -> Result<(), Mistake> {
        self.check_pairs()?;
        let is_closing = self.end().is_some_and(|end| end.index.base == Base::Length);
        if let Some(strict) = self.line.strict.as_ref().filter(|_| !is_closing) {
            let cause = "only a closing clause, on the last 0/1 variable, can depend on “strict”.";
            return Err(Mistake::new(MistakeKind::Index, &strict.span, cause));
        }
        match (self.end(), &self.line.range) {
            (Some(end), _) => self.check_end(end),
            (None, Some(range)) => check_range(range),
            (None, None) => Ok(()),
        }
    }

    fn check_pairs(&self) -> Result<(), Mistake> {
        if let Some(fixed) = self.pairs().find(|term| term.index.letter().is_none()) {
            let cause = "what is said of a pair holds at every position, so it has no fixed index.";
            let advice = "Write it with i, and open and close the chain on the 0/1 variables.";
            return Err(Mistake::new(MistakeKind::Index, &fixed.span, cause).with_advice(advice));
        }
        let Some(first) = self.pairs().next() else { return Ok(()) };
        let Some(other) = self.pairs().find(|term| term.index != first.index) else {
            return Ok(());
        };
        let subject = if self.clauses.len() == 1 { "clause" } else { "formula" };
        Err(Mistake::new(MistakeKind::TwoPairs, &other.span, two_pairs(subject)))
    }

    fn check_end(&self, end: &Term) -> Result<(), Mistake> {
        if let Some(other) = self.terms().find(|term| term.index != end.index) {
            let cause = "a line on an end of the chain can speak only of that one 0/1 variable.";
            return Err(Mistake::new(MistakeKind::Index, &other.span, cause));
        }
        if let Some(range) = &self.line.range {
            let cause = "a line on an end of the chain holds once, and has no range.";
            let mistake = Mistake::new(MistakeKind::Index, &range.span, cause);
            return Err(mistake.with_edit("Take it out.", range.span.clone(), ""));
        }
        Ok(())
    }

    fn placement(&self, numbering: Numbering) -> Option<Placement> {
        match self.end() {
            Some(end) => self.at_end(end.index, numbering),
            None => self.at_every_position(self.pair_offset(numbering), numbering),
        }
    }

    fn at_end(&self, Index { base, offset }: Index, numbering: Numbering) -> Option<Placement> {
        let strict = self.line.strict.as_ref().map(|strict| strict.value);
        let placement = match base {
            Base::Length => Placement { scope: Scope::End { strict }, before: offset },
            _ => Placement { scope: Scope::Start, before: offset - 1 },
        };
        (offset == numbering.opening()).then_some(placement)
    }

    /// The index of the line's pair, less i. Where nothing says, it is as near to 0 as fits.
    fn pair_offset(&self, numbering: Numbering) -> i32 {
        if let Some(range) = &self.line.range {
            return numbering.first_pair() - range.value.first.offset;
        }
        if let Some(pair) = self.pairs().next() {
            return pair.index.offset;
        }
        self.alphas().fold(0, |offset, term| {
            let of_next_pair = term.index.offset - numbering.lag();
            offset.clamp(of_next_pair - 1, of_next_pair)
        })
    }

    fn at_every_position(&self, pair_offset: i32, numbering: Numbering) -> Option<Placement> {
        let before = pair_offset + numbering.lag();
        let fits = self.pairs().all(|term| term.index.offset == pair_offset)
            && self.alphas().all(|term| (before..=before + 1).contains(&term.index.offset));
        // The author's i is kept wherever it starts from 0 or from 1.
        let starts_from_zero = pair_offset == numbering.first_pair();
        let scope = if starts_from_zero { Scope::FromZero } else { Scope::FromOne };
        fits.then_some(Placement { scope, before })
    }

    /// Why it fits no numbering.
    fn misfit(&self) -> Mistake {
        if let Some(end) = self.end() {
            let cause = "the ends of the chain have the indices 0 and n, or 1 and n+1.";
            return Mistake::new(MistakeKind::Index, &end.span, cause);
        }
        let centre = self.pairs().next().map_or(0, |pair| pair.index.offset);
        let furthest = self.alphas().max_by_key(|term| term.index.offset.abs_diff(centre));
        if let Some(range) = &self.line.range {
            let cause = "over this range, the line does not take the positions one by one, each \
                with the 0/1 variables just before and after it.";
            return Mistake::new(MistakeKind::Index, &range.span, cause);
        }
        let cause = "this lies outside the clause's position. A clause spans one pair, and the \
            0/1 variables just before and after it.";
        Mistake::new(MistakeKind::Index, furthest.map_or(&self.line.span, |it| &it.span), cause)
    }
}

fn check_range(range: &Marked<IndexRange>) -> Result<(), Mistake> {
    let IndexRange { first, last, .. } = range.value;
    if first.base == Base::Zero && last.base == Base::Length && last.offset == first.offset - 1 {
        return Ok(());
    }
    let cause = "a line holds at each of the n positions, so its range must have n values.";
    Err(Mistake::new(MistakeKind::Index, &range.span, cause)
        .with_advice("Run from 1 to n, or from 0 to n-1."))
}
