//! The network for a matrix: a chain between each two adjacent lines, and the design's sums.
//!
//! The store holds the cells, row by row, and then each chain's α.

use super::sum::{Line, Sum};
use super::symmetry::Arrangement;
use super::{Ordering, Problem, Shape};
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
        if let Some([r, k, lambda]) = shape.sums {
            (0..shape.rows).for_each(|row| grid.add_sum(Axis::Row, [row, row], r));
            (0..shape.columns).for_each(|column| grid.add_sum(Axis::Column, [column, column], k));
            for second in 1..shape.rows {
                (0..second).for_each(|first| grid.add_sum(Axis::Row, [first, second], lambda));
            }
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

    /// A chain on its own, with the domains that `store` has.
    pub fn pair(&self, chain: usize, store: &Store) -> Instance {
        let Chain { lines, sides } = &self.chains[chain];
        let [a, b] = sides
            .each_ref()
            .map(|cells| cells.iter().map(|&cell| store.domains().get(cell)).collect());
        let mut instance =
            Instance { a, b, options: self.rules.options.clone(), ..Instance::default() };
        for (cells, place) in
            sides.iter().zip([Variable::A, Variable::B]).filter(|_| lines.is_none())
        {
            for (position, (row, column)) in
                (1..).zip(cells.iter().map(|&cell| self.shape.place(cell)))
            {
                instance.names.add(place(position), &format!("m{row}{column}"));
            }
        }
        instance
    }

    fn add_chain(&mut self, [a, b]: &[Vec<usize>; 2]) {
        let (first_post, n) = (self.watchers.len(), a.len());
        self.watchers.resize(first_post + n + 1, Vec::new());
        let middle =
            a.iter().copied().zip(b.iter().copied()).enumerate().map(|(offset, pair)| Site {
                stage: Stage::Middle,
                before: first_post + offset,
                after: first_post + offset + 1,
                pair: pair.into(),
            });
        let sites = [Site::lone(Stage::Start, first_post)]
            .into_iter()
            .chain(middle)
            .chain([Site::lone(Stage::End, first_post + n)]);
        for (position, site) in sites.enumerate() {
            if self.rules.posted(site.stage) != 0 {
                self.chain_sites.push(site);
                self.add_site(
                    Purpose::Order { chain: self.chains.len(), position },
                    [site.before, site.after, site.pair[0], site.pair[1]],
                );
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
        let (word, bit) = (self.purposes.len() / 64, 1 << (self.purposes.len() % 64));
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
            sides.rotate_left(problem.descending.into());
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
        self.lines.map_or("the matrix and one of its images".to_owned(), Lines::name)
    }

    pub fn holds(&self, matrix: &[i32], strict: bool) -> bool {
        let [a, b] = self.sides.each_ref().map(|cells| cells.iter().map(|&cell| matrix[cell]));
        if strict { a.lt(b) } else { a.le(b) }
    }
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
        let noun = if self.axis == Axis::Row { "row" } else { "column" };
        match self.in_reading_order() {
            [first, second] if first == second => format!("{noun} {first}"),
            [first, second] => format!("{noun}s {first} and {second}"),
        }
    }

    fn in_reading_order(self) -> [usize; 2] {
        let [first, second] = self.numbers;
        [first.min(second) + 1, first.max(second) + 1]
    }
}
