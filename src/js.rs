//! `propagate` for JavaScript. The page and the npm package both export this one function.

use serde::Serialize;
use serde::de::DeserializeSeed;
use serde_wasm_bindgen::{Deserializer, Serializer};
use wasm_bindgen::prelude::*;

use crate::input::{InstanceSeed, read_instance};
use crate::model::MAX_POSITIONS;

/// Takes an instance as an object or as the text of a file, and returns its trace.
#[wasm_bindgen]
pub fn propagate(instance: JsValue) -> Result<JsValue, JsValue> {
    let instance = match instance.as_string() {
        Some(text) => read_instance(&text, MAX_POSITIONS).map_err(JsError::from)?,
        None => InstanceSeed { limit: MAX_POSITIONS }.deserialize(Deserializer::from(instance))?,
    };
    Ok(crate::propagate(&instance).serialize(&Serializer::json_compatible())?)
}
