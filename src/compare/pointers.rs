//! The algorithm of Frisch, Hnich, Kiziltan, Miguel and Walsh (CP 2002), traced.
//!
//! Its authors call the pointers α and β. Here they are `first` and `second`, since α is taken.

use crate::engine::{Cause, History, Reasoning, Store, enforce};
use crate::explain::{Badge, Focus, Listing, Narration, Pointers, Replay, Role, Term, losses};
use crate::model::{Instance, Options, Relation, Variable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Action {
    MoveFirst,
    MoveOn,
    SetSecond,
    Enforce(Relation),
    Fail,
}

#[derive(Clone, Copy, Debug)]
struct Event {
    action: Action,
    first: usize,
    second: Option<usize>,
    mark: usize,
}

pub struct PointerRun {
    history: History,
    events: Vec<Event>,
}

struct Runner {
    n: usize,
    lengths: [usize; 2],
    options: Options,
    store: Store,
    first: usize,
    second: Option<usize>,
    events: Vec<Event>,
}

impl PointerRun {
    pub fn new(instance: &Instance) -> Self {
        let slots = instance.slots();
        let options = instance.posted().order_only();
        let mut domains = instance.a.clone();
        domains.append(&instance.b);
        let mut runner = Runner {
            n: slots.n(),
            lengths: slots.lengths,
            options: options.clone(),
            store: Store::new(domains),
            first: 1,
            second: None,
            events: Vec::new(),
        };
        runner.run();
        let Runner { store, events, .. } = runner;
        let failed = events.iter().any(|event| event.action == Action::Fail);
        let steps = events.iter().filter(|event| event.action != Action::Fail);
        let marks = std::iter::once(0).chain(steps.map(|event| event.mark as u32)).collect();
        let history = History::new(slots, options, store, failed.then_some(Cause::DECISION));
        Self { history: history.with_marks(marks), events }
    }

    /// `relation`'s sign under the order in use.
    fn sign(&self, relation: Relation) -> &'static str {
        self.history.options.oriented(relation).symbol()
    }

    fn event(&self, step: usize) -> Option<Event> {
        self.events.get(step.checked_sub(1)?).copied()
    }
}

impl Runner {
    fn run(&mut self) {
        self.move_first(Action::MoveFirst);
        self.second = self.find_second();
        self.record(Action::SetSecond);
        loop {
            if self.second.is_some_and(|second| self.first >= second) {
                return self.record(Action::Fail);
            } else if self.first > self.n {
                return;
            }
            let relation =
                if self.second == Some(self.first + 1) { Relation::Less } else { Relation::AtMost };
            let pair = self.slots_at(self.first);
            let outcome =
                enforce(relation, &mut self.store, pair, Reasoning::WholeDomains, Cause::DECISION);
            debug_assert!(outcome.is_ok(), "only = can turn out to be impossible");
            self.record(Action::Enforce(relation));
            if !self.is_fixed_and_equal(self.first) {
                return;
            }
            self.move_first(Action::MoveOn);
        }
    }

    fn move_first(&mut self, action: Action) {
        while self.first <= self.n && self.is_fixed_and_equal(self.first) {
            self.first += 1;
        }
        self.record(action);
    }

    /// The start of a run of min A = max B that ends in min A > max B, or at the end if strict.
    fn find_second(&self) -> Option<usize> {
        let mut run_start = self.first;
        for position in self.first..=self.n {
            let [a, b] = self.slots_at(position).map(|slot| self.store.bounds(slot));
            if a.min > b.max {
                return Some(run_start);
            } else if a.min < b.max {
                run_start = position + 1;
            }
        }
        self.options.forbids_tie().then_some(run_start)
    }

    fn is_fixed_and_equal(&self, position: usize) -> bool {
        let [a, b] = self.slots_at(position).map(|slot| self.store.bounds(slot));
        a == b && a.value().is_some()
    }

    fn slots_at(&self, position: usize) -> [usize; 2] {
        self.options.sides(position).map(|variable| variable.slot(self.lengths))
    }

    fn record(&mut self, action: Action) {
        self.events.push(Event {
            action,
            first: self.first,
            second: self.second,
            mark: self.store.mark(),
        });
    }
}

impl Replay for PointerRun {
    fn history(&self) -> &History {
        &self.history
    }

