//! A program written against the first release's documented API.
//! It must compile and pass unchanged.

use std::collections::{BTreeSet, HashSet};
use std::ops::RangeInclusive;

use gaclex::{
    Conflict, Direction, Domain, Error, Instance, Pruning, Step, Trace, Variable, propagate,
};
use serde_json::{json, to_value};

fn is_plain_data<T: Clone + std::fmt::Debug + Send + Sync + std::panic::UnwindSafe + 'static>() {}

#[test]
fn an_instance_is_made_read_and_written() -> Result<(), Box<dyn std::error::Error>> {
    is_plain_data::<(Instance, Trace, Step, Pruning, Conflict, Domain, Variable, Direction, Error)>(
    );
    let instance: Instance = Instance::new("0 1 _", "0 {1,3} 2..5")?.with_strict(true);
    assert_eq!(Instance::parse(instance.to_json())?, instance);
    assert_eq!(Instance::parse(b"0 1 _\n0 {1,3} 2..5".as_slice())?.with_strict(true), instance);
    assert_ne!(instance.clone().with_strict(false), instance);
    assert_eq!(Instance::default(), Instance::new("[]", "[]")?);
    let error: Error = Instance::new("0 5..1", "0 0").unwrap_err();
    assert!(error.to_string().contains("position 2") && error == error.clone());
    Ok(())
}

#[test]
fn a_trace_is_read_step_by_step() -> Result<(), Error> {
    let trace: Trace = propagate(&Instance::new("0 1 _ 0 1", "0 1 _ 0 0")?);
    assert_eq!((trace.steps().len(), trace.conflict()), (7, None));
    let Step { constraint, index, direction, because, prunings, .. } =
        trace.steps().last().unwrap();
    assert_eq!((constraint, index), (4u8, 2usize));
    assert_eq!(because, vec!["α[2] = 1".to_owned(), "α[3] = 0".to_owned()]);
    // With no catch-all arm, a new variant would break this program.
    assert!(match direction {
        Direction::Direct => true,
        Direction::Contrapositive => false,
    });
    let name = |Pruning { variable, removed, .. }: &Pruning| match variable {
        Variable::A(index) => format!("A{index}-{removed}"),
        Variable::B(index) => format!("B{index}-{removed}"),
        Variable::Alpha(index) => format!("α{index}-{removed}"),
    };
    assert_eq!(prunings.iter().map(name).collect::<Vec<_>>(), ["A3-1", "B3-0"]);
    assert_eq!(to_value(&prunings[0]).unwrap()["removed"], json!([1]));
    assert_eq!(to_value(direction).unwrap(), json!("direct"));
    assert_eq!(to_value(&trace).unwrap()["steps"][0], to_value(trace.steps().next()).unwrap());
    assert_eq!(trace.domain(Variable::Alpha(0)), Some(Domain::from(1)));
    assert_eq!([Variable::A(0), Variable::B(6)].map(|absent| trace.domain(absent)), [None, None]);
    Ok(())
}

#[test]
fn a_conflict_a_domain_and_a_variable_are_read() -> Result<(), Error> {
    let conflict = propagate(&Instance::new("1 _", "0 _")?).conflict().unwrap();
    assert_eq!(to_value(&conflict).unwrap()["constraint"], json!(4));
    let Conflict { constraint, index, because, .. } = conflict;
    assert_eq!((constraint, index, because.len()), (4u8, 0usize, 3));

    let domain = propagate(&Instance::new("{-2..0,7,9}", "8")?).domain(Variable::A(1)).unwrap();
    assert_eq!((domain.min(), domain.max(), domain.contains(3)), (-2i32, 7i32, false));
    assert_eq!(domain.ranges().collect::<Vec<RangeInclusive<i32>>>(), [-2..=0, 7..=7]);
    assert_eq!(domain.to_string(), "{-2..0,7}");
    assert_eq!(to_value(&domain).unwrap(), json!([[-2, 0], 7]));

    let variables = HashSet::from([Variable::Alpha(0), Variable::B(1), Variable::A(2)]);
    let names = BTreeSet::from_iter(variables).into_iter().map(|variable| variable.to_string());
    assert_eq!(names.collect::<Vec<_>>(), ["A[2]", "B[1]", "alpha[0]"]);
    Ok(())
}
