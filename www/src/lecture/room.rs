//! The questions that a room usually asks, each answered on a copy of the slide's board.

use std::rc::Rc;
use std::sync::Arc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::Finding;
use gaclex::unstable::model::{ConstraintSet, Encoding, Options};
use gaclex::{Instance, propagate};

use super::Lecture;
use crate::board::{Draft, Edit, ShownBoard};
use crate::screen::{Action, View};
use crate::steps::Move;

/// From the worst thing to lose to the least.
const BY_WEIGHT: [Property; 4] =
    [Property::KeepsSolutions, Property::RejectsOthers, Property::Gac, Property::CountsOnce];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RoomQuestion {
    Longer,
    /// Of the paper's constraint with this number.
    WhyNeeded(u8),
    MiniZinc,
}

impl Lecture {
    pub(super) fn ask(&mut self, question: RoomQuestion) {
        self.explore();
        let screen = self.screen_mut();
        screen.apply(Action::Show(View::Propagate));
        let instance = screen.board().instance().clone();
        let order = instance.options.order_only();
        let action = match question {
            RoomQuestion::Longer => Action::Propagate(Edit::AddPosition.into()),
            RoomQuestion::WhyNeeded(number) => {
                let Some(cost) = Cost::of(&without(number, order)) else { return };
                Action::Open(Rc::new(Draft::new(Rc::new(cost.instance))), Move::Last)
            }
            RoomQuestion::MiniZinc => {
                let instance = whole_under(minizinc(), &instance);
                Action::Open(Rc::new(Draft::new(Rc::new(instance))), Move::Last)
            }
        };
        screen.apply(action);
    }
}

/// What the board answers, if it is the answer to one of the questions.
pub fn answer_on(board: &ShownBoard) -> Option<String> {
    let instance = board.instance();
    let options = &instance.options;
    if *instance == Rc::new(whole_under(minizinc(), instance)) {
        return Some(about_minizinc(instance));
    }
    let is_the_papers_in_part = options.encoding.is_alpha() && !options.off.is_empty();
    let cost = is_the_papers_in_part.then(|| Cost::of(options)).flatten()?;
    let sentence = format!("Without {}, this instance {}.", options.off, cost.fault);
    (cost.instance == **instance).then_some(sentence)
}

/// The worst that comes of leaving constraints out, and a smallest instance that shows it.
struct Cost {
    instance: Instance,
    fault: String,
}

impl Cost {
    fn of(options: &Options) -> Option<Self> {
        let proved = Proved::of(options, None);
        BY_WEIGHT.into_iter().find_map(|property| match Finding::of(&proved, property) {
            Finding::Refuted { instance, fault } => {
                Some(Self { instance: instance.clone(), fault })
            }
            Finding::Proved => None,
        })
    }
}

fn without(number: u8, order: Options) -> Options {
    Options { off: ConstraintSet::default().toggled(number), ..order }
}

fn minizinc() -> Arc<Encoding> {
    Encoding::named("minizinc").expect("it is built in")
}

fn whole_under(encoding: Arc<Encoding>, instance: &Instance) -> Instance {
    let options = Options { encoding, ..instance.options.order_only() };
    Instance { options, fixed_alpha: Vec::new(), ..instance.clone() }
}

fn about_minizinc(instance: &Instance) -> String {
    let [theirs, papers] =
        [minizinc(), Encoding::alpha()].map(|encoding| propagate(&whole_under(encoding, instance)));
    let has_same_domains = || {
        let mut variables = theirs.slots().positions();
        variables.all(|it| theirs.end().domain(it) == papers.end().domain(it))
    };
    let outcome = match (theirs.failed(), papers.failed()) {
        (true, true) => "Here both fail.",
        (false, false) if has_same_domains() => "Here both leave A and B the same values.",
        _ => "Here they end differently.",
    };
    format!(
        "Not quite. This is AlphaM, after MiniZinc's decomposition, \
         whose X[i] says that the rest is in order. {outcome}"
    )
}