    fn badge(&self, step: usize) -> Option<Badge> {
        let label = match self.event(step)?.action {
            Action::MoveFirst | Action::MoveOn => "F",
            Action::SetSecond => "S",
            Action::Enforce(relation) => self.sign(relation),
            Action::Fail => "×",
        };
        Some(Badge { colour: 0, label })
    }

    fn focus(&self, step: usize) -> Option<Focus> {
        let event = self.event(step)?;
        let position = if event.action == Action::SetSecond { event.second? } else { event.first };
        Some(Focus {
            position,
            before: false,
            after: false,
            pair: position <= self.history.length(),
        })
    }

    fn listing(&self, step: usize) -> Option<Listing> {
        let less = self.sign(Relation::Less);
        let at_most = self.sign(Relation::AtMost);
        let lines = [
            (Action::MoveFirst, "Move first past the pairs that are fixed and equal.".to_owned()),
            (Action::SetSecond, "Set second where the rest must be out of order.".to_owned()),
            (Action::Fail, "If first is not before second, fail.".to_owned()),
            (
                Action::Enforce(Relation::Less),
                format!("If second is next, enforce {less} at first."),
            ),
            (Action::Enforce(Relation::AtMost), format!("Otherwise enforce {at_most} at first.")),
            (Action::MoveOn, "If that fixed a tie, move first on and go to 3.".to_owned()),
        ];
        let current =
            self.event(step).and_then(|event| lines.iter().position(|line| line.0 == event.action));
        Some(Listing { lines: lines.map(|line| line.1).into(), current })
    }

    fn pointers(&self, step: usize) -> Option<Pointers> {
        Some(self.event(step).map_or(Pointers::default(), |event| Pointers {
            first: Some(event.first),
            second: event.second,
        }))
    }

    fn narrate(&self, step: usize) -> Narration {
        let Some(event) = self.event(step) else { return opening() };
        let mut narration = Narration {
            heading: event.action.heading().to_owned(),
            sentence: event.sentence(self.history.length()),
            ..Narration::default()
        };
        if let Action::Enforce(relation) = event.action {
            let p = event.first;
            narration.terms = vec![Term {
                text: format!("A[{p}] {} B[{p}]", self.sign(relation)),
                role: Role::MadeTrue,
                variables: vec![Variable::A(p), Variable::B(p)],
                connective: None,
            }];
            let effect = losses(&self.history.at(step).prunings(), &self.history.slots, "");
            narration.effect =
                if effect.is_empty() { "Nothing is lost.".to_owned() } else { effect };
        }
        narration
    }
}

fn opening() -> Narration {
    let sentence = "There are no extra variables, only two pointers. Their authors call them α \
        and β, which are not this paper's α.";
    Narration {
        heading: "the start".to_owned(),
        sentence: sentence.to_owned(),
        ..Narration::default()
    }
}

impl Action {
    fn heading(self) -> &'static str {
        match self {
            Self::MoveFirst | Self::MoveOn => "the first pointer moves",
            Self::SetSecond => "the second pointer is set",
            Self::Enforce(_) => "prune at the first pointer",
            Self::Fail => "conflict",
        }
    }
}

impl Event {
    fn sentence(self, n: usize) -> String {
        let first = self.first;
        match self.action {
            Action::MoveFirst | Action::MoveOn if first > n => {
                "Every pair is fixed and equal, so the first pointer runs off the end.".to_owned()
            }
            Action::MoveFirst | Action::MoveOn => {
                format!("Position {first} is the first whose pair is not fixed and equal.")
            }
            Action::SetSecond => self.about_second(n),
            Action::Enforce(Relation::Less) => format!(
                "The second pointer is at the next position, so a tie will not do: position \
                {first} must decide the order."
            ),
            Action::Enforce(_) => format!(
                "The second pointer is not at the next position, so a tie at position {first} \
                will do."
            ),
            Action::Fail => "The first pointer has reached the second, so no position is left \
                that could put A and B in order."
                .to_owned(),
        }
    }

    fn about_second(self, n: usize) -> String {
        match self.second {
            None => "No tail from the first pointer on has to be out of order, so the second is \
                at infinity."
                .to_owned(),
            Some(second) if second > n => {
                "A tie is not allowed, so the second pointer stands just past the end.".to_owned()
            }
            Some(second) => format!("From position {second} on, A and B cannot be in order."),
        }
    }
}
