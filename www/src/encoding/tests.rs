#![allow(clippy::unwrap_used)]

use std::sync::Arc;

use gaclex::unstable::model::Encoding;

use super::challenge::Challenge;
use super::{Action, OwnEncodings};
use crate::compare::{self, Tab};
use crate::navigation::Destination;
use crate::screen::View;
use crate::steps::Move;
use crate::testing::{Dice, TOO_STRONG, any_variant, opened};
use crate::{app, screen};

/// The paper's clauses, without (5).
pub fn weakened() -> String {
    Challenge::MissingFive.opening()
}

fn any_text(dice: &mut Dice) -> String {
    let odd = "(12) X[i] = 1 | A[i] > B[i]".to_owned();
    dice.pick(&[Encoding::alpha().to_string(), weakened(), TOO_STRONG.to_owned(), odd])
}

pub fn any_encoding(dice: &mut Dice) -> Arc<Encoding> {
    if dice.below(3) == 0 {
        Encoding::written(&any_text(dice)).unwrap()
    } else {
        dice.pick(Encoding::built_in())
    }
}

pub fn any_action(dice: &mut Dice) -> Action {
    let mistake = dice.pick(&["", "", "", "\nA[i] ="]);
    any_variant! { dice;
        6, Action::Write(_) => Action::Write((any_text(dice) + mistake).into()),
        1, Action::StartFrom(_) => Action::StartFrom(dice.pick(Encoding::built_in())),
        1, Action::TakeUp(_) => Action::TakeUp(dice.pick(&Challenge::ALL)),
    }
}

impl OwnEncodings {
    /// A link holds no text that cannot be read.
    pub fn repeat_choices_of(&mut self, old: &Self) {
        if let Some(own) = old.in_editor().filter(|own| own.mistake.is_some()) {
            self.apply(Action::Write(own.text.clone()));
        }
    }
}

#[test]
fn each_challenge_starts_unmet_and_can_be_met() {
    let solutions = [
        weakened() + "\nα[i] = 1 => A[i+1] <= B[i+1]",
        Challenge::RepairAnd.opening() + "\nX[i-1] = 1 & X[i] = 0 => A[i] < B[i]",
        include_str!("../../../tests/fixtures/encoding-v1.txt").to_owned(),
    ];
    for (challenge, solution) in Challenge::ALL.into_iter().zip(solutions) {
        let is_met_by = |text: &str| challenge.is_met_by(&Encoding::written(text).unwrap());
        assert!(!is_met_by(&challenge.opening()), "{challenge:?}");
        assert!(is_met_by(&solution), "{challenge:?}");
    }
}

#[test]
fn an_edit_reaches_the_board_and_the_search_that_use_the_encoding() {
    let mut page = opened("view=compare&part=own&a=1&b=0..2");
    let own = page.screen().compare().own_encoding().unwrap().clone();
    let mut instance = (**page.board().instance()).clone();
    instance.options.encoding = own.clone();
    page.apply(app::Action::Navigate(Destination::Race(own)));
    page.apply(app::Action::Navigate(Destination::Instance(instance.into(), Move::Last)));
    assert_eq!(page.domains(), "1 | 1..2 | 1 _");

    page.apply(screen::Action::Show(View::Compare).into());
    page.in_compare(compare::Action::Open(Tab::Own));
    page.in_compare(compare::Action::Own(Action::Write(weakened().into())));
    page.apply(screen::Action::Show(View::Propagate).into());
    assert_eq!(page.domains(), "1 | 0..2 | 1 _");

    page.in_compare(compare::Action::Own(Action::Write(TOO_STRONG.into())));
    page.apply(screen::Action::Show(View::Search).into());
    page.assert_says("loses solutions");
}

#[test]
fn an_encoding_that_loses_solutions_is_flagged_wherever_it_is_used() {
    let text = TOO_STRONG.replace('=', "%3D");
    for place in [
        "encoding=",
        "mode=predict&embed=1&encoding=",
        "view=compare&methods=alpha,own&own=",
        "view=compare&part=cost&methods=alpha,own&own=",
        "view=compare&part=always&methods=alpha,own&own=",
        "view=search&part=twins&encoding=",
        "view=search&part=race&encoding=",
        "view=search&part=chain&encoding=",
        "view=search&part=totals&model=matrix&encoding=",
        "view=lecture&slide=constraints&a=_&b=_&encoding=",
    ] {
        opened(&format!("{place}{text}")).assert_says("loses solutions: it rejects");
    }
}

#[test]
fn clauses_that_lose_solutions_are_never_said_to_reach_gac() {
    for text in ["A[i] <%3D B[i]", "X[0] %3D 1%0AX[0] %3D 0"] {
        let page = opened(&format!("view=compare&part=own&own={text}"));
        page.assert_says("Reaches GAC: no.");
        page.assert_omits("every fixpoint is GAC");
    }
}
