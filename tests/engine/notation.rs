//! One vector, as people type it.

use gaclex::Instance;
use gaclex::unstable::input::{Declared, read_field};
use gaclex::unstable::model::{Domain, Interval, Vector};
use proptest::prelude::*;

use crate::generate::seeded;

fn read(text: &str) -> Result<String, String> {
    read_field(text, &Declared::new(), 1_000)
        .map(|row| row.vector.to_string())
        .map_err(|error| error.to_string())
}

#[test]
fn every_form_is_read() {
    for (typed, meant) in [
        ("0 1 ? 0 1", "0 1 _ 0 1"),
        ("01_01", "0 1 _ 0 1"),
        ("10", "1 0"),
        ("[10]", "[10]"),
        ("12", "12"),
        ("10 11", "10 11"),
        ("[01_]", "0 1 _"),
        ("2 {1,3,4} 1..5 {-2..0,7}", "2 {1,3,4} 1..5 {-2..0,7}"),
        ("{ 4, 1 3; 3 }{0,1}", "{1,3,4} _"),
        ("[0, 1, _]", "0 1 _"),
        ("(0;1;_)", "0 1 _"),
        ("⟨0,1,_⟩", "0 1 _"),
        ("0\t1\u{a0}_", "0 1 _"),
        ("0,\t1,\t_", "0 1 _"),
        ("1-4 1–4 −2 -3--1 1 .. 4 1 -4", "1..4 1..4 -2 -3..-1 1..4 1 -4"),
        ("true FALSE", "1 0"),
        ("0 1 _ ...", "0 1 _"),
        ("01_…", "0 1 _"),
        ("[0, 1, ...]", "0 1"),
        ("a = [0, 1];", "0 1"),
        ("A: 0 1 # note", "0 1"),
        ("\"0\",\"{1,3}\",\"_\",,", "0 {1,3} _"),
        ("1E+00 1.000e+00 1e3 -2.50E1 0e-9", "1 1 1000 -25 0"),
        ("1.0 +2", "1 2"),
        ("-2147483648..2147483647", "-2147483648..2147483647"),
        ("", "[]"),
        ("[ ]", "[]"),
    ] {
        assert_eq!(read(typed).as_deref(), Ok(meant), "{typed}");
    }
}

#[test]
fn every_refusal_names_the_place_the_cause_and_the_mend() {
    for (typed, message) in [
        ("0 {}", "position 2: the domain is empty. Give it at least one value."),
        ("5..1", "position 1: the range “5..1” runs backwards. Write 1..5."),
        ("0 1.5", "position 2: “1.5” is a fraction."),
        ("0 1.000", "position 2: “1.000” could be a whole number or thousands."),
        ("0;1,5;2", "position 2: “1,5” could be a fraction, a set or several positions."),
        ("0,\"1,5\"", "position 2: “1,5” could be a fraction, a set or several positions."),
        ("0 2147483648", "position 2: “2147483648” is out of range."),
        ("0 99999999999999999999999", "position 2: “99999999999999999999999” is out of range."),
        ("0 1 x", "position 3: “x” is not a value."),
        ("0 {1,2 {3}", "position 2: the brace { is never closed."),
        ("0 1}", "position 3: this } closes nothing."),
        ("0\t1 200", "position 2: “1 200” could be"),
        ("0,,1", "position 2: this cell is empty."),
        ("0\t\t1", "position 2: this cell is empty."),
        (",0,1", "position 1: this cell is empty."),
        ("01 10", "position 1: “01” starts with a zero"),
        ("0 1..", "position 2: “1..” is not a range."),
        ("0 ... 1", "position 1: “0 ... 1” is not a range."),
        ("0 1e-1", "position 2: “1e-1” is a fraction."),
        ("0 1.23E+05", "position 2: “1.23E+05” may have been rounded."),
        ("0 1e10", "position 2: “1e10” is out of range."),
        ("0 NaN", "position 2: “NaN” is not a value, but the mark of a missing one."),
        ("0 -inf", "position 2: “-inf” is not a value. A domain is finite"),
        ("0 {1,x}", "position 2: “x” is not a value. A set holds integers"),
        ("0,about 1", "position 2: “about 1” is not a value."),
        ("0, \"1,5\"", "position 2: “1,5” could be a fraction"),
        ("[0 1] or so", "“or so” follows the closing ]."),
        ("[[0,1],[1,0]]", "a vector cannot hold vectors."),
        ("[0 1", "the vector opens with [ but does not end with ]."),
    ] {
        let error = read(typed).unwrap_err();
        assert!(error.starts_with(message), "{typed}: {error}");
    }
}

#[test]
fn unequal_lengths_say_how_each_vector_was_read() {
    let error = Instance::new("10", "[10]").unwrap_err().to_string();
    assert_eq!(
        error,
        "A was read as 2 positions (“1 0”) and B as 1 position (“10”). \
         Give both the same length, or allow unequal lengths with “prefix”."
    );
}

#[test]
fn the_limit_is_inclusive_and_named() {
    for unit in ["_", "2 ", "{1,3}"] {
        assert!(read(&unit.repeat(1_000)).is_ok());
        assert!(read(&unit.repeat(1_001)).unwrap_err().contains("more than 1,000 positions"));
    }
}

pub fn vector(length: usize) -> impl Strategy<Value = Vector> {
    let value = || prop_oneof![-2..12, Just(100), Just(i32::MIN), Just(i32::MAX), any::<i32>()];
    let run = (value(), value(), any::<bool>()).prop_map(|(x, y, is_single)| {
        Interval::single(x).hull(Interval::single(if is_single { x } else { y }))
    });
    let domain = prop::collection::vec(run, 1..3).prop_map(|runs| Domain::from_runs(runs).unwrap());
    prop::collection::vec(domain, length).prop_map(Vector::from_iter)
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn printing_then_parsing_is_the_identity(vector in (0..4usize).prop_flat_map(vector)) {
        prop_assert_eq!(
            read_field(&vector.to_string(), &Declared::new(), 10).map(|row| row.vector),
            Ok(vector)
        );
    }
}
