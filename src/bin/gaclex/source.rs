//! Getting the instance that the arguments name.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use gaclex::unstable::ErrorKind;
use gaclex::unstable::input::{Declared, Reading, decode, read_declarations, read_pair, read_text};
use gaclex::unstable::model::MAX_POSITIONS;
use gaclex::{Error, Instance};

use crate::arguments::{Settings, Source};
use crate::notices;

const MAX_MEGABYTES: u64 = 256;
const MAX_BYTES: u64 = MAX_MEGABYTES * 1_000_000;

/// Its notices go to standard error.
pub fn load(source: &Source, settings: &Settings) -> Result<Instance, Error> {
    let declared =
        read_declarations(&source.declarations.join("; ")).map_err(|error| error.at("--where"))?;
    let origin = Origin::of(source)?;
    let mut reading = origin.read(&declared).map_err(|error| origin.locate(error))?;
    reading.instance.options = settings.applied_to(&reading.instance.options)?;
    reading.instance.options.prefix |= source.prefix;
    reading.instance.choices.extend(&source.choose);
    let reading = reading.checked().map_err(|error| origin.locate(with_flag_as_mend(error)))?;
    for notice in reading.notices() {
        notices::print(&notice);
    }
    notices::flag_flaw(&reading.instance.posted());
    Ok(reading.instance)
}

enum Origin<'a> {
    Flags([&'a str; 2]),
    File(&'a Path),
    StandardInput,
}

impl<'a> Origin<'a> {
    fn of(source: &'a Source) -> Result<Self, Error> {
        if let (Some(a), Some(b)) = (&source.a, &source.b) {
            return Ok(Self::Flags([a, b]));
        }
        match source.file.as_deref() {
            None if io::stdin().is_terminal() => Err(Error::new("no instance was given.")
                .with_mend("Name a file, or try: -a '0 1 _ 0 1' -b '0 1 _ 0 0'")),
            Some(path) if path != Path::new("-") => Ok(Self::File(path)),
            _ => Ok(Self::StandardInput),
        }
    }

    fn read(&self, declared: &Declared) -> Result<Reading, Error> {
        let text = match *self {
            Self::Flags(vectors) => return read_pair(vectors, declared),
            Self::File(path) => read_file(path)?,
            Self::StandardInput => read(io::stdin().lock(), 0)?,
        };
        read_text(&text, declared, MAX_POSITIONS)
    }

    fn locate(&self, error: Error) -> Error {
        match self {
            Self::Flags(_) => error,
            Self::File(path) => error.at(path.display()),
            Self::StandardInput => error.at("standard input"),
        }
    }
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
