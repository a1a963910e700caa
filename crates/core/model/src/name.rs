//! People and organisations, as CSL-JSON names them.

mod organisation;
mod parse;

pub use organisation::is_organisation;
pub use parse::{is_cjk, is_initials, is_particle, is_suffix};
use serde_json::{Map, Value};

/// Empty parts are absent. An organisation has only `literal`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Name {
    pub family: String,
    pub given: String,
    pub dropping_particle: String,
    pub non_dropping_particle: String,
    pub suffix: String,
    pub literal: String,
}

impl Name {
    pub fn person(family: &str, given: &str) -> Self {
        Self { family: family.trim().into(), given: given.trim().into(), ..Self::default() }
    }

    pub fn organisation(name: &str) -> Self {
        Self { literal: name.trim().into(), ..Self::default() }
    }

    pub fn from_csl(value: &Value) -> Option<Self> {
        let part = |key| value.get(key).and_then(Value::as_str).unwrap_or_default().to_owned();
        let name = Self {
            family: part("family"),
            given: part("given"),
            dropping_particle: part("dropping-particle"),
            non_dropping_particle: part("non-dropping-particle"),
            suffix: part("suffix"),
            literal: part("literal"),
        };
        (name != Self::default()).then_some(name)
    }

    pub fn to_csl(&self) -> Value {
        let parts = [
            ("family", &self.family),
            ("given", &self.given),
            ("dropping-particle", &self.dropping_particle),
            ("non-dropping-particle", &self.non_dropping_particle),
            ("suffix", &self.suffix),
            ("literal", &self.literal),
        ];
        let present = parts.into_iter().filter(|(_, part)| !part.is_empty());
        Value::Object(
            present.map(|(key, part)| (key.into(), part.as_str().into())).collect::<Map<_, _>>(),
        )
    }

    /// What a list shows: the family name with its particle, or the organisation.
    pub fn short(&self) -> String {
        let short = join(&[&self.literal, &self.non_dropping_particle, &self.family]);
        if short.is_empty() { self.given.clone() } else { short }
    }

    /// The whole name in reading order.
    pub fn full(&self) -> String {
        join(&[
            &self.literal,
            &self.given,
            &self.dropping_particle,
            &self.non_dropping_particle,
            &self.family,
            &self.suffix,
        ])
    }
}

fn join(parts: &[&str]) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}
