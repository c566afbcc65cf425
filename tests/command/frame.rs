//! The Beamer frame, compiled inside someone else's talk.

use crate::latex::{Compiled, compile};
use crate::run::{EXAMPLE, GACLEX, gaclex, run};

/// It inputs `first`, `second` and `first` again, and then has one frame of its own.
const TALK: &str = include_str!("talk.tex");

fn frame(instance: &str) -> String {
    gaclex(&format!("trace {instance} --format frame"), "")
}

fn with_frames(talk: &str) -> Compiled {
    let first = frame(EXAMPLE);
    let second = frame("--where x_1::0..7 -a x_1,1 -b 0,1 --strict");
    compile(&[("talk.tex", talk), ("first.tex", &first), ("second.tex", &second)])
}

#[test]
#[ignore = "needs pdflatex"]
fn frames_and_the_talk_leave_each_other_alone() {
    let Compiled { log, pages } = with_frames(TALK);
    assert_eq!(pages, 8 + 6 + 8 + 1);
    let (before, after) = log.split_once("[mine, mine, mine, {rgb}{0.00392,").unwrap();
    for style in ["picture", "path", "node"] {
        let mark = format!("[the talk's {style}]");
        assert!(!before.contains(&mark), "a board was drawn with {mark}");
        assert!(after.contains(&mark), "{mark} was lost");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn a_handout_has_one_page_for_each_frame() {
    let talk = TALK.replace(r"\documentclass", r"\documentclass[handout, aspectratio=169]");
    assert_eq!(with_frames(&talk).pages, 4);
}

#[test]
#[ignore = "needs pdflatex"]
fn the_longest_frame_that_is_not_refused_compiles() {
    let export = |length| {
        let a = vec!["0..7"; length].join(",");
        let b = vec!["0"; length].join(",");
        run(GACLEX, &format!("trace -a {a} -b {b} --format frame"), b"")
    };
    let too_long = (2..100).find(|&length| !export(length).status.success()).unwrap();
    let refusal = String::from_utf8(export(too_long).stderr).unwrap();
    assert!(refusal.contains("one Beamer frame holds at most"), "{refusal}");
    let longest = String::from_utf8(export(too_long - 1).stdout).unwrap();
    let compiled = compile(&[("talk.tex", TALK), ("first.tex", ""), ("second.tex", &longest)]);
    assert!(compiled.pages > 30);
}
