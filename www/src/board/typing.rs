//! Reading what is in the draft's fields.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use gaclex::unstable::ErrorKind;
use gaclex::unstable::input::{
    Declared, Reading, check_choices, holds_two_vectors, read_declarations, read_field, read_text,
};
use gaclex::unstable::model::{Options, Side, Vector};
use gaclex::{Error, Instance, Variable};

use super::{Draft, MAX_POSITIONS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Vector(Side),
    /// The one that declares named variables.
    Names,
}

impl Field {
    pub const ALL: [Self; 3] = [Self::Vector(Side::A), Self::Vector(Side::B), Self::Names];

    /// In links.
    pub fn key(self) -> &'static str {
        match self {
            Self::Vector(Side::A) => "a",
            Self::Vector(Side::B) => "b",
            Self::Names => "where",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldText {
    pub text: Rc<str>,
    pub error: Option<Error>,
}

impl FieldText {
    pub fn showing(instance: &Instance, field: Field) -> Self {
        let text = match field {
            Field::Vector(side) => instance.written(side),
            Field::Names => instance.written_declarations(),
        };
        Self { text: text.into(), error: None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fields {
    a: FieldText,
    b: FieldText,
    names: FieldText,
}

impl Fields {
    pub fn showing(instance: &Instance) -> Self {
        let [a, b, names] = Field::ALL.map(|field| FieldText::showing(instance, field));
        Self { a, b, names }
    }

    pub fn first_in_error(&self) -> Option<Field> {
        Field::ALL.into_iter().find(|&field| self[field].error.is_some())
    }

    pub fn have_error(&self, kind: ErrorKind) -> bool {
        let mut errors = Field::ALL.into_iter().filter_map(|field| self[field].error.as_ref());
        errors.any(|error| error.kind() == kind)
    }
}

impl Index<Field> for Fields {
    type Output = FieldText;

    fn index(&self, field: Field) -> &FieldText {
        match field {
            Field::Vector(Side::A) => &self.a,
            Field::Vector(Side::B) => &self.b,
            Field::Names => &self.names,
        }
    }
}

impl IndexMut<Field> for Fields {
    fn index_mut(&mut self, field: Field) -> &mut FieldText {
        match field {
            Field::Vector(Side::A) => &mut self.a,
            Field::Vector(Side::B) => &mut self.b,
            Field::Names => &mut self.names,
        }
    }
}

/// What there is to say about the latest reading, and to offer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Remarks {
    /// How a paste or a file was read.
    pub account: Option<String>,
    pub notices: Vec<String>,
    /// Where `_` may have been meant as more than 0 and 1.
    pub blanks: Vec<Variable>,
    /// Whether the two fields differ in length, and that is all that is wrong.
    pub needs_prefix: bool,
    /// Three or more vectors, with their order.
    pub rows: Option<(Vec<Vector>, Options)>,
}

impl Draft {
    /// For a whole instance that was pasted or opened.
    pub fn of_reading(reading: Reading) -> Result<Self, Error> {
        let reading = reading.checked()?;
        check_choices(&reading.instance)?;
        let remarks = Remarks {
            account: Some(reading.account()),
            notices: reading.notices(),
            blanks: reading.blanks,
            ..Remarks::default()
        };
        Ok(Self { remarks, ..Self::new(Rc::new(reading.instance)) })
    }

    pub(super) fn typed(&self, field: Field, text: Rc<str>) -> Self {
        let mut draft = self.clone();
        // A browser may report one insertion of several lines many times, even after it was read.
        if text == self.fields[field].text {
            return draft;
        }
        draft.fields[field].text = text.clone();
        draft.read_after_typing_in(field);
        // Reading a whole instance rewrites every field, but this one is still being typed in.
        if field == Field::Names {
            draft.fields[field].text = text;
        }
        draft
    }

    pub(super) fn read_after_typing_in(&mut self, typed_in: Field) {
        let holds_instance = |&field: &Field| {
            (typed_in == field || typed_in == Field::Names)
                && holds_two_vectors(&self.fields[field].text)
        };
        match Side::BOTH.map(Field::Vector).into_iter().find(holds_instance) {
            Some(field) => self.read_instance_in(field),
            None => self.read_fields(typed_in),
        }
    }

    /// What is wrong with the vectors together is shown beside the field `blamed`.
    pub(super) fn read_fields(&mut self, blamed: Field) {
        self.remarks = Remarks::default();
        for field in Field::ALL {
            self.fields[field].error = None;
        }
        let Some(declared) = self.read_field(Field::Names, read_declarations) else { return };
        let read = |text: &str| read_field(text, &declared, MAX_POSITIONS);
        let rows = Side::BOTH.map(|side| self.read_field(Field::Vector(side), read));
        let [Some(a), Some(b)] = rows else { return };
        let mut reading = Reading::of([a, b]);
        self.lend_settings_to(&mut reading.instance);
        if let Err(error) = reading.instance.check() {
            self.blame(blamed, error);
            return;
        }
        self.remarks.notices = reading.notices();
        self.remarks.blanks = reading.blanks;
        if reading.instance != *self.instance {
            self.values = reading.instance.value_range();
            self.choices.clear();
            self.instance = Rc::new(reading.instance);
        }
    }

    /// Gives new vectors all that the fields do not say.
    fn lend_settings_to(&self, instance: &mut Instance) {
        let options = &self.instance.options;
        let is_uneven = instance.a.len() != instance.b.len();
        instance.options = Options { prefix: options.prefix && is_uneven, ..options.clone() };
        let n = instance.length();
        let fixed = self.instance.fixed_alpha.iter().filter(|&&(index, _)| index <= n);
        instance.fixed_alpha.extend(fixed);
    }

    fn blame(&mut self, field: Field, mut error: Error) {
        if error.kind() == ErrorKind::UnequalLengths {
            self.remarks.needs_prefix = true;
            error = error.with_mend("Give both the same length.");
        }
        self.fields[field].error = Some(error);
    }

    /// A whole instance in one field. It may use the names that are declared beside it.
    fn read_instance_in(&mut self, field: Field) {
        self.remarks = Remarks::default();
        let text = self.fields[field].text.clone();
        let declared = self.read_field(Field::Names, read_declarations).unwrap_or_default();
        let read = |declared| read_text(&text, declared, MAX_POSITIONS);
        let with_names = |alone: Error| match alone.kind() {
            ErrorKind::UndeclaredName => read(&declared),
            _ => read(&declared).map_err(|_| alone),
        };
        match read(&Declared::new()).or_else(with_names) {
            Ok(reading) => self.take_paste(reading, field),
            Err(error) => self.fields[field].error = Some(error),
        }
    }

    fn take_paste(&mut self, mut reading: Reading, field: Field) {
        reading.instance.options = self.options_after(&reading);
        self.remarks.rows = rows_in(&reading);
        let Instance { a, b, options, .. } = &reading.instance;
        let is_uneven_pair = reading.further.is_none() && a.len() != b.len();
        if is_uneven_pair && !options.prefix && !reading.states_options {
            // In two fields, they get the offer to allow that.
            self.fields = Fields::showing(&reading.instance);
            let prefix = self.instance.options.prefix;
            Rc::make_mut(&mut self.instance).options = Options { prefix, ..options.clone() };
            self.read_fields(field);
            return;
        }
        match Self::of_reading(reading) {
            Ok(draft) => *self = draft,
            Err(error) => self.fields[field].error = Some(error),
        }
    }

    /// What a pasted text does not state stays as it is.
    fn options_after(&self, paste: &Reading) -> Options {
        let pasted = &paste.instance.options;
        if paste.states_options {
            return pasted.clone();
        }
        let kept = Options { prefix: pasted.prefix, ..self.instance.options.clone() };
        if paste.states_order { kept.with_relation(pasted.relation()) } else { kept }
    }

    /// Notes an error beside the field.
    fn read_field<T>(
        &mut self,
        field: Field,
        read: impl Fn(&str) -> Result<T, Error>,
    ) -> Option<T> {
        let result = read(&self.fields[field].text);
        self.fields[field].error = result.as_ref().err().cloned();
        result.ok()
    }
}

/// The vectors and their order, if there are three or more that a matrix can take.
pub fn rows_in(reading: &Reading) -> Option<(Vec<Vector>, Options)> {
    let (further, _) = reading.further.as_ref()?;
    let Instance { a, b, options, names, .. } = &reading.instance;
    let rows = [a, b].into_iter().chain(further).cloned();
    names.is_empty().then(|| (rows.collect(), options.clone()))
}
