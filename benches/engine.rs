//! Our side of `scripts/bench`. It times one piece of work and prints a line of JSON.
//!
//!     engine chain N OTHERS MIDDLE LAST [untimed-build]  each is a pair of domains, as "_ 0..2"
//!     engine choices N COUNT                             A[1] = 1 to A[COUNT] = 1, on open bits
//!     engine matrix ROWS COLUMNS VALUES
//!     engine leader ROWS COLUMNS                         bits, under lex-leader
//!     engine bibd V K LAMBDA

use std::cell::Cell;
use std::error::Error;
use std::time::Instant;

use gaclex::unstable::input::read_vector;
use gaclex::unstable::model::{Choice, Side, Vector};
use gaclex::unstable::search::{Limits, Model, Ordering, Problem, Search};
use gaclex::{Instance, Trace, Variable, propagate};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let building = Cell::new(0.0);
    let (millis, answer) = match arguments[..] {
        ["chain", n, others, middle, last, ref flags @ ..] => {
            let pairs = [read_vector(others, 2)?, read_vector(middle, 2)?, read_vector(last, 2)?];
            let n = n.parse()?;
            if flags == ["untimed-build"] {
                let instance = chain(n, &pairs);
                timed(|| propagate(&instance), |trace| values_left(trace, n))
            } else {
                let run = || {
                    let start = Instant::now();
                    let instance = chain(n, &pairs);
                    building.set(start.elapsed().as_secs_f64() * 1000.0);
                    Trace::consuming(instance).expect("it has no choices")
                };
                timed(run, |trace| values_left(trace, n))
            }
        }
        ["choices", n, count] => choices(n.parse()?, count.parse()?)?,
        ["matrix", rows, columns, values] => search(&Problem {
            values: values.parse()?,
            ..Problem::matrix(rows.parse()?, columns.parse()?)
        })?,
        ["leader", rows, columns] => search(&Problem {
            ordering: Ordering::Leader,
            ..Problem::matrix(rows.parse()?, columns.parse()?)
        })?,
        ["bibd", v, k, lambda] => search(&Problem {
            model: Model::Design { v: v.parse()?, k: k.parse()?, lambda: lambda.parse()? },
            ..Problem::default()
        })?,
        _ => {
            println!("This is one part of the benchmark. Run scripts/bench.");
            return Ok(());
        }
    };
    println!(
        r#"{{"millis": {millis}, "building": {}, "answer": {answer}, "bytes": {}}}"#,
        building.get(),
        peak_bytes().unwrap_or(0)
    );
    Ok(())
}

fn chain(n: usize, [others, middle, last]: &[Vector; 3]) -> Instance {
    let vector = |side: Side| {
        let [others, middle, last] =
            [others, middle, last].map(|pair| side.of([pair.get(0), pair.get(1)]));
        let mut vector = Vector::with_capacity(n);
        for _ in 0..n {
            vector.push(&others);
        }
        vector.set(n / 2 - 1, &middle);
        vector.set(n - 1, &last);
        vector
    };
    Instance::from_vectors(vector(Side::A), vector(Side::B)).expect("both have length n")
}

/// The answer that the peer must give too: the values left in A and B, or 0 after a failure.
fn values_left(trace: &Trace, n: usize) -> u64 {
    let variables = (1..=n).flat_map(|position| [Variable::A(position), Variable::B(position)]);
    let sizes = variables.filter_map(|variable| trace.domain(variable)).map(|domain| domain.size());
    if trace.conflict().is_some() { 0 } else { sizes.sum() }
}

/// Makes the choices and takes them back, often enough to time even one, and gives the mean.
fn choices(n: usize, count: usize) -> Result<(f64, u64), gaclex::Error> {
    let open = "_".repeat(n);
    let mut trace = propagate(&Instance::new(&open, &open)?);
    let choice = |position| Choice { variable: Variable::A(position), value: 1, is_taken: true };
    let rounds = 100_000usize.div_ceil(count);
    let start = Instant::now();
    let mut prunings = 0;
    for _ in 0..rounds {
        (1..=count).try_for_each(|position| trace.make(choice(position)))?;
        prunings = trace.history().store().mark() as u64;
        while trace.backtrack() {}
    }
    Ok((start.elapsed().as_secs_f64() * 1000.0 / rounds as f64, prunings))
}

fn search(problem: &Problem) -> Result<(f64, u64), gaclex::Error> {
    let shape = problem.shape(Limits::COMMAND)?;
    let run = || {
        let mut search = Search::new(problem, shape);
        search.advance(u64::MAX);
        search.totals.solutions
    };
    Ok(timed(run, |&solutions| solutions))
}

fn timed<T>(work: impl Fn() -> T, answer: impl Fn(&T) -> u64) -> (f64, u64) {
    let start = Instant::now();
    let result = work();
    (start.elapsed().as_secs_f64() * 1000.0, answer(&result))
}

/// The whole process's, on Linux only.
fn peak_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kilobytes.parse::<u64>().ok()? * 1024)
}
