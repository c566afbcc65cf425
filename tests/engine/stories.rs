//! The premise of each sentence of the Search view, checked by brute force.

use std::cell::RefCell;
use std::collections::BTreeSet;

use gaclex::unstable::explain::Tone;
use gaclex::unstable::input::read_vector;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::stories::{
    Blame, ChainFinding, ChainStory, Judgement, Race, RaceFinding, Survivors, SymmetryClass,
    early_twins, score,
};
use gaclex::unstable::search::{
    Axis, Branching, Decision, Frame, Happening, Limits, Lines, Model, Ordering, Outcome, Problem,
    Shape, Tree,
};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::generate::seeded;
use crate::judge::{Case, Values, tuples, values};
use crate::matrix_judge::{AnyEncoding, LexPair, MatrixCase, OwnEncoding, Term, matrix_case};

const LOSES_SOLUTIONS: &str = "A[i] <= B[i]";
const ACCEPTS_ANYTHING: &str = "X[0] = 1";

/// `check` names the cases that it met. Over all inputs, those must be exactly `expected`.
fn meets_every_case<T: Strategy>(
    inputs: T,
    count: u32,
    expected: &[&str],
    check: impl Fn(T::Value) -> Vec<&'static str>,
) {
    let met = RefCell::new(BTreeSet::new());
    let result = TestRunner::new(seeded(count)).run(&inputs, |input| {
        let cases = check(input);
        met.borrow_mut().extend(cases);
        Ok(())
    });
    result.unwrap();
    assert_eq!(met.into_inner(), expected.iter().copied().collect());
}

/// A full matrix, which need not lie within the starting domains.
fn case_with_matrix() -> impl Strategy<Value = (MatrixCase, Values)> {
    (matrix_case(), prop::collection::vec(0..6, 9)).prop_map(|(case, cells)| {
        let matrix = cells[..case.start.len()].iter().map(|cell| cell % case.values).collect();
        (case, matrix)
    })
}

/// Search seldom fails unless rows and columns are both ordered and it branches backwards.
fn failing_case() -> impl Strategy<Value = MatrixCase> {
    let backwards = matrix_case().prop_map(|case| MatrixCase {
        ordering: Ordering::Both,
        branching: Branching::Backwards,
        ..case
    });
    prop_oneof![matrix_case(), backwards]
}

/// Rows 1 and 2 are out of order, which the encoding allows. It fails once rows 2 and 3 are equal.
/// Chance all but never comes to such a case.
fn hopeless_pair_case() -> MatrixCase {
    let clauses = [0, 1].map(|bit| vec![Term::After(bit), Term::Pair("!=")]).into();
    MatrixCase {
        rows: 3,
        columns: 1,
        is_design: false,
        values: 2,
        start: vec![vec![1], vec![0], vec![0, 1]],
        ordering: Ordering::Rows,
        strict: false,
        descending: false,
        branching: Branching::Rows,
        encoding: AnyEncoding::Own(OwnEncoding { first: None, clauses, last_if_strict: None }),
    }
}

fn shape(problem: &Problem) -> Shape {
    problem.shape(Limits::PAGE).unwrap()
}

fn tree(problem: Problem) -> Tree {
    let shape = shape(&problem);
    Tree::search(problem, shape)
}

fn under(encoding: &str, problem: Problem) -> Problem {
    Problem { encoding: Encoding::read(encoding).unwrap(), ..problem }
}

fn two_ordered_rows(start: &str) -> Problem {
    let start = read_vector(start, 4).unwrap().iter().collect();
    Problem { start, ordering: Ordering::Rows, ..Problem::matrix(2, 2) }
}

fn finished_survivors(problem: &Problem) -> Survivors {
    let mut survivors = Survivors::new(problem, shape(problem)).unwrap();
    while !survivors.is_finished() {
        assert!(survivors.classes().is_none());
        survivors.advance(100);
    }
    survivors
}

/// The domains at the last step of a node.
fn domains_at(tree: &Tree, node: usize) -> Vec<Values> {
    let frame = Frame::at(tree, tree.nodes[node].steps.end - 1);
    frame.cells.iter().map(|cell| values(&cell.domain)).collect()
}

