//! From a link to a state. Whatever can be read is opened, and the rest is reported.

use std::rc::Rc;

use gaclex::unstable::engine::{Constraint, History, Order, Pick, Schedule};
use gaclex::unstable::explain::picture::Form;
use gaclex::unstable::explain::{Exercise, Level};
use gaclex::unstable::input::read_vector;
use gaclex::unstable::model::{Encoding, Options, Relation};
use gaclex::unstable::words::quoted;
use gaclex::{Error, Instance, Variable, propagate};

use super::{TOO_LONG, VIEWS, search};
use crate::fields::Fields;
use crate::state::{
    Challenge, Comparison, Cursor, Desk, DeskAction, Draft, Lecture, MAX_POSITIONS, Mode, Move,
    State, Subject, View, WHERE, Workspace,
};

pub fn open(state: &mut State, link: &str) {
    let fields = &mut Fields::parse(link);
    fields.choice("version", &[("1", ())]);
    if fields.flag(TOO_LONG) {
        fields.complain(
            TOO_LONG,
            "the instance was too long for a link. Save such an instance as a file.",
        );
    }
    state.is_embedded = fields.flag("embed");
    state.is_presenting = fields.flag("present");
    let view = fields.choice("view", &VIEWS).unwrap_or(Some(View::Propagate));
    state.in_lecture = view.is_none();
    match view {
        Some(view) => read_desk(&mut state.own, view, fields),
        None => {
            read_lecture(&mut state.lecture, fields);
            state.is_lecture_closed = false;
        }
    }
    state.dialog = None;
    state.experiments.difference = None;
    state.desk_mut().settle();
    state.notices = std::mem::take(fields).into_problems();
}

/// The desk of a slide or an example.
pub fn desk_of(link: &str) -> (Desk, Vec<String>) {
    let (mut desk, fields) = (Desk::default(), &mut Fields::parse(link));
    let view = fields.choice("view", &VIEWS).flatten().unwrap_or_default();
    read_desk(&mut desk, view, fields);
    desk.workspace.undo.past.clear();
    desk.settle();
    (desk, std::mem::take(fields).into_problems())
}

fn read_lecture(lecture: &mut Lecture, fields: &mut Fields) {
    super::lecture::read(lecture, fields);
    let desk = &mut lecture.desk;
    if fields.has("a") || fields.has("model") {
        read_desk(desk, desk.view, fields);
    } else if fields.has("step") {
        let to = match desk.view {
            View::Propagate => read_label(fields, desk.workspace.trace.history()),
            _ => read_step(fields, desk.cursor()),
        };
        desk.go(to);
    }
}

fn read_desk(desk: &mut Desk, view: View, fields: &mut Fields) {
    let has_part = fields.has("part");
    let parts: Vec<_> = view.parts().iter().map(|&(part, name, _)| (name, part)).collect();
    let part = (!parts.is_empty()).then(|| fields.choice("part", &parts));
    (desk.view, desk.part, desk.is_playing) = (view, part.flatten().unwrap_or_default(), false);
    match view {
        View::Propagate => read_trace(&mut desk.workspace, fields),
        View::Compare => {
            read_instance(&mut desk.workspace, Workspace::papers_example(), fields);
            desk.comparison = Comparison::default().into();
            read_comparison(desk, fields);
        }
        View::Search => search::read(desk, has_part, fields),
    }
}

fn read_trace(workspace: &mut Workspace, fields: &mut Fields) {
    let exercise =
        fields.parsed("exercise", "a level from 1 to 3 and a seed, as in 2-1234", |text| {
            let (level, seed) = text.split_once('-')?;
            let level = *Level::ALL.get(level.parse::<usize>().ok()?.checked_sub(1)?)?;
            Some(Exercise { level, seed: seed.parse().ok()? })
        });
    let instance = exercise.map_or_else(Workspace::papers_example, Exercise::instance);
    read_instance(workspace, instance, fields);
    let mode = fields.choice("mode", &Mode::ALL.map(|mode| (mode.name(), mode)));
    workspace.study.mode = mode.or(exercise.map(|_| Mode::Predict)).unwrap_or_default();
    workspace.study.exercise =
        exercise.filter(|exercise| exercise.instance() == **workspace.instance());
    workspace.study.attempt.clear();
    read_schedule(workspace, fields);
    let to = read_label(fields, workspace.trace.history());
    workspace.go(to);
    let attempt = fields.parsed("attempt", "a list of answers to this instance", |text| {
        super::attempt::read(text, &workspace.trace)
    });
    workspace.study.attempt = attempt.unwrap_or_default();
    let slots = workspace.instance().slots();
    workspace.study.subject =
        fields.parsed("ask", "a variable here and a value, as in A[3]:1", |text| {
            let (name, value) = text.split_once(':')?;
            let variable = Variable::named(name).filter(|&variable| slots.has(variable))?;
            workspace.pan = Some(variable.index());
            Some(Subject::Value(variable, value.parse().ok()?))
        });
}

