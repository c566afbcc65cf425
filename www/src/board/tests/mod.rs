#![allow(clippy::unwrap_used)]

mod choosing;
mod editing;

use std::rc::Rc;

use gaclex::Variable;
use gaclex::unstable::engine::{Constraint, Order};
use gaclex::unstable::explain::picture::Form;
use gaclex::unstable::explain::{Cell, Status};
use gaclex::unstable::model::Options;

use super::gesture::Gesture;
use super::typing::Field;
use super::{Action, Board, ClickEffect, ClickRules, Draft, Edit, ShownBoard};
use crate::derived::Kept;
use crate::encoding::OwnEncodings;
use crate::encoding::tests::any_encoding;
use crate::steps::Move;
use crate::testing::{Dice, any_variant};

const TYPED: [&str; 9] = [
    "",
    "x",
    "_ _ 1",
    "[]\n[]",
    "-5..900 7\n3 {1,9}",
    "1\n1",
    "x, y in 0..2; [x,y,x] >=lex [y,1,x]",
    "constraint [1,0] < [1];",
    "0 _\n_ 1\n1 _",
];

pub fn any_move(dice: &mut Dice) -> Move {
    any_variant! { dice;
        1, Move::First => Move::First,
        1, Move::Back => Move::Back,
        3, Move::Next => Move::Next,
        3, Move::Last => Move::Last,
        2, Move::To(_) => Move::To(dice.below(9)),
    }
}

pub fn any_instance(dice: &mut Dice) -> Rc<gaclex::Instance> {
    let (a, b) = dice.pick(&[("_ 1", "_ 0"), ("1 0..2", "_ 0..2"), ("_ _ _", "_ 0 _")]);
    let mut instance = gaclex::Instance::new(a, b).unwrap();
    instance.options.encoding = any_encoding(dice);
    Rc::new(instance)
}

pub fn any_constraint(dice: &mut Dice, board: &ShownBoard) -> Option<Constraint> {
    let n = board.instance().length();
    let all = (0..n + 2).flat_map(|position| Constraint::all_at(position, board.options(), n));
    let all: Vec<_> = all.collect();
    (!all.is_empty()).then(|| dice.pick(&all))
}

pub fn any_action(dice: &mut Dice, board: &ShownBoard, rules: ClickRules) -> Action {
    let orders = [Order::Leftmost, Order::FirstInFirstOut, Order::Random { seed: 7 }];
    let can_fire = |&constraint: &Constraint| {
        let status = Status::at(&board.trace, board.cursor.step, constraint);
        status.is_waiting() && !board.moment().is_conflict()
    };
    let waiting = any_constraint(dice, board).filter(can_fire);
    any_variant! { dice;
        4, Action::Go(_) => Action::Go(any_move(dice)),
        1, Action::Pan(_) => Action::Pan(dice.below(board.instance().length() + 1)),
        1, Action::FollowSteps => Action::FollowSteps,
        8, Action::Edit(_) => Action::Edit(any_edit(dice, board)),
        8, Action::Click { .. } => any_click(dice, board, rules),
        1, Action::DrawAs(_) => Action::DrawAs(Form::ALL.get(dice.below(3)).copied()),
        2, Action::Undo => Action::Undo,
        1, Action::Redo => Action::Redo,
        1, Action::Reorder(_) => Action::Reorder(dice.pick(&orders)),
        usize::from(waiting.is_some()), Action::Fire(_) => Action::Fire(waiting.unwrap()),
        // Only a slide stages a board, and the lecture's actions cover that.
        0, Action::Stage(_) => Action::Stage(board.staging()),
    }
}

fn any_value(dice: &mut Dice, board: &ShownBoard) -> (Variable, i32) {
    let instance = board.instance();
    let count = instance.a.len() + instance.b.len() + instance.length() + 1;
    let variable = Variable::in_slot(dice.below(count), instance.slots().lengths);
    let values = board.style.values;
    let offset = dice.below(values.size().min(9) as usize) as i32;
    (variable, if variable.is_alpha() { offset % 2 } else { values.min + offset })
}

fn any_click(dice: &mut Dice, board: &ShownBoard, rules: ClickRules) -> Action {
    let (variable, value) = any_value(dice, board);
    let gesture = dice.pick(&[Gesture::Take, Gesture::Take, Gesture::RuleOut]);
    click(board, rules, gesture, variable, value)
}

/// What the board would send.
fn click(
    board: &ShownBoard,
    rules: ClickRules,
    gesture: Gesture,
    variable: Variable,
    value: i32,
) -> Action {
    let cell = Cell::at(&*board.trace, board.cursor.step, variable);
    let effect = rules.effect(gesture, &cell, Some(value), board.style);
    let effect = effect.unwrap_or(ClickEffect::Refuse("It does nothing.".to_owned()));
    Action::Click { position: variable.index(), effect }
}

fn any_edit(dice: &mut Dice, board: &ShownBoard) -> Edit {
    let (variable, value) = any_value(dice, board);
    any_variant! { dice;
        3, Edit::Type(..) => Edit::Type(dice.pick(&Field::ALL), dice.pick(&TYPED).into()),
        1, Edit::Fix(..) => Edit::Fix(variable, value),
        1, Edit::Remove(..) => Edit::Remove(variable, value),
        1, Edit::PutBack(..) => Edit::PutBack(variable, value),
        1, Edit::AddPosition => Edit::AddPosition,
        1, Edit::RemovePosition => Edit::RemovePosition,
        1, Edit::WidenBlanks => Edit::WidenBlanks,
        1, Edit::Widen => Edit::Widen,
        1, Edit::Narrow => Edit::Narrow,
        4, Edit::Configure(_) => Edit::Configure(any_options(dice, &board.instance().options)),
        1, Edit::Reset => Edit::Reset,
        1, Edit::Load(_) => Edit::Load(Rc::new(Draft::new(any_instance(dice)))),
    }
}

fn any_options(dice: &mut Dice, present: &Options) -> Options {
    let encoding = any_encoding(dice);
    let off = dice.below(8) as u8;
    Options {
        off: encoding.switchable().filter(|&number| number == off).collect(),
        encoding,
        strict: dice.flip(),
        bounds: dice.below(4) == 0,
        is_mirrored: dice.below(3) == 0,
        ..present.clone()
    }
}

impl ShownBoard {
    fn staging(&self) -> super::SlideDisplay {
        super::SlideDisplay { reveal: self.style.reveal, ring: self.ring }
    }
}

impl Board {
    /// Those that no link holds: what is in the fields, and what has been seen and can be undone.
    pub fn repeat_choices_of(
        &mut self,
        old: &Self,
        shown: &ShownBoard,
        encodings: &mut OwnEncodings,
    ) {
        let mut draft = (*self.draft(encodings)).clone();
        draft.fields = shown.draft.fields.clone();
        draft.remarks = shown.draft.remarks.clone();
        self.replace(draft, None, encodings);
        self.history = old.history.clone();
        let run = self.shown(encodings).run;
        self.furthest = Kept::new(run.clone(), shown.furthest);
        self.refusal = Kept::of(run, shown.refusal.clone());
        self.pan = old.pan;
    }
}
