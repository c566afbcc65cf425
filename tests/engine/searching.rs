//! Search on matrices.

use std::collections::BTreeSet;

use gaclex::propagate;
use gaclex::unstable::check::{Supports, Verdict};
use gaclex::unstable::explain::Replay;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::{
    Arrangement, Branching, Decision, Frame, Gallery, Happening, Limits, MAX_NODES, Model,
    Ordering, Problem, Search, Totals, Tree, unused_values,
};
use proptest::prelude::*;

use crate::judge::{Values, tuples, values};
use crate::matrix_judge::{AnyEncoding, MatrixCase};

const LINES: [Ordering; 3] = [Ordering::None, Ordering::Rows, Ordering::Both];

fn matrix(rows: u32, columns: u32) -> Model {
    Model::Matrix { rows, columns }
}

fn design(v: u32, k: u32, lambda: u32) -> Model {
    Model::Design { v, k, lambda }
}

fn problem(model: Model, ordering: Ordering, descending: bool) -> Problem {
    Problem { model, ordering, descending, ..Problem::default() }
}

fn count(problem: Problem) -> Totals {
    let mut search = Search::new(&problem, problem.shape(Limits::COMMAND).unwrap());
    search.advance(u64::MAX);
    search.totals
}

fn tree(problem: Problem) -> Tree {
    Tree::search(problem.clone(), problem.shape(Limits::PAGE).unwrap())
}

fn transposed(rows: &[Values]) -> Vec<Values> {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column]).collect()).collect()
}

/// Every matrix with rows of this length and, if given, this sum.
fn matrices(rows: usize, columns: usize, row_sum: Option<i32>) -> Vec<Vec<Values>> {
    let mut lines = tuples(&vec![vec![0, 1]; columns]);
    lines.retain(|line| row_sum.is_none_or(|sum| line.iter().sum::<i32>() == sum));
    tuples(&vec![lines; rows])
}

fn is_ordered(rows: &[Values], ordering: Ordering, descending: bool) -> bool {
    let sorted = |lines: &[Values]| {
        lines
            .windows(2)
            .all(|pair| if descending { pair[0] >= pair[1] } else { pair[0] <= pair[1] })
    };
    (ordering == Ordering::None || sorted(rows))
        && (ordering != Ordering::Both || sorted(&transposed(rows)))
}

#[test]
fn every_encoding_and_ordering_agrees_with_brute_force() {
    let is_design = |rows: &Vec<Values>, k: i32, lambda: i32| {
        let shared =
            |i: usize, j: usize| rows[i].iter().zip(&rows[j]).map(|(x, y)| x * y).sum::<i32>();
        transposed(rows).iter().all(|column| column.iter().sum::<i32>() == k)
            && (0..rows.len()).all(|j| (0..j).all(|i| shared(i, j) == lambda))
    };
    let designs = |v, b, r, k, lambda| {
        matrices(v, b, Some(r)).into_iter().filter(|rows| is_design(rows, k, lambda)).collect()
    };
    let cases: [(Model, Vec<Vec<Values>>); 6] = [
        (matrix(1, 1), matrices(1, 1, None)),
        (matrix(2, 3), matrices(2, 3, None)),
        (matrix(4, 3), matrices(4, 3, None)),
        (design(3, 2, 1), designs(3, 3, 2, 2, 1)),
        (design(3, 2, 2), designs(3, 6, 4, 2, 2)),
        (design(4, 3, 2), designs(4, 4, 3, 3, 2)),
    ];
    for (model, all) in cases {
        for (ordering, descending) in
            LINES.into_iter().flat_map(|ordering| [(ordering, false), (ordering, true)])
        {
            let expected =
                all.iter().filter(|rows| is_ordered(rows, ordering, descending)).count() as u64;
            for encoding in Encoding::built_in() {
                let problem = Problem {
                    model,
                    ordering,
                    descending,
                    encoding: encoding.clone(),
                    ..Problem::default()
                };
                assert_eq!(
                    count(problem).solutions,
                    expected,
                    "{model:?} {ordering:?} {descending} {}",
                    encoding.name
                );
            }
        }
    }
}

#[test]
fn the_known_counts_are_reproduced() {
    for (model, expected) in [
        (matrix(2, 3), [64, 36, 14]),
        (matrix(3, 3), [512, 120, 45]),
        (matrix(4, 4), [65_536, 3_876, 650]),
        (design(7, 3, 1), [151_200, 30, 1]),
    ] {
        assert_eq!(
            LINES.map(|ordering| count(problem(model, ordering, false)).solutions),
            expected
        );
    }
    for (model, expected) in
        [(design(7, 3, 1), [1, 1]), (design(7, 3, 2), [24, 12]), (design(8, 4, 3), [92, 92])]
    {
        assert_eq!(
            [false, true]
                .map(|descending| count(problem(model, Ordering::Both, descending)).solutions),
            expected
        );
    }
    assert_eq!(count(problem(matrix(6, 6), Ordering::Both, false)).solutions, 2_625_117);
}

