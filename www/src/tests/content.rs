//! Every claim of every slide and example, against the engine.

use toml::{Table, Value};

use super::claims::untrue;
use super::opened;
use crate::deck::{Deck, Node};

fn tables(list: &Value) -> impl Iterator<Item = &Table> {
    list.as_array().unwrap().iter().map(|claim| claim.as_table().unwrap())
}

#[test]
fn every_point_and_every_answer_of_the_lecture_is_checked_and_true() {
    let checks: Table = include_str!("../../content/lecture-checks.toml").parse().unwrap();
    let mut faults = Vec::new();
    for slide in Deck::ours().slides {
        let (id, link) = (slide.id.as_deref().unwrap(), &slide.staging.as_ref().unwrap().link);
        let quoted = |key| tables(&checks[id]).filter_map(move |check| check.get(key)?.as_str());
        let points: Vec<_> = slide.blocks.iter().flat_map(Node::children).map(Node::text).collect();
        faults.extend(
            points
                .iter()
                .filter(|point| !quoted("says").any(|words| point.contains(words)))
                .map(|point| format!("nothing checks “{point}”")),
        );
        faults.extend(
            quoted("says")
                .filter(|words| !points.iter().any(|point| point.contains(words)))
                .map(|words| format!("{id} does not say “{words}”")),
        );
        assert_eq!(
            quoted("answer").next(),
            slide.question.as_ref().map(|question| &*question.choices[question.answer]),
            "{id}"
        );
        faults.extend(tables(&checks[id]).flat_map(|check| untrue(link, check)));
        assert_eq!(opened(&format!("view=lecture&slide={id}")).lecture.problems, [""; 0]);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_example_does_what_it_says() {
    let file: Table = include_str!("../../content/examples.toml").parse().unwrap();
    for example in tables(&file["example"]) {
        let faults: Vec<_> = tables(&example["claims"])
            .flat_map(|claim| untrue(example["link"].as_str().unwrap(), claim))
            .collect();
        assert!(tables(&example["claims"]).count() > 0 && faults.is_empty(), "{faults:?}");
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
