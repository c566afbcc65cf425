//! The network for a matrix: a chain between each two adjacent lines, and the design's sums.
//!
//! The store holds the cells, row by row, and then each chain's α.

use super::sum::{Line, Sum};
use super::symmetry::Arrangement;
use super::{DesignSums, Ordering, Problem, Shape};
use crate::engine::{Agenda, Cause, Leftmost, Network, Revised, Rules, Site, Stage, Store, Task};
use crate::model::{Instance, Interval, Options, Variable, Vector};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Row,
    Column,
}

/// Two rows or two columns, counted from 0, or the same one twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lines {
    pub axis: Axis,
    pub numbers: [usize; 2],
}

/// What a site is for.
#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    Order { chain: usize, position: usize },
    Sum { lines: Lines, target: usize },
}

/// One ordering constraint.
#[derive(Clone)]
pub struct Chain {
    /// `None` for the matrix and one of its images.
    pub lines: Option<Lines>,
    /// The cells of A and of B.
    pub sides: [Vec<usize>; 2],
}

#[derive(Clone)]
pub struct Grid {
    pub shape: Shape,
    pub rules: Rules,
    pub chains: Vec<Chain>,
    /// The chains' sites come first, then the sums'.
    chain_sites: Vec<Site>,
    sums: Vec<Sum>,
    purposes: Vec<Purpose>,
    /// By slot, the sites that mention it, as words of the agenda.
    watchers: Vec<Vec<(usize, u64)>>,
}

impl Grid {
    pub fn new(problem: &Problem, shape: Shape) -> Self {
        let rules = Rules::new(Options {
            encoding: problem.encoding.clone(),
            strict: problem.strict,
            ..Options::default()
        });
        let watchers = vec![Vec::new(); shape.cells()];
        let mut grid = Self {
            shape,
            rules,
            chains: Vec::new(),
            chain_sites: Vec::new(),
            sums: Vec::new(),
            purposes: Vec::new(),
            watchers,
        };
        for chain in Chain::all(problem, shape) {
            grid.add_chain(&chain.sides);
            grid.chains.push(chain);
        }
        if let Some(sums) = shape.sums {
            grid.add_design(sums);
        }
        grid
    }

    /// A store with the starting domains, and an agenda with everything waiting.
    pub fn start(&self, problem: &Problem) -> (Store, Leftmost) {
        let mut domains: Vector =
            (0..self.shape.cells()).map(|cell| problem.domain(cell)).collect();
        domains.push_copies(Interval::BIT, self.watchers.len() - self.shape.cells());
        (Store::new(domains), Leftmost::full(self.purposes.len()))
    }

    pub fn purpose(&self, cause: Cause) -> Purpose {
        self.purposes[cause.site()]
    }

    /// The number that the encoding gives to the clause behind `cause`.
    pub fn clause_number(&self, cause: Cause) -> u8 {
        self.rules.options.encoding.clauses[cause.clause()].number
    }

    /// A chain on its own, with the domains that `store` has.
    pub fn pair(&self, chain: usize, store: &Store) -> Instance {
        let Chain { lines, sides: [a, b] } = &self.chains[chain];
        let domains =
            |cells: &[usize]| cells.iter().map(|&cell| store.domains().get(cell)).collect();
        let mut instance = Instance {
            a: domains(a),
            b: domains(b),
            options: self.rules.options.clone(),
            ..Instance::default()
        };
        // A matrix and its image share their cells, which only names can say.
        if lines.is_none() {
            self.name_cells(&mut instance, Variable::A, a);
            self.name_cells(&mut instance, Variable::B, b);
        }
        instance
    }

    fn name_cells(&self, pair: &mut Instance, variable: fn(usize) -> Variable, cells: &[usize]) {
        for (position, &cell) in (1..).zip(cells) {
            let (row, column) = self.shape.place(cell);
            pair.names.add(variable(position), &format!("m{row}{column}"));
        }
    }

    fn add_chain(&mut self, [a, b]: &[Vec<usize>; 2]) {
        let first_alpha = self.watchers.len();
        let n = a.len();
        self.watchers.resize(first_alpha + n + 1, Vec::new());
        self.add_position(0, Site::lone(Stage::Start, first_alpha));
        for offset in 0..n {
            let before = first_alpha + offset;
            let pair = [a[offset], b[offset]];
            let site = Site { stage: Stage::Middle, before, after: before + 1, pair };
            self.add_position(offset + 1, site);
        }
        self.add_position(n + 1, Site::lone(Stage::End, first_alpha + n));
    }

    /// Of the chain that is being added.
    fn add_position(&mut self, position: usize, site: Site) {
        if self.rules.posted(site.stage) == 0 {
            return;
        }
        self.chain_sites.push(site);
        let purpose = Purpose::Order { chain: self.chains.len(), position };
        self.add_site(purpose, [site.before, site.after, site.pair[0], site.pair[1]]);
    }