fn decide(domains: &mut [Values], decision: Decision) {
    domains[decision.cell].retain(|&value| (value == decision.value) == decision.is_taken);
}

/// The tuples within `domains` that satisfy all of `pairs`.
fn satisfying(case: &MatrixCase, pairs: &[LexPair], domains: &[Values]) -> Vec<Values> {
    let mut all = tuples(domains);
    all.retain(|matrix| pairs.iter().all(|pair| case.holds(pair, matrix)));
    all
}

/// For each cell, the values in `domains` that none of `solutions` uses.
fn unused_by(solutions: &[Values], domains: &[Values]) -> Vec<Values> {
    let mut unused = domains.to_vec();
    for (cell, domain) in unused.iter_mut().enumerate() {
        domain.retain(|&value| solutions.iter().all(|solution| solution[cell] != value));
    }
    unused
}

#[test]
fn a_judgement_is_true_of_the_order_and_of_the_encoding() {
    let expected = ["none", "through", "stopped", "wrongly through", "wrongly stopped"];
    meets_every_case(case_with_matrix(), 400, &expected, |(case, matrix)| {
        let judgement = Judgement::of(&case.problem(), case.shape(), &matrix);
        let sentence = judgement.sentence();
        let pairs = case.lex_pairs();
        let broken = pairs.iter().find(|pair| !case.holds(pair, &matrix));
        let survives = case.passes_encoding(&matrix);

        assert_eq!(judgement.first_broken(), broken.and_then(|pair| pair.lines));
        assert_eq!(sentence.starts_with("No lex constraint"), pairs.is_empty());
        if !pairs.is_empty() {
            assert_eq!(sentence.contains("lets this one through"), survives);
            assert_eq!(sentence.contains("stops"), !survives);
        }
        assert_eq!(sentence.contains("yet"), survives == broken.is_some());
        assert_eq!(judgement.tone() == Tone::Caution, survives == broken.is_some());
        if let Some(lines) = judgement.first_broken() {
            assert!(sentence.to_lowercase().contains(&lines.name()));
        }
        let class = case.class_of(&matrix);
        assert!(!sentence.contains("comes first") || class.first() < Some(&matrix));
        assert!(!sentence.contains("is greater") || class.last() > Some(&matrix));

        vec![match judgement {
            Judgement::NoOrdering => "none",
            Judgement::LetThrough => "through",
            Judgement::Stopped(_) => "stopped",
            Judgement::WronglyLetThrough(_) => "wrongly through",
            Judgement::WronglyStopped => "wrongly stopped",
        }]
    });
}

#[test]
fn a_symmetry_class_is_parted_by_the_order() {
    let expected = ["no twin", "alike", "unlike", "none", "enforced", "by definition"];
    meets_every_case(case_with_matrix(), 200, &expected, |(case, matrix)| {
        let class = SymmetryClass::of(&case.problem(), case.shape(), &matrix).unwrap();
        let twins = case.class_of(&matrix);
        let (kept, stopped): (Vec<_>, Vec<_>) =
            twins.iter().cloned().partition(|twin| case.is_in_order(twin));
        assert_eq!(class.kept, kept);
        assert_eq!(class.stopped, stopped);

        let size = class.size_sentence();
        let size_case = if size.starts_with("No swap changes it") {
            assert_eq!(twins.len(), 1);
            "no twin"
        } else {
            assert!(size.contains(&format!("into {} different", twins.len())));
            let is_alike = case.start.iter().all(|domain| *domain == case.start[0]);
            assert_eq!(size.contains("search needs only one"), is_alike);
            if is_alike { "alike" } else { "unlike" }
        };

        let both = format!("{} {}", class.kept_sentence(), class.stopped_sentence());
        let ordering_case = if case.lex_pairs().is_empty() {
            assert_eq!(both, "No lex constraint is posted. None is stopped.");
            "none"
        } else if both.starts_with("The ordering") {
            let passing = twins.iter().filter(|twin| case.passes_encoding(twin)).count();
            let others = twins.len() - passing;
            assert_eq!(both, format!("The ordering lets {passing} through. It stops {others}."));
            "enforced"
        } else {
            let said = format!("{} are in order. {} are out of order.", kept.len(), stopped.len());
            assert_eq!(both.replace(" is ", " are "), said);
            "by definition"
        };
        vec![size_case, ordering_case]
    });
}

