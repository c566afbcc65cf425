//! Getting the instance that the arguments name.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use gaclex::unstable::input::{decode, read_instance};
use gaclex::unstable::model::MAX_POSITIONS;
use gaclex::{Error, Instance};

use crate::arguments::{Settings, Source};

const MAX_MEGABYTES: u64 = 256;
const MAX_BYTES: u64 = MAX_MEGABYTES * 1_000_000;

pub fn load(source: &Source, settings: &Settings) -> Result<Instance, Error> {
    let mut instance = match (&source.a, &source.b, source.file.as_deref()) {
        (Some(a), Some(b), _) => Instance::new(a, b)?,
        (_, _, None) if io::stdin().is_terminal() => {
            return Err(Error::new(
                "no instance was given. Name a file, or try: -a '0 1 _ 0 1' -b '0 1 _ 0 0'",
            ));
        }
        (_, _, Some(path)) if path != Path::new("-") => {
            read_file(path).map_err(|error| error.at(path.display()))?
        }
        _ => read(io::stdin().lock(), 0).map_err(|error| error.at("standard input"))?,
    };
    instance.options = settings.applied_to(instance.options)?;
    instance.choices.extend(&source.choose);
    Ok(instance)
}

fn read_file(path: &Path) -> Result<Instance, Error> {
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    read(file, size)
}

fn read(reader: impl Read, expected_size: u64) -> Result<Instance, Error> {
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
    if bytes.len() as u64 > MAX_BYTES {
        Err(too_large())
    } else {
        read_instance(&decode(&bytes)?, MAX_POSITIONS)
    }
}

fn unreadable(error: io::Error) -> Error {
    Error::new(format!("it cannot be read: {error}."))
}
