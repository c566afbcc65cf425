//! What is said of an encoding, a guess or a comparison, with each premise tried by brute force.

use std::cmp::Ordering;
use std::sync::Arc;

use gaclex::unstable::ErrorKind;
use gaclex::unstable::check::{Census, Sizes};
use gaclex::unstable::compare::{DifferenceSearch, Method};
use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::picture::{BoardStyle, Picture};
use gaclex::unstable::explain::{Finding, Flaw, Guess, Status, judge};
use gaclex::unstable::model::{ConstraintSet, Encoding, Literal, Options, Relation, Side};
use gaclex::unstable::output::Figure;
use gaclex::{Instance, Property, Proved, Trace, Variable, propagate, prove};
use proptest::prelude::*;

use crate::generate::seeded;
use crate::judge::{Values, tuples, values};

/// It loses ⟨0, 1⟩ ≤lex ⟨1, 0⟩, and yet every fixpoint is GAC.
const POINTWISE: &str = "A[i] <= B[i]";

fn own(text: &str) -> Options {
    Options::default().with_encoding(&Encoding::written(text).unwrap())
}

fn compares<T: Ord>(a: T, relation: Relation, b: T) -> bool {
    match relation {
        Relation::Less => a < b,
        Relation::AtMost => a <= b,
        Relation::Equal => a == b,
        Relation::Different => a != b,
        Relation::AtLeast => a >= b,
        Relation::Greater => a > b,
    }
}

/// How many settings of the 0/1 variables satisfy the clauses as they are posted.
fn settings(options: &Options, a: &[i32], b: &[i32]) -> usize {
    let n = a.len().min(b.len());
    let satisfies = |alpha: &&Values| {
        let is_true = |literal, p: usize| match literal {
            Literal::Before(value) => alpha[p - 1] == value,
            Literal::After(value) => alpha[p] == value,
            Literal::Pair(relation) => compares(a[p - 1], relation, b[p - 1]),
            Literal::Bit(Side::A, value) => a[p - 1] == value,
            Literal::Bit(Side::B, value) => b[p - 1] == value,
        };
        options.posted_clauses().all(|clause| {
            clause.positions(n).all(|p| clause.literals().any(|literal| is_true(literal, p)))
        })
    };
    tuples(&vec![vec![0, 1]; n + 1]).iter().filter(satisfies).count()
}

fn bits(length: usize) -> Vec<Values> {
    tuples(&vec![vec![0, 1]; length])
}

/// Every A and B of bits with at most three positions in common, and lengths as `options` has them.
fn small_vectors(options: &Options) -> Vec<Vec<Values>> {
    let of_length = |n: usize| match options.lengths {
        Ordering::Less => tuples(&[bits(n), bits(n + 1)]),
        Ordering::Equal => tuples(&[bits(n), bits(n)]),
        Ordering::Greater => tuples(&[bits(n + 1), bits(n)]),
    };
    (0..=3).flat_map(of_length).collect()
}

fn domains(instance: &Instance, side: Side) -> Vec<Values> {
    instance.vector(side).iter().map(|domain| values(&domain)).collect()
}

/// Each is A and then B.
fn solutions(instance: &Instance) -> Vec<Vec<Values>> {
    let mut all = tuples(&Side::BOTH.map(|side| tuples(&domains(instance, side))));
    all.retain(|pair| compares(&pair[0], instance.options.relation(), &pair[1]));
    all
}

fn value_in(solution: &[Values], variable: Variable) -> i32 {
    variable.side().unwrap().of([&solution[0], &solution[1]])[variable.index() - 1]
}

/// The two vectors that a sentence gives after `words`, if it has those words.
fn example_after(sentence: &str, words: &str) -> Option<[Values; 2]> {
    let mut vectors = sentence.split_once(words)?.1.split('⟨').skip(1).map(|rest| {
        let inside = rest.split_once('⟩').unwrap().0;
        inside.split_terminator(", ").map(|value| value.parse().unwrap()).collect()
    });
    Some([vectors.next()?, vectors.next()?])
}

