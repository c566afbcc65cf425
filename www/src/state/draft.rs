//! The instance that is being edited: the two text fields, and the last good reading of them.

use std::rc::Rc;

use gaclex::unstable::explain::picture::MAX_RUNGS;
use gaclex::unstable::input::{
    check_choices, holds_two_vectors, looks_like_json, read_field, read_instance, too_long,
};
use gaclex::unstable::model::{Choice, Interval, Options, Vector};
use gaclex::{Domain, Error, Instance, Variable};

pub const MAX_POSITIONS: usize = 100_000;

#[derive(Clone)]
pub enum Edit {
    /// New text for field 0 (A) or field 1 (B).
    Type(usize, Rc<str>),
    /// These three change a starting domain.
    Fix(Variable, i32),
    Remove(Variable, i32),
    PutBack(Variable, i32),
    AddPosition,
    RemovePosition,
    Widen,
    Narrow,
    Configure(Options),
    /// Back to the paper's encoding, whole, with nothing fixed by hand.
    Restore,
    Load(Rc<Instance>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub text: Rc<str>,
    pub error: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Draft {
    /// Without its choices, so that making one copies no vector.
    pub instance: Rc<Instance>,
    pub choices: Vec<Choice>,
    pub fields: [Field; 2],
    /// The values that the board has room for. Removing one by a click leaves its place.
    pub values: Interval,
}

impl Field {
    fn showing(vector: &Vector) -> Self {
        Self { text: vector.to_string().into(), error: None }
    }
}

impl Draft {
    pub fn new(mut instance: Rc<Instance>) -> Self {
        let choices = instance.choices.clone();
        if !choices.is_empty() {
            Rc::make_mut(&mut instance).choices.clear();
        }
        let fields = [&instance.a, &instance.b].map(Field::showing);
        Self { fields, choices, values: instance.value_range(), instance }
    }

    pub fn with_choices(&self) -> Instance {
        Instance { choices: self.choices.clone(), ..(*self.instance).clone() }
    }

    /// The draft after an edit, or why the edit cannot be made.
    pub fn edited(&self, edit: Edit) -> Result<Self, String> {
        let mut instance = (*self.instance).clone();
        let (n, mut values) = (instance.length(), self.values);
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
            Edit::Configure(options) => instance.options = options,
            Edit::Restore => {
                instance.options =
                    Options { strict: instance.options.strict, ..Options::default() };
                instance.fixed_alpha.clear();
            }
        }
        Ok(self.holding(instance, values))
    }

    /// Reads both fields. A mismatch of lengths is shown beside the field `blamed`.
    pub fn read_fields(&mut self, blamed: usize) {
        let [a, b] = self.fields.each_mut().map(|field| {
            let vector = read_field(&field.text, MAX_POSITIONS);
            field.error = vector.as_ref().err().map(Error::to_string);
            vector
        });
        let (Ok(a), Ok(b)) = (a, b) else { return };
        match Instance::from_vectors(a, b) {
            Ok(mut instance) => {
                let n = instance.length();
                instance.options = self.instance.options;
                instance
                    .fixed_alpha
                    .extend(self.instance.fixed_alpha.iter().filter(|fixed| fixed.0 <= n));
                if instance != *self.instance {
                    (self.values, self.choices) = (instance.value_range(), Vec::new());
                    self.instance = Rc::new(instance);
                }
            }
            Err(error) => self.fields[blamed].error = Some(error.to_string()),
        }
    }

    fn typed(&self, field: usize, text: Rc<str>) -> Self {
        let mut draft = self.clone();
        draft.fields[field].text = text.clone();
        if !holds_two_vectors(&text) {
            draft.read_fields(field);
            return draft;
        }
        match read_instance(&text, MAX_POSITIONS)
            .and_then(|read| check_choices(&read).map(|()| read))
        {
            Ok(instance) if looks_like_json(&text) => Self::new(Rc::new(instance)),
            Ok(instance) => {
                Self::new(Rc::new(Instance { options: self.instance.options, ..instance }))
            }
            Err(error) => {
                draft.fields[field].error = Some(error.to_string());
                draft
            }
        }
    }

    /// A field is rewritten only if its vector changed, so that what was typed stays.
    fn holding(&self, instance: Instance, values: Interval) -> Self {
        let changed = [(&instance.a, &self.instance.a), (&instance.b, &self.instance.b)]
            .map(|(new, old)| (new != old).then(|| Field::showing(new)));
        // Choices were made for particular domains, but are worth keeping under other constraints.
        let choices = if changed == [None, None] { self.choices.clone() } else { Vec::new() };
        let mut draft =
            Self { instance: Rc::new(instance), choices, fields: self.fields.clone(), values };
        let mistyped = self.fields.iter().position(|field| field.error.is_some());
        for (number, field) in changed.into_iter().enumerate() {
            let Some(field) = field else { continue };
            draft.fields[number] = field;
        }
        if let Some(mistyped) = mistyped.filter(|_| draft.fields != self.fields) {
            draft.read_fields(mistyped);
        }
        draft
    }
}

fn map_vectors(instance: &mut Instance, map: impl Fn(&Vector) -> Vector) {
    (instance.a, instance.b) = (map(&instance.a), map(&instance.b));
}
