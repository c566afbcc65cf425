//! Formulas and encodings for bits, as the command takes and shows them.

use std::process::Output;

use crate::run::{GACLEX, gaclex, run};

fn with_encoding(arguments: &str, text: &str) -> Output {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    run(GACLEX, &format!("{arguments} --encoding-file {}", file.path().display()), b"")
}

#[test]
fn prove_shows_the_clauses_the_indices_and_what_is_needed() {
    let output = with_encoding("prove", "vectors x, y\nb[1]\nb[i] -> x[i] < y[i] + b[i+1]");
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(printed.contains("  (2b) X[i−1] = 1 ⇒ A[i] < B[i] ∨ X[i] = 1\n"), "{printed}");
    assert!(printed.contains("GAC: proved for every length. It needs (1), (2a) and (2b).\n"));
    assert!(String::from_utf8(output.stderr).unwrap().contains("b[i] stands before pair i"));
}

#[test]
fn clauses_that_are_mirrored_twice_are_told_so() {
    let text = "X[0]\nX[i-1] => B[i] < A[i] + X[i]";
    let proved = with_encoding("prove --relation >=", text).stdout;
    let traced = with_encoding("trace -a 1 -b 0 --relation >=", text).stderr;
    for said in [proved, traced] {
        assert!(String::from_utf8(said).unwrap().contains("encode the opposite order"));
    }
}

#[test]
fn every_verdict_on_an_encoding_for_bits_says_so() {
    let printed = gaclex("prove --encoding three-clause", "");
    assert_eq!(printed.matches("proved for every length, on bits.").count(), 3);
    assert!(printed.contains("The encoding is for bits only."));
}

#[test]
fn every_command_refuses_wider_domains_for_an_encoding_for_bits() {
    for command in [
        "trace -a 2 -b 0",
        "export minizinc -a 0 -b 0..2",
        "census --length 1 --values 3",
        "prove --values 3",
        "search matrix 2 2 --values 3",
    ] {
        let output = run(GACLEX, &format!("{command} --encoding three-clause"), b"");
        assert_eq!(output.status.code(), Some(2), "{command}");
        assert!(String::from_utf8(output.stderr).unwrap().contains("is for bits only"));
    }
}
