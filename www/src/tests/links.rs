use gaclex::Variable;
use gaclex::unstable::compare::Method;
use gaclex::unstable::engine::{Constraint, Order};
use gaclex::unstable::explain::picture::Form;
use gaclex::unstable::explain::{Exercise, Level};
use gaclex::unstable::model::{Encoding, Options};
use gaclex::unstable::search::Axis;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::choosing::deed;
use super::drawing::draw;
use super::{opened, shown};
use crate::content::EXAMPLES;
use crate::link;
use crate::state::{
    Action, Challenge, DeskAction, Edit, Gesture, LectureAction, Mode, Move, Part, SearchAction,
    Settings, State, StudyAction, Subject, Theme, View,
};

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2002),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

#[test]
fn every_version_one_link_opens_whole() {
    let fixture = include_str!("../../../tests/fixtures/links-v1.txt");
    for line in fixture.lines().filter(|line| !line.starts_with('#')) {
        let (written, expected) = line.split_once(" -> ").unwrap();
        let state = opened(written);
        assert_eq!(state.notices, [""; 0]);
        assert_eq!((link::of(&state).as_str(), shown(&state).as_str()), (written, expected));
    }
}

#[test]
fn version_one_settings_open_whole_and_damaged_ones_keep_the_defaults() {
    let stored = include_str!("../../../tests/fixtures/settings-v1.txt").trim();
    let expected = Settings { theme: Theme::Dark, step_millis: 800, size: 130, letter_keys: false };
    assert_eq!(Settings::read(stored), expected);
    assert_eq!(expected.stored(), stored);
    assert_eq!(Settings::read("theme=pink&pace=0&size=%%"), Settings::default());
}

#[test]
fn a_damaged_link_says_what_is_wrong() {
    for (link, problem) in [
        ("a=0+x&b=0+1", "“a”: position 2: “x” is not a value."),
        ("a=0+1", "“b”: it is missing."),
        ("a=0+1&b=0", "A was read as 2 positions"),
        ("step=99", "there is no step “99”. Choose from 0 to 7, or end."),
        ("a=1&b=_&choices=B[1]=0", "“choices”: choice 1 (B[1] = 0)"),
        ("strict=yes", "“strict”: “yes” is not one of 1, 0"),
        ("off=9", "(9) cannot be switched off."),
        ("view=board", "“board” is not one of propagate, compare, search, lecture."),
        ("path=1:4.2", "(4) at i = 2 cannot fire at step 1."),
        ("a=0&b=0&a=1", "“a”: it is given more than once"),
        ("stirct=1", "“stirct”: this view has no such setting"),
        ("version=2", "“version”"),
        ("view=search&size=8,3,1", "not a whole number"),
        ("view=search&set=9.1:1", "“set”"),
        ("view=compare&methods=and,and", "two or more different methods"),
        ("view=lecture&slide=0", "“slide”"),
    ] {
        let notices = opened(link).notices.join(" ");
        assert!(notices.contains(problem), "{link} gave: {notices}");
    }
}

#[test]
fn an_instance_too_long_for_a_browser_gets_a_link_that_says_so() {
    let vector = "{1,3,5}+".repeat(50_000);
    let written = link::of(&opened(&format!("a={vector}&b={vector}")));
    assert!(opened(&written).notices[0].contains("too long for a link"));
}

