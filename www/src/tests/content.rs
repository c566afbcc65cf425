//! Every claim of every slide and example, against the engine.

use gaclex::Variable;
use gaclex::unstable::check::{Census, Sizes, naive_tuples, solution_count};
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::{Ending, Proof, Tone};
use gaclex::unstable::search::{Gallery, Search};
use gaclex::unstable::words::joined;
use toml::{Table, Value};

use super::{array, opened};
use crate::content::SLIDES;
use crate::state::{Desk, View};

fn replaced(link: &str, with: &str) -> String {
    let key = |pair: &str| pair.split('=').next().map(str::to_owned);
    let kept = link.split('&').filter(|pair| with.split('&').all(|other| key(other) != key(pair)));
    joined(kept.chain([with]), "&")
}

fn ending(tone: Tone, is_assumed: bool) -> String {
    match tone {
        _ if is_assumed => "assumed",
        Tone::Gac => "gac",
        Tone::Caution => "not-gac",
        Tone::Failure => "failure",
    }
    .to_owned()
}

fn measured(desk: &Desk, key: &str, claim: &Table) -> String {
    let (workspace, tree) = (&desk.workspace, &desk.searching.tree);
    let (trace, end) = (&workspace.trace, workspace.trace.end());
    let cost = Method::Clauses(trace.options().encoding).run(workspace.instance()).cost;
    match key {
        "a" => array(end, Variable::A),
        "b" => array(end, Variable::B),
        "alpha" => array(end, Variable::Alpha),
        "fired" => joined(trace.steps().map(|step| step.constraint), " "),
        "conflict" => trace.conflict().unwrap().constraint.to_string(),
        "ending" => ending(Ending::of(&**trace).tone, trace.has_fixed_alpha()),
        "endings" => {
            joined(desk.comparison.lanes.iter().map(|lane| ending(lane.ending.tone, false)), " ")
        }
        "pattern" => Proof::at(trace, trace.last_step()).unwrap().pattern.to_owned(),
        "constraints" => cost.constraints.to_string(),
        "revisions" => trace.revision_count().to_string(),
        "tuples" => naive_tuples(trace.at(0)).exact().unwrap(),
        "solutions" if desk.view == View::Search => {
            let mut search = Search::new(&tree.problem, tree.shape);
            search.advance(u64::MAX);
            search.totals.solutions.to_string()
        }
        "solutions" => solution_count(end, 100).exact().unwrap(),
        "classes" => {
            let mut gallery = Gallery::new(&tree.problem, tree.shape).unwrap();
            while !gallery.is_finished() {
                gallery.advance(1000);
            }
            gallery.classes.len().to_string()
        }
        "not_gac" => {
            let [length, values] = [0, 1].map(|index| claim["census"][index].as_integer().unwrap());
            let sizes = Sizes::new(length as usize, values as u32, u64::MAX).unwrap();
            let mut census = Census::new(sizes, trace.options());
            census.advance(u64::MAX);
            census.not_gac.to_string()
        }
        _ => panic!("no claim can be made about “{key}”"),
    }
}

fn check_claims(file: &str, kind: &str) {
    let mut false_claims = Vec::new();
    for entry in file.parse::<Table>().unwrap()[kind].as_array().unwrap() {
        let claims = entry["claims"].as_array().unwrap();
        assert!(!claims.is_empty(), "{} claims nothing", entry["title"]);
        for claim in claims.iter().map(|claim| claim.as_table().unwrap()) {
            let with = claim.get("with").and_then(Value::as_str).unwrap_or_default();
            let state = opened(&replaced(entry["link"].as_str().unwrap(), with));
            assert_eq!(state.notices, [""; 0], "{}", entry["title"]);
            for (key, value) in
                claim.iter().filter(|(key, _)| !["with", "census"].contains(&key.as_str()))
            {
                let claimed = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
                let found = measured(state.desk(), key, claim);
                if claimed != found {
                    false_claims
                        .push(format!("{}: {key} is {found}, not {claimed}", entry["title"]));
                }
            }
        }
    }
    assert!(false_claims.is_empty(), "{}", false_claims.join("\n"));
}

#[test]
fn every_slide_tells_the_truth() {
    check_claims(include_str!("../../content/slides.toml"), "slide");
}

#[test]
fn every_example_does_what_it_says() {
    check_claims(include_str!("../../content/examples.toml"), "example");
}

#[test]
fn each_slide_has_its_own_link() {
    for (number, slide) in SLIDES.iter().enumerate() {
        assert_eq!(opened(&format!("view=lecture&slide={}", slide.id)).lecture.number, number);
    }
}

#[test]
fn each_challenge_starts_unmet_and_can_be_met() {
    use gaclex::unstable::model::Encoding;

    use crate::state::Challenge;
    let solutions = [
        Challenge::MissingFive.opening() + "\nα[i] = 1 => A[i+1] <= B[i+1]",
        Challenge::RepairAnd.opening() + "\nX[i-1] = 1 & X[i] = 0 => A[i] < B[i]",
        include_str!("../../../tests/fixtures/encoding-v1.txt").to_owned(),
    ];
    for (challenge, solution) in Challenge::ALL.into_iter().zip(solutions) {
        let is_met_by = |text: &str| challenge.is_met_by(Encoding::written(text).unwrap());
        assert!(!is_met_by(&challenge.opening()) && is_met_by(&solution), "{challenge:?}");
    }
}