#[test]
fn the_survivors_are_counted_with_what_was_lost_and_what_is_wrong() {
    let expected = ["no survivors", "lost", "out of order", "twins", "no twins"];
    meets_every_case(matrix_case(), 150, &expected, |case| {
        let survivors = finished_survivors(&case.problem());
        let sentence = survivors.sentence();
        let classes_of = |matrices: &[&Values]| -> BTreeSet<_> {
            matrices.iter().map(|matrix| case.class_of(matrix)).collect()
        };
        let all = case.matrices(&case.start);
        let passing: Vec<_> = all.iter().filter(|matrix| case.passes_encoding(matrix)).collect();
        let in_order: Vec<_> = all.iter().filter(|matrix| case.is_in_order(matrix)).collect();
        let classes = classes_of(&passing);
        let lost = classes_of(&in_order).difference(&classes).count();
        let wrong = passing.iter().filter(|matrix| !case.is_in_order(matrix)).count();

        let found = survivors.classes().unwrap();
        assert_eq!(BTreeSet::from_iter(found.iter().flatten()), passing.iter().copied().collect());
        assert_eq!(found.len(), classes.len());
        assert_eq!(survivors.has_twins(), passing.len() > classes.len());

        let mut met = Vec::new();
        let mut said = format!("With {} lex constraint: ", case.lex_pairs().len());
        if passing.is_empty() {
            said += "no survivor.";
            met.push("no survivors");
        } else {
            said += &format!("{} survivor in {} class.", passing.len(), classes.len());
        }
        if lost > 0 {
            said += &format!(" The encoding lost {lost} class.");
            met.push("lost");
        }
        if wrong > 0 {
            said += &format!(" {wrong} survivor is out of order.");
            met.push("out of order");
        }
        if passing.len() > classes.len() {
            said += " Those in one box are twins.";
            met.push("twins");
        } else if passing.len() > 1 {
            said += " No two are twins.";
            met.push("no twins");
        }
        let singular = sentence
            .replace("constraints", "constraint")
            .replace("survivors are", "survivor is")
            .replace("survivors", "survivor")
            .replace("classes", "class");
        assert_eq!(singular, said);
        met
    });
}

#[test]
fn each_failure_is_blamed_on_what_caused_it() {
    let expected = ["lost", "root", "missed value", "missed failure", "several"];
    let inputs = prop_oneof![50 => failing_case(), 1 => Just(hopeless_pair_case())];
    meets_every_case(inputs, 1_000, &expected, |case| {
        let tree = case.tree();
        tree.failures().take(4).map(|failure| check_blame(&case, &tree, failure)).collect()
    });
}

fn check_blame(case: &MatrixCase, tree: &Tree, failure: usize) -> &'static str {
    let blame = Blame::of(tree, failure);
    let mut decided = case.start.clone();
    for decision in tree.path_to(failure).iter().filter_map(|&node| tree.nodes[node].decision) {
        decide(&mut decided, decision);
    }
    let has_solution = case.matrices(&decided).iter().any(|matrix| case.is_in_order(matrix));
    assert_eq!(blame == Blame::LostSolution, has_solution);

    let node = &tree.nodes[failure];
    let is_satisfiable = |pair: &LexPair, domains: &[Values]| {
        tuples(domains).iter().any(|matrix| case.holds(pair, matrix))
    };
    match blame {
        Blame::LostSolution => "lost",
        Blame::FailedAtRoot(_) => {
            assert_eq!(node.decision, None);
            "root"
        }
        Blame::MissedValue(_) => {
            assert!(walked_into_a_missed_value(case, tree, failure));
            "missed value"
        }
        Blame::MissedFailure(lines) => {
            let before = domains_at(tree, node.parent.unwrap());
            let mut named = case.lex_pairs().into_iter().filter(|pair| pair.lines == lines);
            assert!(named.any(|pair| !is_satisfiable(&pair, &before)));
            "missed failure"
        }
        Blame::SeveralConstraints => {
            let mut domains = domains_at(tree, node.parent.unwrap());
            decide(&mut domains, node.decision.unwrap());
            assert!(case.lex_pairs().iter().all(|pair| is_satisfiable(pair, &domains)));
            "several"
        }
        // No problem this small is given up. It has a test of its own.
        Blame::Unsettled => "unsettled",
    }
}

