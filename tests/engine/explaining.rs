//! Why, why not, predictions, exercises and the proof.

use gaclex::unstable::engine::{Constraint, Order, Pick, Schedule};
use gaclex::unstable::explain::{
    Ending, Exercise, Guess, Level, Proof, Reason, Reasons, Role, Scene, Status, Term, Tone, judge,
    terms_at,
};
use gaclex::{Instance, Trace, Variable, propagate};
use proptest::prelude::*;

use crate::generate::{case, seeded, varied_case};
use crate::judge::{Case, values};
use crate::paper::example;

#[test]
fn a_chain_of_reasons_leaves_out_the_steps_that_it_does_not_need() {
    let trace = example();
    assert_eq!(Reasons::under(&trace, 7).steps, [1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(Reasons::under(&trace, 6).steps, [4, 5, 6]);
    assert_eq!(
        Reasons::direct(&trace, 6),
        [Reason::Step(5), Reason::Given("A[4] ≥ B[4]".to_owned())]
    );
}

#[test]
fn a_constraint_that_cannot_fire_says_why() {
    let trace = propagate(&Instance::new("0 _ _", "0 _ 1").unwrap());
    let why = |number, index| {
        let constraint = Constraint::numbered(number, index, trace.options(), 3).unwrap();
        Status::at(&trace, 2, constraint).sentence(&trace, 2, constraint)
    };
    assert_eq!(why(2, 0), "(2) at i = 0 is already satisfied, so it removes nothing.");
    assert_eq!(
        why(4, 1),
        "(4) at i = 1 cannot fire yet: there is still more than one way to satisfy it."
    );
    assert_eq!(why(5, 1), "(5) at i = 1 demands A[2] ≤ B[2], but that removes nothing.");
}

#[test]
fn any_valid_prediction_is_accepted_and_a_wrong_one_is_explained() {
    let trace = example();
    let guess = |variable, value, number| {
        judge(&trace, 0, Guess::Loses(variable, value), number)
            .map(|constraint| constraint.position)
    };
    assert_eq!(guess(Variable::Alpha(0), 0, 1), Ok(0));
    assert_eq!(guess(Variable::Alpha(5), 1, 3), Ok(5));
    assert_eq!(guess(Variable::Alpha(4), 1, 5), Ok(5));
    assert_eq!(guess(Variable::A(3), 1, 2).unwrap_err().text, "(2) does not mention A[3].");
    assert!(
        guess(Variable::Alpha(5), 1, 2)
            .unwrap_err()
            .text
            .ends_with("Another constraint removes that value.")
    );
    // (3) could take the 1 from α[5] at once, which a wrong guess must not be told.
    assert_eq!(guess(Variable::Alpha(5), 0, 3).unwrap_err().text, "(3) never removes 0 from α[5].");
    // Of the two (4) that mention α[3], only the later can take its 1.
    let about = guess(Variable::Alpha(3), 1, 4).unwrap_err().about.unwrap();
    let roles: Vec<_> = terms_at(&trace, 0, about).iter().map(|term| term.role).collect();
    assert_eq!(about.position, 4);
    assert_eq!(roles, [Role::MayBeFalse, Role::MayBeFalse, Role::False]);
    assert!(judge(&trace, 0, Guess::Failure, 4).is_err());
    assert!(judge(&propagate(&Instance::new("1", "0").unwrap()), 1, Guess::Failure, 5).is_ok());
}

#[test]
fn every_exercise_is_worth_doing() {
    for (level, seed) in
        Level::ALL.into_iter().flat_map(|level| (0..30).map(move |seed| (level, seed)))
    {
        let instance = Exercise { level, seed }.instance();
        let case = Case::of(&instance, false);
        assert_ne!(
            case.gac().unwrap(),
            [case.a.clone(), case.b.clone()].concat(),
            "something must be pruned"
        );
        let zeroed = |step: &gaclex::Step| {
            step.constraint == 4
                && step.because.contains(&format!("α[{}] = 0", step.index + 1))
                && step.prunings[0].variable.is_alpha()
        };
        let backward = propagate(&instance).steps().filter(zeroed).count();
        assert!(if level == Level::Forward { backward == 0 } else { backward >= 2 });
        assert_eq!(
            case.left_by(&propagate(&case.instance_with(r#", "off": [5]"#))) != case.gac(),
            level == Level::Both
        );
    }
}

#[test]
fn a_seed_keeps_its_exercise() {
    let shown = Level::ALL
        .map(|level| Exercise { level, seed: 1 }.instance())
        .map(|instance| format!("{} | {}", instance.a, instance.b));
    assert_eq!(
        shown,
        ["1 1 0 | _ 1 _", "_ _ 1 1 0 | _ 0 _ 0 _", "1..2 0..2 _ 1..2 1 | 0..2 1..2 0 0 2"]
    );
}

#[test]
fn the_ending_says_when_the_theorem_does_not_apply() {
    let ending = |json: &str| Ending::of(&propagate(&Instance::parse(json).unwrap()));
    assert!(
        ending(r#"{"a": "_", "b": "_", "alpha": "_ 0"}"#).text.contains("Theorem 1 does not apply")
    );
    assert_eq!(
        ending(r#"{"a": "1", "b": "0..2", "off": [5]}"#).text,
        "Fixpoint, but not GAC: 1 value left without support."
    );
    assert_eq!(ending(r#"{"a": "1", "b": "0", "off": [1]}"#).tone, Tone::Caution);
}

#[test]
fn a_window_always_holds_its_centre() {
    for (n, width) in [(0, 8), (5, 8), (8, 8), (9, 8), (100, 24), (101, 16)] {
        for centre in 0..=n + 1 {
            let window = Scene::window(n, centre, width);
            assert_eq!(window.len(), n.min(width));
            assert!(n == 0 || window.contains(&centre.clamp(1, n)), "{n} {width} {centre}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_steps_of_a_chain_suffice_on_their_own((_, instance) in varied_case()) {
        let trace = propagate(&instance);
        for last in 1..=trace.last_step() {
            let chain = Reasons::under(&trace, last).steps;
            let constraints = chain.iter().map(|&step| trace.constraint_of(step).unwrap());
            let picks = (1..)
                .zip(constraints)
                .map(|(step, constraint)| Pick { step, constraint })
                .collect();
            let schedule = Schedule { order: Order::Leftmost, picks };
            let replay = Trace::scheduled(&instance, &[], &schedule).unwrap();
            let after = replay.at(chain.len());
            for pruning in trace.at(last).prunings() {
                prop_assert!(
                    after.domain(pruning.variable).intersection(&pruning.removed).is_none()
                );
            }
        }
    }

    #[test]
    fn alpha_has_the_proofs_pattern_and_the_guarantees_cover_every_position(case in case()) {
        let trace = propagate(&case.instance());
        let Ok(proof) = Proof::at(&trace, trace.last_step()) else {
            prop_assert!(case.gac().is_none());
            return Ok(());
        };
        let alpha: Vec<_> = (0..=case.a.len())
            .map(|index| trace.domain(Variable::Alpha(index)).unwrap().to_string())
            .collect();
        prop_assert_eq!(alpha.join(" ").replace('_', "◇"), proof.alpha());
        let covered: Vec<_> =
            proof.guarantees.iter().flat_map(|guarantee| guarantee.positions.clone()).collect();
        prop_assert_eq!(covered, (1..=case.a.len()).collect::<Vec<_>>());
    }
}

#[test]
fn the_proof_is_not_applied_where_bounds_have_missed_a_hole() {
    let proof = |a| {
        let json = format!(r#"{{"a": "{a} _", "b": "{{1,3}} _", "bounds": true}}"#);
        let trace = propagate(&Instance::parse(json).unwrap());
        Proof::at(&trace, trace.last_step()).map(|proof| proof.pattern)
    };
    assert!(proof("{0,2}").unwrap_err().contains("arc consistent"));
    assert_eq!(proof("0..2"), Ok("1⁺◇⁺0*"));
}

#[test]
fn only_an_encoding_that_enforces_it_is_drawn_with_less_at_the_first_difference() {
    for (encoding, relation) in [("alpha", "<"), ("and", "≠")] {
        let json = format!(r#"{{"a": "_ 1", "b": "_ 0", "encoding": "{encoding}"}}"#);
        let trace = propagate(&Instance::parse(json).unwrap());
        assert_eq!(
            gaclex::unstable::explain::Zone::at(&trace, trace.last_step(), 1)
                .relation(trace.options()),
            relation
        );
    }
}

#[test]
fn a_chain_that_is_cut_short_does_not_disown_its_earlier_steps() {
    let ones = "1".repeat(298);
    let trace = propagate(&Instance::new(&format!("_{ones}1"), &format!("_{ones}0")).unwrap());
    let chain = Reasons::under(&trace, trace.last_step());
    assert!(chain.is_cut_short && (1..=trace.last_step()).all(|step| chain.may_include(step)));
}

/// Whether a term such as `α[2] = 0` or `A[1] < B[1]` holds, for each choice of its values.
fn truths(term: &Term, trace: &Trace, step: usize) -> Vec<bool> {
    let [_, sign, right] = term.text.split(' ').collect::<Vec<_>>()[..] else { panic!("{term:?}") };
    let domain = |&variable: &Variable| values(&trace.at(step).domain(variable));
    let rights = term.variables.get(1).map_or_else(|| vec![right.parse().unwrap()], domain);
    let holds = |left: i32, right: i32| match sign {
        "=" => left == right,
        "<" => left < right,
        "≤" => left <= right,
        _ => panic!("{term:?}"),
    };
    let lefts = domain(&term.variables[0]);
    lefts.iter().flat_map(|&left| rights.iter().map(move |&right| holds(left, right))).collect()
}

fn check_captions(trace: &Trace, step: usize, constraint: Constraint) {
    let terms = terms_at(trace, step, constraint);
    for term in &terms {
        let truths = truths(term, trace, step);
        let expected = match term.role {
            Role::True | Role::SatisfiesAsTrue => (true, false),
            Role::False | Role::SatisfiesAsFalse => (false, true),
            _ => (true, true),
        };
        assert_eq!((truths.contains(&true), truths.contains(&false)), expected, "{term:?}");
    }
    let ways = terms.iter().filter(|term| matches!(term.role, Role::MayBeTrue | Role::MayBeFalse));
    let sentence = Status::at(trace, step, constraint).sentence(trace, step, constraint);
    assert_eq!(ways.count() > 1, sentence.contains("more than one way"));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_caption_under_each_term_is_true_of_the_domains(case in case()) {
        let trace = propagate(&case.instance());
        let n = trace.length();
        for step in 0..=trace.last_step() {
            for position in 0..=n + 1 {
                for constraint in Constraint::all_at(position, trace.options(), n) {
                    check_captions(&trace, step, constraint);
                }
            }
        }
    }
}
