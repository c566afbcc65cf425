//! Small matrix problems, and what is true of them by brute force. Nothing here calls the engine's
//! logic: even an encoding's clauses are kept and propagated here.

use std::collections::BTreeSet;

use gaclex::Domain;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::{
    Axis, Branching, Limits, Lines, Model, Ordering, Problem, Shape, Tree,
};
use proptest::prelude::*;

use crate::judge::{Values, tuples};

/// A literal about one position. `Before` and `After` are the 0/1 variables on either side of it.
#[derive(Clone, Copy, Debug)]
pub enum Term {
    Before(i32),
    After(i32),
    Pair(&'static str),
}

/// Someone's own encoding. Each clause is a disjunction that holds at every position.
#[derive(Clone, Debug)]
pub struct OwnEncoding {
    pub first: Option<i32>,
    pub clauses: Vec<Vec<Term>>,
    pub last_if_strict: Option<i32>,
}

#[derive(Clone, Debug)]
pub enum AnyEncoding {
    BuiltIn(&'static str),
    Own(OwnEncoding),
}

#[derive(Clone, Debug)]
pub struct MatrixCase {
    pub rows: usize,
    pub columns: usize,
    /// The (3, 2, 1) design: two ones in each line, and one shared by each two rows.
    pub is_design: bool,
    pub values: i32,
    pub start: Vec<Values>,
    pub ordering: Ordering,
    pub strict: bool,
    pub descending: bool,
    pub branching: Branching,
    pub encoding: AnyEncoding,
}

/// The cells of `low` must come before those of `high`.
pub struct LexPair {
    pub lines: Option<Lines>,
    pub low: Vec<usize>,
    pub high: Vec<usize>,
}

impl OwnEncoding {
    fn alpha() -> Self {
        use Term::{After, Before, Pair};
        let clauses = vec![
            vec![Before(1), After(0)],
            vec![After(0), Pair("=")],
            vec![Before(0), After(1), Pair("<")],
            vec![Before(0), Pair("<=")],
        ];
        Self { first: Some(1), clauses, last_if_strict: Some(0) }
    }

    fn text(&self) -> String {
        let term = |term: &Term| match term {
            Term::Before(value) => format!("X[i-1] = {value}"),
            Term::After(value) => format!("X[i] = {value}"),
            Term::Pair(sign) => format!("A[i] {sign} B[i]"),
        };
        let mut lines = Vec::new();
        if let Some(value) = self.first {
            lines.push(format!("X[0] = {value}"));
        }
        for clause in &self.clauses {
            lines.push(clause.iter().map(term).collect::<Vec<_>>().join(" | "));
        }
        if let Some(value) = self.last_if_strict {
            lines.push(format!("X[n] = {value} if strict"));
        }
        lines.join("\n")
    }

    /// Whether unit propagation finds no conflict on two full vectors.
    fn accepts(&self, a: &[i32], b: &[i32], strict: bool) -> bool {
        let mut bits = vec![None; a.len() + 1];
        bits[0] = self.first;
        if strict {
            bits[a.len()] = self.last_if_strict;
        }
        loop {
            let before = bits.clone();
            for position in 0..a.len() {
                for clause in &self.clauses {
                    if !revise(clause, a[position], b[position], &mut bits[position..]) {
                        return false;
                    }
                }
            }
            if bits == before {
                return true;
            }
        }
    }
}

/// `bits` starts with the one before the position. Returns whether the clause can still hold.
fn revise(clause: &[Term], a: i32, b: i32, bits: &mut [Option<i32>]) -> bool {
    let mut open = Vec::new();
    for &term in clause {
        let (bit, value) = match term {
            Term::Before(value) => (0, value),
            Term::After(value) => (1, value),
            Term::Pair(sign) if compares(a, sign, b) => return true,
            Term::Pair(_) => continue,
        };
        match bits[bit] {
            Some(fixed) if fixed == value => return true,
            Some(_) => {}
            None => open.push((bit, value)),
        }
    }
    if let [(bit, value)] = open[..] {
        bits[bit] = Some(value);
    }
    !open.is_empty()
}

fn compares(a: i32, sign: &str, b: i32) -> bool {
    match sign {
        "<" => a < b,
        "<=" => a <= b,
        "=" => a == b,
        "!=" => a != b,
        _ => a >= b,
    }
}

impl MatrixCase {
    pub fn problem(&self) -> Problem {
        let domain = |values: &Values| {
            let singles = values.iter().map(|&value| Domain::from(value));
            singles.reduce(|all, value| all.union(&value)).unwrap()
        };
        let model = if self.is_design {
            Model::Design { v: 3, k: 2, lambda: 1 }
        } else {
            Model::Matrix { rows: self.rows as u32, columns: self.columns as u32 }
        };
        let spelling = match &self.encoding {
            AnyEncoding::BuiltIn(name) => (*name).to_owned(),
            AnyEncoding::Own(own) => own.text(),
        };
        Problem {
            model,
            values: self.values as u32,
            start: self.start.iter().map(domain).collect(),
            ordering: self.ordering,
            descending: self.descending,
            strict: self.strict,
            branching: self.branching,
            encoding: Encoding::read(&spelling).unwrap(),
        }
    }

