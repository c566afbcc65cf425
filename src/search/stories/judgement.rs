//! One full matrix, judged by the definition of the order and by the encoding.

use crate::explain::Tone;
use crate::model::Domain;
use crate::search::depth_first::MatrixState;
use crate::search::{Disorder, Lines, Outcome, Problem, Shape};
use crate::words::capitalised;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Judgement {
    /// The problem posts no ordering constraint.
    NoOrdering,
    LetThrough,
    Stopped(Disorder),
    /// It is out of order, but the encoding finds no conflict.
    WronglyLetThrough(Disorder),
    /// It is in order, but the encoding finds a conflict.
    WronglyStopped,
}

impl Judgement {
    /// Only the ordering judges it: not the starting domains, and not a design's sums.
    pub fn of(problem: &Problem, shape: Shape, matrix: &[i32]) -> Self {
        if problem.constraint_count(shape) == 0 {
            return Self::NoOrdering;
        }
        let start = matrix.iter().copied().map(Domain::from).collect();
        let fixed = Problem { start, ..problem.clone() };
        let mut state = MatrixState::new(&fixed, Shape { sums: None, ..shape });
        let survives = state.enter(None, 0) == Outcome::Solution;
        match Disorder::of(problem, &state.grid.chains, matrix) {
            None if survives => Self::LetThrough,
            None => Self::WronglyStopped,
            Some(disorder) if survives => Self::WronglyLetThrough(disorder),
            Some(disorder) => Self::Stopped(disorder),
        }
    }

    pub fn sentence(&self) -> String {
        match self {
            Self::NoOrdering => "No lex constraint is posted, so none stops this one.".to_owned(),
            Self::LetThrough => "The ordering lets this one through.".to_owned(),
            Self::Stopped(disorder @ Disorder::Pairs(_)) => {
                format!("The ordering stops this one: {}.", disorder.phrase())
            }
            Self::Stopped(disorder) => format!("Lex-leader stops this one: {}.", disorder.phrase()),
            Self::WronglyLetThrough(disorder) => {
                let disorder = capitalised(disorder.phrase());
                format!("{disorder}, yet the encoding lets this one through.")
            }
            Self::WronglyStopped => "This one is in order, yet the encoding stops it.".to_owned(),
        }
    }

    pub fn tone(&self) -> Tone {
        match self {
            Self::NoOrdering | Self::LetThrough => Tone::Gac,
            Self::Stopped(_) => Tone::Failure,
            Self::WronglyLetThrough(_) | Self::WronglyStopped => Tone::Caution,
        }
    }

    /// The first two lines that are out of order.
    pub fn first_broken(&self) -> Option<Lines> {
        match self {
            Self::Stopped(Disorder::Pairs(pairs))
            | Self::WronglyLetThrough(Disorder::Pairs(pairs)) => pairs.first().copied(),
            _ => None,
        }
    }
}
