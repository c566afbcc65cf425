//! A whole instance, as people and their programs save it.

use gaclex::unstable::input::{Declared, Reading, read_text};
use gaclex::{Instance, propagate};
use proptest::prelude::*;

use crate::generate::{seeded, varied_case};
use crate::notation::vector;

fn expected() -> Instance {
    Instance::new("0 1 _ {1,3}", "0 1 _ 2..4").unwrap()
}

#[test]
fn every_ordinary_layout_gives_the_same_instance() {
    for text in [
        "0 1 _ {1,3}\n0 1 _ 2..4",
        "A: 0 1 _ {1,3} ...\n\nB: 0 1 _ 2..4 ...\n",
        "A small example\r\n# note\r\nb = [0, 1, _, 2..4]; % why\r\na = [0, 1, _, {1,3}];\r\n",
        "Week 3\n======\rVector A: 0 1 _ {1,3}\rVector B: 0 1 _ 2..4",
        "A: 0 1 _ {1,3} B: 0 1 _ 2..4",
        "```csv\n0,1,_,\"{1,3}\"#first\n0,1,_,2..4\t# second\n```\n",
        "Übung, 第3週\n0 1 _ {1,3}\n0 1 _ 2..4",
        "A 0 1 _ {1,3}\nB 0 1 _ 2..4",
        "sep=;\n2026 exercises;;;\n;;;;\nA;0;1;_;{1,3};\nB;0;1;_;2-4;\n",
        "vector,p1,p2,p3,p4\n\"A\",\"0\",\"1\",\"_\",\"{1,3}\"\n\"B\",\"0\",\"1\",\"_\",\"2..4\"",
        ",1,2,3,4\nA,0,1,_,\"{1,3}\"\nB,0,1,_,2..4",
        "\tA:\tFALSE\tTRUE\t?\t{1,3}\t\t\n\tB:\tFALSE\tTRUE\t?\t2–4\t\t\n",
        "A,\"0 1 _ {1,3}\"\nB,\"0 1 _ 2..4\"",
        "Title\nA,B\n0,0\n1,1\n_,_\n\"{1,3}\",2..4\n",
        "b\ta\n0\t0\n1\t1\n_\t_\n2..4\t{1,3}\n",
        r#"{"a": "0 1 _ {1,3}", "b": [0, true, [0, 1], [[2, 4]]], "strict": null, "version": 1.0}"#,
        r#"{"a": ["0", "1", "_", "{1,3}"], "b": [0, 1, [1, 0, 0], [2, [3, 4]]]}"#,
    ] {
        let wide = |unit: fn(u16) -> [u8; 2], mark: &str| {
            format!("{mark}{text}").encode_utf16().flat_map(unit).collect::<Vec<_>>()
        };
        let encodings = [
            text.into(),
            format!("\u{feff}{text}").into(),
            wide(u16::to_le_bytes, "\u{feff}"),
            wide(u16::to_be_bytes, "\u{feff}"),
            wide(u16::to_le_bytes, ""),
            wide(u16::to_be_bytes, ""),
        ];
        for bytes in encodings {
            assert_eq!(Instance::parse(bytes), Ok(expected()), "{text}");
        }
    }
    assert_eq!(Instance::parse(b"Caf\xe9\n0 1 _ {1,3}\n0 1 _ 2..4"), Ok(expected()));
}

#[test]
fn a_title_in_a_legacy_code_page_is_skipped() {
    // Windows-1251, and then Windows-1252.
    for title in [&b"\xcf\xf0\xe8\xec\xe5\xf0 1"[..], b"\xcf\xf0\xe8\xec\xe5\xf0", b"\xdcbung 3"] {
        assert_eq!(Instance::parse([title, b"\n0 1 _ {1,3}\n0 1 _ 2..4"].concat()), Ok(expected()));
    }
    assert!(Instance::parse(b"\x961 2\n0 1\n0 1").is_err(), "a dash before a value is no title");
}

