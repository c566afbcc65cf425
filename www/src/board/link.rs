//! The board's keys in a link. A key is written only where it differs from the default.

use std::rc::Rc;

use gaclex::unstable::engine::{Constraint, History, Order, Pick, Schedule};
use gaclex::unstable::explain::picture::Form;
use gaclex::unstable::input::read_vector;
use gaclex::unstable::model::{Encoding, Options, Relation, Side};
use gaclex::unstable::words::{ascii, joined};
use gaclex::{Error, Trace, propagate};

use super::typing::Field;
use super::{Board, Draft, MAX_POSITIONS, ShownBoard};
use crate::derived::Kept;
use crate::encoding::{OwnEncodings, write_encoding};
use crate::link::{Keys, list};
use crate::steps::{Move, no_such_step};

impl Board {
    /// `usual` is what a link with no vectors means.
    pub fn read_instance(&mut self, usual: Draft, keys: &mut Keys, encodings: &mut OwnEncodings) {
        let draft = read_draft(usual, keys);
        self.form = keys.read("board", Form::named);
        self.replace(draft, None, encodings);
        self.refusal = Kept::default();
        self.pan = None;
    }

    pub fn read_schedule(&mut self, keys: &mut Keys, encodings: &OwnEncodings) {
        let random = Order::Random { seed: keys.number("seed").unwrap_or(1) };
        let orders = [Order::Leftmost, Order::FirstInFirstOut, random];
        self.reorder(keys.one_of("order", &orders, order_name).unwrap_or_default());
        let draft = self.draft(encodings);
        let options = draft.instance.posted();
        let wanted = "a list of steps with constraints that exist, as in 1:3.5,2:4.4";
        let read =
            |text: &str| list(text, |item| read_pick(item, &options, draft.instance.length()));
        let Some(picks) = keys.parsed("path", wanted, read) else { return };
        let schedule = Schedule { order: self.order, picks };
        let trial = Trace::scheduled(&draft.instance, &draft.choices, &schedule);
        if keys.accept("path", trial).is_some() {
            self.pick(schedule.picks, encodings);
        }
    }

    pub fn read_step(&mut self, keys: &mut Keys, encodings: &OwnEncodings) {
        let trace = self.shown(encodings).trace;
        let to = keys.read("step", |name| step_named(name, trace.history()));
        self.go(to.unwrap_or(Move::First), encodings);
    }
}

/// A vector that cannot be read still goes into its field, where it can be mended.
pub fn read_draft(mut draft: Draft, keys: &mut Keys) -> Draft {
    Rc::make_mut(&mut draft.instance).options = read_options(keys);
    if keys.has("a") || keys.has("b") {
        read_fields(&mut draft, keys);
    }
    let with_alpha = keys.read("alpha", |text| {
        let mut instance = (*draft.instance).clone();
        instance.set_alpha(&read_vector(text, MAX_POSITIONS + 1)?)?;
        instance.check()?;
        Ok(Rc::new(instance))
    });
    draft.instance = with_alpha.unwrap_or(draft.instance);
    if let Some(room) = keys.read("values", |text| read_vector(text, 1)).and_then(|it| it.hull()) {
        draft.values = room.hull(draft.instance.value_range());
    }
    read_choices(&mut draft, keys);
    draft
}

fn read_fields(draft: &mut Draft, keys: &mut Keys) {
    for field in Field::ALL {
        if field != Field::Names && !keys.has(field.key()) {
            keys.complain(field.key(), "it is missing. The link may have been cut short.");
        }
        draft.fields[field].text = keys.take(field.key()).unwrap_or_default().into();
    }
    draft.read_fields(Field::Vector(Side::B));
    for field in Field::ALL {
        if let Some(error) = &draft.fields[field].error {
            keys.complain(field.key(), &error.to_string());
        }
    }
}

fn read_choices(draft: &mut Draft, keys: &mut Keys) {
    let read =
        |text: &str| text.split_terminator(',').map(str::parse).collect::<Result<Vec<_>, _>>();
    let Some(choices) = keys.read("choices", read) else { return };
    let mut trial = propagate(&draft.instance);
    keys.accept("choices", trial.make_all(&choices));
    draft.choices = trial.choices_made().collect();
}

