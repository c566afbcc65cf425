#![allow(clippy::unwrap_used)]

use gaclex::unstable::model::{Options, Vector};
use gaclex::unstable::search::stories::{Judgement, Survivors};
use gaclex::unstable::search::{Axis, Branching, Chain, Ordering, Problem, class_of};
use gaclex::unstable::words::joined;

use super::form::ProblemForm;
use super::shown::Content;
use super::swaps::Line;
use super::{Action, Search, ShownSearch, Tab};
use crate::board::tests::any_move;
use crate::derived::Kept;
use crate::encoding::OwnEncodings;
use crate::encoding::tests::any_encoding;
use crate::testing::{Dice, any_variant, opened};

pub fn any_rows(dice: &mut Dice) -> Vec<Vector> {
    let mut row = || gaclex::Instance::new(dice.pick(&["_ _", "0 _", "_ 1"]), "_ _").unwrap().a;
    vec![row(), row(), row()]
}

pub fn any_action(dice: &mut Dice, shown: &ShownSearch) -> Action {
    let cell = dice.below(shown.shape.cells());
    let on = |tab, weight| if shown.tab == tab { weight } else { 0 };
    let failure = match &shown.content {
        Content::Race { race, .. } => {
            let tree = dice.pick(&race.trees);
            let node = tree.failures().next();
            node.map(|node| Action::AskAboutFailure { tree, node })
        }
        _ => None,
    };
    let matrix = |dice: &mut Dice| (0..shown.shape.cells()).map(|_| dice.below(2) as i32).collect();
    let twin = match &shown.content {
        Content::Swap(swaps) if shown.shape.cells() <= 9 => {
            Some(dice.pick(&Vec::from_iter(class_of(&swaps.matrix(), shown.shape))))
        }
        _ => None,
    };
    any_variant! { dice;
        5, Action::Open(_) => Action::Open(dice.pick(&Tab::ALL)),
        2, Action::Fill(_) => Action::Fill(any_form(dice, &shown.form)),
        3, Action::Pose(_) => Action::Pose(any_problem(dice)),
        1, Action::OpenRows(..) => Action::OpenRows(any_rows(dice), Options::default()),
        1, Action::OpenRace(_) => Action::OpenRace(any_encoding(dice)),
        3, Action::Go(_) => Action::Go(any_move(dice)),
        on(Tab::Steps, 3), Action::AskAboutCell(_) => Action::AskAboutCell(cell),
        on(Tab::Steps, 5), Action::SetCell { .. } => {
            Action::SetCell { cell, value: dice.pick(&[None, Some(0), Some(1)]) }
        },
        on(Tab::Steps, 1), Action::BackToSearch => Action::BackToSearch,
        failure.iter().count() * 5, Action::AskAboutFailure { .. } => failure.unwrap(),
        on(Tab::Totals, 3), Action::PauseCounting => Action::PauseCounting,
        on(Tab::Totals, 3), Action::ResumeCounting => Action::ResumeCounting,
        on(Tab::Swap, 6), Action::PressLine(_) => {
            Action::PressLine(Line { axis: Axis::Row, number: dice.below(shown.shape.rows) })
        },
        on(Tab::Swap, 3), Action::CycleCell(_) => Action::CycleCell(cell),
        twin.iter().count() * 3, Action::SwapTo(_) => Action::SwapTo(twin.unwrap()),
        on(Tab::Twins, 5), Action::PickSurvivor(_) => Action::PickSurvivor(matrix(dice)),
    }
}

fn any_problem(dice: &mut Dice) -> Problem {
    Problem {
        ordering: dice.pick(&Ordering::ALL),
        branching: dice.pick(&Branching::ALL),
        strict: dice.below(3) == 0,
        descending: dice.below(3) == 0,
        encoding: any_encoding(dice),
        ..Problem::matrix(dice.pick(&[1, 2, 3]), dice.pick(&[2, 3]))
    }
}

fn any_form(dice: &mut Dice, present: &ProblemForm) -> ProblemForm {
    let mut form = present.clone();
    form.sizes[0] = dice.pick(&["2", "3", "x", "999"]).into();
    form.start = dice.pick(&["", "", "1 0\n0 _", "_ 1\n_"]).into();
    form
}

impl Search {
    /// Those that no link holds. Each count is taken as far as `old` has it.
    pub fn repeat_choices_of(&mut self, old: &ShownSearch, encodings: &mut OwnEncodings) {
        self.form = old.form.clone();
        self.refusal = old.refusal.clone();
        match (&old.content, self.shown(encodings).content) {
            (Content::Swap(swaps), _) => self.posed.swaps = Some(swaps.clone()),
            (Content::Twins(swaps, survivors), _) => {
                self.posed.swaps = Some(swaps.clone());
                self.work_until(encodings, |content| match content {
                    Content::Twins(_, new) => sentence(new) == sentence(survivors),
                    _ => false,
                });
            }
            (
                Content::Race { race, asked_failure: Some((tree, node)) },
                Content::Race { race: new, .. },
            ) => {
                let place = race.trees.iter().position(|other| other == tree).unwrap();
                self.posed.asked_failure = Kept::new(new.trees[place].clone(), *node);
            }
            (Content::Steps(step), Content::Steps(new)) => {
                self.posed.asked_cell = step.asked_cell;
                self.posed.furthest = Kept::new(new.tree, step.furthest);
            }
            (Content::Totals(_), _) => self.take_totals_from(old, encodings),
            _ => {}
        }
    }