    pub fn shape(&self) -> Shape {
        self.problem().shape(Limits::PAGE).unwrap()
    }

    pub fn tree(&self) -> Tree {
        Tree::search(self.problem(), self.shape())
    }

    /// Each row with the next, whether or not the problem orders them.
    pub fn row_pairs(&self) -> Vec<LexPair> {
        let row = |row| (0..self.columns).map(|column| row * self.columns + column).collect();
        (1..self.rows).map(|line| self.adjacent(Axis::Row, line, row)).collect()
    }

    pub fn lex_pairs(&self) -> Vec<LexPair> {
        let column = |column| (0..self.rows).map(|row| row * self.columns + column).collect();
        let columns = (1..self.columns).map(|line| self.adjacent(Axis::Column, line, column));
        match self.ordering {
            Ordering::None => Vec::new(),
            Ordering::Rows => self.row_pairs(),
            Ordering::Both => self.row_pairs().into_iter().chain(columns).collect(),
            Ordering::Leader => {
                let images = self.images();
                let with_image = |image: &Vec<_>| self.pair(None, images[0].clone(), image.clone());
                images[1..].iter().map(with_image).collect()
            }
        }
    }

    pub fn holds(&self, pair: &LexPair, matrix: &[i32]) -> bool {
        let low = read(&pair.low, matrix);
        let high = read(&pair.high, matrix);
        low < high || (low == high && !self.strict)
    }

    pub fn is_in_order(&self, matrix: &[i32]) -> bool {
        self.lex_pairs().iter().all(|pair| self.holds(pair, matrix))
    }

    pub fn passes_encoding(&self, matrix: &[i32]) -> bool {
        let AnyEncoding::Own(own) = &self.encoding else { return self.is_in_order(matrix) };
        self.lex_pairs().iter().all(|pair| {
            own.accepts(&read(&pair.low, matrix), &read(&pair.high, matrix), self.strict)
        })
    }

    /// The matrices within `domains` that the model allows, in any order.
    pub fn matrices(&self, domains: &[Values]) -> Vec<Values> {
        let mut all = tuples(domains);
        if self.is_design {
            // On 3 × 3, the zeros then form a permutation, and any two rows share one column.
            let row_sum = |matrix: &Values, row: usize| matrix[3 * row..][..3].iter().sum::<i32>();
            let column_sum =
                |matrix: &Values, column: usize| matrix[column..].iter().step_by(3).sum::<i32>();
            all.retain(|matrix| {
                (0..3).all(|line| row_sum(matrix, line) == 2 && column_sum(matrix, line) == 2)
            });
        }
        all
    }

    pub fn class_of(&self, matrix: &[i32]) -> BTreeSet<Values> {
        self.images().iter().map(|image| read(image, matrix)).collect()
    }

