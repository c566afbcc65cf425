//! From a state to its link. A key is written only where it differs from the default.

use gaclex::unstable::engine::Order;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::words::{ascii, joined};

use super::{TOO_LONG, VIEWS, search};
use crate::fields::Fields;
use crate::state::{Comparison, Cursor, Desk, Mode, Part, State, Subject, View, Workspace};

/// Firefox opens no address much longer.
const LONGEST: usize = 1_000_000;

pub fn of(state: &State) -> String {
    let mut fields = shown(state, false);
    fields.put_flag("present", state.is_presenting);
    fields.put_flag("embed", state.is_embedded);
    within_limit(fields)
}

/// With `embed` set as asked, and never presenting: a link for other people.
pub fn for_sharing(state: &State, embed: bool) -> String {
    let mut fields = shown(state, true);
    fields.put_flag("embed", embed);
    within_limit(fields)
}

fn within_limit(fields: Fields) -> String {
    Some(fields.encoded())
        .filter(|link| link.len() <= LONGEST)
        .unwrap_or_else(|| format!("{TOO_LONG}=1"))
}

/// For a slide's board.
pub fn of_desk(desk: &Desk) -> String {
    let mut fields = Fields::default();
    write_view(Some(desk.view), &mut fields);
    write_desk(desk, &mut fields);
    within_limit(fields)
}

fn write_view(view: Option<View>, fields: &mut Fields) {
    for (name, _) in VIEWS[1..].iter().filter(|choice| choice.1 == view) {
        fields.put("view", name);
    }
}

fn shown(state: &State, is_for_others: bool) -> Fields {
    let mut fields = Fields::default();
    write_view((!state.in_lecture).then_some(state.own.view), &mut fields);
    if state.in_lecture {
        super::lecture::write(&state.lecture, is_for_others, &mut fields);
    }
    if !state.in_lecture || state.lecture.slide().staging.is_some() && !state.lecture.is_editing {
        write_desk(state.desk(), &mut fields);
    }
    fields
}

fn write_desk(desk: &Desk, fields: &mut Fields) {
    for (_, name, _) in
        desk.view.parts().iter().filter(|(part, ..)| *part == desk.part && *part != Part::Steps)
    {
        fields.put("part", name);
    }
    match desk.view {
        View::Propagate => {
            write_instance(&desk.workspace, fields);
            write_study(&desk.workspace, fields);
            let Workspace { cursor, trace, .. } = &*desk.workspace;
            if cursor.step > 0 {
                let name = trace.history().label(cursor.step).name();
                fields.put("step", if cursor.is_at_end() { "end" } else { &name });
            }
        }
        View::Compare => {
            write_instance(&desk.workspace, fields);
            write_comparison(&desk.comparison, fields);
        }
        View::Search => search::write(desk, fields),
    }
}

fn write_instance(workspace: &Workspace, fields: &mut Fields) {
    let (instance, options) = (workspace.instance(), workspace.instance().options.clone());
    fields.put("a", instance.written(gaclex::unstable::model::Side::A));
    fields.put("b", instance.written(gaclex::unstable::model::Side::B));
    if !instance.names.is_empty() {
        fields.put("where", instance.written_declarations());
    }
    fields.put_flag("prefix", instance.a.len() != instance.b.len());
    if options.is_mirrored {
        fields.put("relation", ascii(options.relation().symbol()));
    } else {
        fields.put_flag("strict", options.strict);
    }
    write_encoding(&options.encoding, fields);
    if !options.off.is_empty() {
        fields.put("off", joined(options.off_numbers(), ","));
    }
    fields.put_flag("bounds", options.bounds);
    if !instance.fixed_alpha.is_empty() {
        fields.put("alpha", instance.alpha());
    }
    if !workspace.draft.choices.is_empty() {
        fields.put("choices", joined(&workspace.draft.choices, ",").replace(' ', ""));
    }
    if let Some(form) = workspace.form {
        fields.put("board", form.name());
    }
    if workspace.draft.values != instance.value_range() {
        fields.put(
            "values",
            format_args!("{}..{}", workspace.draft.values.min, workspace.draft.values.max),
        );
    }
}

pub(super) fn write_encoding(encoding: &Encoding, fields: &mut Fields) {
    if !encoding.is_alpha() {
        fields.put("encoding", encoding.spelling());
    }
}

fn write_study(workspace: &Workspace, fields: &mut Fields) {
    let (study, encoding) = (&workspace.study, workspace.instance().options.encoding.clone());
    if study.mode != Mode::Watch || study.exercise.is_some() {
        fields.put("mode", study.mode.name());
    }
    if let Some(exercise) = study.exercise {
        fields.put("exercise", format_args!("{}-{}", exercise.level as u8, exercise.seed));
    }
    if let (Mode::Why, Some(Subject::Value(variable, value))) = (study.mode, study.subject) {
        fields.put("ask", format_args!("{variable}:{value}"));
    }
    if study.mode == Mode::Predict && !study.attempt.is_empty() {
        fields.put("attempt", super::attempt::write(&study.attempt));
    }
    match workspace.schedule.order {
        Order::Leftmost => {}
        Order::FirstInFirstOut => fields.put("order", "fifo"),
        Order::Random { seed } => {
            fields.put("order", "random");
            fields.put("seed", seed);
        }
    }
    let picks = workspace.schedule.picks.iter().map(|pick| {
        format!(
            "{}:{}.{}",
            pick.step,
            pick.constraint.clause(&encoding).number,
            pick.constraint.index(&encoding)
        )
    });
    if picks.len() > 0 {
        fields.put("path", joined(picks, ","));
    }
}

fn step(cursor: Cursor) -> String {
    if cursor.is_at_end() { "end".to_owned() } else { cursor.step.to_string() }
}

pub(super) fn write_step(cursor: Cursor, fields: &mut Fields) {
    if cursor.step > 0 {
        fields.put("step", step(cursor));
    }
}

fn write_comparison(comparison: &Comparison, fields: &mut Fields) {
    if let Some(workshop) = &comparison.workshop {
        fields.put(
            "own",
            if workshop.mistake.is_some() {
                workshop.encoding.to_string()
            } else {
                workshop.text.to_string()
            },
        );
        workshop
            .challenge
            .iter()
            .for_each(|challenge| fields.put("challenge", challenge.names().0));
    }
    if comparison.methods != Comparison::default().methods {
        fields.put("methods", joined(comparison.methods.iter().map(|method| method.name()), ","));
    }
    if !comparison.lanes.iter().all(|lane| lane.cursor.is_at_end()) {
        fields.put("step", joined(comparison.lanes.iter().map(|lane| step(lane.cursor)), ","));
    }
}