/// A vector that cannot be read still goes into its field, where it can be mended.
fn read_instance(workspace: &mut Workspace, mut instance: Instance, fields: &mut Fields) {
    instance.options = read_options(fields);
    let mut draft = Draft::new(Rc::new(instance));
    let texts = ["a", "b"].map(|key| fields.take(key));
    if texts.iter().any(Option::is_some) {
        for ((field, text), key) in draft.fields.iter_mut().zip(texts).zip(["a", "b"]) {
            if text.is_none() {
                fields.complain(key, "it is missing. The link may have been cut short.");
            }
            field.text = text.unwrap_or_default().into();
        }
        draft.fields[WHERE].text = fields.take("where").unwrap_or_default().into();
        draft.read_fields(1);
        for (field, key) in draft.fields.iter().zip(["a", "b", "where"]) {
            field.error.iter().for_each(|error| fields.complain(key, error));
        }
    }
    fields.read("alpha", |text| {
        let mut instance = (*draft.instance).clone();
        instance.set_alpha(&read_vector(text, MAX_POSITIONS + 1)?)?;
        instance.check().map(|()| draft.instance = Rc::new(instance))
    });
    let room = fields.read("values", |text| Ok(read_vector(text, 1)?.hull()));
    draft.values =
        room.flatten().map_or(draft.values, |room| room.hull(draft.instance.value_range()));
    let choices =
        fields.read("choices", |text| text.split_terminator(',').map(str::parse).collect());
    draft.choices = choices.unwrap_or_default();
    let mut trial = (!draft.choices.is_empty()).then(|| propagate(&draft.instance));
    if let Some(trial) = &mut trial
        && let Err(error) = trial.make_all(&draft.choices)
    {
        fields.complain("choices", &error.to_string());
        draft.choices.truncate(trial.choices_made().len());
    }
    workspace.form = fields.read("board", Form::named);
    workspace.replace(draft, None);
}

fn read_options(fields: &mut Fields) -> Options {
    let mut options = Options {
        prefix: fields.flag("prefix"),
        bounds: fields.flag("bounds"),
        ..Options::default()
    };
    let (relation, strict) = (
        fields.read("relation", Relation::order_named),
        fields.has("strict").then(|| fields.flag("strict")),
    );
    options = options
        .with_order(relation, strict)
        .map_err(|error| fields.complain("relation", &error.to_string()))
        .unwrap_or(options);
    options.encoding = fields.read("encoding", Encoding::read).unwrap_or(options.encoding);
    let numbers = fields
        .parsed("off", "a list of numbers, as in 2,3", |text| list(text, |item| item.parse().ok()));
    let with_off = options.with_off(&numbers.unwrap_or_default());
    with_off.map_err(|error| fields.complain("off", &error.to_string())).unwrap_or(options)
}

fn read_schedule(workspace: &mut Workspace, fields: &mut Fields) {
    let random = Order::Random { seed: fields.number("seed").unwrap_or(1) };
    let orders =
        [("leftmost", Order::Leftmost), ("fifo", Order::FirstInFirstOut), ("random", random)];
    let order = fields.choice("order", &orders).unwrap_or_default();
    let (options, n) = (workspace.trace.options(), workspace.instance().length());
    let pick = |item: &str| {
        let (step, constraint) = item.split_once(':')?;
        let (number, index) = constraint.split_once('.')?;
        let constraint =
            Constraint::numbered(number.parse().ok()?, index.parse().ok()?, options, n)?;
        Some(Pick { step: step.parse().ok()?, constraint })
    };
    let picks = fields.parsed(
        "path",
        "a list of steps with constraints that exist, as in 1:3.5,2:4.4",
        |text| list(text, pick),
    );
    let mut schedule = Schedule { order, picks: picks.unwrap_or_default() };
    while schedule != workspace.schedule
        && let Err(error) = workspace.follow(schedule.clone())
    {
        fields.complain("path", &error.to_string());
        schedule.picks.clear();
    }
}

pub(super) fn read_step(fields: &mut Fields, cursor: Cursor) -> Move {
    fields.read("step", |text| step(text, cursor)).unwrap_or(Move::First)
}

fn read_label(fields: &mut Fields, history: &History) -> Move {
    let last = history.label(history.last_step());
    let found =
        fields.read("step", |text| match text.parse().ok().and_then(|label| history.find(label)) {
            Some(step) => Ok(Move::To(step)),
            None if text == "end" => Ok(Move::Last),
            None => Err(no_such_step(text, &last.name())),
        });
    found.unwrap_or(Move::First)
}

fn no_such_step(text: &str, last: &str) -> Error {
    Error::new(format!("there is no step {}. Choose from 0 to {last}, or end.", quoted(text)))
}

fn step(text: &str, cursor: Cursor) -> Result<Move, Error> {
    match text.parse() {
        Ok(step) if step <= cursor.last => Ok(Move::To(step)),
        _ if text == "end" => Ok(Move::Last),
        _ => Err(no_such_step(text, &cursor.last.to_string())),
    }
}

fn read_comparison(desk: &mut Desk, fields: &mut Fields) {
    let challenge = fields
        .choice("challenge", &Challenge::ALL.map(|challenge| (challenge.names().0, challenge)));
    if let Some(text) = fields.take("own").or(challenge.map(Challenge::opening)) {
        desk.apply(DeskAction::StartFrom(text.into(), challenge));
    }
    let mistake = desk.comparison.workshop.as_ref().and_then(|workshop| workshop.mistake.as_ref());
    mistake.iter().for_each(|mistake| fields.complain("own", &mistake.to_string()));
    let offered = desk.comparison.offered();
    let methods =
        fields.parsed("methods", "two or more different methods, as in alpha,and", |text| {
            let methods =
                list(text, |name| offered.iter().find(|method| method.name() == name).cloned())?;
            let distinct = offered.iter().filter(|method| methods.contains(method)).count();
            (distinct == methods.len() && distinct >= 2).then_some(methods)
        });
    desk.comparison.methods = methods.unwrap_or(Comparison::default().methods);
    desk.settle();
    fields.read("step", |text| {
        let mut lanes = desk.comparison.lanes.iter_mut().zip(text.split(',').cycle());
        lanes.try_for_each(|(lane, text)| step(text, lane.cursor).map(|to| lane.cursor.go(to)))
    });
}

pub(super) fn list<T>(text: &str, item: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    text.split_terminator(',').map(|text| item(text.trim())).collect()
}