/// A built-in encoding with some constraints off and perhaps a clause more, under any order.
fn options() -> impl Strategy<Value = Options> {
    let added = prop::sample::select(vec![
        "",
        "",
        POINTWISE,
        "X[n] = 0",
        "X[n] = 1",
        "X[i] = 1 | A[i] != B[i]",
        "X[i-1] = 0 => A[i] >= B[i]",
    ]);
    let encoding = prop::sample::select(Encoding::built_in());
    let off = prop::collection::vec(1..=5u8, 0..=2);
    let order = prop::sample::select(&Relation::ORDERS[..]);
    (encoding, added, off, order).prop_map(|(mut encoding, added, off, order)| {
        if !added.is_empty() {
            encoding = Encoding::written(&format!("{encoding}\n{added}")).unwrap();
        }
        let off = encoding.switchable().filter(|number| off.contains(number)).collect();
        Options { encoding, off, ..Options::default() }.with_relation(order)
    })
}

fn lengths() -> impl Strategy<Value = Ordering> {
    prop::sample::select(vec![Ordering::Less, Ordering::Equal, Ordering::Equal, Ordering::Greater])
}

fn check_flaw(options: &Options) {
    let is_ordered = |a: &Values, b: &Values| compares(a, options.relation(), b);
    let is_lost = |a: &Values, b: &Values| is_ordered(a, b) && settings(options, a, b) == 0;
    let is_added = |a: &Values, b: &Values| !is_ordered(a, b) && settings(options, a, b) > 0;
    let flaw = Flaw::of(options);
    let sentence = flaw.as_ref().map(Flaw::sentence).unwrap_or_default();
    let check = |words, is_example: &dyn Fn(&Values, &Values) -> bool| {
        let Some([a, b]) = example_after(&sentence, words) else {
            assert!(!small_vectors(options).iter().any(|pair| is_example(&pair[0], &pair[1])));
            return;
        };
        assert!(is_example(&a, &b), "{sentence}");
        assert_eq!(a.len().cmp(&b.len()), options.lengths);
    };
    check("it rejects", &is_lost);
    check("out of order", &is_added);
    assert_eq!(flaw.is_some_and(|flaw| flaw.loses_solutions()), sentence.contains("it rejects"));
}

fn check_gac_fault(instance: &Instance, fault: &str) {
    let solutions = solutions(instance);
    if fault.starts_with("is a solution that the clauses reject") {
        assert_eq!(solutions.len(), 1);
        assert_eq!(settings(&instance.options, &solutions[0][0], &solutions[0][1]), 0);
        return;
    }
    let trace = propagate(instance);
    assert!(!trace.failed());
    assert!(trace.slots().positions().all(|it| trace.domain(it) == Some(instance.domain(it))));
    if fault == "is a fixpoint, though it has no solution" {
        assert!(solutions.is_empty());
        return;
    }
    let claim = fault.strip_prefix("is a fixpoint at which ").unwrap();
    let (name, value) = claim.strip_suffix(" has no support").unwrap().split_once(" = ").unwrap();
    let variable = Variable::named(name).unwrap();
    let value = value.parse().unwrap();
    assert!(instance.domain(variable).contains(value) && !solutions.is_empty());
    assert!(solutions.iter().all(|solution| value_in(solution, variable) != value));
}

/// The census's sentence for two positions of bits.
fn census_by_brute_force(options: &Options) -> String {
    let vectors = tuples(&vec![vec!["0", "1", "_"]; 2]);
    let mut unsound = 0;
    let mut short = 0;
    for pair in tuples(&[vectors.clone(), vectors]) {
        let mut instance = Instance::new(&pair[0].join(" "), &pair[1].join(" ")).unwrap();
        instance.options = options.clone();
        let solutions = solutions(&instance);
        let trace = propagate(&instance);
        let mut removes_supported = false;
        let mut keeps_unsupported = false;
        for variable in trace.slots().positions() {
            for value in 0..2 {
                let is_supported = solutions.iter().any(|it| value_in(it, variable) == value);
                let is_left = !trace.failed() && trace.domain(variable).unwrap().contains(value);
                removes_supported |= is_supported && !is_left;
                keeps_unsupported |= is_left && !is_supported;
            }
        }
        if removes_supported {
            unsound += 1;
        } else if keeps_unsupported {
            short += 1;
        }
    }
    match (unsound, short) {
        (0, 0) => "reached GAC on every one".to_owned(),
        (0, _) => format!("fell short of GAC on {short}"),
        (_, 0) => format!("removed supported values on {unsound}"),
        _ => {
            format!("removed supported values on {unsound}, and fell short of GAC on {short} more")
        }
    }
}

