//! Getting the instance that the arguments name.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use gaclex::unstable::ErrorKind;
use gaclex::unstable::input::{decode, read_declarations, read_pair, read_text};
use gaclex::unstable::model::MAX_POSITIONS;
use gaclex::{Error, Instance};

use crate::arguments::{Settings, Source};

const MAX_MEGABYTES: u64 = 256;
const MAX_BYTES: u64 = MAX_MEGABYTES * 1_000_000;

/// Its notices go to standard error.
pub fn load(source: &Source, settings: &Settings) -> Result<Instance, Error> {
    let declared =
        &read_declarations(&source.declarations.join("; ")).map_err(|error| error.at("--where"))?;
    let (place, reading) = match (&source.a, &source.b, source.file.as_deref()) {
        (Some(a), Some(b), _) => (None, read_pair([a, b], declared)),
        (_, _, None) if io::stdin().is_terminal() => {
            return Err(Error::new(
                "no instance was given. Name a file, or try: -a '0 1 _ 0 1' -b '0 1 _ 0 0'",
            ));
        }
        (_, _, Some(path)) if path != Path::new("-") => (
            Some(path.display().to_string()),
            read_file(path).and_then(|text| read_text(&text, declared, MAX_POSITIONS)),
        ),
        _ => (
            Some("standard input".to_owned()),
            read(io::stdin().lock(), 0).and_then(|text| read_text(&text, declared, MAX_POSITIONS)),
        ),
    };
    let locate = |error: Error| place.iter().fold(error, Error::at);
    let mut reading = reading.map_err(locate)?;
    reading.instance.options = settings.applied_to(&reading.instance.options)?;
    reading.instance.options.prefix |= source.prefix;
    reading.instance.choices.extend(&source.choose);
    let reading = reading.checked().map_err(with_flag_as_mend).map_err(locate)?;
    for notice in reading.notices() {
        writeln!(io::stderr(), "notice: {notice}").ok();
    }
    Ok(reading.instance)
}

/// The command has a flag where a file has a key.
fn with_flag_as_mend(error: Error) -> Error {
    match error.kind() {
        ErrorKind::UnequalLengths => {
            error.with_mend("Give both the same length, or allow unequal lengths with --prefix.")
        }
        _ => error,
    }
}

pub fn read_file(path: &Path) -> Result<String, Error> {
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    read(file, size)
}

fn read(reader: impl Read, expected_size: u64) -> Result<String, Error> {
    let too_large = || {
        Error::new(format!(
            "it is larger than {MAX_MEGABYTES} MB, which is the limit. Use shorter vectors."
        ))
    };
    if expected_size > MAX_BYTES {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(expected_size as usize);
    reader.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > MAX_BYTES { Err(too_large()) } else { Ok(decode(&bytes)?.into_owned()) }
}

fn unreadable(error: io::Error) -> Error {
    Error::new(format!("it cannot be read: {error}."))
}