/// Whether a decision on the branch left its cell only values that one pair already could not use.
fn walked_into_a_missed_value(case: &MatrixCase, tree: &Tree, failure: usize) -> bool {
    tree.path_to(failure).windows(2).any(|step| {
        let cell = tree.nodes[step[1]].decision.unwrap().cell;
        let before = tuples(&domains_at(tree, step[0]));
        let left = &domains_at(tree, step[1])[cell];
        case.lex_pairs().iter().any(|pair| {
            !before.iter().any(|matrix| left.contains(&matrix[cell]) && case.holds(pair, matrix))
        })
    })
}

#[test]
fn a_race_says_only_what_happened_in_it() {
    let expected = ["none", "missed", "same", "counts", "differ"];
    meets_every_case(failing_case(), 600, &expected, |case| {
        let alpha = MatrixCase { encoding: AnyEncoding::BuiltIn("alpha"), ..case.clone() };
        let trees = [alpha.tree(), case.tree()];
        let race = Race::of(&trees.each_ref());
        let mut has_miss = false;
        for (lane, tree) in trees.iter().enumerate() {
            let Some((failure, pair)) = race.first_miss(lane) else { continue };
            has_miss = true;
            assert!(walked_into_a_missed_value(&case, tree, *failure));
            if case.ordering != Ordering::Leader {
                let a: Vec<_> = pair.a.iter().map(|domain| values(&domain)).collect();
                let b: Vec<_> = pair.b.iter().map(|domain| values(&domain)).collect();
                let left = [a.clone(), b.clone()].concat();
                assert_ne!(Case { a, b, strict: case.strict }.gac(), Some(left));
            }
        }
        assert_eq!(race.sentence().contains("walks into it"), has_miss);

        let [left, right] = trees.each_ref().map(|tree| {
            let nodes = tree.nodes.iter();
            Vec::from_iter(nodes.map(|node| (node.decision, node.outcome == Outcome::Solution)))
        });
        let count = |case: &MatrixCase| {
            case.matrices(&case.start).iter().filter(|matrix| case.passes_encoding(matrix)).count()
        };
        assert!(score(&trees[1]).starts_with(&format!("{} solution", count(&case))));
        let (name, is_true) = match race.finding {
            RaceFinding::NoOrdering => ("none", case.lex_pairs().is_empty() && left == right),
            RaceFinding::MissedValue => ("missed", has_miss),
            RaceFinding::SameTree => ("same", left == right),
            RaceFinding::DifferentCounts => ("counts", count(&alpha) != count(&case)),
            RaceFinding::DifferentTrees => ("differ", left != right),
            // No tree this small is cut short. It has a test of its own.
            RaceFinding::SameSoFar => ("same so far", false),
        };
        assert!(is_true, "{name}");
        vec![name]
    });
}