/// One pair with holes, and any domains for the 0/1 variables beside it.
fn position_with_holes() -> impl Strategy<Value = Instance> {
    let domain = || prop::collection::btree_set(0..5, 1..=4).prop_map(Vec::from_iter);
    let alpha = prop::collection::vec(prop::sample::select(vec!["0", "1", "_"]), 2);
    let encoding = prop::sample::select(vec!["alpha", "and", "nested"]);
    (domain(), domain(), alpha, encoding).prop_map(|(a, b, alpha, encoding)| {
        let vectors = format!(r#""a": [{a:?}], "b": [{b:?}], "alpha": {alpha:?}"#);
        Instance::parse(format!(r#"{{{vectors}, "encoding": "{encoding}"}}"#)).unwrap()
    })
}

fn check_bounds_only(bounded: &Trace, whole: &Trace, constraint: Constraint) {
    let status = Status::at(bounded, 0, constraint);
    let otherwise = Status::at(whole, 0, constraint);
    let sentence = status.sentence(bounded, 0, constraint);
    let is_settled = matches!(status, Status::Satisfied(_) | Status::Conflict);
    assert_eq!(sentence.contains("bounds only"), status != otherwise && !is_settled, "{sentence}");
    if sentence.contains("share no value") {
        let [a, b] = Side::BOTH.map(|side| values(&bounded.at(0).domain(side.at(1))));
        assert!(a.iter().all(|value| !b.contains(value)));
    }
    let Status::Prunes(prunings) = otherwise else { return };
    let number = constraint.clause(whole.options().table()).number;
    for pruning in prunings {
        for value in values(&pruning.removed) {
            if let Err(why) = judge(bounded, 0, Guess::Loses(pruning.variable, value), number) {
                assert!(why.text.contains("bounds only"), "{why:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_flaw_is_flagged_exactly_where_there_is_one(options in options(), lengths in lengths()) {
        check_flaw(&Options { lengths, prefix: true, ..options });
    }

    #[test]
    fn what_is_said_to_refute_gac_is_true(options in options()) {
        let proved = Proved::of(&options, None);
        match Finding::of(&proved, Property::Gac) {
            Finding::Proved => prop_assert_eq!(Flaw::of(&options), None),
            Finding::Refuted { instance, fault } => check_gac_fault(instance, &fault),
        }
    }

    #[test]
    fn the_census_tells_the_truth_under_every_order(options in options(), lengths in lengths()) {
        let sizes = Sizes::new(2, 2, u64::MAX).unwrap();
        let mut census = Census::new(sizes, Options { lengths, ..options.clone() });
        census.advance(u64::MAX);
        let expected = census_by_brute_force(&options);
        prop_assert_eq!(census.finding(), format!("81 instances checked: propagation {expected}."));
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn bounds_only_is_blamed_exactly_where_it_matters(mut instance in position_with_holes()) {
        let whole = propagate(&instance);
        instance.options.bounds = true;
        let bounded = propagate(&instance);
        for constraint in Constraint::all_at(1, &instance.options, 1) {
            check_bounds_only(&bounded, &whole, constraint);
        }
    }
}

#[test]
fn a_flaw_is_said_with_an_example() {
    let sentence = |options| Flaw::of(&options).unwrap().sentence();
    assert_eq!(
        sentence(own(POINTWISE)),
        "The custom encoding loses solutions: it rejects ⟨0, 1⟩ ≤lex ⟨1, 0⟩."
    );
    assert_eq!(
        sentence(Options { off: ConstraintSet::from_iter([1]), ..Options::default() }),
        "Without (1), the α encoding accepts vectors that are out of order, such as ⟨1⟩ ≤lex ⟨0⟩."
    );
    assert_eq!(
        sentence(own("A[i] != B[i]")),
        "The custom encoding loses solutions: it rejects ⟨0⟩ ≤lex ⟨0⟩. It also accepts vectors \
        that are out of order, such as ⟨1⟩ ≤lex ⟨0⟩."
    );
}

#[test]
fn an_encoding_that_loses_solutions_is_not_said_to_reach_gac() {
    for text in [POINTWISE, "X[0] = 1\nX[0] = 0"] {
        let proved = prove(text, "<=").unwrap();
        assert!(proved.holds(Property::Gac));
        assert_ne!(Finding::of(&proved, Property::Gac), Finding::Proved);
    }
}

#[test]
fn a_guess_at_a_constraint_that_is_not_posted_is_told_so() {
    let trace = propagate(&Instance::parse(r#"{"a": "1", "b": "0", "off": [4]}"#).unwrap());
    for guess in [Guess::Failure, Guess::Loses(Variable::Alpha(1), 0)] {
        assert!(judge(&trace, 0, guess, 4).unwrap_err().text.starts_with("(4) is switched off."));
        assert!(judge(&trace, 0, guess, 6).unwrap_err().text.starts_with("(6) is not among"));
    }
}

#[test]
fn a_difference_is_one_under_the_order_that_was_asked_for() {
    let named = |name| Method::Clauses(Encoding::named(name).unwrap());
    let pairs = [
        [named("alpha"), named("and")],
        [named("and"), named("nested")],
        [Method::Pointers, Method::Clauses(own(POINTWISE).encoding)],
    ];
    for order in Relation::ORDERS {
        for methods in &pairs {
            let mut search = DifferenceSearch::new(methods.clone(), order);
            search.advance(u64::MAX);
            let found = search.found.as_ref().unwrap();
            let left = |method: &Method| {
                let run = method.run(found);
                let history = run.replay.history();
                let domains = history.slots.positions().map(|it| history.end().domain(it));
                (!history.failed()).then(|| domains.collect::<Vec<_>>())
            };
            assert_eq!(found.options.relation(), order);
            assert_ne!(left(&methods[0]), left(&methods[1]));
            assert!(search.finding().ends_with(&format!("under A {}lex B.", order.symbol())));
        }
    }
}

#[test]
fn recursive_or_counts_each_solution_once_when_it_is_fully_reified() {
    let half = Encoding::named("nested").unwrap();
    let converse = "A[i] < B[i] => X[i-1] = 1\nA[i] = B[i] & X[i] = 1 => X[i-1] = 1";
    let full = format!("{half}\n{converse}");
    for order in Relation::ORDERS {
        assert!(!prove("nested", order.symbol()).unwrap().holds(Property::CountsOnce));
        assert!(prove(&full, order.symbol()).unwrap().holds(Property::CountsOnce));
        let options = own(&full).with_relation(order);
        for pair in small_vectors(&options) {
            let expected = usize::from(compares(&pair[0], order, &pair[1]));
            assert_eq!(settings(&options, &pair[0], &pair[1]), expected);
        }
    }
}

#[test]
fn a_figure_tells_the_step_that_was_asked_about() {
    let instance = Instance::new("01_01", "01_00").unwrap();
    let trace = propagate(&instance);
    let plain = BoardStyle::new(instance.value_range(), None);
    let asking = BoardStyle { asked_step: Some(2), ..plain };
    let picture = |step, style| Picture::of(&trace, step, style, 12);
    assert_eq!(picture(7, asking).firing, picture(2, plain).firing);
    let cells = |style| Vec::from_iter(picture(7, style).variables.into_iter().map(|it| it.cell));
    assert_eq!(cells(asking), cells(plain));
    assert_eq!(
        Figure::of(&trace, 7, asking, true).description,
        "Step 2, which you asked about · constraint (4) at i = 0 · contrapositive"
    );
}

#[test]
fn an_error_keeps_its_kind_and_takes_another_mend() {
    for text in ["[x] <=lex [0]", r#"{"a": ["x"], "b": [0]}"#, r#"{"a": "x 1", "b": "0 1"}"#] {
        let error = Instance::parse(text).unwrap_err();
        assert_eq!(error.at("a file").kind(), ErrorKind::UndeclaredName, "{text}");
    }
    let error = Instance::new("0", "0 1").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::UnequalLengths);
    assert!(error.with_mend("Try again.").to_string().ends_with("(“0 1”). Try again."));
}

#[test]
fn an_encoding_goes_with_its_last_user() {
    let instance = Instance::new("_", "_").unwrap().with_encoding(POINTWISE).unwrap();
    let encoding = Arc::downgrade(&instance.options.encoding);
    let trace = propagate(&instance);
    drop(instance);
    assert!(encoding.upgrade().is_some());
    drop(trace);
    assert!(encoding.upgrade().is_none());
}
