//! Ways to hold a result so that it cannot be read once it is out of date.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use yew::html::ImplicitClone;

/// A value with the inputs that it is about. It can be had only by presenting equal inputs.
#[derive(Clone)]
pub struct Kept<Inputs, Value>(Option<(Inputs, Value)>);

impl<Inputs, Value> Default for Kept<Inputs, Value> {
    fn default() -> Self {
        Self(None)
    }
}

impl<Inputs: PartialEq, Value> Kept<Inputs, Value> {
    pub fn new(inputs: Inputs, value: Value) -> Self {
        Self(Some((inputs, value)))
    }

    /// Holds nothing if there is no value.
    pub fn of(inputs: Inputs, value: Option<Value>) -> Self {
        Self(value.map(|value| (inputs, value)))
    }

    pub fn get(&self, present: &Inputs) -> Option<&Value> {
        let (inputs, value) = self.0.as_ref()?;
        (inputs == present).then_some(value)
    }

    pub fn get_mut(&mut self, present: &Inputs) -> Option<&mut Value> {
        let (inputs, value) = self.0.as_mut()?;
        (inputs == present).then_some(value)
    }

    pub fn get_or_insert_with(
        &mut self,
        present: Inputs,
        make: impl FnOnce(&Inputs) -> Value,
    ) -> &mut Value {
        self.0.take_if(|(inputs, _)| *inputs != present);
        let (_, value) = self.0.get_or_insert_with(|| {
            let value = make(&present);
            (present, value)
        });
        value
    }
}

/// The inputs and the result of the computation before this one.
pub type Previous<'a, Inputs, Value> = Option<(&'a Inputs, &'a Value)>;

/// The latest result of a function. That is a plain `fn`, so it can read only its inputs.
pub struct Memo<Inputs, Value>(RefCell<Option<(Inputs, Shared<Value>)>>);

impl<Inputs, Value> Default for Memo<Inputs, Value> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<Inputs: Clone, Value> Clone for Memo<Inputs, Value> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<Inputs: PartialEq, Value> Memo<Inputs, Value> {
    pub fn get(&self, inputs: Inputs, compute: fn(&Inputs) -> Value) -> Shared<Value> {
        self.find_or(inputs, |inputs, _| compute(inputs))
    }

    /// For a result that is quicker to make from the previous one. It must come out the same.
    pub fn get_from_previous(
        &self,
        inputs: Inputs,
        compute: fn(&Inputs, Previous<Inputs, Value>) -> Value,
    ) -> Shared<Value> {
        self.find_or(inputs, compute)
    }

    fn find_or(
        &self,
        inputs: Inputs,
        compute: impl FnOnce(&Inputs, Previous<Inputs, Value>) -> Value,
    ) -> Shared<Value> {
        let value = match self.0.take() {
            Some((old, value)) if old == inputs => value,
            Some((old, value)) => compute(&inputs, Some((&old, &value))).into(),
            None => compute(&inputs, None).into(),
        };
        self.0.replace(Some((inputs, value.clone())));
        value
    }
}

/// A large value that is compared by its address. It is copied if it is changed while someone
/// else holds it, so the same address means the same contents.
#[derive(Default)]
pub struct Shared<T: ?Sized>(pub Rc<T>);

impl<T: ?Sized> ImplicitClone for Shared<T> {}

impl<T> From<T> for Shared<T> {
    fn from(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T: ?Sized> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Clone> DerefMut for Shared<T> {
    fn deref_mut(&mut self) -> &mut T {
        Rc::make_mut(&mut self.0)
    }
}
