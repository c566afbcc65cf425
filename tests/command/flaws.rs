//! An encoding that loses or adds solutions is flagged wherever the command uses it.

use crate::run::{EXAMPLE, GACLEX, gaclex, run};

fn with_pointwise_encoding(test: impl Fn(&str)) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "A[i] <= B[i]").unwrap();
    test(&format!("--encoding-file {}", file.path().display()));
}

fn notices(arguments: &str) -> String {
    let output = run(GACLEX, arguments, b"");
    assert!(output.status.success(), "{arguments}");
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn every_use_of_a_flawed_encoding_gets_a_notice() {
    let expected = "notice: The custom encoding loses solutions: it rejects ⟨0, 1⟩ ≤lex ⟨1, 0⟩.\n";
    let commands = [
        &format!("trace {EXAMPLE}"),
        &format!("export dimacs {EXAMPLE}"),
        "census --length 1 --values 2",
        "search matrix 2 2",
    ];
    with_pointwise_encoding(|flag| {
        for command in commands {
            assert_eq!(notices(&format!("{command} {flag}")), expected);
            assert_eq!(notices(command), "");
        }
        assert_eq!(notices(&format!("search matrix 2 2 --order none {flag}")), "");
    });
}

#[test]
fn an_encoding_that_loses_solutions_does_not_reach_gac() {
    with_pointwise_encoding(|flag| {
        assert!(gaclex(&format!("prove {flag}"), "").contains("Reaches GAC: no."));
    });
}
