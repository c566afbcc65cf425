//! What a slide or an example may claim, and how the engine measures it.

mod always;

use std::collections::HashSet;

use gaclex::Variable;
use gaclex::unstable::check::{
    Census, Diagram, Property, Proved, Sizes, Supports, Verdict, naive_tuples, solution_count,
};
use gaclex::unstable::compare::{Family, Method};
use gaclex::unstable::explain::picture::{Paint, Picture, Shape};
use gaclex::unstable::explain::{Ending, Proof, Tone};
use gaclex::unstable::words::joined;
use toml::{Table, Value};

use super::{array, opened};
use crate::board::ShownBoard;
use crate::screen::{Screen, View};
use crate::search;

/// The keys of a claim that say what it is about. Every other is measured.
const SUBJECT: [&str; 7] = ["says", "answer", "source", "link", "with", "census", "looks_at"];

pub fn tables(list: &Value) -> impl Iterator<Item = &Table> {
    list.as_array().unwrap().iter().map(|claim| claim.as_table().unwrap())
}

/// What is false in a claim about `link`.
pub fn untrue(link: &str, claim: &Table) -> Vec<String> {
    let text = |key| claim.get(key).and_then(Value::as_str);
    let page = opened(&replaced(text("link").unwrap_or(link), text("with").unwrap_or_default()));
    assert_eq!(page.notices(), [""; 0], "{link}");
    let stated: Vec<_> = claim.iter().filter(|(key, _)| !SUBJECT.contains(&key.as_str())).collect();
    if stated.is_empty() {
        return vec![format!("{link}: nothing is measured in {claim}")];
    }
    let check = |(key, value): (&String, &Value)| {
        let claimed = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let found = measured(&page.screen(), key, claim);
        (claimed != found).then(|| format!("{link}: {key} is {found}, not {claimed}"))
    };
    stated.into_iter().filter_map(check).collect()
}

fn replaced(link: &str, with: &str) -> String {
    let key = |pair: &str| pair.split('=').next().map(str::to_owned);
    let kept = link.split('&').filter(|pair| with.split('&').all(|other| key(other) != key(pair)));
    joined(kept.chain([with]), "&")
}

fn measured(screen: &Screen, key: &str, claim: &Table) -> String {
    match screen.view() {
        _ if key == "always" => {
            let name = claim[key].as_str().unwrap();
            if always::holds(name) { name } else { "false" }.to_owned()
        }
        View::Propagate => on_board(&screen.board(), key, claim),
        View::Compare if key == "endings" => {
            joined(screen.compare().lanes.iter().map(|lane| ending(lane.of.ending.tone)), " ")
        }
        View::Compare => panic!("no claim can be made about “{key}” in Compare"),
        View::Search => search::tests::measured(&screen.search(), key),
    }
}

fn on_board(board: &ShownBoard, key: &str, claim: &Table) -> String {
    let trace = &board.trace;
    let options = trace.options();
    let method = Method::Clauses(options.encoding.clone());
    match key {
        "a" => array(trace.end(), Variable::A),
        "b" => array(trace.end(), Variable::B),
        "alpha" => array(trace.end(), Variable::Alpha),
        "a_at_start" => array(trace.at(0), Variable::A),
        "drawn_solid" => drawn_solid(board).to_string(),
        "is_at_fixpoint" => board.moment().is_fixpoint().to_string(),
        "fired" => joined(trace.steps().map(|step| step.constraint), " "),
        "first" => trace.steps().next().unwrap().constraint.to_string(),
        "conflict" => trace.conflict().unwrap().constraint.to_string(),
        "ending" if trace.has_fixed_alpha() => "assumed".to_owned(),
        "ending" => ending(Ending::of(&**trace).tone).to_owned(),
        "pattern" => Proof::at(trace, trace.last_step()).unwrap().pattern.to_owned(),
        "constraints" => method.run(board.instance()).cost.constraints.to_string(),
        "variables" => method.run(board.instance()).cost.variables.to_string(),
        "proved" => {
            let proved = Proved::of(options, None);
            let holding = Property::ALL.into_iter().filter(|&property| proved.holds(property));
            let claimed = claim[key].as_str().unwrap();
            joined(holding.map(Property::name).filter(|name| claimed.contains(name)), " ")
        }
        "phases" => {
            let phases = Diagram::of(options).nodes.into_iter().map(|node| node.phase as u8);
            HashSet::<u8>::from_iter(phases).len().to_string()
        }
        "unsupported" => match Supports::at(trace.at(0)).verdict() {
            Verdict::Unsupported(count) => count.to_string(),
            _ => "0".to_owned(),
        },
        "arity" => {
            let clauses = options.posted_clauses();
            let arities = clauses.map(|it| it.terms().flat_map(|term| term.variables(1)).count());
            arities.max().unwrap().to_string()
        }
        "looks" => {
            let looks = Family::worst_for(&options.encoding).looks(&options.encoding, 30);
            joined(numbers(&claim["looks_at"]).map(|n| looks[n - 1]), " ")
        }
        "looks_by_width" => {
            let run = |top: usize| method.run(&Family::of_width(top as i32).at(20));
            joined(numbers(&claim["looks_at"]).map(|top| run(top).cost.looks.unwrap()), " ")
        }
        "tuples" => naive_tuples(trace.at(0)).exact().unwrap(),
        "solutions" => solution_count(trace.end(), 100).exact().unwrap(),
        "not_gac" => {
            let [length, values] = Vec::from_iter(numbers(&claim["census"]))[..] else { panic!() };
            let sizes = Sizes::new(length, values as u32, u64::MAX).unwrap();
            let mut census = Census::new(sizes, options.clone());
            census.advance(u64::MAX);
            census.not_gac.to_string()
        }
        _ => panic!("no claim can be made about “{key}”"),
    }
}

fn numbers(list: &Value) -> impl Iterator<Item = usize> {
    list.as_array().unwrap().iter().map(|number| number.as_integer().unwrap() as usize)
}

fn ending(tone: Tone) -> &'static str {
    match tone {
        Tone::Gac => "gac",
        Tone::Caution => "not-gac",
        Tone::Failure => "failure",
    }
}

fn drawn_solid(board: &ShownBoard) -> usize {
    let picture = Picture::of(&*board.trace, board.cursor.step, board.style, 12);
    let is_solid = |shape: &Shape| matches!(shape, Shape::Box { fill: Some(Paint::Ink), .. });
    picture.variables.iter().filter(|drawn| drawn.shapes().into_iter().any(is_solid)).count()
}
