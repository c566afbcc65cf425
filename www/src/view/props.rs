//! Lets a shared part of the state be passed by reference, as a callback can be: `<Log {workspace} />`.

use yew::html::ImplicitClone;

use crate::state::Shared;

impl<T: ?Sized> ImplicitClone for Shared<T> {}
