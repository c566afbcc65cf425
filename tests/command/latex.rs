//! The LaTeX exports, compiled. `scripts/test` installs pdflatex and runs these.

use crate::run::{EXAMPLE, gaclex, run};

/// Compiles what the arguments print, and returns its number of pages.
fn pages(arguments: &str) -> usize {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("export.tex");
    std::fs::write(&source, gaclex(arguments, "")).unwrap();
    let output = run(
        "pdflatex",
        &format!(
            "-halt-on-error -output-directory {} {}",
            folder.path().display(),
            source.display()
        ),
        b"",
    );
    let log = String::from_utf8_lossy(&output.stdout).replace('\n', "");
    assert!(output.status.success() && !log.contains("Overfull"), "{arguments}: {log}");
    log.rsplit_once(".pdf (").unwrap().1.split(' ').next().unwrap().parse().unwrap()
}

#[test]
#[ignore = "needs pdflatex"]
fn the_table_compiles() {
    assert_eq!(pages(&format!("trace {EXAMPLE} --format latex")), 1);
    assert_eq!(
        pages("trace -a {-2,5},1..900,_ -b -2,{0,1},0 --strict --encoding and --format latex"),
        1
    );
}

#[test]
#[ignore = "needs pdflatex"]
fn beamer_has_one_overlay_for_the_start_and_one_for_each_step() {
    assert_eq!(pages(&format!("trace {EXAMPLE} --format beamer")), 8);
    assert_eq!(pages("trace -a {5,900} -b -7..5 --strict --format beamer"), 5);
}

#[test]
#[ignore = "needs pdflatex"]
fn the_worksheet_compiles_with_its_key() {
    assert!(pages("trace --format worksheet --seed 3") >= 4);
}
