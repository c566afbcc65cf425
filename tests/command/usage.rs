//! Input, output and exit status.

use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::run::{EXAMPLE, GACLEX, gaclex, run};

fn json_of(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&gaclex(&format!("{arguments} --format json"), input)).unwrap()
}

#[test]
fn flags_a_file_and_standard_input_give_the_same_trace() {
    let expected = json_of(&format!("trace {EXAMPLE}"), "");
    assert_eq!(expected["steps"].as_array().unwrap().len(), 7);
    assert_eq!(json_of("trace -", "A: 0 1 _ 0 1 ...\nB: 0 1 _ 0 0 ..."), expected);
    assert_eq!(json_of("trace tests/fixtures/example.csv", ""), expected);
}

#[test]
fn a_failed_propagation_is_a_result() {
    assert_eq!(json_of("trace -a -1 -b -1 --strict", "")["status"], "failed");
    assert!(gaclex("trace -a 1 -b 0", "").contains("Failure: no values make A ≤lex B."));
}

#[test]
fn off_encoding_and_bounds_reach_the_engine() {
    assert_eq!(json_of("trace -a 1 -b 0..2", "")["b"], json!([[1, 2]]));
    assert_eq!(json_of("trace -a 1 -b 0..2 --off 2,5", "")["b"], json!([[[0, 2]]]));
    assert_eq!(json_of("trace -a 1 -b 0..2 --encoding nested", "")["b"], json!([[[0, 2]]]));
    assert_eq!(
        json_of("trace --bounds", r#"{"a": "{0,2}", "b": "0..3", "alpha": "11"}"#)["b"],
        json!([[[0, 2]]])
    );
}

#[test]
fn choices_come_from_flags_and_from_files_alike() {
    let by_flags = json_of("trace -a __1 -b __0 --choose A[1]=1", "");
    assert_eq!(by_flags["b"], json!([[1], [1], [0]]));
    assert_eq!(json_of("trace", r#"{"a": "__1", "b": "__0", "choices": ["A[1] = 1"]}"#), by_flags);
    assert!(gaclex("trace -a __1 -b __0 --choose A[1]=1", "").contains("choice 1: A[1] = 1"));
}

#[test]
fn orders_names_and_lengths_come_from_flags_and_a_notice_is_no_error() {
    let trace = json_of("trace --where x::1..3 -a x,0 -b 2 --relation > --prefix", "");
    assert_eq!(trace["a"], json!([[2, 3], [0]]));
    let output = run(GACLEX, "trace -a 2,6 -b 2,_", b"");
    assert!(output.status.success() && output.stderr.starts_with(b"notice: _ was read as {0,1}"));
}

#[test]
fn an_encoding_in_a_file_is_proved_traced_and_exported() {
    let flag = "--encoding-file tests/fixtures/encoding-v1.txt";
    let proved = json_of(&format!("prove {flag}"), "");
    assert_eq!(proved["gac"], json!({ "holds": true }));
    assert_eq!(proved["counts_once"]["holds"], false);
    assert_eq!(
        json_of("prove --off 5", "")["gac"]["counterexample"],
        json!({ "a": [[1]], "b": [[[0, 2]]] })
    );
    assert_eq!(json_of(&format!("trace {EXAMPLE} {flag}"), "")["b"][2], json!([1]));
    assert!(
        gaclex(&format!("export minizinc {EXAMPLE} {flag}"), "")
            .contains("X[i-1] = 0 \\/ A[i] < B[i]")
    );
}

#[test]
fn the_summary_has_only_counts_and_the_status() {
    assert!(
        gaclex(&format!("trace {EXAMPLE} --format summary"), "")
            .starts_with("status: fixpoint\npositions: 5\nsteps: 7\nprunings: 8\n")
    );
}

#[test]
fn census_and_search_print_their_counts() {
    let census = json_of("census --length 2 --values 3 --off 5 --strict", "");
    assert_eq!([&census["instances"], &census["not_gac"]], [2401, 192]);
    assert_eq!(
        json_of("search matrix 3 3", ""),
        json!({ "solutions": 45, "nodes": 89, "failures": 0 })
    );
    assert_eq!(json_of("search bibd 7 3 2 --descending --encoding and", "")["solutions"], 12);
    assert!(gaclex("search bibd 7 3 1 --order rows", "").contains("solutions: 30\n"));
}

#[test]
fn a_design_may_be_given_by_the_five_numbers_of_csplib() {
    assert_eq!(gaclex("search bibd 6 10 5 3 2", ""), gaclex("search bibd 6 3 2", ""));
}

#[test]
fn bad_input_exits_with_two_and_a_message_on_standard_error() {
    for (arguments, message) in [
        ("trace -a 0,x -b 0,1", "A: position 2: “x” is not a value"),
        ("trace no-such-file", "no-such-file: it cannot be read"),
        ("trace -a 0", "-b <B>"),
        ("trace -a 0 -b 0 --off 9", "--off: (9) cannot be switched off"),
        ("trace -a 0 -b 0 --format svg --step 9", "there is no step 9"),
        ("trace -a 1 -b _ --choose B[1]=0", "choice 1 (B[1] = 0): B[1] does not have 0 by then"),
        ("export dimacs -a 1 -b 0 --choose A[1]=1", "propagation has already failed"),
        ("trace -a 0 -b 00", "allow unequal lengths with --prefix"),
        ("trace -a 0 -b 0 --strict --relation >=", "contradicts"),
        ("census --length 20 --values 2", "about 1.21 × 10¹⁹ instances"),
        ("search bibd 8 3 1", "not a whole number"),
        ("search bibd 7 8 3 3 1", "has B = 7 and R = 3, not B = 8 and R = 3"),
        ("search bibd 7 7 4 3 1", "has B = 7 and R = 3, not B = 7 and R = 4"),
        ("search bibd 7 7 3 3", "V K LAMBDA, or V B R K LAMBDA"),
        ("export dimacs -a 0..2 -b 1", "A[1] is “0..2”, but DIMACS holds only 0/1 variables"),
    ] {
        let output = run(GACLEX, arguments, b"");
        let error = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{arguments}: {error}");
        assert!(output.stdout.is_empty(), "{arguments}");
        assert!(error.contains(message), "{arguments}: {error}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn input_past_the_limit_is_refused_within_a_memory_cap() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("long.txt");
    std::fs::write(&path, "0".repeat(10_000_001) + "\n0").unwrap();
    let script = format!("ulimit -v 60000; exec {GACLEX} trace {}", path.display());
    let output = run("sh", "", script.as_bytes());
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("more than 10,000,000 positions"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    for format in ["text", "json"] {
        let zeros = "0".repeat(20_000);
        let mut command = Command::new(GACLEX);
        command
            .args(["trace", "-a", &zeros, "-b", &zeros, "--format", format])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty());
    }
}
