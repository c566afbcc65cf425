//! Each folder imports only from the floors below its own, as `docs/architecture.md` draws them.

#![cfg(not(target_family = "wasm"))]
#![allow(clippy::unwrap_used)]

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

/// From the ground up. `Error` is the one item that is taken from the crate's root.
const ENGINE: &[&[&str]] = &[
    &["Error", "error", "random", "words"],
    &["model"],
    &["engine"],
    &["check"],
    &["explain"],
    &["compare", "search"],
    &["input", "output"],
    &["bin", "js"],
];
const PAGE: &[&[&str]] = &[
    &["derived", "layout", "link"],
    &["browser"],
    &["widgets"],
    &["steps"],
    &["navigation", "saved"],
    &["encoding"],
    &["board"],
    &["propagate"],
    &["compare", "search"],
    &["screen"],
    &["lecture", "worksheet"],
    &["app", "element"],
    &["testing"],
];

/// The first segment of every path that starts at the crate's root, in a module `depth` below it.
fn roots(code: TokenStream, depth: usize) -> Vec<String> {
    /// A word and two colons.
    const SEGMENT: usize = 3;
    let tokens: Vec<_> = code.into_iter().collect();
    let is = |at: usize, text: &str| tokens.get(at).is_some_and(|token| token.to_string() == text);
    let leads_on = |at: usize, word| is(at, word) && is(at + 1, ":") && is(at + 2, ":");
    let climbs_to_root = |at| (0..depth).all(|level| leads_on(at + SEGMENT * level, "super"));
    let mut found = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        if let TokenTree::Group(group) = token {
            found.extend(roots(group.stream(), depth));
        } else if leads_on(at, "crate") {
            found.extend(first_segments(&tokens[at + SEGMENT]));
        } else if depth > 0 && climbs_to_root(at) {
            found.extend(first_segments(&tokens[at + SEGMENT * depth]));
        }
    }
    found
}

/// Of one path, or of each in a list in braces.
fn first_segments(token: &TokenTree) -> Vec<String> {
    let TokenTree::Group(list) = token else { return vec![token.to_string()] };
    let list: Vec<_> = list.stream().into_iter().map(|token| token.to_string()).collect();
    list.split(|token| token == ",").filter_map(|path| path.first().cloned()).collect()
}

/// What the file at `path`, counted from the crate's source folder, may not import but does.
fn offences(floors: &[&[&str]], path: &Path, code: &str) -> Vec<String> {
    let floor = |name: &str| floors.iter().position(|names| names.contains(&name));
    let module = path.with_extension("");
    let own = module.iter().next().unwrap().to_str().unwrap();
    let own_floor = floor(own).unwrap_or_else(|| panic!("give {own} a floor in {}", file!()));
    let depth = module.iter().filter(|&segment| segment != "mod").count();
    let mut imported = roots(code.parse().unwrap(), depth);
    imported.retain(|name| name != own && floor(name).is_none_or(|floor| floor >= own_floor));
    imported
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

#[test]
fn no_import_runs_upward_or_sideways() {
    for (folder, floors) in [("src", ENGINE), ("www/src", PAGE)] {
        for file in files_under(Path::new(folder)) {
            let path = file.strip_prefix(folder).unwrap();
            // The command is a crate of its own, and the library cannot import it.
            let is_root = path == Path::new("lib.rs") || path.starts_with("bin");
            // A feature's tests drive the whole page.
            let is_test = path.with_extension("").iter().any(|segment| segment == "tests");
            if !is_root && !is_test {
                let found = offences(floors, path, &fs::read_to_string(&file).unwrap());
                assert!(found.is_empty(), "{} imports {found:?}", file.display());
            }
        }
    }
}

#[test]
fn every_way_of_importing_upward_is_noticed() {
    for (path, code, expected) in [
        ("model/domain.rs", "use crate::engine::Trace;", &["engine"][..]),
        ("check/count.rs", "use crate::{Error, explain::{Scene}, model::Domain};", &["explain"]),
        ("check/count.rs", "fn f() { m!(super::super::explain::Scene) }", &["explain"]),
        ("check/mod.rs", "use super::output;", &["output"]),
        ("search/tree.rs", "use crate::compare::Method;", &["compare"]),
        (
            "model/domain.rs",
            "use crate::Trace; use crate::unstable::engine;",
            &["Trace", "unstable"],
        ),
        ("check/count.rs", "use super::Count; pub(crate) use crate::check::Census;", &[]),
    ] {
        assert_eq!(offences(ENGINE, Path::new(path), code), expected, "{code}");
    }
}
