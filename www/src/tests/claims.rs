//! What a slide or an example may claim, and how the engine measures it.

use gaclex::Variable;
use gaclex::unstable::check::{
    Census, Property, Proved, Sizes, Supports, Verdict, naive_tuples, solution_count,
};
use gaclex::unstable::compare::{Family, Method};
use gaclex::unstable::explain::{Ending, Proof, Tone};
use gaclex::unstable::search::{Chain, Gallery, Search, class_of};
use gaclex::unstable::words::joined;
use toml::{Table, Value};

use super::{array, opened};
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
    let cost = Method::Clauses(trace.options().encoding.clone()).run(workspace.instance()).cost;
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
        "proved" => {
            let proved = Proved::of(trace.options(), None);
            let holds = |name: &&str| {
                Property::ALL
                    .iter()
                    .any(|&property| property.name() == *name && proved.holds(property))
            };
            joined(claim[key].as_str().unwrap().split(' ').filter(holds), " ")
        }
        "always" => {
            claim[key].as_str().filter(|name| holds_always(name)).unwrap_or("false").to_owned()
        }
        "unsupported" => {
            if let Verdict::Unsupported(count) = Supports::at(trace.at(0)).verdict() {
                count.to_string()
            } else {
                "0".to_owned()
            }
        }
        "arity" => trace
            .options()
            .posted_clauses()
            .map(|clause| clause.terms().flat_map(|term| term.variables(1)).count())
            .max()
            .unwrap()
            .to_string(),
        "looks" => {
            let encoding = &trace.options().encoding;
            let looks = Family::worst_for(encoding).looks(encoding, 30);
            joined(
                claim["looks_at"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|n| looks[n.as_integer().unwrap() as usize - 1]),
                " ",
            )
        }
        "failures" => {
            joined(desk.searching.race.iter().flatten().map(|tree| tree.failures().count()), " ")
        }
        "lex_constraints" => Chain::all(&tree.problem, tree.shape).len().to_string(),
        "class" | "kept" => {
            let (class, chains) = (
                class_of(&desk.searching.swapping.as_ref().unwrap().matrix(), tree.shape),
                Chain::all(&tree.problem, tree.shape),
            );
            class
                .iter()
                .filter(|matrix| {
                    key == "class" || desk.searching.broken_by(&chains, matrix).is_empty()
                })
                .count()
                .to_string()
        }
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
            let mut census = Census::new(sizes, trace.options().clone());
            census.advance(u64::MAX);
            census.not_gac.to_string()
        }
        _ => panic!("no claim can be made about “{key}”"),
    }
}

/// What is false in a claim about `link`.
pub fn untrue(link: &str, claim: &Table) -> Vec<String> {
    let text = |key| claim.get(key).and_then(Value::as_str);
    let state = opened(&replaced(text("link").unwrap_or(link), text("with").unwrap_or_default()));
    assert_eq!(state.notices, [""; 0], "{link}");
    let stated = claim.iter().filter(|(key, _)| {
        !["says", "answer", "basis", "link", "with", "census", "looks_at"].contains(&key.as_str())
    });
    let check = |(key, value): (&String, &Value)| {
        let (claimed, found) = (
            value.as_str().map_or_else(|| value.to_string(), str::to_owned),
            measured(state.desk(), key, claim),
        );
        (claimed != found).then(|| format!("{link}: {key} is {found}, not {claimed}"))
    };
    stated.filter_map(check).collect()
}

/// Whether a statement about α holds at the fixpoint of every small instance.
fn holds_always(name: &str) -> bool {
    let domains = ["0", "1", "2", "_", "1..2", "{0,2}", "0..2"];
    let vectors: Vec<_> = domains
        .iter()
        .flat_map(|first| domains.map(|second| format!("{first} {second}")))
        .collect();
    let traces = vectors.iter().flat_map(|a| {
        vectors.iter().map(move |b| gaclex::propagate(&gaclex::Instance::new(a, b).unwrap()))
    });
    traces.filter(|trace| !trace.failed()).all(|trace| {
        let end = trace.end();
        let (post, a, b) = (
            |i| end.bounds(Variable::Alpha(i)).value(),
            |p| end.domain(Variable::A(p)),
            |p| end.domain(Variable::B(p)),
        );
        let is_fixed = (1..=2).all(|p| a(p).value().and(b(p).value()).is_some());
        (1..=2).all(|p| match (name, post(p - 1), post(p)) {
            ("alpha_means_a_tie", ..) => {
                !is_fixed || (post(p) == Some(1)) == (1..=p).all(|p| a(p) == b(p))
            }
            ("alpha_has_the_pattern", before, after) => {
                post(0) == Some(1)
                    && before.map_or(1, |bit| 2 * bit) >= after.map_or(1, |bit| 2 * bit)
            }
            ("ones_mean_equal_domains", _, after) => after != Some(1) || a(p) == b(p),
            ("a_drop_decides", before, after) => {
                (before, after) != (Some(1), Some(0))
                    || a(p).max() < b(p).max() && a(p).min() < b(p).min()
            }
            ("the_first_open_post_is_at_most", before, after) => {
                (before, after) != (Some(1), None)
                    || a(p).max() <= b(p).max() && a(p).min() <= b(p).min()
            }
            ("the_first_open_post_can_be_less", before, after) => {
                (before, after) != (Some(1), None) || a(p).min() < b(p).max()
            }
            _ => panic!("no statement is called “{name}”"),
        })
    })
}
