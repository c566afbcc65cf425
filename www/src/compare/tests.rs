#![allow(clippy::unwrap_used)]

use gaclex::unstable::check::Property;
use gaclex::unstable::model::{Encoding, Options, Relation};

use super::method::MethodName;
use super::view::click_rules;
use super::{Action, Compare, ShownCompare, Tab, census, difference};
use crate::app::Page;
use crate::board::tests::any_move;
use crate::board::{self, Board, Edit};
use crate::encoding::tests::weakened;
use crate::encoding::{self, OwnEncodings, in_brackets};
use crate::steps::{Move, Place};
use crate::testing::{Dice, TOO_STRONG, any_variant, opened};

const OWN: MethodName = MethodName("own");

fn any_method(dice: &mut Dice, shown: &ShownCompare) -> MethodName {
    let own = shown.offered.last().filter(|_| dice.flip());
    MethodName::of(&own.cloned().unwrap_or_else(|| dice.pick(&shown.offered)))
}

pub fn any_action(dice: &mut Dice, shown: &ShownCompare) -> Action {
    let experiments = if shown.tab == Tab::Always { 8 } else { 1 };
    any_variant! { dice;
        3, Action::Board(_) => {
            Action::Board(board::tests::any_action(dice, &shown.board, click_rules(&shown.board)))
        },
        2, Action::Open(_) => Action::Open(dice.pick(&Tab::ALL)),
        2, Action::ToggleMethod(_) => Action::ToggleMethod(any_method(dice, shown)),
        1, Action::Go(_) => Action::Go(any_move(dice)),
        1, Action::GoIn(..) => Action::GoIn(any_method(dice, shown), any_move(dice)),
        6, Action::Own(_) => Action::Own(encoding::tests::any_action(dice)),
        1, Action::AskFor(_) => Action::AskFor(dice.pick(&Property::ALL)),
        1, Action::ToggleBits => Action::ToggleBits,
        experiments, Action::Census(_) => Action::Census(any_census_action(dice, shown)),
        experiments, Action::Difference(_) => {
            Action::Difference(any_difference_action(dice, shown))
        },
    }
}

fn any_census_action(dice: &mut Dice, shown: &ShownCompare) -> census::Action {
    use census::Action;
    let encoding = any_method(dice, shown);
    any_variant! { dice;
        1, Action::TypeLength(_) => Action::TypeLength(dice.pick(&["1", "2", "x"]).into()),
        1, Action::TypeValues(_) => Action::TypeValues(dice.pick(&["2", "3"]).into()),
        3, Action::Choose(_) => Action::Choose(encoding),
        1, Action::ToggleConstraint(_) => Action::ToggleConstraint(dice.pick(&[1, 4, 5])),
        1, Action::ToggleBounds => Action::ToggleBounds,
        4, Action::Run => Action::Run,
        1, Action::Cancel => Action::Cancel,
    }
}

fn any_difference_action(dice: &mut Dice, shown: &ShownCompare) -> difference::Action {
    use difference::Action;
    any_variant! { dice;
        3, Action::Choose(_) => Action::Choose([any_method(dice, shown), any_method(dice, shown)]),
        3, Action::Find => Action::Find,
        1, Action::Stop => Action::Stop,
    }
}

