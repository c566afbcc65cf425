//! Each method's run on one instance.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::check::{Count, naive_tuples};
use gaclex::unstable::compare::{Method, Run};
use gaclex::unstable::explain::Ending;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::words::capitalised;

use crate::derived::Shared;
use crate::steps::Cursor;

pub struct MethodRun {
    pub method: Method,
    pub run: Run,
    pub ending: Ending,
}

pub struct Runs {
    /// At least one.
    pub all: Vec<Shared<MethodRun>>,
    /// Why a method that was chosen has no run.
    pub refusals: Vec<String>,
    pub naive_tuples: Count,
}

impl Runs {
    pub fn of((instance, methods): &(Rc<Instance>, Vec<Method>)) -> Self {
        let mut all = Vec::new();
        let mut refusals = Vec::new();
        for method in methods {
            match method.refusal(instance) {
                Some(why) => refusals.push(why),
                None => all.push(run(method.clone(), instance)),
            }
        }
        if all.is_empty() {
            all.push(run(Method::Clauses(Encoding::alpha()), instance));
        }
        let naive_tuples = naive_tuples(all[0].run.replay.history().at(0));
        Self { all, refusals, naive_tuples }
    }
}

fn run(method: Method, instance: &Instance) -> Shared<MethodRun> {
    let run = method.run(instance);
    MethodRun { ending: Ending::of(&*run.replay), method, run }.into()
}

/// One of the boards that stand side by side: a run, at its own step.
#[derive(Clone, PartialEq)]
pub struct Lane {
    pub of: Shared<MethodRun>,
    pub cursor: Cursor,
}

impl Lane {
    pub fn title(&self) -> String {
        let method = &self.of.method;
        let noun = if method.encoding().is_some() { " encoding" } else { "" };
        capitalised(format!("{}{noun}", method.title()))
    }
}
