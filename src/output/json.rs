//! Version 1 of the JSON for instances, traces and proofs.

use serde::ser::{Serialize, SerializeMap, SerializeStruct, Serializer};

use crate::check::{Property, Proved};
use crate::engine::{Chosen, Pruning, Trace};
use crate::model::{Domain, Instance, Side, Variable};
use crate::words::{ascii, joined};

const VERSION: u8 = 1;

/// A list that is written as it is made, so that a long trace is never held twice.
struct Streamed<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

#[derive(serde::Serialize)]
#[serde(untagged)]
enum Item {
    Value(i32),
    Range([i32; 2]),
}

/// A list of integers, with `[low, high]` for a run of three or more.
impl Serialize for Domain {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(
            self.items()
                .map(|item| item.value().map_or(Item::Range([item.min, item.max]), Item::Value)),
        )
    }
}

impl Serialize for Pruning {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Pruning", 3)?;
        object.serialize_field("variable", self.variable.array())?;
        object.serialize_field("index", &self.variable.index())?;
        object.serialize_field("removed", &self.removed)?;
        object.end()
    }
}

impl Serialize for Chosen {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Chosen", 4)?;
        object.serialize_field("after_step", &self.after_step)?;
        object.serialize_field("variable", self.variable.array())?;
        object.serialize_field("index", &self.variable.index())?;
        match &self.removed {
            Some(removed) => object.serialize_field("removed", removed)?,
            None => object.serialize_field("removed", &[0; 0][..])?,
        }
        object.end()
    }
}

/// The JSON that `gaclex trace --format json` prints.
impl Serialize for Trace {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let array = |variable: fn(usize) -> Variable| {
            Streamed(move || {
                (0..=self.slots().longest()).filter_map(move |index| self.domain(variable(index)))
            })
        };
        let has_choices = self.choices_made().len() > 0;
        let field_count = if has_choices { 8 } else { 7 };
        let mut object = serializer.serialize_struct("Trace", field_count)?;
        object.serialize_field("version", &VERSION)?;
        object.serialize_field("status", if self.failed() { "failed" } else { "fixpoint" })?;
        object.serialize_field("a", &array(Variable::A))?;
        object.serialize_field("b", &array(Variable::B))?;
        object.serialize_field("alpha", &array(Variable::Alpha))?;
        object.serialize_field("steps", &Streamed(|| self.steps()))?;
        if has_choices {
            object.serialize_field("choices", &Streamed(|| self.choices()))?;
        }
        object.serialize_field("conflict", &self.conflict())?;
        object.end()
    }
}

#[derive(serde::Serialize)]
struct Verdict {
    holds: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Vectors>,
}

#[derive(serde::Serialize)]
struct Vectors {
    a: Vec<Domain>,
    b: Vec<Domain>,
}

/// The JSON that `gaclex prove --format json` prints.
impl Serialize for Proved {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let vectors = |Instance { a, b, .. }: &Instance| Vectors {
            a: a.iter().collect(),
            b: b.iter().collect(),
        };
        let verdict = |property| Verdict {
            holds: self.holds(property),
            counterexample: self.counterexample(property).map(vectors),
        };
        let mut object = serializer.serialize_map(None)?;
        for property in Property::ALL {
            object.serialize_entry(property.name(), &verdict(property))?;
        }
        if self.is_bits_only() {
            object.serialize_entry("bits_only", &true)?;
        }
        object.end()
    }
}

impl Instance {
    /// The JSON that [`Instance::parse`] reads back. Optional keys appear only where they matter.
    pub fn to_json(&self) -> String {
        // The notation has no character that JSON would escape.
        let mut fields = vec![
            format!(r#""version": {VERSION}"#),
            format!(r#""a": "{}""#, self.written(Side::A)),
            format!(r#""b": "{}""#, self.written(Side::B)),
        ];
        let options = &self.options;
        fields.push(format!(r#""strict": {}"#, options.strict));
        if !self.fixed_alpha.is_empty() {
            fields.push(format!(r#""alpha": "{}""#, self.alpha()));
        }
        if !options.off.is_empty() {
            fields.push(format!(r#""off": {:?}"#, options.off_numbers()));
        }
        if !options.encoding.is_alpha() {
            let spelling = serde_json::to_string(&options.encoding.spelling())
                .expect("any text is a JSON string");
            fields.push(format!(r#""encoding": {spelling}"#));
        }
        if options.is_mirrored {
            fields.push(format!(r#""relation": "{}""#, ascii(options.relation().symbol())));
        }
        if options.prefix {
            fields.push(r#""prefix": true"#.to_owned());
        }
        if !self.names.is_empty() {
            let declarations = self.declarations().into_iter();
            let names = declarations.map(|(name, domain)| format!(r#""{name}": "{domain}""#));
            fields.push(format!(r#""where": {{{}}}"#, joined(names, ", ")));
        }
        if options.bounds {
            fields.push(r#""bounds": true"#.to_owned());
        }
        if !self.choices.is_empty() {
            let choices: Vec<_> = self.choices.iter().map(ToString::to_string).collect();
            fields.push(format!(r#""choices": {choices:?}"#));
        }
        format!("{{\n  {}\n}}\n", fields.join(",\n  "))
    }
}
