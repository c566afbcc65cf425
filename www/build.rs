//! Turns the files in `content` into constants, so that a mistake in one stops the build.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

#[derive(Deserialize)]
struct Slides {
    slide: Vec<Slide>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Slide {
    id: String,
    title: String,
    points: Vec<String>,
    link: String,
    #[serde(default)]
    hide_alpha: bool,
    #[serde(default)]
    constraints: Vec<u8>,
    figure: Option<Figure>,
    question: Option<Question>,
    #[serde(rename = "claims")]
    _claims: IgnoredAny,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Question {
    ask: String,
    choices: Vec<String>,
    answer: String,
    because: String,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Figure {
    Growth,
    Tuples,
    Pattern,
}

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
    let mut code = String::from(
        "#[allow(unused_imports)]\nuse Figure::*;\npub static SLIDES: &[Slide] = &[\n",
    );
    for slide in read::<Slides>("content/slides.toml").slide {
        let Slide { id, title, points, link, hide_alpha, constraints, figure, question, .. } =
            slide;
        let question = question.map_or("None".to_owned(), |Question { ask, choices, answer, because }| {
            assert!(choices.contains(&answer), "slide {id}: the answer is not one of the choices");
            format!("Some(Question {{ ask: {ask:?}, choices: &{choices:?}, answer: {answer:?}, because: {because:?} }})")
        });
        code += &format!(
            "Slide {{ id: {id:?}, title: {title:?}, points: &{points:?}, link: {link:?}, hide_alpha: {hide_alpha}, constraints: &{constraints:?}, figure: {figure:?}, question: {question} }},\n"
        );
    }
    code += "];\npub static EXAMPLES: &[Example] = &[\n";
    for Example { title, watch, link, .. } in read::<Examples>("content/examples.toml").example {
        code += &format!("Example {{ title: {title:?}, watch: {watch:?}, link: {link:?} }},\n");
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("content.rs"), code + "];\n")?)
}

fn read<T: DeserializeOwned>(path: &str) -> T {
    println!("cargo::rerun-if-changed={path}");
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"));
    toml::from_str(&text).unwrap_or_else(|error| panic!("{path}: {error}"))
}