#[test]
fn the_chain_is_blamed_only_when_every_pair_is_gac() {
    let expected = ["no chain", "failed", "gac", "pair", "chain"];
    meets_every_case(matrix_case(), 600, &expected, |case| {
        let story = ChainStory::of(&case.tree());
        let sentence = story.sentence();
        let pairs = case.row_pairs();
        let has_chain = matches!(case.ordering, Ordering::Rows | Ordering::Both) && case.rows > 1;
        let has_others = case.is_design || case.lex_pairs().len() > pairs.len();
        assert_eq!(story.rule().starts_with("Each row must"), has_chain);
        assert_eq!(story.rule().contains("Other constraints"), has_chain && has_others);
        assert_eq!(story.finding != ChainFinding::NoChain, has_chain);

        let domains: Vec<_> = story.domains.iter().map(values).collect();
        let red: Vec<_> =
            story.unused.iter().map(|red| red.as_ref().map_or(Vec::new(), values)).collect();
        let red_count = red.concat().len();
        let from_start = satisfying(&case, &pairs, &case.start);
        let solutions = satisfying(&case, &pairs, &domains);
        let short_of_gac = pairs.chunks(1).find(|pair| {
            !unused_by(&satisfying(&case, pair, &domains), &domains).concat().is_empty()
        });
        if matches!(story.finding, ChainFinding::NoChain | ChainFinding::Failed(_)) {
            assert_eq!(red_count, 0);
        } else {
            assert_eq!(red, unused_by(&solutions, &domains));
        }
        if red_count > 0 {
            assert!(sentence.contains(&format!("the {red_count} value")));
            assert_eq!(sentence.contains("within these domains"), solutions != from_start);
        }
        let blames_chain = red_count > 0 && short_of_gac.is_none();
        assert_eq!(story.heading().starts_with("GAC on every pair"), blames_chain);
        assert_eq!(sentence.starts_with("No pair of rows can prune"), blames_chain);

        vec![match story.finding {
            ChainFinding::NoChain => "no chain",
            ChainFinding::Failed(_) => {
                assert!(!case.matrices(&case.start).iter().any(|m| case.passes_encoding(m)));
                assert_eq!(sentence.contains("the pairs"), !has_others);
                assert_eq!(sentence.contains("yet"), !has_others && !from_start.is_empty());
                "failed"
            }
            ChainFinding::ChainIsGac => {
                assert_eq!(red_count, 0);
                "gac"
            }
            ChainFinding::PairIsNotGac(rows) => {
                assert_eq!(Some(rows), short_of_gac.unwrap()[0].lines);
                "pair"
            }
            ChainFinding::OnlyPairsAreGac => "chain",
        }]
    });
}

#[test]
fn a_step_calls_a_matrix_a_solution_only_if_it_is_in_order() {
    meets_every_case(matrix_case(), 100, &["in order", "out of order"], |case| {
        let tree = case.tree();
        let start = Frame::at(&tree, 0).sentence(&tree);
        let has_constraints = case.is_design || !case.lex_pairs().is_empty();
        assert!(has_constraints || !start.contains("constraints prune"));
        let check = |node: usize| {
            let sentence = Frame::at(&tree, tree.nodes[node].steps.end - 1).sentence(&tree);
            let is_in_order = case.is_in_order(&tree.matrix_at(node));
            assert_eq!(sentence.ends_with(": a solution."), is_in_order);
            if is_in_order { "in order" } else { "out of order" }
        };
        tree.solutions().take(6).map(check).collect()
    });
}

#[test]
fn each_story_makes_its_point_on_its_own_problem() {
    let small = Problem::matrix(2, 3);
    let judged = |matrix: [i32; 6]| Judgement::of(&small, shape(&small), &matrix).sentence();
    assert_eq!(judged([0, 0, 1, 0, 1, 1]), "The ordering lets this one through.");
    assert_eq!(
        judged([0, 1, 1, 0, 0, 1]),
        "The ordering stops this one: rows 1 and 2 are out of order."
    );

    let square = Problem::matrix(3, 3);
    assert_eq!(
        finished_survivors(&square).sentence(),
        "With 4 lex constraints: 45 survivors in 36 classes. Those in one box are twins."
    );
    let [first, second] = early_twins(&square, shape(&square)).unwrap();
    let class = SymmetryClass::of(&square, shape(&square), &first).unwrap();
    assert!(first != second && class.kept.contains(&second));

    let backwards = Problem { branching: Branching::Backwards, ..square };
    let trees = ["alpha", "and"].map(|name| tree(under(name, backwards.clone())));
    let race = Race::of(&trees.each_ref());
    assert_eq!(score(&trees[1]), "45 solutions and 29 failures.");
    assert!(race.first_miss(0).is_none() && race.first_miss(1).is_some());
    assert_eq!(
        race.sentence(),
        "The same search under two encodings: 3 × 3 matrix, rows and columns ordered, branching \
         backwards. Where a value is left without support, search walks into it."
    );

    let chain = Problem { ordering: Ordering::Rows, strict: true, ..Problem::matrix(4, 2) };
    assert_eq!(
        ChainStory::of(&tree(chain)).sentence(),
        "No pair of rows can prune any more. Yet no solution of the whole chain uses the 8 values \
         in red."
    );
}

