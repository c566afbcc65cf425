//! What the page and the npm package offer to JavaScript.

use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::check;
use crate::engine::Trace;
use crate::explain::Flaw;
use crate::input::{Declared, Reading, read_object, read_text};
use crate::model::MAX_POSITIONS;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = JSON)]
    fn stringify(value: &JsValue) -> Result<Option<String>, JsValue>;
    #[wasm_bindgen(js_namespace = console)]
    fn warn(notice: &str);
}

/// Takes an instance as an object or as the text of a file, and returns its trace.
///
/// An object goes in as JSON, so that it is read by the very code that reads a file.
#[wasm_bindgen]
pub fn propagate(instance: JsValue) -> Result<JsValue, JsValue> {
    let reading = match instance.as_string() {
        Some(text) => read_text(&text, &Declared::new(), MAX_POSITIONS),
        None => read_object(&stringify(&instance)?.unwrap_or_default(), MAX_POSITIONS),
    };
    let reading = reading.and_then(Reading::checked).map_err(JsError::from)?;
    for notice in reading.notices() {
        warn(&notice);
    }
    if let Some(flaw) = Flaw::of(&reading.instance.posted()) {
        warn(&flaw.sentence());
    }
    let trace = Trace::consuming(reading.instance).map_err(JsError::from)?;
    Ok(trace.serialize(&Serializer::json_compatible())?)
}

/// Takes an encoding's name or text and an order, and returns the verdicts for every length.
#[wasm_bindgen]
pub fn prove(encoding: JsValue, relation: JsValue) -> Result<JsValue, JsValue> {
    let encoding = string_or(&encoding, "encoding", "alpha")?;
    let relation = string_or(&relation, "relation", "<=")?;
    let proved = check::prove(&encoding, &relation).map_err(JsError::from)?;
    Ok(proved.serialize(&Serializer::json_compatible())?)
}

fn string_or(argument: &JsValue, name: &str, default: &str) -> Result<String, JsError> {
    if argument.is_undefined() {
        return Ok(default.to_owned());
    }
    argument.as_string().ok_or_else(|| JsError::new(&format!("the {name} must be a string.")))
}