impl Compare {
    /// Fills in the two forms from what `old` shows in them, and runs each job as far as it ran.
    pub fn repeat_choices_of(
        &mut self,
        old: &ShownCompare,
        board: &mut Board,
        encodings: &mut OwnEncodings,
    ) {
        let census::Subject { length, values, options } = old.census.clone();
        let mut census = vec![
            census::Action::TypeLength(length),
            census::Action::TypeValues(values),
            census::Action::Choose(MethodName(options.encoding.name)),
        ];
        census.extend(options.off.iter().map(census::Action::ToggleConstraint));
        census.extend(options.bounds.then_some(census::Action::ToggleBounds));
        census.extend(old.census_job.as_ref().map(|_| census::Action::Run));
        for action in census {
            self.apply(Action::Census(action), board, encodings);
        }
        if let Some(job) = &old.census_job {
            let done =
                |new: &Self| new.shown(board, encodings).census_job.unwrap().census.sizes.done;
            while done(self) < job.census.sizes.done {
                self.count(board, encodings);
            }
            if job.is_cancelled {
                self.apply(Action::Census(census::Action::Cancel), board, encodings);
            }
        }
        self.repeat_difference(old, board, encodings);
        if let Some(trial) = &old.trial {
            self.trial.asked = trial.exhibit.refuted();
            self.trial.place = Place::Step(trial.cursor.step);
        }
    }

    fn repeat_difference(
        &mut self,
        old: &ShownCompare,
        board: &mut Board,
        encodings: &mut OwnEncodings,
    ) {
        let pair = old.difference.methods.each_ref().map(MethodName::of);
        self.apply(Action::Difference(difference::Action::Choose(pair)), board, encodings);
        let Some(old_job) = &old.difference_job else { return };
        self.apply(Action::Difference(difference::Action::Find), board, encodings);
        let subject = self.shown(board, encodings).difference;
        let is_behind = |job: &difference::DifferenceJob| {
            job.is_running && (!old_job.is_running || job.search.done < old_job.search.done)
        };
        while is_behind(self.difference.job(&subject).unwrap()) {
            self.difference.advance_job(&subject);
        }
    }
}

fn write(page: &mut Page, text: &str) {
    page.in_compare(Action::Own(encoding::Action::Write(text.into())));
}

fn run(page: &mut Page, action: Action) {
    page.in_compare(action);
    page.finish_jobs();
}

#[test]
fn a_difference_is_sought_in_the_text_as_it_reads_now() {
    let mut page = opened("view=compare&part=own");
    page.in_compare(Action::Open(Tab::Always));
    page.in_compare(Action::Difference(difference::Action::Choose([MethodName::ALPHA, OWN])));
    run(&mut page, Action::Difference(difference::Action::Find));
    page.assert_says("both are proved");

    write(&mut page, &weakened());
    page.assert_omits("both are proved");
    run(&mut page, Action::Difference(difference::Action::Find));
    assert_eq!(page.screen().compare().tab, Tab::Steps);
    page.assert_says("not GAC");
}

#[test]
fn the_census_counts_the_text_as_it_reads_now_and_an_edit_withdraws_its_result() {
    let mut page = opened("view=compare&part=own");
    page.in_compare(Action::Open(Tab::Always));
    page.in_compare(Action::Census(census::Action::Choose(OWN)));
    page.in_compare(Action::Census(census::Action::TypeLength("2".into())));
    page.in_compare(Action::Census(census::Action::TypeValues("3".into())));
    write(&mut page, &weakened());
    run(&mut page, Action::Census(census::Action::Run));
    page.assert_says("336");

    write(&mut page, &Encoding::alpha().to_string());
    page.assert_omits("336");
    run(&mut page, Action::Census(census::Action::Run));
    assert_eq!(page.screen().compare().census_job.unwrap().census.not_gac, 0);
}

#[test]
fn both_experiments_follow_the_order_of_the_page() {
    for order in Relation::ORDERS {
        let mut page = opened("view=compare&part=always");
        let options = Options::default().with_relation(order);
        page.in_compare(board::Action::Edit(Edit::Configure(options)));
        page.assert_says(&format!("instances of A {}lex B", order.symbol()));
        run(&mut page, Action::Difference(difference::Action::Find));
        assert_eq!(page.screen().compare().tab, Tab::Steps);
        assert_eq!(page.board().instance().options.relation(), order);
    }
}