fn read_options(keys: &mut Keys) -> Options {
    let options = Options {
        prefix: keys.flag("prefix"),
        bounds: keys.flag("bounds"),
        encoding: keys.read("encoding", Encoding::read).unwrap_or_else(Encoding::alpha),
        ..Options::default()
    };
    let relation = keys.read("relation", Relation::order_named);
    let strict = keys.has("strict").then(|| keys.flag("strict"));
    let options = keys.accept("relation", options.with_order(relation, strict)).unwrap_or(options);
    let wanted = "a list of numbers, as in 2,3";
    let off = keys.parsed("off", wanted, |text| list(text, |item| item.parse().ok()));
    keys.accept("off", options.with_off(&off.unwrap_or_default())).unwrap_or(options)
}

fn order_name(order: Order) -> &'static str {
    match order {
        Order::Leftmost => "leftmost",
        Order::FirstInFirstOut => "fifo",
        Order::Random { .. } => "random",
    }
}

/// `2:3.5` is step 2, by (3) at i = 5. In `2:3b.5` it is by that formula's second clause.
fn read_pick(text: &str, options: &Options, n: usize) -> Option<Pick> {
    let (step, constraint) = text.split_once(':')?;
    let (label, index) = constraint.split_once('.')?;
    let part = label.chars().last().filter(char::is_ascii_lowercase);
    let number = part.and_then(|part| label.strip_suffix(part)).unwrap_or(label);
    let first = Constraint::numbered(number.parse().ok()?, index.parse().ok()?, options, n)?;
    let constraint = part.map_or(Some(first), |part| first.with_part(part, &options.encoding))?;
    Some(Pick { step: step.parse().ok()?, constraint })
}

fn step_named(name: &str, history: &History) -> Result<Move, Error> {
    match name.parse().ok().and_then(|label| history.find(label)) {
        Some(step) => Ok(Move::To(step)),
        None if name == "end" => Ok(Move::Last),
        None => Err(no_such_step(name, &history.label(history.last_step()).name())),
    }
}

impl ShownBoard {
    pub fn write_instance(&self, keys: &mut Keys) {
        let instance = self.instance();
        keys.put("a", instance.written(Side::A));
        keys.put("b", instance.written(Side::B));
        if !instance.names.is_empty() {
            keys.put("where", instance.written_declarations());
        }
        keys.put_flag("prefix", instance.a.len() != instance.b.len());
        write_options(&instance.options, keys);
        if !instance.fixed_alpha.is_empty() {
            keys.put("alpha", instance.alpha());
        }
        if self.trace.choices_made().len() > 0 {
            keys.put("choices", joined(self.trace.choices_made(), ",").replace(' ', ""));
        }
        if let Some(form) = self.form {
            keys.put("board", form.name());
        }
        let values = self.draft.values;
        if values != instance.value_range() {
            keys.put("values", format_args!("{}..{}", values.min, values.max));
        }
    }

    pub fn write_schedule(&self, keys: &mut Keys) {
        let Schedule { order, picks } = &self.run.schedule;
        if *order != Order::Leftmost {
            keys.put("order", order_name(*order));
        }
        if let Order::Random { seed } = order {
            keys.put("seed", seed);
        }
        let encoding = &self.options().encoding;
        let written = |Pick { step, constraint }: &Pick| {
            let label = constraint.clause(encoding).label();
            format!("{step}:{}.{}", label.trim_matches(['(', ')']), constraint.index(encoding))
        };
        if !picks.is_empty() {
            keys.put("path", joined(picks.iter().map(written), ","));
        }
    }

    pub fn write_step(&self, keys: &mut Keys) {
        if self.cursor.is_at_start() {
            return;
        }
        let name = self.trace.history().label(self.cursor.step).name();
        keys.put("step", if self.cursor.is_at_end() { "end" } else { &name });
    }
}

fn write_options(options: &Options, keys: &mut Keys) {
    if options.is_mirrored {
        keys.put("relation", ascii(options.relation().symbol()));
    } else {
        keys.put_flag("strict", options.strict);
    }
    write_encoding(&options.encoding, keys);
    if !options.off.is_empty() {
        keys.put("off", joined(options.off.iter(), ","));
    }
    keys.put_flag("bounds", options.bounds);
}
