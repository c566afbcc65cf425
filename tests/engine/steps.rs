//! Each step is justified, and the record of them is whole.

use std::collections::BTreeMap;

use gaclex::unstable::engine::{Constraint, Moment, Order, Pick, Schedule};
use gaclex::unstable::explain::Status;
use gaclex::{Conflict, Instance, Trace, Variable, propagate};
use proptest::prelude::*;

use crate::generate::{case, seeded, varied_case};
use crate::judge::{Case, Values, tuples, values};

type Domains = BTreeMap<Variable, Values>;

fn starting_domains(case: &Case) -> Domains {
    let alpha = (0..=case.a.len()).map(|index| (Variable::Alpha(index), vec![0, 1]));
    case.variables()
        .into_iter()
        .zip([case.a.clone(), case.b.clone()].concat())
        .chain(alpha)
        .collect()
}

/// The paper's constraints, written out afresh: the scope, and a test of values in that order.
type Test = fn(&[i32]) -> bool;
fn paper_constraint(number: u8, i: usize) -> (Vec<Variable>, Test) {
    use Variable::{A, Alpha, B};
    match number {
        1 => (vec![Alpha(0)], |v| v[0] == 1),
        2 => (vec![Alpha(i), Alpha(i + 1)], |v| v[0] != 0 || v[1] == 0),
        3 => (vec![Alpha(i), A(i), B(i)], |v| v[0] != 1 || v[1] == v[2]),
        4 => (vec![Alpha(i), Alpha(i + 1), A(i + 1), B(i + 1)], |v| {
            !(v[0] == 1 && v[1] == 0) || v[2] < v[3]
        }),
        5 => (vec![Alpha(i), A(i + 1), B(i + 1)], |v| v[0] != 1 || v[1] <= v[2]),
        _ => (vec![Alpha(i)], |v| v[0] == 0),
    }
}

/// Reads a fact such as `α[2] = 1` or `A[3] ≥ B[3]`, and tests it on values for `scope`.
fn fact_holds(fact: &str, scope: &[Variable], tuple: &[i32]) -> bool {
    let value = |word: &str| -> i32 {
        if let Ok(number) = word.parse() {
            return number;
        }
        let name = word.replace('α', "alpha");
        tuple[scope.iter().position(|variable| variable.to_string() == name).unwrap()]
    };
    let words: Vec<_> = fact.split(' ').collect();
    let left = value(words[0]);
    let right = value(words[2]);
    match words[1] {
        "=" => left == right,
        "≠" => left != right,
        "≥" => left >= right,
        ">" => left > right,
        other => panic!("unexpected relation {other}"),
    }
}

/// Checks that the facts are true of the domains, and returns the tuples that are allowed by the
/// constraint, the facts, and the domains of only those variables that the facts leave out.
fn allowed_by_reason(
    number: u8,
    index: usize,
    because: &[String],
    domains: &Domains,
) -> (Vec<Variable>, Vec<Values>) {
    let (scope, is_satisfied) = paper_constraint(number, index);
    let all_facts = |tuple: &Values| because.iter().all(|fact| fact_holds(fact, &scope, tuple));
    let current: Vec<_> = scope.iter().map(|variable| domains[variable].clone()).collect();
    assert!(tuples(&current).iter().all(all_facts), "{because:?} is not true of {current:?}");
    let is_mentioned = |variable: &Variable| {
        because.iter().any(|fact| fact.replace('α', "alpha").contains(&variable.to_string()))
    };
    let loose = |variable: &Variable| {
        if is_mentioned(variable) { (-3..=3).collect() } else { domains[variable].clone() }
    };
    let mut allowed = tuples(&scope.iter().map(loose).collect::<Vec<_>>());
    allowed.retain(|tuple| all_facts(tuple) && is_satisfied(tuple));
    (scope, allowed)
}

fn all_domains(moment: Moment) -> Domains {
    let n = moment.length();
    (0..=3 * n)
        .map(|slot| Variable::in_slot(slot, [n; 2]))
        .map(|variable| (variable, values(&moment.domain(variable))))
        .collect()
}

fn outcome(trace: &Trace) -> Option<Domains> {
    (!trace.failed()).then(|| all_domains(trace.end()))
}

