//! Reading what is in the draft's fields.

use std::rc::Rc;

use gaclex::unstable::input::{
    Declared, Reading, check_choices, holds_two_vectors, read_declarations, read_field, read_text,
};
use gaclex::unstable::model::{Options, Vector};
use gaclex::{Error, Instance, Variable};

use super::{Draft, MAX_POSITIONS};

/// The number of the field that declares names. A's is 0 and B's is 1.
pub const WHERE: usize = 2;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Field {
    pub text: Rc<str>,
    pub error: Option<String>,
}

impl Field {
    pub fn showing(instance: &Instance, number: usize) -> Self {
        let text = if number == WHERE {
            instance.written_declarations()
        } else {
            instance.written(gaclex::unstable::model::Side::BOTH[number])
        };
        Self { text: text.into(), error: None }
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
    pub needs_prefix: bool,
    /// Three or more vectors, with their order.
    pub chain: Option<(Vec<Vector>, Options)>,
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

    /// What is wrong with the vectors together is shown beside the field `blamed`.
    pub fn read_fields(&mut self, blamed: usize) {
        self.remarks = Remarks::default();
        let declared = self.noting(WHERE, read_declarations);
        let Some(declared) = declared else { return };
        let [Some(a), Some(b)] =
            [0, 1].map(|side| self.noting(side, |text| read_field(text, &declared, MAX_POSITIONS)))
        else {
            return;
        };
        let mut reading = Reading::of([a, b]);
        let (instance, old) = (&mut reading.instance, &self.instance);
        let (n, is_uneven) = (instance.length(), instance.a.len() != instance.b.len());
        instance.options =
            Options { prefix: old.options.prefix && is_uneven, ..old.options.clone() };
        instance.fixed_alpha.extend(old.fixed_alpha.iter().filter(|fixed| fixed.0 <= n));
        if let Err(error) = instance.check() {
            self.remarks.needs_prefix = is_uneven && !old.options.prefix;
            self.fields[blamed].error =
                Some(error.to_string().replace(", or allow unequal lengths with “prefix”", ""));
            return;
        }
        (self.remarks.notices, self.remarks.blanks) = (reading.notices(), reading.blanks);
        if reading.instance != *self.instance {
            (self.values, self.choices) = (reading.instance.value_range(), Vec::new());
            self.instance = Rc::new(reading.instance);
        }
    }

    pub fn typed(&self, field: usize, text: Rc<str>) -> Self {
        let mut draft = self.clone();
        // A browser may report one insertion of several lines many times, even after it was read.
        if text == self.fields[field].text {
            return draft;
        }
        draft.fields[field].text = text.clone();
        let is_whole = |&side: &usize| {
            (field == side || field == WHERE) && holds_two_vectors(&draft.fields[side].text)
        };
        match [0, 1].into_iter().find(is_whole) {
            Some(side) => draft.read_whole(side),
            None => draft.read_fields(field),
        }
        if field == WHERE {
            draft.fields[WHERE].text = text;
        }
        draft
    }

    /// A whole instance in one field. It may use the names that are declared beside it.
    fn read_whole(&mut self, side: usize) {
        self.remarks = Remarks::default();
        let (text, declared) = (
            self.fields[side].text.clone(),
            self.noting(WHERE, read_declarations).unwrap_or_default(),
        );
        let read = |declared| read_text(&text, declared, MAX_POSITIONS);
        let with_names = |alone: Error| {
            if alone.to_string().contains("declare it") {
                read(&declared)
            } else {
                read(&declared).map_err(|_| alone)
            }
        };
        match read(&Declared::new()).or_else(with_names) {
            Ok(reading) => self.pasted(reading, side),
            Err(error) => self.fields[side].error = Some(error.to_string()),
        }
    }

    /// What the text does not state stays as it is.
    fn pasted(&mut self, mut reading: Reading, field: usize) {
        let (read, own) = (reading.instance.options, self.instance.options.clone());
        let relation = if reading.states_order { read.relation() } else { own.relation() };
        let options = if reading.states_options {
            read
        } else {
            Options { prefix: read.prefix, ..own.with_relation(relation) }
        };
        reading.instance.options = options.clone();
        self.remarks.chain = chain_in(&reading);
        let instance = &reading.instance;
        if reading.further.is_none()
            && instance.a.len() != instance.b.len()
            && !options.prefix
            && !reading.states_options
        {
            self.fields = [0, 1, WHERE].map(|number| Field::showing(instance, number));
            Rc::make_mut(&mut self.instance).options =
                Options { prefix: own.prefix, ..options.clone() };
            return self.read_fields(field);
        }
        match Self::of_reading(reading) {
            Ok(draft) => *self = draft,
            Err(error) => self.fields[field].error = Some(error.to_string()),
        }
    }

    fn noting<T>(&mut self, field: usize, read: impl Fn(&str) -> Result<T, Error>) -> Option<T> {
        let read = read(&self.fields[field].text);
        self.fields[field].error = read.as_ref().err().map(Error::to_string);
        read.ok()
    }
}

/// Three or more vectors, with their order.
pub fn chain_in(reading: &Reading) -> Option<(Vec<Vector>, Options)> {
    let ((further, _), Instance { a, b, options, names, .. }) =
        (reading.further.as_ref()?, &reading.instance);
    names
        .is_empty()
        .then(|| ([a, b].into_iter().chain(further).cloned().collect(), options.clone()))
}
