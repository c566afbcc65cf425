//! What the first release's command gave for files and flags. The fixture is never rewritten.
//!
//! JSON may gain keys. Of other output only the lines that carry data are kept, so wording is free.

use serde_json::Value;

use crate::run::{GACLEX, run_with};

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    arguments: Vec<String>,
    #[serde(default)]
    input: String,
    /// The input, where it is not UTF-8.
    bytes: Option<Vec<u8>>,
    status: i32,
    json: Option<Value>,
    #[serde(default)]
    lines: Vec<String>,
}

fn extends(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(key, then)| now.get(key).is_some_and(|now| extends(now, then)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| extends(now, then))
        }
        _ => now == then,
    }
}

#[test]
fn every_command_gives_what_it_gave() {
    for line in include_str!("../fixtures/release-1.0/commands.jsonl").lines() {
        let case: Case = serde_json::from_str(line).unwrap();
        let input = case.bytes.unwrap_or(case.input.into_bytes());
        let output = run_with(GACLEX, &case.arguments, &input);
        let (text, error) = (String::from_utf8(output.stdout).unwrap(), output.stderr);
        let report = format!("{line}\n{text}{}", String::from_utf8_lossy(&error));
        assert_eq!(output.status.code(), Some(case.status), "{report}");
        if let Some(then) = case.json {
            assert!(extends(&serde_json::from_str(&text).unwrap(), &then), "{report}");
        }
        let mut printed = text.lines();
        assert!(case.lines.iter().all(|then| printed.any(|now| now == then)), "{report}");
    }
}
