//! Statements that are checked on every small instance.

use gaclex::Variable::{A, Alpha, B};
use gaclex::unstable::check::{Supports, Verdict};
use gaclex::unstable::engine::Moment;
use gaclex::unstable::explain::Replay;
use gaclex::{Instance, Trace, propagate};

const DOMAINS: [&str; 7] = ["0", "1", "2", "_", "1..2", "{0,2}", "0..2"];

pub fn holds(name: &str) -> bool {
    let pairs = DOMAINS.iter().flat_map(|first| DOMAINS.map(|second| format!("{first} {second}")));
    let vectors: Vec<_> = pairs.collect();
    let instances = vectors.iter().flat_map(|a| vectors.iter().map(move |b| Instance::new(a, b)));
    instances.map(|instance| propagate(&instance.unwrap())).all(|trace| match name {
        "gac_means_supported" => is_gac_verdict_right(trace.at(0)),
        "each_step_forces_one_part" => forces_one_part_at_a_time(&trace),
        _ => trace.failed() || (1..=2).all(|p| holds_at(name, trace.end(), p)),
    })
}

fn holds_at(name: &str, end: Moment, p: usize) -> bool {
    let alpha = |i| end.bounds(Alpha(i)).value();
    let is_tied = |p| end.domain(A(p)) == end.domain(B(p));
    let [a, b] = [A(p), B(p)].map(|variable| end.bounds(variable));
    let is_drop = alpha(p - 1) == Some(1) && alpha(p) == Some(0);
    let is_first_open = alpha(p - 1) == Some(1) && alpha(p).is_none();
    let rank = |i| alpha(i).map_or(1, |bit| 2 * bit);
    match name {
        "alpha_means_a_tie" => {
            let is_open =
                [A(1), A(2), B(1), B(2)].iter().any(|&it| end.bounds(it).value().is_none());
            is_open || (alpha(p) == Some(1)) == (1..=p).all(is_tied)
        }
        "alpha_has_the_pattern" => alpha(0) == Some(1) && rank(p - 1) >= rank(p),
        "ones_mean_equal_domains" => alpha(p) != Some(1) || is_tied(p),
        "a_drop_decides" => !is_drop || a.max < b.max && a.min < b.min,
        "the_first_open_alpha_is_at_most" => !is_first_open || a.max <= b.max && a.min <= b.min,
        "the_first_open_alpha_can_be_less" => !is_first_open || a.min < b.max,
        _ => panic!("no statement is called “{name}”"),
    }
}

fn is_gac_verdict_right(moment: Moment) -> bool {
    let domains = [A(1), A(2), B(1), B(2)].map(|variable| moment.domain(variable));
    let tuples = (0..81).map(|digits| [1, 3, 9, 27].map(|unit| digits / unit % 3));
    let fits = |tuple: &[i32; 4]| domains.iter().zip(tuple).all(|(it, &value)| it.contains(value));
    let solutions: Vec<_> = tuples.filter(fits).filter(|tuple| tuple[..2] <= tuple[2..]).collect();
    let is_supported = |place: usize, value| solutions.iter().any(|tuple| tuple[place] == value);
    let is_gac = (0..4).all(|place| {
        (0..3).all(|value| !domains[place].contains(value) || is_supported(place, value))
    });
    is_gac == matches!(Supports::at(moment).verdict(), Verdict::Gac)
}

fn forces_one_part_at_a_time(trace: &Trace) -> bool {
    let forced = |step| trace.narrate(step).terms.iter().filter(|it| it.role.is_enforced()).count();
    (1..=trace.last_step()).all(|step| trace.at(step).is_conflict() || forced(step) == 1)
}