/// Something that the page could send in this state, chosen by three numbers.
fn action(state: &State, [kind, first, second]: [usize; 3]) -> Action {
    let (desk, instance) = (state.desk(), state.desk().workspace.instance());
    let (n, options, values) =
        (instance.length(), instance.options.clone(), desk.workspace.draft.values);
    let variable = Variable::in_slot(
        first % (instance.a.len() + instance.b.len() + n + 1),
        instance.slots().lengths,
    );
    let value = if variable.is_alpha() {
        second as i32 % 2
    } else {
        values.min + (second as u64 % values.size()) as i32
    };
    let edit = |edit| Action::Desk(DeskAction::Edit(edit));
    let study = |study| Action::Desk(DeskAction::Study(study));
    let encoding = &Encoding::built_in()[first % 4];
    let orders = [Order::Leftmost, Order::FirstInFirstOut, Order::Random { seed: second as u32 }];
    match kind {
        0 => {
            Action::Show([View::Propagate, View::Propagate, View::Compare, View::Search][first % 4])
        }
        1 if first % 2 == 0 => Action::ShowLecture,
        1 => Action::Lecture(LectureAction::Open(second % 25)),
        2 => Action::Lecture(LectureAction::ToggleExploring),
        3 | 4 => {
            Action::Desk(DeskAction::Go([Move::Next, Move::Last, Move::To(second % 9)][first % 3]))
        }
        5 => edit([Edit::Fix, Edit::Remove, Edit::PutBack][second / 8 % 3](variable, value)),
        6 | 19 | 20 => {
            let gesture = [Gesture::Take, Gesture::Strike][second / 8 % 2];
            deed(state, gesture, variable, value).unwrap_or(DeskAction::Tick.into())
        }
        22 if first % 2 == 0 => {
            DeskAction::StartFrom(Challenge::ALL[second % 3].opening().into(), None).into()
        }
        22 => Action::OpenInstance(
            std::rc::Rc::new(
                gaclex::Instance::parse(
                    r#"{"a": "_1", "b": "__", "encoding": "(12) X[i] = 1 | A[i] > B[i]"}"#,
                )
                .unwrap(),
            ),
            Move::Last,
        ),
        24 => StudyAction::SayNothingMore.into(),
        23 => Action::Show(View::Search),
        21 => DeskAction::Draw(Form::ALL.get(first % 3).copied()).into(),
        7 => edit(
            [Edit::AddPosition, Edit::RemovePosition, Edit::Widen, Edit::Narrow][first % 4].clone(),
        ),
        8 => edit(Edit::Configure(Options {
            strict: second % 2 == 0,
            bounds: second % 3 == 0,
            off: (1..=3).filter(|number| (second / 6 % 8 * 2) >> number & 1 == 1).collect(),
            encoding: encoding.clone(),
            is_mirrored: first % 3 == 0,
            ..options.clone()
        })),
        9 => [
            DeskAction::Undo.into(),
            DeskAction::Redo.into(),
            Action::OpenExample(second % EXAMPLES.len()),
        ][first % 3]
            .clone(),
        10 => study(StudyAction::Enter(Mode::ALL[first % 6])),
        11 => study(StudyAction::Choose(Subject::Value(variable, value))),
        12 => study(StudyAction::Blame(first as u8 % 6 + 1)),
        13 => study(
            Constraint::all_at(first % (n + 2), &options, n)
                .nth(second % 3)
                .map_or(StudyAction::Hint, StudyAction::Revise),
        ),
        14 => study(StudyAction::Reorder(orders[first % 3])),
        15 => study(StudyAction::StartExercise(Exercise {
            level: Level::ALL[first % 3],
            seed: second as u32,
        })),
        16 => Action::Desk(DeskAction::ToggleMethod(Method::all().nth(first % 5).unwrap())),
        17 => {
            let (shape, parts) = (desk.searching.tree.shape, desk.view.parts());
            let cell = first % shape.cells();
            match second % 6 {
                0 => Action::OpenPair(cell),
                1 => SearchAction::Set(cell, Some(1)).into(),
                2 if desk.part == Part::Swap => {
                    SearchAction::Pick(Axis::Row, cell % shape.rows).into()
                }
                3 if desk.part == Part::Swap => SearchAction::Cycle(cell).into(),
                _ => {
                    DeskAction::Open(parts.get(first % 6).map_or(Part::Steps, |part| part.0)).into()
                }
            }
        }
        18 => edit(Edit::Type(
            first % 2,
            [
                "",
                "x",
                "[]\n[]",
                "-5..900 7\n3 {1,9}",
                "1\n1",
                "x, y in 0..2; [x,y,x] >=lex [y,1,x]",
                "constraint [1,0] < [1];",
            ][second % 7]
                .into(),
        )),
        _ => Action::Page { forward: first % 3 > 0 },
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn whatever_is_done_the_page_draws_and_its_link_restores_it(choices in prop::collection::vec([0..27usize, 0..1000, 0..1000], 0..30)) {
        let mut state = opened("");
        for choice in choices {
            state.apply(action(&state, choice));
            draw(&state);
            let written = link::of(&state);
            let restored = opened(&written);
            prop_assert_eq!(&restored.notices, &[""; 0], "{}", written);
            prop_assert_eq!(link::of(&restored), written.as_str());
            if state.desk().view != View::Compare && !(state.in_lecture && state.lecture.slide().staging.is_none()) && !matches!(state.desk().part, Part::Race | Part::Totals) {
                prop_assert_eq!(shown(&restored), shown(&state), "{}", written);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_link_opens_as_a_state_whose_own_link_is_sound(
        view in "(view=(compare|search|lecture))?",
        rest in "(&(a|b|step|off|alpha|values|path|ask|exercise|size|set|slide|methods|mode|seed|.)=([0-9_+.,:{}-]{0,7}|end|why|A\\[[0-9]\\]:1|-?[0-9]{9,21}|.{0,3})){0,5}",
    ) {
        let state = opened(&format!("{view}{rest}"));
        draw(&state);
        prop_assert_eq!(opened(&link::of(&state)).notices, [""; 0]);
    }
}
