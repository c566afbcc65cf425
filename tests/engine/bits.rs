//! Encodings with literals on bits, against a plain unit propagator and plain enumeration.

use gaclex::unstable::ErrorKind;
use gaclex::unstable::check::{Census, Proved, Sizes};
use gaclex::unstable::compare::{DifferenceSearch, Method};
use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::{Guess, Reason, Reasons, Replay, Status, judge};
use gaclex::unstable::model::{Encoding, Options, Relation};
use gaclex::unstable::output::dimacs;
use gaclex::unstable::search::{Limits, Ordering, Problem, Search};
use gaclex::{Instance, Property, Trace, Variable, propagate, prove};
use proptest::prelude::*;

use crate::generate::{bit_case, seeded};
use crate::judge::{Case, Values, every_case, tuples, values};

/// Clauses at every position, with p for X[i-1] and q for X[i]. A capital denies its letter.
/// X[0] is 1, and X[n] is 0 if the order is strict.
#[derive(Clone, Debug)]
struct Cnf(Vec<String>);

/// The number of a variable among A, B and then X, and a value for it.
type Literal = (usize, i32);

impl Cnf {
    fn of(clauses: &str) -> Self {
        Self(clauses.split(' ').map(str::to_owned).collect())
    }

    fn text(&self) -> String {
        let literal = |letter: char| {
            let names = ["A[i]", "B[i]", "X[i-1]", "X[i]"];
            let name = names["abpq".find(letter.to_ascii_lowercase()).unwrap()];
            format!("{}{name}", if letter.is_uppercase() { "!" } else { "" })
        };
        let line = |clause: &String| Vec::from_iter(clause.chars().map(literal)).join(" | ");
        format!("X[0]\n{}\n!X[n] if strict", Vec::from_iter(self.0.iter().map(line)).join("\n"))
    }

    fn ground(&self, n: usize, strict: bool) -> Vec<Vec<Literal>> {
        let mut all = vec![vec![(2 * n, 1)]];
        for at in 0..n {
            let literal = |letter: char| {
                let variables = [at, n + at, 2 * n + at, 2 * n + at + 1];
                let variable = variables["abpq".find(letter.to_ascii_lowercase()).unwrap()];
                (variable, i32::from(letter.is_lowercase()))
            };
            all.extend(self.0.iter().map(|clause| clause.chars().map(literal).collect()));
        }
        all.extend(strict.then(|| vec![(3 * n, 0)]));
        all
    }

    /// The domains of A, B and X that unit propagation leaves, unless it fails.
    fn propagated(&self, case: &Case) -> Option<Vec<Values>> {
        let n = case.a.len();
        let domains = [case.a.clone(), case.b.clone(), vec![vec![0, 1]; n + 1]].concat();
        unit_propagation(&self.ground(n, case.strict), domains)
    }

    fn refutes(&self, property: Property, case: &Case) -> bool {
        let n = case.a.len();
        if property == Property::Gac {
            let left = self.propagated(case).map(|left| left[..2 * n].to_vec());
            return left.is_some_and(|left| case.with_domains(&left).gac() != Some(left));
        }
        let [a, b] = [case.a.concat(), case.b.concat()];
        if a.len() + b.len() > 2 * n {
            return false;
        }
        let clauses = self.ground(n, case.strict);
        let is_model = |x: &Values| {
            let all = [&a[..], &b, x].concat();
            clauses.iter().all(|clause| clause.iter().any(|&(at, value)| all[at] == value))
        };
        let models = tuples(&vec![vec![0, 1]; n + 1]).into_iter().filter(is_model).count();
        match property {
            Property::KeepsSolutions => case.is_ordered(&a, &b) && models == 0,
            Property::RejectsOthers => !case.is_ordered(&a, &b) && models > 0,
            _ => case.is_ordered(&a, &b) && models > 1,
        }
    }
}

fn unit_propagation(clauses: &[Vec<Literal>], mut domains: Vec<Values>) -> Option<Vec<Values>> {
    loop {
        let before = domains.clone();
        for clause in clauses {
            let possible = clause.iter().filter(|(at, value)| domains[*at].contains(value));
            match Vec::from_iter(possible)[..] {
                [] => return None,
                [&(at, value)] => domains[at] = vec![value],
                _ => {}
            }
        }
        if domains == before {
            return Some(domains);
        }
    }
}

/// Some of the clauses that are published, with a few of any kind. One is sure to be on a bit.
fn cnf() -> impl Strategy<Value = Cnf> {
    let published = Cnf::of("PAq Pbq pQ QAb QaB PABq Pabq").0;
    let letters = prop::sample::subsequence(vec!['a', 'b', 'p', 'q'], 2..=4);
    let clause = (letters, any::<[bool; 4]>()).prop_map(|(letters, denials)| {
        let signed = |(letter, is_denied): (char, bool)| {
            if is_denied { letter.to_ascii_uppercase() } else { letter }
        };
        letters.into_iter().zip(denials).map(signed).collect::<String>()
    });
    let kept = prop::sample::subsequence(published, 1..=7);
    (prop::sample::select(vec!["PAb", "PAb", "PAbq"]), kept, prop::collection::vec(clause, 0..=1))
        .prop_map(|(first, kept, added)| Cnf([vec![first.to_owned()], kept, added].concat()))
}

