//! The instance that is being edited: the text fields, and the last good reading of them.

use std::rc::Rc;

use gaclex::unstable::explain::picture::MAX_RUNGS;
use gaclex::unstable::input::too_long;
use gaclex::unstable::model::{Choice, Interval, Options, Side, Vector};
use gaclex::unstable::words::capitalised;
use gaclex::{Domain, Instance, Variable};

use super::typing::{Field, FieldText, Fields, Remarks};

pub const MAX_POSITIONS: usize = 100_000;

#[derive(Clone)]
pub enum Edit {
    Type(Field, Rc<str>),
    /// These three change a starting domain.
    Fix(Variable, i32),
    Remove(Variable, i32),
    PutBack(Variable, i32),
    AddPosition,
    RemovePosition,
    /// Gives the whole range of values to each `_` that got a notice.
    WidenBlanks,
    Widen,
    Narrow,
    Configure(Options),
    /// Back to the paper's encoding, whole, with nothing fixed by hand.
    Reset,
    Load(Rc<Draft>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Draft {
    /// Without its choices, so that making one copies no vector.
    pub(super) instance: Rc<Instance>,
    pub(super) choices: Vec<Choice>,
    pub(super) fields: Fields,
    pub(super) remarks: Remarks,
    /// The values that the board has room for. Removing one by a click leaves its place.
    pub(super) values: Interval,
}

/// The paper's example.
impl Default for Draft {
    fn default() -> Self {
        let instance = Instance::new("0 1 _ 0 1", "0 1 _ 0 0").expect("it is well formed");
        Self::new(Rc::new(instance))
    }
}

impl Draft {
    pub fn new(mut instance: Rc<Instance>) -> Self {
        let choices = instance.choices.clone();
        if !choices.is_empty() {
            Rc::make_mut(&mut instance).choices.clear();
        }
        Self {
            fields: Fields::showing(&instance),
            remarks: Remarks::default(),
            values: instance.value_range(),
            choices,
            instance,
        }
    }

    pub fn instance(&self) -> &Rc<Instance> {
        &self.instance
    }

    /// The draft after an edit, or why the edit cannot be made.
    pub(super) fn edited(&self, edit: Edit) -> Result<Self, String> {
        let mut instance = (*self.instance).clone();
        let mut values = self.values;
        match edit {
            Edit::Load(draft) => return Ok(Rc::unwrap_or_clone(draft)),
            Edit::Type(field, text) => return Ok(self.typed(field, text)),
            Edit::Fix(variable, value) => instance.set_domain(variable, &value.into()),
            Edit::Remove(variable, value) => remove(&mut instance, variable, value)?,
            Edit::PutBack(variable, value) => {
                instance.set_domain(variable, &instance.domain(variable).union(&value.into()));
                if !variable.is_alpha() {
                    values = values.hull(Interval::single(value));
                }
            }
            Edit::AddPosition => add_position(&mut instance, values)?,
            Edit::RemovePosition => remove_position(&mut instance)?,
            Edit::WidenBlanks => {
                let widest = instance.value_range().hull(Interval::BIT).into();
                for &blank in &self.remarks.blanks {
                    instance.set_domain(blank, &widest);
                }
            }
            Edit::Widen if values.size() >= MAX_RUNGS || values.max == i32::MAX => {
                return Err("For more values, type a range such as 0..20 in a field.".to_owned());
            }
            Edit::Widen => values.max += 1,
            Edit::Narrow if values.size() <= 2 => {
                return Err("The board keeps room for two values.".to_owned());
            }
            Edit::Narrow => {
                values.max -= 1;
                narrow(&mut instance, values);
            }
            Edit::Configure(options) => {
                instance.options = Options { lengths: instance.options.lengths, ..options };
            }
            Edit::Reset => {
                instance.options = instance.options.order_only();
                instance.fixed_alpha.clear();
            }
        }
        instance.check().map_err(|error| capitalised(error.to_string()))?;
        Ok(self.holding(instance, values))
    }

    /// A field is rewritten only if what it says changed, so that what was typed stays.
    fn holding(&self, instance: Instance, values: Interval) -> Self {
        let old = &self.instance;
        let has_changed = |field: &Field| match field {
            Field::Vector(Side::A) => instance.a != old.a,
            Field::Vector(Side::B) => instance.b != old.b,
            Field::Names => instance.declarations() != old.declarations(),
        };
        let changed: Vec<_> = Field::ALL.into_iter().filter(has_changed).collect();
        let values = values.hull(instance.value_range());
        let mut draft = Self { instance: Rc::new(instance), values, ..self.clone() };
        draft.remarks.account = None;
        for field in changed {
            draft.fields[field] = FieldText::showing(&draft.instance, field);
            // Choices were made for particular domains, but are kept under other constraints.
            draft.choices.clear();
            draft.remarks = Remarks::default();
        }
        if let Some(mistyped) = self.fields.first_in_error() {
            draft.read_after_typing_in(mistyped);
        }
        draft
    }
}

fn remove(instance: &mut Instance, variable: Variable, value: i32) -> Result<(), String> {
    let Some(left) = instance.domain(variable).without(&value.into()) else {
        return Err(format!("{value} is the only value of {variable}, so it must stay."));
    };
    instance.set_domain(variable, &left);
    Ok(())
}

fn add_position(instance: &mut Instance, values: Interval) -> Result<(), String> {
    if instance.slots().longest() == MAX_POSITIONS {
        return Err(too_long(MAX_POSITIONS).at("With one more").to_string());
    }
    instance.a.push(&values.into());
    instance.b.push(&values.into());
    Ok(())
}

fn remove_position(instance: &mut Instance) -> Result<(), String> {
    let Some(length) = instance.slots().longest().checked_sub(1) else {
        return Err("There is no position left.".to_owned());
    };
    map_vectors(instance, |vector| vector.iter().take(length).collect());
    instance.fixed_alpha.retain(|&(index, _)| index <= length);
    instance.names = instance.names.up_to(length);
    Ok(())
}

/// A domain that would be left empty gets the greatest value.
fn narrow(instance: &mut Instance, values: Interval) {
    let narrowed =
        |domain: Domain| domain.intersection(&values.into()).unwrap_or_else(|| values.max.into());
    map_vectors(instance, |vector| vector.iter().map(narrowed).collect());
}

fn map_vectors(instance: &mut Instance, map: impl Fn(&Vector) -> Vector) {
    instance.a = map(&instance.a);
    instance.b = map(&instance.b);
}
