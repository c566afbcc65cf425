//! The instance that is being edited: the text fields, and the last good reading of them.

use std::rc::Rc;

use gaclex::unstable::explain::picture::MAX_RUNGS;
use gaclex::unstable::input::too_long;
use gaclex::unstable::model::{Choice, Interval, Options, Vector};
use gaclex::unstable::words::capitalised;
use gaclex::{Domain, Instance, Variable};

use super::{Field, Remarks, WHERE};

pub const MAX_POSITIONS: usize = 100_000;

#[derive(Clone)]
pub enum Edit {
    /// New text for a field.
    Type(usize, Rc<str>),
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
    Restore,
    Load(Rc<Instance>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Draft {
    /// Without its choices, so that making one copies no vector.
    pub instance: Rc<Instance>,
    pub choices: Vec<Choice>,
    pub fields: [Field; 3],
    pub remarks: Remarks,
    /// The values that the board has room for. Removing one by a click leaves its place.
    pub values: Interval,
}

impl Draft {
    pub fn new(mut instance: Rc<Instance>) -> Self {
        let choices = instance.choices.clone();
        if !choices.is_empty() {
            Rc::make_mut(&mut instance).choices.clear();
        }
        let fields = [0, 1, WHERE].map(|number| Field::showing(&instance, number));
        Self {
            fields,
            remarks: Remarks::default(),
            choices,
            values: instance.value_range(),
            instance,
        }
    }

    pub fn with_choices(&self) -> Instance {
        Instance { choices: self.choices.clone(), ..(*self.instance).clone() }
    }

    /// The draft after an edit, or why the edit cannot be made.
    pub fn edited(&self, edit: Edit) -> Result<Self, String> {
        let mut instance = (*self.instance).clone();
        let (n, mut values) = (instance.a.len().max(instance.b.len()), self.values);
        match edit {
            Edit::Load(instance) => return Ok(Self::new(instance)),
            Edit::Type(field, text) => return Ok(self.typed(field, text)),
            Edit::Fix(variable, value) => instance.set_domain(variable, &value.into()),
            Edit::Remove(variable, value) => {
                let last = || format!("{value} is the only value of {variable}, so it must stay.");
                let left = instance.domain(variable).without(&value.into()).ok_or_else(last)?;
                instance.set_domain(variable, &left);
            }
            Edit::PutBack(variable, value) => {
                instance.set_domain(variable, &instance.domain(variable).union(&value.into()));
                values =
                    if variable.is_alpha() { values } else { values.hull(Interval::single(value)) };
            }
            Edit::AddPosition if n == MAX_POSITIONS => {
                return Err(too_long(MAX_POSITIONS).at("With one more").to_string());
            }
            Edit::AddPosition => {
                instance.a.push(&values.into());
                instance.b.push(&values.into());
            }
            Edit::RemovePosition if n == 0 => return Err("There is no position left.".to_owned()),
            Edit::RemovePosition => {
                map_vectors(&mut instance, |vector| vector.iter().take(n - 1).collect());
                instance.fixed_alpha.retain(|&(index, _)| index < n);
                instance.names = instance.names.up_to(n - 1);
            }
            Edit::WidenBlanks => {
                let widest = instance.value_range().hull(Interval::BIT).into();
                self.remarks.blanks.iter().for_each(|&blank| instance.set_domain(blank, &widest));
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
                let narrowed = |domain: Domain| {
                    domain.intersection(&values.into()).unwrap_or_else(|| values.max.into())
                };
                map_vectors(&mut instance, |vector| vector.iter().map(narrowed).collect());
            }
            Edit::Configure(options) => {
                instance.options = Options { lengths: instance.options.lengths, ..options.clone() }
            }
            Edit::Restore => {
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
        let changed = [
            instance.a != old.a,
            instance.b != old.b,
            instance.declarations() != old.declarations(),
        ];
        // Choices were made for particular domains, but are worth keeping under other constraints.
        let mut draft = Self { instance: Rc::new(instance), values, ..self.clone() };
        for number in (0..=WHERE).filter(|&number| changed[number]) {
            draft.fields[number] = Field::showing(&draft.instance, number);
            (draft.choices, draft.remarks) = Default::default();
        }
        draft.remarks.account = None;
        let mistyped = self.fields.iter().position(|field| field.error.is_some());
        if let Some(mistyped) =
            mistyped.filter(|_| draft.fields != self.fields || self.remarks.needs_prefix)
        {
            draft.read_fields(mistyped);
        }
        draft
    }
}

fn map_vectors(instance: &mut Instance, map: impl Fn(&Vector) -> Vector) {
    (instance.a, instance.b) = (map(&instance.a), map(&instance.b));
}
