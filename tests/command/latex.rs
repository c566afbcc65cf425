//! The LaTeX exports, compiled. `scripts/test` installs pdflatex and runs these.

use std::process::Command;

use crate::run::{EXAMPLE, GACLEX, feed, gaclex, run, with_steps};

/// What pdflatex said of a document that it compiled with nothing overfull.
pub struct Compiled {
    pub log: String,
    pub pages: usize,
}

/// The document is the first of the files, each of which has a name and a text.
pub fn compile(files: &[(&str, &str)]) -> Compiled {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let (document, _) = files[0];
    let mut latex = Command::new("pdflatex");
    latex.current_dir(folder.path()).args(["-halt-on-error", document]);
    let output = feed(&mut latex, b"");
    let log = String::from_utf8_lossy(&output.stdout).replace('\n', "");
    assert!(output.status.success() && !log.contains("Overfull"), "{log}");
    let (_, summary) = log.rsplit_once(".pdf (").unwrap();
    let pages = summary.split(' ').next().unwrap().parse().unwrap();
    Compiled { log, pages }
}

/// Compiles what the arguments print, and returns its number of pages.
fn pages(arguments: &str) -> usize {
    println!("Compiling {arguments}");
    compile(&[("export.tex", &gaclex(arguments, ""))]).pages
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
fn beamer_has_one_frame_for_the_start_and_one_for_each_step() {
    assert_eq!(pages(&format!("trace {EXAMPLE} --format beamer")), 8);
    assert_eq!(pages("trace -a {5,900} -b -7..5 --strict --format beamer"), 5);
}

#[test]
#[ignore = "needs pdflatex"]
fn beamer_compiles_at_its_limit() {
    assert_eq!(pages(&with_steps(200, "beamer")), 201);
}

#[test]
#[ignore = "needs pdflatex"]
fn the_table_compiles_at_its_limit() {
    assert!(pages(&with_steps(2_000, "latex")) > 40);
}

#[test]
fn one_step_past_a_limit_is_refused() {
    for (steps, format, limit) in [
        (201, "beamer", "at most 200"),
        (201, "pptx", "at most 200"),
        (2_001, "latex", "at most 2,000"),
    ] {
        let output = run(GACLEX, &with_steps(steps, format), b"");
        assert!(String::from_utf8_lossy(&output.stderr).contains(limit));
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn a_figure_compiles_in_each_form_and_with_choices() {
    for arguments in [
        "-a __1_ -b __0_ --choose A[1]=1 --format tikz --step choice1",
        "-a 1..5,{0,2} -b 0..4,1 --format tikz --no-caption",
        "-a 1..5,{0,2} -b 0..4,1 --format tikz --board tiles",
        "-a 200..900 -b 0..700 --choose A[1]!=300 --format tikz",
        "-a __1_ -b __0_ --choose A[1]=1 --format latex",
        "--where x_1::0..2 -a x_1,1 -b 1,x_1,0 --prefix --relation >= --format tikz",
        "--where x_1::0..2 -a x_1,1 -b 1,x_1,0 --prefix --relation >= --format latex",
        &with_steps(100, "tikz")["trace ".len()..],
    ] {
        assert_eq!(pages(&format!("trace {arguments}")), 1);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn the_worksheet_compiles_with_its_key() {
    assert!(pages("trace --format worksheet --seed 3") >= 4);
    for (format, has_key) in [("questions", false), ("key", true)] {
        let arguments = format!("trace -a 1..3,_ -b 2,0 --strict --format {format}");
        assert!(pages(&arguments) >= 2);
        let sheet = gaclex(&arguments, "");
        assert!(sheet.contains("1..3") && sheet.contains("contrapositive") == has_key);
    }
}