#[test]
fn double_lex_leaves_symmetric_twins() {
    for (model, solutions, classes) in [
        (matrix(2, 3), 14, 13),
        (matrix(3, 2), 14, 13),
        (matrix(3, 3), 45, 36),
        (matrix(4, 4), 650, 317),
    ] {
        let mut gallery = Gallery::new(
            &problem(model, Ordering::Both, false),
            model.shape(Limits::COMMAND.cells).unwrap(),
        )
        .unwrap();
        while !gallery.is_finished() {
            gallery.advance(100);
        }
        assert_eq!(gallery.classes.concat().len(), solutions);
        assert_eq!(gallery.classes.len(), classes);
    }
}

#[test]
fn impossible_parameters_name_the_condition_that_they_break() {
    for (model, condition) in [
        (design(8, 3, 1), "r = λ(v−1)/(k−1) = 7/2"),
        (design(5, 3, 1), "b = vr/k = 10/3"),
        (design(16, 6, 1), "Fisher's inequality"),
        (design(22, 7, 2), "Bruck–Ryser–Chowla"),
        (design(3, 3, 1), "2 ≤ k < v"),
        (design(7, 3, 0), "λ must be at least 1"),
        (matrix(0, 3), "at least one row"),
        (matrix(u32::MAX, u32::MAX), "the limit is 10,000 cells"),
        (design(u32::MAX, 2, u32::MAX), "the limit is 10,000 cells"),
    ] {
        let error = model.shape(Limits::COMMAND.cells).unwrap_err().to_string();
        assert!(error.contains(condition), "{error}");
    }
}

#[test]
fn stepping_through_a_tree_meets_each_solution_and_failure_once() {
    for problem in [
        problem(matrix(3, 3), Ordering::Both, false),
        Problem::default(),
        problem(design(6, 3, 2), Ordering::Both, true),
    ] {
        let tree = tree(problem.clone());
        let totals = count(problem);
        let frames: Vec<_> = (0..=tree.last_step()).map(|step| Frame::at(&tree, step)).collect();
        let with = |happening| frames.iter().filter(move |frame| frame.happening == happening);
        let solutions: BTreeSet<Values> = with(Happening::Solution)
            .map(|frame| frame.cells.iter().map(|cell| cell.domain.value().unwrap()).collect())
            .collect();
        assert_eq!(solutions.len() as u64, totals.solutions);
        assert_eq!(tree.nodes.len() as u64, totals.nodes);
        assert_eq!(with(Happening::Failure).count() as u64, totals.failures);
        assert!(
            with(Happening::Pruning).all(|frame| frame.active.is_some()
                && frame.cells.iter().any(|cell| cell.lost.is_some()))
        );
    }
}

#[test]
fn a_cell_fixed_by_the_order_opens_on_a_step_of_the_same_constraint() {
    let mut opened = 0;
    for tree in [false, true].into_iter().flat_map(|descending| {
        [matrix(3, 3), design(7, 3, 1)]
            .map(|model| tree(problem(model, Ordering::Both, descending)))
    }) {
        for frame in (0..=tree.last_step()).map(|step| Frame::at(&tree, step)) {
            for (cell, (instance, step)) in (0..frame.cells.len())
                .filter_map(|cell| Some((&frame.cells[cell], frame.pair_behind(cell)?)))
            {
                assert_eq!(propagate(&instance).badge(step), Some(cell.origin.unwrap().badge));
                opened += 1;
            }
        }
    }
    assert!(opened > 100);
}

#[test]
fn the_recorded_tree_is_capped() {
    let tree = tree(problem(matrix(6, 6), Ordering::None, false));
    assert!(tree.is_cut_short && tree.nodes.len() == MAX_NODES);
}

#[test]
fn a_cell_set_by_hand_spreads_along_rows_and_columns() {
    let problem = problem(matrix(3, 3), Ordering::Both, false);
    let tree = Tree::along(
        problem.clone(),
        problem.model.shape(Limits::COMMAND.cells).unwrap(),
        &[
            Decision { cell: 0, value: 1, is_taken: true },
            Decision { cell: 1, value: 0, is_taken: true },
        ],
    );
    assert!(Frame::at(&tree, tree.last_step()).cells.iter().all(|cell| cell.domain == 1.into()));
}

