//! The network for a matrix: a chain between each two adjacent lines, and the design's sums.
//!
//! The store holds the cells, row by row, and then each chain's α.

use super::sum::{Line, Sum};
use super::{Ordering, Problem, Shape};
use crate::engine::{Agenda, Cause, Leftmost, Network, Revised, Rules, Site, Stage, Store, Task};
use crate::model::{Interval, Options, Vector};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Row,
    Column,
}

/// Two rows or two columns, counted from 0, or the same one twice. In a chain they are A and B.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lines {
    pub axis: Axis,
    pub numbers: [usize; 2],
}

/// What a site is for.
#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    Order { lines: Lines, position: usize },
    Sum { lines: Lines, target: usize },
}

#[derive(Clone)]
pub struct Grid {
    pub shape: Shape,
    pub rules: Rules,
    /// The chains' sites come first, then the sums'.
    chain_sites: Vec<Site>,
    sums: Vec<Sum>,
    purposes: Vec<Purpose>,
    /// By slot, the sites that mention it, as words of the agenda.
    watchers: Vec<Vec<(usize, u64)>>,
}

impl Grid {
    pub fn new(problem: Problem, shape: Shape) -> Self {
        let rules = Rules::new(Options { encoding: problem.encoding, ..Options::default() });
        let watchers = vec![Vec::new(); shape.cells()];
        let mut grid = Self {
            shape,
            rules,
            chain_sites: Vec::new(),
            sums: Vec::new(),
            purposes: Vec::new(),
            watchers,
        };
        let ordered = [
            (Axis::Row, shape.rows, Ordering::Rows),
            (Axis::Column, shape.columns, Ordering::Both),
        ];
        for (axis, count, _) in
            ordered.into_iter().filter(|&(_, _, needed)| problem.ordering as u8 >= needed as u8)
        {
            for line in 1..count {
                grid.add_chain(Lines {
                    axis,
                    numbers: if problem.descending { [line, line - 1] } else { [line - 1, line] },
                });
            }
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

    /// A store with everything open, and an agenda with everything waiting.
    pub fn start(&self) -> (Store, Leftmost) {
        let mut domains = Vector::default();
        domains.push_copies(Interval::BIT, self.watchers.len());
        (Store::new(domains), Leftmost::full(self.purposes.len()))
    }

    pub fn purpose(&self, cause: Cause) -> Purpose {
        self.purposes[cause.site()]
    }

    pub fn lines(&self, lines: Lines) -> [Line; 2] {
        let Shape { rows, columns, .. } = self.shape;
        lines.numbers.map(|number| match lines.axis {
            Axis::Row => Line { start: number * columns, stride: 1, length: columns },
            Axis::Column => Line { start: number, stride: columns, length: rows },
        })
    }

    fn add_chain(&mut self, lines: Lines) {
        let [a, b] = self.lines(lines);
        let (first_post, n) = (self.watchers.len(), a.length);
        self.watchers.resize(first_post + n + 1, Vec::new());
        let middle = a.cells().zip(b.cells()).enumerate().map(|(offset, pair)| Site {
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
                    Purpose::Order { lines, position },
                    [site.before, site.after, site.pair[0], site.pair[1]],
                );
            }
        }
    }

    fn add_sum(&mut self, axis: Axis, numbers: [usize; 2], target: usize) {
        let lines = self.lines(Lines { axis, numbers });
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

impl Lines {
    /// Such as `row 2` or `columns 3 and 4`.
    pub fn name(self) -> String {
        let noun = if self.axis == Axis::Row { "row" } else { "column" };
        match self.in_reading_order() {
            [first, second] if first == second => format!("{noun} {first}"),
            [first, second] => format!("{noun}s {first} and {second}"),
        }
    }

    /// Short enough for a cell: `r2` or `c3,4`.
    pub fn tag(self) -> String {
        self.name()
            .replace("rows ", "r")
            .replace("row ", "r")
            .replace("columns ", "c")
            .replace("column ", "c")
            .replace(" and ", ",")
    }

    pub fn includes(self, shape: Shape, cell: usize) -> bool {
        let (row, column) = shape.place(cell);
        self.in_reading_order().contains(&if self.axis == Axis::Row { row } else { column })
    }

    fn in_reading_order(self) -> [usize; 2] {
        let [first, second] = self.numbers;
        [first.min(second) + 1, first.max(second) + 1]
    }
}
