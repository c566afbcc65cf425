//! What each release's command gave for files and flags. The fixtures are never rewritten.
//!
//! JSON may gain keys. Of other output only the lines that carry data are kept, so wording is free.

use std::collections::BTreeMap;
use std::fs;
use std::process::Command;

use serde_json::Value;

use crate::run::{GACLEX, feed};

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    arguments: Vec<String>,
    #[serde(default)]
    input: String,
    /// The input, where it is not UTF-8.
    bytes: Option<Vec<u8>>,
    /// The contents of the files that the arguments name.
    #[serde(default)]
    files: BTreeMap<String, String>,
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

fn replay(line: &str) {
    let case: Case = serde_json::from_str(line).unwrap();
    let mut command = Command::new(GACLEX);
    command.args(&case.arguments);
    let folder = tempfile::tempdir().unwrap();
    for (name, contents) in &case.files {
        fs::write(folder.path().join(name), contents).unwrap();
    }
    // A case that brings no file may name one of the other fixtures.
    if !case.files.is_empty() {
        command.current_dir(folder.path());
    }
    let input = case.bytes.unwrap_or(case.input.into_bytes());
    let output = feed(&mut command, &input);
    let text = String::from_utf8(output.stdout).unwrap();
    let report = format!("{line}\n{text}{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(output.status.code(), Some(case.status), "{report}");
    if let Some(then) = case.json {
        assert!(extends(&serde_json::from_str(&text).unwrap(), &then), "{report}");
    }
    let mut printed = text.lines();
    assert!(case.lines.iter().all(|then| printed.any(|now| now == then)), "{report}");
}

#[test]
fn every_command_of_release_1_0_gives_what_it_gave() {
    for line in include_str!("../fixtures/release-1.0/commands.jsonl").lines() {
        replay(line);
    }
}

#[test]
fn every_command_of_release_1_1_gives_what_it_gave() {
    for line in include_str!("../fixtures/release-1.1/commands.jsonl").lines() {
        replay(line);
    }
}
