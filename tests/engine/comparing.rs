//! The rival methods.

use gaclex::unstable::compare::{DifferenceSearch, Family, Method};
use gaclex::unstable::model::{Encoding, Relation};
use gaclex::{Instance, propagate};
use proptest::prelude::*;

use crate::generate::{case, seeded};
use crate::judge::{Case, Values, every_case, includes, values};

fn method(name: &str) -> Method {
    Method::all().find(|method| method.name() == name).unwrap()
}

fn left_by(method: Method, case: &Case) -> Option<Vec<Values>> {
    let run = method.run(&case.instance());
    let end = run.replay.history().end();
    (!run.replay.history().failed()).then(|| {
        case.variables().into_iter().map(|variable| values(&end.domain(variable))).collect()
    })
}

#[test]
fn the_two_pointers_reach_gac_on_every_small_instance() {
    for case in [(0, 2), (3, 2), (2, 3)].into_iter().flat_map(|(n, count)| every_case(n, count)) {
        assert_eq!(left_by(Method::Pointers, &case), case.gac(), "{case:?}");
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_method_removes_a_supported_value_and_three_remove_all_the_rest(case in case()) {
        let gac = case.gac();
        for name in ["alpha", "minizinc", "pointers"] {
            prop_assert_eq!(&left_by(method(name), &case), &gac);
        }
        if let Some(needed) = &gac {
            for name in ["nested", "and"] {
                prop_assert!(includes(&left_by(method(name), &case).unwrap(), needed));
            }
        }
    }
}

#[test]
fn the_pointers_stand_where_their_authors_put_them() {
    let run = Method::Pointers.run(&Instance::new("01_01", "01_00").unwrap());
    let pointers = run.replay.pointers(2).unwrap();
    assert_eq!((pointers.first, pointers.second), (Some(3), Some(4)));
    assert_eq!(run.replay.narrate(3).formula(), "A[3] < B[3]");
}

#[test]
fn the_search_for_a_difference_finds_a_smallest_or_says_how_far_it_looked() {
    let search = |names: [&str; 2]| {
        let mut search = DifferenceSearch::new(names.map(method), Relation::AtMost);
        search.advance(u64::MAX);
        search
    };
    let found =
        |names| search(names).found.map(|instance| format!("{} | {}", instance.a, instance.b));
    assert_eq!(found(["alpha", "and"]).unwrap(), "_ 1 | _ 0");
    assert_eq!(found(["alpha", "nested"]).unwrap(), "1 | 0..2");
    assert!(search(["alpha", "minizinc"]).finding().contains("at any length"));
    let none = search(["minizinc", "pointers"]);
    assert!(none.found.is_none());
    assert_eq!(none.done, none.total);
    assert!(none.finding().contains("length 5 with 2 values"));
}

#[test]
fn revisions_grow_linearly() {
    let bits = |a: String, b: String| Instance::new(&a, &b).unwrap();
    let families: [&dyn Fn(usize) -> Instance; 4] = [
        &|n| Family::of_width(9).at(n),
        &|n| bits("_".repeat(n), "_".repeat(n)),
        &|n| bits("1".repeat(n), "_".repeat(n)),
        &|n| bits("0".repeat(n), "0".repeat(n)).with_strict(true),
    ];
    for family in families {
        let [first, second, third] =
            [1_000, 2_000, 20_000].map(|n| propagate(&family(n)).revision_count());
        assert_eq!(third - first, 19 * (second - first));
        assert!(third <= 20 * 20_000);
    }
}

#[test]
fn the_paper_posts_four_n_plus_one_constraints() {
    let cost = method("alpha").run(&Family::of_width(1).at(5)).cost;
    assert_eq!((cost.variables, cost.constraints), (16, 21));
}

#[test]
fn only_encodings_count_looks_and_no_family_is_plotted_that_a_known_one_beats() {
    let ones = Instance::new(&"1".repeat(20), &"_".repeat(20)).unwrap();
    assert_eq!(method("alpha").run(&ones).cost.looks, Some(60));
    assert_eq!(method("pointers").run(&ones).cost.looks, None);
    for encoding in Encoding::built_in() {
        let known = method(encoding.name).run(&ones).cost.looks.unwrap();
        assert!(Family::worst_for(encoding).looks(encoding, 20)[19] >= known);
        if !encoding.is_for_bits() {
            assert_eq!(
                Family::of_width(1).looks(encoding, 20),
                Family::of_width(i32::MAX).looks(encoding, 20)
            );
        }
    }
}