    /// Pausing changes which row has the next turn, so a row is compared once it has finished.
    fn take_totals_from(&mut self, old: &ShownSearch, encodings: &mut OwnEncodings) {
        let Content::Totals(totals) = &old.content else { return };
        if totals.is_finished() {
            self.apply(Action::ResumeCounting, encodings);
            self.work_until(encodings, |_| false);
        } else {
            self.totals = Kept::new(old.problem.clone(), totals.clone());
        }
    }

    fn work_until(&mut self, encodings: &OwnEncodings, is_far_enough: impl Fn(&Content) -> bool) {
        while self.has_job(encodings) && !is_far_enough(&self.shown(encodings).content) {
            self.advance_job(encodings);
        }
    }
}

fn sentence(
    survivors: &Option<Result<crate::derived::Shared<Survivors>, gaclex::Error>>,
) -> Option<String> {
    Some(survivors.as_ref()?.as_ref().map_or_else(ToString::to_string, |it| it.sentence()))
}

pub fn cells(shown: &ShownSearch) -> String {
    joined(shown.matrix().unwrap().tiles.iter().map(|tile| &tile.domain), "")
}

/// For the claims of a slide.
pub fn measured(shown: &ShownSearch, key: &str) -> String {
    let ShownSearch { problem, shape, content, .. } = shown;
    let shape = *shape;
    match (key, content) {
        ("failures", Content::Race { race, .. }) => {
            joined(race.trees.iter().map(|tree| tree.failures().count()), " ")
        }
        ("lex_constraints", _) => Chain::all(problem, shape).len().to_string(),
        ("class", Content::Swap(swaps)) => class_of(&swaps.matrix(), shape).len().to_string(),
        ("kept", Content::Swap(swaps)) => {
            let is_kept =
                |twin: &Vec<i32>| Judgement::of(problem, shape, twin).first_broken().is_none();
            class_of(&swaps.matrix(), shape).into_iter().filter(is_kept).count().to_string()
        }
        ("solutions", _) => {
            let mut search = gaclex::unstable::search::Search::new(problem, shape);
            search.advance(u64::MAX);
            search.totals.solutions.to_string()
        }
        ("classes", _) => {
            let mut survivors = Survivors::new(problem, shape).unwrap();
            while !survivors.is_finished() {
                survivors.advance(1000);
            }
            survivors.classes().unwrap().len().to_string()
        }
        ("design", _) => {
            let sums = shape.sums.unwrap();
            format!(
                "{} × {}, {} a column, {} shared",
                shape.rows, shape.columns, sums.column, sums.shared
            )
        }
        _ => panic!("no claim can be made about “{key}” here"),
    }
}

#[test]
fn a_cell_set_by_hand_can_be_freed() {
    let mut page = opened("view=search&model=matrix&size=2,2");
    page.in_search(Action::SetCell { cell: 0, value: Some(1) });
    assert_eq!(page.domains(), "1111");
    page.in_search(Action::SetCell { cell: 0, value: None });
    assert_eq!(page.domains(), "____");
}

#[test]
fn an_endless_count_pauses_and_starves_no_other() {
    let mut page = opened("view=search&model=bibd&size=8,4,3&part=totals");
    page.finish_jobs();
    let Content::Totals(totals) = page.screen().search().content else { panic!("it is Totals") };
    let solutions = Vec::from_iter(totals.rows().into_iter().map(|row| row[4].clone()));
    assert!(solutions[0].starts_with('≥'));
    assert_eq!(solutions[2], "92");
}

#[test]
fn a_failure_that_one_pair_foresaw_is_told_so_and_only_on_its_own_tab() {
    let mut page =
        opened("view=search&part=race&model=matrix&size=2,2&ordering=rows&start=1+0/0+_");
    let Content::Race { race, .. } = page.screen().search().content else { panic!("it is a race") };
    let before = page.markup();
    page.in_search(Action::AskAboutFailure { tree: race.trees[0].clone(), node: 0 });
    assert!(!before.contains("class=\"blame\"") && page.markup().contains("class=\"blame\""));
    page.assert_omits("o one pair");
    page.in_search(Action::Open(Tab::Totals));
    assert!(!page.markup().contains("class=\"blame\""));
}

#[test]
fn twins_says_how_many_classes_an_encoding_loses() {
    let mut page = opened("view=search&part=twins&encoding=A[i]<%3DB[i]");
    page.finish_jobs();
    page.assert_says("16");
}