    fn add_design(&mut self, sums: DesignSums) {
        for row in 0..self.shape.rows {
            self.add_sum(Axis::Row, [row, row], sums.row);
        }
        for column in 0..self.shape.columns {
            self.add_sum(Axis::Column, [column, column], sums.column);
        }
        for second in 1..self.shape.rows {
            for first in 0..second {
                self.add_sum(Axis::Row, [first, second], sums.shared);
            }
        }
    }

    fn add_sum(&mut self, axis: Axis, numbers: [usize; 2], target: usize) {
        let lines = Lines { axis, numbers }.of(self.shape);
        self.sums.push(Sum { lines, target });
        self.add_site(
            Purpose::Sum { lines: Lines { axis, numbers }, target },
            lines.into_iter().flat_map(Line::cells),
        );
    }

    fn add_site(&mut self, purpose: Purpose, slots: impl IntoIterator<Item = usize>) {
        let word = self.purposes.len() / 64;
        let bit = 1 << (self.purposes.len() % 64);
        self.purposes.push(purpose);
        for slot in slots {
            match self.watchers[slot].last_mut() {
                Some((last_word, sites)) if *last_word == word => *sites |= bit,
                _ => self.watchers[slot].push((word, bit)),
            }
        }
    }
}

impl Network for Grid {
    fn revise(&self, task: Task, store: &mut Store) -> Result<Revised, Cause> {
        match self.chain_sites.get(task.site) {
            Some(site) => self.rules.revise(site, task, store),
            None => self.sums[task.site - self.chain_sites.len()]
                .revise(task.site, store)
                .map(|()| Revised::MayPruneAgain),
        }
    }

    fn wake_watchers(&self, slot: usize, agenda: &mut impl Agenda) {
        for &(word, sites) in &self.watchers[slot] {
            agenda.wake_word(word, sites);
        }
    }
}

impl Chain {
    pub fn all(problem: &Problem, shape: Shape) -> Vec<Self> {
        let directed = |mut sides: [Vec<usize>; 2]| {
            if problem.descending {
                sides.reverse();
            }
            sides
        };
        let adjacent = |axis, count| {
            (1..count).map(move |line| Lines { axis, numbers: [line - 1, line] }).map(|lines| {
                Self {
                    lines: Some(lines),
                    sides: directed(lines.of(shape).map(|line| line.cells().collect())),
                }
            })
        };
        let image = |arrangement: Arrangement| Self {
            lines: None,
            sides: directed([(0..shape.cells()).collect(), arrangement.sources().collect()]),
        };
        match problem.ordering {
            Ordering::None => Vec::new(),
            Ordering::Rows => adjacent(Axis::Row, shape.rows).collect(),
            Ordering::Both => adjacent(Axis::Row, shape.rows)
                .chain(adjacent(Axis::Column, shape.columns))
                .collect(),
            Ordering::Leader => Arrangement::all(shape).skip(1).map(image).collect(),
        }
    }

    /// Such as `rows 1 and 2`.
    pub fn name(&self) -> String {
        chain_name(self.lines)
    }

    /// Where `cell` stands in A, and where in B.
    pub(super) fn variables_of(&self, cell: usize) -> impl Iterator<Item = Variable> {
        let position = |side: &[usize]| Some(side.iter().position(|&other| other == cell)? + 1);
        let in_a = position(&self.sides[0]).map(Variable::A);
        let in_b = position(&self.sides[1]).map(Variable::B);
        [in_a, in_b].into_iter().flatten()
    }

    pub fn holds(&self, matrix: &[i32], strict: bool) -> bool {
        let [a, b] = self.sides.each_ref().map(|cells| cells.iter().map(|&cell| matrix[cell]));
        if strict { a.lt(b) } else { a.le(b) }
    }
}

pub fn chain_name(lines: Option<Lines>) -> String {
    lines.map_or("the matrix and one of its images".to_owned(), Lines::name)
}

impl Lines {
    fn of(self, Shape { rows, columns, .. }: Shape) -> [Line; 2] {
        self.numbers.map(|number| match self.axis {
            Axis::Row => Line { start: number * columns, stride: 1, length: columns },
            Axis::Column => Line { start: number, stride: columns, length: rows },
        })
    }

    /// Such as `row 2` or `columns 3 and 4`.
    pub fn name(self) -> String {
        let noun = match self.axis {
            Axis::Row => "row",
            Axis::Column => "column",
        };
        let [first, second] = self.numbers.map(|number| number + 1);
        if self.is_single() {
            format!("{noun} {first}")
        } else {
            format!("{noun}s {} and {}", first.min(second), first.max(second))
        }
    }

    /// Whether it is the same line twice.
    pub(super) fn is_single(self) -> bool {
        self.numbers[0] == self.numbers[1]
    }
}
