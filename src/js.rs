//! `propagate` for JavaScript. The page and the npm package both export this one function.

use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::engine::Trace;
use crate::input::{read_instance, read_object};
use crate::model::MAX_POSITIONS;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = JSON)]
    fn stringify(value: &JsValue) -> Result<Option<String>, JsValue>;
}

/// Takes an instance as an object or as the text of a file, and returns its trace.
///
/// An object goes in as JSON, so that it is read by the very code that reads a file.
#[wasm_bindgen]
pub fn propagate(instance: JsValue) -> Result<JsValue, JsValue> {
    let instance = match instance.as_string() {
        Some(text) => read_instance(&text, MAX_POSITIONS),
        None => read_object(&stringify(&instance)?.unwrap_or_default(), MAX_POSITIONS),
    };
    let trace = Trace::consuming(instance.map_err(JsError::from)?).map_err(JsError::from)?;
    Ok(trace.serialize(&Serializer::json_compatible())?)
}
