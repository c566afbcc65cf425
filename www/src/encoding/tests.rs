#![allow(clippy::unwrap_used)]

use std::sync::Arc;

use gaclex::unstable::model::{Clause, Encoding};

use super::challenge::Challenge;
use super::editor::SPELLINGS;
use super::{Action, OwnEncodings};
use crate::compare::{self, Tab};
use crate::navigation::Destination;
use crate::screen::View;
use crate::steps::{Direction, Move};
use crate::testing::{Dice, TOO_STRONG, any_variant, opened};
use crate::{app, screen};

const HARVEY: &str = "X[0]\nX[i-1] <=> A[i] < B[i] + X[i]\nX[n] unless strict\n!X[n] if strict";
const ON_BITS: &str = "X[1]\nX[i] => (!A[i] | B[i]) & (!A[i] | X[i+1]) & (B[i] | X[i+1])";

/// The paper's clauses, without (5).
pub fn weakened() -> String {
    Challenge::MissingFive.opening()
}

fn any_text(dice: &mut Dice) -> String {
    let odd = "(12) X[i] = 1 | A[i] > B[i]".to_owned();
    let others = [TOO_STRONG, HARVEY, ON_BITS].map(str::to_owned);
    dice.pick(&[[Encoding::alpha().to_string(), weakened(), odd], others].concat())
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
        2, Action::Travel(_) => Action::Travel(dice.pick(&[Direction::Back, Direction::Forward])),
        1, Action::Bring(_) => Action::Bring(any_text(dice).into()),
        // It comes only from the page's own action, which knows what is in My work.
        0, Action::Open(_) => Action::Bring("".into()),
    }
}

impl OwnEncodings {
    /// A link holds no text that cannot be read.
    pub fn repeat_choices_of(&mut self, old: &Self) {
        // A link has the last text that could be read, so it also stands for any stored draft
        // that went wrong from there, and opens that.
        let has_opened_a_draft = self.in_editor().is_some_and(|own| own.mistake.is_some());
        if let Some(own) = old.in_editor().filter(|own| own.mistake.is_some() || has_opened_a_draft)
        {
            self.apply(Action::Write(own.text.clone()));
        }
        self.undo = old.undo.clone();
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
        let is_met_by =
            |text: &str| challenge.shortfall(&Encoding::written(text).unwrap()).is_none();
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

fn in_link(text: &str) -> String {
    form_urlencoded::byte_serialize(text.as_bytes()).collect()
}

#[test]
fn an_edit_that_leaves_it_for_bits_only_never_reaches_wider_domains() {
    for link in ["a=1&b=0..2", "view=search&model=matrix&size=2,2&values=3"] {
        let mut page = opened(&format!("{link}&encoding={}", in_link(HARVEY)));
        page.assert_omits("stands in");
        page.in_compare(compare::Action::Own(Action::Write(ON_BITS.into())));
        page.assert_says("The α encoding stands in here.");
        page.assert_says("is for bits only");
        assert!(!page.link().contains("encoding"), "{}", page.link());

        page.in_compare(compare::Action::Own(Action::Write(HARVEY.into())));
        page.assert_omits("stands in");
        assert!(page.link().contains("encoding"), "{}", page.link());
    }
}

#[test]
fn a_step_by_hand_names_one_clause_of_a_formula() {
    let link = format!("a=0+_&b=1+_&mode=by-hand&encoding={}", in_link(HARVEY));
    let encoding = Encoding::written(HARVEY).unwrap();
    let is_wanted = |clause: &&Clause| clause.general_formula("X") == "A[i] < B[i] ⇒ X[i−1] = 1";
    let part = encoding.clauses.iter().find(is_wanted).unwrap().part.unwrap();
    let page = opened(&format!("{link}&path=1:2{part}.1&step=1"));
    page.assert_says(&format!("(2{part}) at i = 1"));
    assert!(page.link().contains(&format!("path=1:2{part}.1")));
    opened(&format!("{link}&path=1:2z.1")).assert_says("constraints that exist");
}

#[test]
fn a_formula_is_one_constraint_to_name_or_to_switch_off() {
    let markup = |mode| opened(&format!("mode={mode}&encoding={}", in_link(HARVEY))).markup();
    assert_eq!(markup("predict").matches("class=\"pick\"").count(), 3);
    assert_eq!(markup("what-if").matches("Constraint (2)").count(), 1);
}

#[test]
fn every_line_that_the_help_shows_can_be_read_and_solves_no_challenge() {
    for (line, _) in SPELLINGS {
        assert!(Encoding::written(line).is_ok(), "{line}");
        for challenge in Challenge::ALL {
            let Ok(tried) = Encoding::written(&format!("{}\n{line}", challenge.opening())) else {
                continue;
            };
            assert!(challenge.shortfall(&tried).is_some(), "{line} meets {challenge:?}");
        }
    }
}

#[test]
fn no_challenge_shows_its_answer_first() {
    let mut page = opened("view=compare");
    page.in_compare(compare::Action::Open(Tab::Own));
    let draft = page.screen().compare().own_encoding().unwrap().clone();
    assert_eq!(draft.clauses.len(), 3);
    page.assert_omits("A[i+1]");

    let paper = "view=compare&part=own";
    opened(paper).assert_says("It needs (1), (4) and (5).");
    opened(&format!("{paper}&challenge=fewest")).assert_omits("It needs");
}

#[test]
fn a_challenge_says_what_is_still_wanting() {
    let shortfall = |challenge: Challenge, text: &str| {
        challenge.shortfall(&Encoding::written(text).unwrap()).unwrap()
    };
    let paper = Encoding::alpha().to_string();
    let unclosed = paper.replace("(6)", "#");
    assert!(shortfall(Challenge::MissingFive, &unclosed).ends_with("fails under A <lex B"));
    assert_eq!(shortfall(Challenge::Fewest, &paper), "it has 6 clauses");
    assert!(shortfall(Challenge::Fewest, ON_BITS).contains("bits only"));
}

#[test]
fn clauses_for_the_opposite_order_are_told_so() {
    let text = in_link(&HARVEY.replace("A[i] < B[i]", "B[i] < A[i]"));
    let link = format!("view=compare&part=own&own={text}");
    opened(&link).assert_says("encode the opposite order");
    opened(&format!("{link}&relation=>%3D")).assert_says("once mirrored");
}