fn waiting(trace: &Trace, step: usize) -> Vec<Constraint> {
    let all = (0..=trace.length() + 1)
        .flat_map(|p| Constraint::all_at(p, trace.options(), trace.length()));
    all.filter(|&constraint| Status::at(trace, step, constraint).is_waiting()).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_reason_implies_exactly_its_pruning(case in case(), seed: u32) {
        let schedule = Schedule { order: Order::Random { seed }, picks: Vec::new() };
        let shuffled = Trace::scheduled(&case.instance(), &[], &schedule).unwrap();
        for trace in [propagate(&case.instance()), shuffled] {
            let mut domains = starting_domains(&case);
            for step in trace.steps() {
                let (scope, allowed) =
                    allowed_by_reason(step.constraint, step.index, &step.because, &domains);
                for (at, variable) in scope.iter().enumerate() {
                    let is_allowed =
                        |value: &&i32| allowed.iter().any(|tuple| tuple[at] == **value);
                    let (kept, lost): (Values, Values) =
                        domains[variable].iter().partition(is_allowed);
                    let recorded =
                        step.prunings.iter().find(|pruning| pruning.variable == *variable);
                    prop_assert_eq!(
                        recorded.map_or(Vec::new(), |pruning| values(&pruning.removed)),
                        lost
                    );
                    domains.insert(*variable, kept);
                }
            }
            if let Some(conflict) = trace.conflict() {
                let Conflict { constraint, index, because, .. } = conflict;
                let (_, allowed) = allowed_by_reason(constraint, index, &because, &domains);
                prop_assert!(allowed.is_empty());
            }
        }
    }

    #[test]
    fn undoing_every_step_restores_the_start((case, instance) in varied_case()) {
        let trace = propagate(&instance);
        let mut domains = all_domains(trace.end());
        for (before, step) in trace.steps().enumerate().collect::<Vec<_>>().into_iter().rev() {
            for pruning in step.prunings {
                let domain = domains.get_mut(&pruning.variable).unwrap();
                domain.extend(values(&pruning.removed));
                domain.sort_unstable();
            }
            prop_assert_eq!(&domains, &all_domains(trace.at(before)));
        }
        let mut start = starting_domains(&case);
        start.extend(
            instance
                .fixed_alpha
                .iter()
                .map(|&(index, value)| (Variable::Alpha(index), vec![value])),
        );
        let mut store = trace.history().store().clone();
        store.undo_to(0);
        let undone: Vec<_> = store.domains().iter().map(|domain| values(&domain)).collect();
        prop_assert_eq!(undone, start.values().cloned().collect::<Vec<_>>());
        prop_assert_eq!(domains, start);
    }

    #[test]
    fn consuming_the_instance_gives_the_same_trace((_, instance) in varied_case()) {
        let json = |trace: Trace| serde_json::to_string(&trace).unwrap();
        prop_assert_eq!(json(propagate(&instance)), json(Trace::consuming(instance).unwrap()));
    }

    #[test]
    fn the_default_order_always_fires_the_leftmost_constraint_that_can(
        (_, instance) in varied_case(),
    ) {
        let trace = propagate(&instance);
        for step in 0..=trace.history().firing_count() {
            prop_assert_eq!(waiting(&trace, step).first().copied(), trace.constraint_of(step + 1));
        }
    }

    #[test]
    fn every_order_reaches_the_same_fixpoint((_, instance) in varied_case(), seed: u32) {
        let expected = outcome(&propagate(&instance));
        for order in [Order::FirstInFirstOut, Order::Random { seed }] {
            let schedule = Schedule { order, picks: Vec::new() };
            let trace = Trace::scheduled(&instance, &[], &schedule).unwrap();
            prop_assert_eq!(&outcome(&trace), &expected);
        }
        // A learner takes over at every other step, and always picks the rightmost.
        let mut schedule = Schedule::default();
        let mut trace = propagate(&instance);
        for step in (1..).step_by(2) {
            let Some(&constraint) = waiting(&trace, step - 1).last() else { break };
            if step > trace.last_step() {
                break;
            }
            schedule.picks.push(Pick { step, constraint });
            trace = Trace::scheduled(&instance, &[], &schedule).unwrap();
        }
        prop_assert_eq!(outcome(&trace), expected);
    }
}

#[test]
fn a_pick_that_cannot_fire_is_refused() {
    let instance = Instance::new("01_01", "01_00").unwrap();
    let constraint = Constraint::numbered(4, 2, &instance.options, 5).unwrap();
    let error = Trace::scheduled(
        &instance,
        &[],
        &Schedule { order: Order::Leftmost, picks: vec![Pick { step: 2, constraint }] },
    )
    .unwrap_err();
    assert_eq!(error.to_string(), "(4) at i = 2 cannot fire at step 2.");
}

#[test]
fn bounds_reasoning_leaves_the_holes_that_full_reasoning_copies() {
    let b_after = |bounds: bool| {
        let instance = Instance::parse(format!(
            r#"{{"a": "{{0,2,4}}", "b": "0..5", "alpha": "1 1", "bounds": {bounds}}}"#
        ))
        .unwrap();
        propagate(&instance).domain(Variable::B(1)).unwrap().to_string()
    };
    assert_eq!([b_after(false), b_after(true)], ["{0,2,4}", "0..4"]);
}