#[test]
fn nothing_doubtful_is_read_silently() {
    for (text, message) in [
        (&b""[..], "there is no vector"),
        (b"0 1", "there is only one vector"),
        (b"x 1\n0 1", "Line 1 was taken for a title, since at position 1: “x” is not a value"),
        (b"0 1\n0 x", "line 2 (B): position 2: “x” is not a value"),
        (b"0,1\n1,1\n0,0", "line 3: “0,0” follows the two vectors"),
        (b"A: 0\nA: 1", "line 2: A is given twice"),
        (b"strict: true\n0\n0", "line 1: “strict” is a setting"),
        (b",1,0\n1,0,", "line 1: position 1: this cell is empty"),
        (b"A\t\t1\t0\nB\t1\t0\t", "line 1 (A): position 1: this cell is empty"),
        (b"A,B\n0,1\n1,", "line 3: under the header A, B each line needs two cells"),
        (b"1\x964\n2", "is not UTF-8"),
        (b"0,#N/A,1\n0,#N/A,0", "line 1 (A): position 2: “#N/A” is not a value"),
        (b"A,B\n0,1\n#DIV/0!,1", "line 3: column 1: “#DIV/0!” is not a value"),
        (b"0 50% 1\n0 60% 0", "line 1 (A): position 2: “50%” is not a value"),
        (b"A,B\n", "there is nothing under the header"),
        (b"// mine\n{\"a\": \"0\", \"b\": \"0\"}", "JSON cannot have a comment"),
        (br#"{"a": ["0", "n/a"], "b": "00"}"#, "“a”: position 2: “n/a” is not a value"),
        (b"PK\x03\x04", "Save it as CSV"),
        (br#"{"a": "0", "b": "0", "Strict": true}"#, "unknown key “Strict”"),
        (br#"{"a": "0", "a": "1"}"#, "“a” is given twice"),
        (br#"{"a": "0"}"#, "the key “b” is missing"),
        (br#"{"a": [0, []], "b": "00"}"#, "“a”: position 2: the domain is empty"),
        (br#"{"a": [[[3, 1]]], "b": "0"}"#, "“a”: position 1: the range [3, 1] runs backwards"),
        (br#"{"a": [1.5], "b": "0"}"#, "“a”: position 1: “1.5” is a fraction"),
        (br#"{"a": [3000000000], "b": "0"}"#, "is out of range"),
        (br#"{"a": "0", "b": "0", "strict": "yes"}"#, "“strict”: this must be true or false"),
        (br#"{"a": "0", "b": "0", "off": [6]}"#, "(6) cannot be switched off"),
        (br#"{"a": "0", "b": "0", "alpha": "1"}"#, "α[0..1] needs 2 domains"),
        (br#"{"a": "0", "b": "0", "alpha": "1 2"}"#, "α[1] is “2”"),
        (br#"{"a": "0", "b": "0", "version": 2}"#, "“version”: this must be 1"),
        (
            b"{\"a\": \"0\",\n \"b\": \"0\",}",
            "line 2, column 11: this is not valid JSON: trailing comma",
        ),
    ] {
        let error = Instance::parse(text).unwrap_err().to_string();
        assert!(error.contains(message), "{}: {error}", String::from_utf8_lossy(text));
    }
}

#[test]
fn an_encoding_is_known_by_its_name_or_its_title_in_any_case() {
    let with = |name| Instance::parse(format!(r#"{{"a": "_", "b": "_", "encoding": "{name}"}}"#));
    for (typed, name) in
        [("AND", "and"), ("AND-CSE", "and"), ("alpham", "minizinc"), ("α", "alpha")]
    {
        assert_eq!(with(typed).unwrap(), with(name).unwrap());
    }
    assert!(with("an").is_err());
}

#[test]
fn every_layout_stops_at_the_limit() {
    for text in [
        "000\n000",
        "A,B\n0,0\n0,0\n0,0",
        r#"{"a": [0, 0, 0], "b": []}"#,
        r#"{"a": "0 0 0", "b": []}"#,
    ] {
        assert!(
            read_text(text, &Declared::new(), 2)
                .and_then(Reading::checked)
                .map(drop)
                .unwrap_err()
                .to_string()
                .contains("more than 2 positions"),
            "{text}"
        );
    }
}

#[test]
fn the_version_one_file_opens_whole_and_keeps_its_trace() {
    let file = include_str!("../fixtures/instance-v1.json");
    let instance = Instance::parse(file).unwrap();
    assert_eq!(instance.to_json(), file.replacen(" _\",", " 0..1\",", 2));
    let released: serde_json::Value =
        serde_json::from_str(include_str!("../fixtures/trace-v1.json")).unwrap();
    assert_eq!(serde_json::to_value(propagate(&instance)).unwrap(), released);
}

/// Mostly the characters that mean something to a reader.
const LIKELY_TEXT: &str = r##"(\{"a":|[AaBb]:?|[-01_9.,;:{}\[\]"#–⟨… \t\n]|\.\.|\PC){0,24}"##;

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn json_round_trips_with_every_option((_, instance) in varied_case()) {
        prop_assert_eq!(Instance::parse(instance.to_json()), Ok(instance));
    }

    #[test]
    fn text_and_lists_round_trip_any_domains(
        (a, b) in (0..4usize).prop_flat_map(|n| (vector(n), vector(n))),
    ) {
        let lists =
            serde_json::json!({ "a": Vec::from_iter(a.iter()), "b": Vec::from_iter(b.iter()) });
        for text in [format!("{a}\n{b}"), format!("A: {a}\nB: {b}"), lists.to_string()] {
            prop_assert_eq!(Instance::parse(text), Instance::from_vectors(a.clone(), b.clone()));
        }
    }

    #[test]
    fn any_text_gives_an_instance_or_a_sentence(text in LIKELY_TEXT) {
        match Instance::parse(&text) {
            Ok(instance) => prop_assert_eq!(Instance::parse(instance.to_json()), Ok(instance)),
            Err(error) => prop_assert!(error.to_string().len() > 20),
        }
    }
}
