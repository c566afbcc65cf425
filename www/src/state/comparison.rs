//! Several methods run on one instance, each with its own place in its steps.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::check::{Count, naive_tuples};
use gaclex::unstable::compare::{Method, Run};
use gaclex::unstable::explain::Ending;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::words::capitalised;

use super::{Cursor, Move, Workshop};

#[derive(Clone)]
pub struct Lane {
    pub method: Method,
    pub run: Run,
    pub ending: Ending,
    pub cursor: Cursor,
}

#[derive(Clone)]
pub struct Comparison {
    /// At least two, in the order in which they were chosen.
    pub methods: Vec<Method>,
    pub lanes: Vec<Lane>,
    pub workshop: Option<Workshop>,
    /// Why a method that was chosen has no lane.
    pub refusals: Vec<String>,
    pub naive_tuples: Option<Count>,
    /// What the lanes were run on.
    instance: Option<Rc<Instance>>,
    run_for: Vec<Method>,
}

impl Default for Comparison {
    fn default() -> Self {
        let methods = Method::all().filter(|method| ["alpha", "and"].contains(&method.name()));
        Self {
            methods: methods.collect(),
            lanes: Vec::new(),
            workshop: None,
            refusals: Vec::new(),
            naive_tuples: None,
            instance: None,
            run_for: Vec::new(),
        }
    }
}

impl Comparison {
    /// Choosing a third method adds it; dropping one of only two does nothing.
    pub fn toggle(&mut self, method: Method) {
        if !self.methods.contains(&method) {
            self.methods.push(method);
        } else if self.methods.len() > 2 {
            self.methods.retain(|other| *other != method);
        }
    }

    /// Those that are built in, and one's own.
    pub fn offered(&self) -> Vec<Method> {
        Method::all()
            .chain(
                self.workshop.as_ref().map(|workshop| Method::Clauses(workshop.encoding.clone())),
            )
            .collect()
    }

    pub fn write(&mut self, text: Rc<str>) {
        let workshop =
            self.workshop.get_or_insert_with(|| Workshop::starting_from(&Encoding::alpha()));
        workshop.write(text);
        self.methods
            .iter_mut()
            .filter(|method| method.name() == Encoding::OWN)
            .for_each(|method| *method = Method::Clauses(workshop.encoding.clone()));
    }

    pub fn is_current(&self, instance: &Rc<Instance>) -> bool {
        self.was_run_on(instance) && self.run_for == self.methods
    }

    fn was_run_on(&self, instance: &Rc<Instance>) -> bool {
        self.instance.as_ref().is_some_and(|old| Rc::ptr_eq(old, instance))
    }

    pub fn run_on(&mut self, instance: &Rc<Instance>) {
        let is_same = self.was_run_on(instance);
        let mut old_lanes = std::mem::take(&mut self.lanes);
        self.run_for.clone_from(&self.methods);
        self.refusals = self.methods.iter().filter_map(|method| method.refusal(instance)).collect();
        let able: Vec<_> = self
            .methods
            .iter()
            .filter(|method| method.refusal(instance).is_none())
            .cloned()
            .collect();
        for method in if able.is_empty() { Method::all().take(1).collect() } else { able } {
            let old = old_lanes.iter().position(|lane| lane.method.name() == method.name());
            self.lanes.push(match old.map(|number| old_lanes.swap_remove(number)) {
                Some(lane) if is_same && lane.method == method => lane,
                old => Lane::new(method, instance, old.map(|lane| lane.cursor)),
            });
        }
        if !is_same {
            self.naive_tuples = Some(naive_tuples(self.lanes[0].run.replay.history().at(0)));
            self.instance = Some(instance.clone());
        }
    }
}

impl Lane {
    pub fn title(&self) -> String {
        capitalised(format!(
            "{}{}",
            self.method.title(),
            self.method.encoding().map_or("", |_| " encoding")
        ))
    }

    /// A new lane opens at its end, where the methods differ.
    fn new(method: Method, instance: &Instance, cursor: Option<Cursor>) -> Self {
        let run = method.run(instance);
        let mut cursor = cursor.unwrap_or_else(|| {
            let mut at_end = Cursor::default();
            at_end.go(Move::Last);
            at_end
        });
        cursor.retarget(run.replay.history().last_step());
        Self { method, ending: Ending::of(&*run.replay), run, cursor }
    }
}