#[test]
fn the_pointers_get_no_count_of_looks_and_each_curve_has_its_own_colour() {
    let page = opened("view=compare&part=cost&a=_+_&b=_+_&methods=alpha,pointers,and");
    page.assert_says("their work is not counted");
    let markup = page.markup();
    assert_eq!(
        ["series s0", "series s1", "series s2"].map(|it| markup.contains(it)),
        [true, true, false]
    );
}

#[test]
fn the_table_says_why_recursive_or_counts_twice_and_a_refutation_names_its_value() {
    opened("view=compare&part=always").assert_says("only because ours is half-reified");
    let mut page = opened("view=compare&part=own");
    write(&mut page, &weakened());
    page.assert_says("B[1] = 0");
    write(&mut page, TOO_STRONG);
    page.assert_omits("with no solution, or");
}

#[test]
fn an_encoding_for_bits_is_never_counted_or_run_on_wider_domains() {
    let mut page = opened("view=compare&part=cost&a=0..2&b=1&methods=alpha,three-clause");
    page.assert_says("is left out: it is for bits only");
    assert_eq!(page.markup().matches(">bits only<").count(), 2);

    page.in_compare(Action::Open(Tab::Always));
    page.in_compare(Action::Census(census::Action::Choose(MethodName("three-clause"))));
    page.in_compare(Action::Census(census::Action::TypeValues("3".into())));
    run(&mut page, Action::Census(census::Action::Run));
    assert!(page.screen().compare().census_job.is_none());
}

fn beside_the_editor(page: &Page) -> String {
    in_brackets(&page.screen().compare().trial.unwrap().exhibit.instance)
}

#[test]
fn the_board_beside_the_editor_follows_the_typing_and_the_verdict_that_is_asked_for() {
    let mut page = opened("view=compare&part=own&a=_+1&b=_+0");
    assert_eq!(beside_the_editor(&page), "⟨_, 1⟩ ≤lex ⟨_, 0⟩");
    write(&mut page, &weakened());
    assert_eq!(beside_the_editor(&page), "⟨1⟩ ≤lex ⟨0..2⟩");
    write(&mut page, "X[0]");
    page.assert_says("is out of order, but");
    page.in_compare(Action::AskFor(Property::CountsOnce));
    page.assert_says("would count it again");
    page.assert_omits("is out of order, but");
    write(&mut page, &weakened());
    page.assert_says("B[1] = 0 has no support");
    assert_eq!(page.board().instance().length(), 2);
}

#[test]
fn each_step_beside_the_editor_marks_the_line_that_fires() {
    let mut page = opened("view=compare&part=own&a=1&b=_");
    write(&mut page, "# α\r\nX[i-1] <=> A[i] < B[i] + X[i]\r\n  X[0] # first\nX[n]");
    let mut marked_after = |to| {
        page.in_compare(Action::Go(to));
        let markup = page.markup();
        let (_, marked) = markup.split_once("<mark class=\"firing c")?.1.split_once('>')?;
        Some(marked.split_once("</mark>")?.0.to_owned())
    };
    assert_eq!(marked_after(Move::First), None);
    assert_eq!(marked_after(Move::To(1)).unwrap(), "X[0]");
    assert!(marked_after(Move::To(2)).unwrap().starts_with("X[i-1] "));
}

#[test]
fn on_bits_alone_the_papers_five_is_spare_and_no_example_is_wider() {
    let mut page = opened("view=compare&part=own&a=1&b=0..2");
    page.assert_omits("(5) can go");
    page.in_compare(Action::ToggleBits);
    page.assert_says("(5) can go");
    write(&mut page, &weakened());
    page.assert_says("Reaches GAC: proved for every length, on bits.");
    page.assert_omits("not GAC");
    assert!(page.link().contains("bits=1"));

    let misses = |link| opened(link).text().matches("no: ").count();
    // Recursive OR reaches GAC there.
    assert_eq!(misses("view=compare&part=always"), misses("view=compare&part=always&bits=1") + 1);
}