#[test]
fn a_failure_at_the_root_names_the_pair_that_saw_it() {
    assert_eq!(
        Blame::of(&tree(two_ordered_rows("1 0 0 _")), 0).sentence(),
        "That failure comes before any decision: constraint (4) is broken on rows 1 and 2."
    );
}

#[test]
fn a_pair_that_is_not_gac_is_named_and_the_chain_is_not_blamed() {
    let problem = under("and", two_ordered_rows("_ 1 _ 0"));
    let story = ChainStory::of(&tree(problem.clone()));
    let rows = Lines { axis: Axis::Row, numbers: [0, 1] };
    assert_eq!(story.finding, ChainFinding::PairIsNotGac(rows));
    assert_eq!(story.unused, [Some(1.into()), None, Some(0.into()), None]);

    let unordered = ChainStory::of(&tree(Problem { ordering: Ordering::None, ..problem }));
    assert_eq!(unordered.rule(), "The rows are not ordered.");
    assert!(unordered.unused.iter().all(Option::is_none));
}

#[test]
fn a_faulty_encoding_is_not_taken_for_the_ordering() {
    assert_eq!(
        finished_survivors(&under(LOSES_SOLUTIONS, Problem::matrix(3, 3))).sentence(),
        "With 4 lex constraints: 20 survivors in 20 classes. The encoding lost 16 classes. \
         No two are twins."
    );
    let lax = under(ACCEPTS_ANYTHING, Problem::matrix(2, 3));
    assert_eq!(
        Judgement::of(&lax, shape(&lax), &[0, 1, 1, 0, 0, 1]).sentence(),
        "Rows 1 and 2 are out of order, yet the encoding lets this one through."
    );
}

#[test]
fn what_is_too_large_to_finish_is_not_told_as_if_it_were_finished() {
    let large = Problem::matrix(5, 5);
    assert!(SymmetryClass::of(&large, shape(&large), &[0; 25]).is_none());

    let trees = ["alpha", "minizinc"].map(|name| tree(under(name, large.clone())));
    assert_eq!(Race::of(&trees.each_ref()).finding, RaceFinding::SameSoFar);
    assert!(score(&trees[0]).ends_with(", in the first 2,000 nodes."));

    let many = Problem { values: 3, ..Problem::matrix(3, 4) };
    let survivors = finished_survivors(&many);
    assert!(survivors.classes().is_none() && survivors.sentence().contains("more than 1,200"));
    let few = finished_survivors(&under(LOSES_SOLUTIONS, many));
    assert!(few.sentence().contains("lost at least"));

    // No such design exists, but search takes very long to find that out.
    let model = Model::Design { v: 15, k: 5, lambda: 2 };
    let hard = tree(under(LOSES_SOLUTIONS, Problem { model, ..Problem::default() }));
    assert!(hard.failures().any(|failure| Blame::of(&hard, failure) == Blame::Unsettled));
}

#[test]
fn a_step_and_a_title_leave_out_what_does_not_apply() {
    let free = Problem { ordering: Ordering::None, strict: true, ..Problem::matrix(2, 2) };
    assert_eq!(free.title(), "2 × 2 matrix, no ordering");

    let by_hand = Tree::along(free.clone(), shape(&free), &[]);
    assert!(Frame::at(&by_hand, 0).sentence(&by_hand).starts_with("You "));

    let lossy = tree(under(LOSES_SOLUTIONS, Problem::matrix(2, 2)));
    let mut frames = (0..lossy.last_step()).map(|step| Frame::at(&lossy, step));
    let pruning = frames.find(|frame| frame.happening == Happening::Pruning).unwrap();
    assert!(pruning.sentence(&lossy).starts_with("Constraint (1) fires on "));
}
