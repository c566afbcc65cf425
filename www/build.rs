//! Turns the examples into constants, so that a mistake in their file stops the build.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use serde::Deserialize;
use serde::de::IgnoredAny;

const EXAMPLES: &str = "content/examples.toml";

#[derive(Deserialize)]
struct Examples {
    example: Vec<Example>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Example {
    title: String,
    watch: String,
    link: String,
    #[serde(rename = "claims")]
    _claims: IgnoredAny,
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={EXAMPLES}");
    let mut code = String::from("pub static EXAMPLES: &[Example] = &[\n");
    for Example { title, watch, link, .. } in
        toml::from_str::<Examples>(&fs::read_to_string(EXAMPLES)?)?.example
    {
        code += &format!("Example {{ title: {title:?}, watch: {watch:?}, link: {link:?} }},\n");
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("examples.rs"), code + "];\n")?)
}