#[test]
fn strength_pays_where_it_is_known_to() {
    for (rows, columns, values, branching, solutions, failures) in [
        (4, 4, 2, Branching::Rows, 650, [0, 0, 0]),
        (3, 3, 2, Branching::Backwards, 45, [2, 29, 2]),
        (4, 4, 2, Branching::Backwards, 650, [87, 1_009, 87]),
        (2, 3, 3, Branching::Rows, 112, [0, 0, 23]),
        (3, 3, 3, Branching::Rows, 1_169, [0, 0, 172]),
        (3, 3, 3, Branching::Backwards, 1_169, [3, 482, 87]),
    ] {
        let totals = ["alpha", "and", "nested"].map(|name| {
            count(Problem {
                values,
                branching,
                encoding: Encoding::named(name).unwrap(),
                ..Problem::matrix(rows, columns)
            })
        });
        assert_eq!(
            totals.map(|totals| (totals.solutions, totals.failures)),
            failures.map(|failures| (solutions, failures))
        );
    }
    assert_eq!(count(Problem { values: 3, ..Problem::matrix(4, 4) }).solutions, 250_841);
}

#[test]
fn lex_leader_leaves_one_matrix_of_each_class() {
    for (rows, columns, values, classes) in
        [(2, 3, 2, 13), (3, 3, 2, 36), (4, 4, 2, 317), (3, 3, 3, 738)]
    {
        assert_eq!(
            count(Problem { values, ordering: Ordering::Leader, ..Problem::matrix(rows, columns) })
                .solutions,
            classes
        );
    }
}

#[test]
fn the_swaps_between_two_twins_lead_from_one_to_the_other() {
    for problem in [Problem::matrix(3, 4), Problem { values: 3, ..Problem::matrix(3, 2) }] {
        let shape = problem.shape(Limits::PAGE).unwrap();
        let mut gallery = Gallery::new(&problem, shape).unwrap();
        while !gallery.is_finished() {
            gallery.advance(100);
        }
        for pair in gallery.classes.iter().flat_map(|class| class.windows(2)) {
            let mut moved = Arrangement::unchanged(shape);
            for lines in Arrangement::between(&pair[0], &pair[1], shape).unwrap().swaps() {
                moved.swap(lines);
            }
            assert_eq!(moved.applied_to(&pair[0]), pair[1]);
        }
        assert!(
            Arrangement::between(&gallery.classes[1][0], &gallery.classes[2][0], shape).is_none()
        );
    }
}

#[test]
fn only_the_weaker_encoding_has_failures_that_a_missed_value_explains() {
    let misses = |name| {
        let tree = tree(Problem {
            branching: Branching::Backwards,
            encoding: Encoding::named(name).unwrap(),
            ..Problem::matrix(3, 3)
        });
        tree.failures().filter_map(|node| tree.miss_behind(node)).collect::<Vec<_>>()
    };
    assert!(misses("alpha").is_empty() && !misses("and").is_empty());
    assert!(
        misses("and")
            .iter()
            .all(|pair| Supports::at(propagate(pair).end()).verdict() != Verdict::Gac)
    );
}

/// A matrix of six cells with starting domains within three values.
fn six_cell_case() -> impl Strategy<Value = MatrixCase> {
    let domain = prop::collection::btree_set(0..3, 1..=3).prop_map(Vec::from_iter);
    let start = prop::collection::vec(domain, 6);
    let ordering = prop::sample::select(vec![Ordering::Rows, Ordering::Both]);
    let branching = prop::sample::select(Branching::ALL.to_vec());
    (start, 1..=3usize, ordering, any::<bool>(), any::<bool>(), branching).prop_map(
        |(start, columns, ordering, strict, descending, branching)| MatrixCase {
            rows: 6 / columns,
            columns,
            is_design: false,
            values: 3,
            start,
            ordering,
            strict,
            descending,
            branching,
            encoding: AnyEncoding::BuiltIn("alpha"),
        },
    )
}

fn solutions(case: &MatrixCase) -> Vec<Values> {
    let mut all = case.matrices(&case.start);
    all.retain(|matrix| case.is_in_order(matrix));
    all
}

proptest! {
    #![proptest_config(crate::generate::seeded(150))]

    #[test]
    fn any_small_problem_agrees_with_brute_force(case in six_cell_case()) {
        prop_assert_eq!(count(case.problem()).solutions, solutions(&case).len() as u64);
    }

    #[test]
    fn the_whole_chain_agrees_with_brute_force(case in six_cell_case()) {
        let case = MatrixCase { ordering: Ordering::Rows, descending: false, ..case };
        let solutions = solutions(&case);
        let start = case.problem().start;
        let rows: Vec<_> = start.chunks(case.columns).collect();
        let unused = unused_values(&rows, case.strict).concat();
        for (cell, domain) in case.start.iter().enumerate() {
            let mut expected = domain.clone();
            expected.retain(|&value| solutions.iter().all(|solution| solution[cell] != value));
            prop_assert_eq!(unused[cell].as_ref().map_or(Vec::new(), values), expected);
        }
    }
}