fn variables(case: &Case) -> Vec<Variable> {
    case.variables().into_iter().chain((0..=case.a.len()).map(Variable::Alpha)).collect()
}

fn left_by(trace: &Trace, case: &Case) -> Option<Vec<Values>> {
    let left = |variable| values(&trace.domain(variable).unwrap());
    trace.conflict().is_none().then(|| variables(case).into_iter().map(left).collect())
}

fn three_clause(a: &str, b: &str) -> Result<Instance, gaclex::Error> {
    Instance::new(a, b)?.with_encoding("three-clause")
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_engine_is_unit_propagation(cnf in cnf(), case in bit_case(), bounds: bool) {
        let mut instance = case.instance().with_encoding(&cnf.text()).unwrap();
        instance.options.bounds = bounds;
        prop_assert_eq!(left_by(&propagate(&instance), &case), cnf.propagated(&case));
    }

    #[test]
    fn the_other_order_swaps_the_vectors(cnf in cnf(), case in bit_case()) {
        let swapped = Case { a: case.b.clone(), b: case.a.clone(), ..case };
        let instance = swapped.instance().with_encoding(&cnf.text()).unwrap();
        let order = if case.strict { ">" } else { ">=" };
        let trace = propagate(&instance.with_relation(order).unwrap());
        let n = case.a.len();
        let swapped_back = left_by(&trace, &swapped)
            .map(|left| [&left[n..2 * n], &left[..n], &left[2 * n..]].concat());
        prop_assert_eq!(swapped_back, cnf.propagated(&case));
    }

    #[test]
    fn the_export_is_the_clauses_and_the_domains(cnf in cnf(), case in bit_case()) {
        let instance = case.instance().with_encoding(&cnf.text()).unwrap();
        let literal = |number: i32| (number.unsigned_abs() as usize - 1, i32::from(number > 0));
        let clause = |line: &str| {
            let numbers = line.split(' ').map(|number| number.parse().unwrap());
            numbers.take_while(|&number| number != 0).map(literal).collect()
        };
        let text = dimacs(&instance).unwrap();
        let lines = text.lines().filter(|line| !line.starts_with(['c', 'p']));
        let clauses: Vec<_> = lines.map(clause).collect();
        let open = vec![vec![0, 1]; 3 * case.a.len() + 1];
        prop_assert_eq!(unit_propagation(&clauses, open), cnf.propagated(&case));
    }

    #[test]
    fn each_step_can_be_predicted_and_rests_on_what_was_so(cnf in cnf(), case in bit_case()) {
        let trace = propagate(&case.instance().with_encoding(&cnf.text()).unwrap());
        for (before, step) in trace.steps().enumerate() {
            let lost = &step.prunings[0];
            let guess = Guess::Loses(lost.variable, lost.removed.min());
            prop_assert!(judge(&trace, before, guess, step.constraint).is_ok());
            // Each false literal is one variable, which was given or which one step fixed.
            let reasons = Reasons::direct(&trace, before + 1);
            prop_assert_eq!(reasons.len(), step.because.len());
            for (reason, fact) in reasons.into_iter().zip(&step.because) {
                let (name, value) = fact.split_once(" = ").unwrap();
                let variable = Variable::named(&name.replace('X', "alpha")).unwrap();
                let since = match reason {
                    Reason::Given(_) => 0,
                    Reason::Step(earlier) => earlier,
                };
                let is_so = |step| trace.at(step).domain(variable).to_string() == value;
                prop_assert_eq!((0..=before).find(|&step| is_so(step)), Some(since));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn each_counterexample_is_one_and_none_is_shorter(cnf in cnf(), strict: bool) {
        let proved = prove(&cnf.text(), if strict { "<" } else { "<=" }).unwrap();
        prop_assert!(proved.is_bits_only());
        for property in Property::ALL {
            let found = proved.counterexample(property);
            prop_assert!(found.is_none_or(|it| cnf.refutes(property, &Case::of(it, strict))));
            let least = found.map_or(4, Instance::length).min(4);
            let shorter = (0..least).flat_map(|n| every_case(n, 2));
            for case in shorter.filter(|case| case.strict == strict) {
                prop_assert!(!cnf.refutes(property, &case), "{property:?} {case:?}");
            }
        }
    }
}

/// The length of a shortest counterexample to each property, as ≤lex/<lex.
#[test]
fn the_known_verdicts_are_reproduced() {
    for (clauses, expected) in [
        ("PAb PAq Pbq", "-/- -/- 1/2 -/-"),
        ("PAq Pbq", "-/- 1/2 1/2 1/2"),
        ("pQ QAb QaB PqA Pqb PAb", "-/- -/- -/- -/-"),
        ("pQ QAb QaB PqA Pqb", "-/- -/- -/- -/-"),
        ("pQ QAb QaB PABq Pabq PAb", "-/- -/- -/- 2/1"),
        ("PABq Pabq PAb", "-/- -/- 1/2 2/1"),
    ] {
        let proofs = ["<=", "<"].map(|order| prove(&Cnf::of(clauses).text(), order).unwrap());
        let lengths = |property| {
            let length = |proved: &Proved| {
                proved.counterexample(property).map_or("-".to_owned(), |it| it.length().to_string())
            };
            proofs.each_ref().map(length).join("/")
        };
        assert_eq!(Property::ALL.map(lengths).join(" "), expected, "{clauses}");
    }
    let built_in = Encoding::named("three-clause").unwrap().to_string();
    assert_eq!(Encoding::written(&Cnf::of("PAb PAq Pbq").text()).unwrap().to_string(), built_in);
}

#[test]
fn one_clause_on_bits_accepts_too_much() {
    let proved = prove("X[0] = 1\nX[i-1] = 1 => A[i] = 0 | B[i] = 1", "<=").unwrap();
    let accepted = proved.counterexample(Property::RejectsOthers).unwrap();
    assert_eq!([accepted.a.to_string(), accepted.b.to_string()], ["0 1", "0 0"]);
}

#[test]
fn only_the_json_of_an_encoding_for_bits_says_so() {
    let json = |name| serde_json::to_value(prove(name, "<=").unwrap()).unwrap();
    assert_eq!(json("three-clause")["bits_only"], true);
    assert_eq!(json("alpha").get("bits_only"), None);
}

#[test]
fn a_comparison_and_a_bit_of_one_variable_are_both_heeded() {
    let json = r#"{"where": "v in 0..1", "a": "v", "b": "v", "encoding": "A[i] < B[i] | B[i]"}"#;
    assert_eq!(propagate(&Instance::parse(json).unwrap()).domain(Variable::A(1)), Some(1.into()));
}

#[test]
fn a_search_counts_the_ordered_matrices_under_lex_leader_too() {
    let encoding = Encoding::named("three-clause").unwrap();
    for (ordering, expected) in [(Ordering::Both, 45), (Ordering::Leader, 36)] {
        let problem = Problem { ordering, encoding: encoding.clone(), ..Problem::matrix(3, 3) };
        let mut search = Search::new(&problem, problem.shape(Limits::COMMAND).unwrap());
        search.advance(u64::MAX);
        assert_eq!(search.totals.solutions, expected);
    }
}

#[test]
fn the_census_finds_three_clauses_gac() {
    let options = Options::default().with_encoding(&Encoding::named("three-clause").unwrap());
    for order in Relation::ORDERS {
        let mut census = Census::new(Sizes::new(3, 2, 729).unwrap(), options.with_relation(order));
        census.advance(729);
        assert_eq!(census.not_gac, 0);
    }
}

#[test]
fn wider_domains_are_refused_with_the_reason() {
    let error = three_clause("0 _", "1 -1..0").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotBits);
    assert!(error.to_string().starts_with("B[2] is “-1..0”, but the three-clause encoding is for"));
    let json = r#"{"a": "2", "b": "0", "encoding": "three-clause"}"#;
    assert_eq!(Instance::parse(json).unwrap_err().kind(), ErrorKind::NotBits);
    let encoding = Encoding::named("three-clause").unwrap();
    let problem = Problem { values: 3, encoding: encoding.clone(), ..Problem::matrix(2, 2) };
    assert_eq!(problem.shape(Limits::COMMAND).unwrap_err().kind(), ErrorKind::NotBits);
    let refusal = Method::Clauses(encoding).refusal(&Instance::new("2", "0").unwrap());
    assert!(refusal.unwrap().contains("bits only"));
}

#[test]
fn a_difference_from_an_encoding_for_bits_is_sought_on_bits() {
    let named = |name| Method::Clauses(Encoding::named(name).unwrap());
    let search = |other| DifferenceSearch::new([named("three-clause"), other], Relation::AtMost);
    assert!(search(named("nested")).finding().contains("under A ≤lex B on bits, at any length"));
    assert!(search(named("and")).found.is_some());
    let mut against_pointers = search(Method::Pointers);
    against_pointers.advance(1000);
    assert_eq!(against_pointers.found, None);
}

#[test]
fn a_step_on_a_bit_is_told() {
    let trace = propagate(&three_clause("1", "_").unwrap());
    assert_eq!(
        trace.narrate(2).prose(),
        "The vectors must be in order from position 1, and A[1] is 1, so B[1] must be 1. \
        B[1] loses 0."
    );
}

#[test]
fn each_clause_of_a_formula_has_a_name_of_its_own() {
    let instance = Instance::new("0", "_").unwrap().with_encoding("A[i] <=> B[i]").unwrap();
    let trace = propagate(&instance);
    let first = Constraint::numbered(1, 1, &instance.options, 1).unwrap();
    let second = first.with_part('b', &instance.options.encoding).unwrap();
    let sentence = |clause| Status::at(&trace, 0, clause).sentence(&trace, 0, clause);
    assert!(sentence(first).starts_with("(1a) at i = 1 is already satisfied"));
    assert_eq!(sentence(second), "(1b) at i = 1 can fire: B[1] loses 1.");
}