    /// The cells under each permutation of the rows and columns. The first changes nothing.
    fn images(&self) -> Vec<Vec<usize>> {
        let mut images = Vec::new();
        for rows in permutations(self.rows) {
            for columns in permutations(self.columns) {
                let row = |row: &usize| columns.iter().map(|c| row * self.columns + c).collect();
                images.push(rows.iter().map(row).collect::<Vec<Vec<_>>>().concat());
            }
        }
        images
    }

    fn adjacent(&self, axis: Axis, line: usize, cells: impl Fn(usize) -> Vec<usize>) -> LexPair {
        self.pair(Some(Lines { axis, numbers: [line - 1, line] }), cells(line - 1), cells(line))
    }

    fn pair(&self, lines: Option<Lines>, first: Vec<usize>, second: Vec<usize>) -> LexPair {
        if self.descending {
            LexPair { lines, low: second, high: first }
        } else {
            LexPair { lines, low: first, high: second }
        }
    }
}

fn read(cells: &[usize], matrix: &[i32]) -> Values {
    cells.iter().map(|&cell| matrix[cell]).collect()
}

fn permutations(count: usize) -> Vec<Vec<usize>> {
    let mut all = tuples(&vec![Vec::from_iter(0..count); count]);
    all.retain(|tuple| BTreeSet::from_iter(tuple).len() == count);
    all
}

/// α with some clauses dropped, and perhaps one more that is made up.
fn mutated_alpha() -> impl Strategy<Value = OwnEncoding> {
    let sign = prop::sample::select(vec!["<", "<=", "=", "!=", ">="]);
    let guard =
        prop::option::of(prop_oneof![(0..2).prop_map(Term::Before), (0..2).prop_map(Term::After),]);
    let extra = prop_oneof![
        4 => Just(Vec::new()),
        3 => (guard, sign)
            .prop_map(|(guard, sign)| vec![guard.into_iter().chain([Term::Pair(sign)]).collect()]),
        1 => Just(vec![vec![Term::After(0)], vec![Term::After(1)]]),
    ];
    let kept = prop::sample::subsequence(OwnEncoding::alpha().clauses, 2..=4);
    let first = prop::option::weighted(0.9, Just(1));
    let last = prop::option::weighted(0.9, Just(0));
    (first, kept, extra, last).prop_map(|(first, kept, extra, last_if_strict)| OwnEncoding {
        first,
        clauses: [kept, extra].concat(),
        last_if_strict,
    })
}

pub fn matrix_case() -> impl Strategy<Value = MatrixCase> {
    use Ordering::{Both, Leader, Rows};
    let size =
        prop::sample::select(vec![(1, 1), (1, 3), (3, 1), (2, 2), (2, 3), (3, 2), (3, 3), (4, 2)]);
    let ordering = prop::sample::select(vec![Ordering::None, Rows, Rows, Both, Both, Leader]);
    let branching = prop::sample::select(Branching::ALL.to_vec());
    let built_in = prop::sample::select(vec!["alpha", "nested", "and", "minizinc"]);
    let encoding = prop_oneof![
        built_in.prop_map(AnyEncoding::BuiltIn),
        mutated_alpha().prop_map(AnyEncoding::Own),
    ];
    let domain = prop::option::weighted(0.25, prop::collection::btree_set(0..3, 1..=2));
    let start = prop::collection::vec(domain, 9);
    let flags = any::<[bool; 3]>();
    (size, 1..=6, start, ordering, flags, branching, encoding).prop_map(
        |((rows, columns), die, start, ordering, flags, branching, encoding)| {
            let [is_design, strict, descending] = flags;
            let cells = rows * columns;
            let values = match die {
                1 if cells <= 4 => 1,
                2 | 3 if cells <= 6 => 3,
                _ => 2,
            };
            let within_values = |domain: &Option<BTreeSet<i32>>| match domain {
                Some(set) => {
                    Vec::from_iter(BTreeSet::from_iter(set.iter().map(|value| value % values)))
                }
                None => Vec::from_iter(0..values),
            };
            MatrixCase {
                rows,
                columns,
                is_design: is_design && cells == 9,
                values,
                start: start[..cells].iter().map(within_values).collect(),
                ordering,
                strict: strict && ordering != Leader,
                descending,
                branching,
                encoding,
            }
        },
    )
}
