//! A CSL-JSON item. It stays JSON inside, so fields we do not know survive.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::{Date, Name};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Item(pub Map<String, Value>);

impl Item {
    pub fn new(csl_type: &str) -> Self {
        let mut item = Self::default();
        item.set_text("type", csl_type);
        item
    }

    pub fn csl_type(&self) -> &str {
        self.0.get("type").and_then(Value::as_str).unwrap_or("document")
    }

    /// A text or number field; `None` when it is missing or blank.
    pub fn text(&self, field: &str) -> Option<String> {
        match self.0.get(field)? {
            Value::String(text) if !text.trim().is_empty() => Some(text.clone()),
            Value::Number(number) => Some(number.to_string()),
            _ => None,
        }
    }

    /// Blank text removes the field.
    pub fn set_text(&mut self, field: &str, text: &str) {
        let text = text.trim();
        self.set(field, (!text.is_empty()).then(|| text.into()));
    }

    pub fn names(&self, role: &str) -> Vec<Name> {
        let names = self.0.get(role).and_then(Value::as_array);
        names.into_iter().flatten().filter_map(Name::from_csl).collect()
    }

    pub fn set_names(&mut self, role: &str, names: &[Name]) {
        self.set(role, (!names.is_empty()).then(|| names.iter().map(Name::to_csl).collect()));
    }

    /// The authors, or whoever stands in their place.
    pub fn creators(&self) -> Vec<Name> {
        ["author", "editor", "director", "translator"]
            .into_iter()
            .map(|role| self.names(role))
            .find(|names| !names.is_empty())
            .unwrap_or_default()
    }

    /// A date field; the start, if it is a range.
    pub fn date(&self, field: &str) -> Option<Date> {
        Date::from_csl(self.0.get(field)?)
    }

    pub fn set_date(&mut self, field: &str, date: Option<Date>) {
        self.set(field, date.map(Date::to_csl));
    }

    pub fn year(&self) -> Option<i32> {
        self.date("issued").map(|date| date.year)
    }

    /// The title without the inline tags that CSL-JSON allows.
    pub fn plain_title(&self) -> String {
        without_markup(&self.text("title").unwrap_or_default())
    }

    /// BibLaTeX has a field for the subtitle, but CSL styles print only the title.
    pub fn join_subtitle(&mut self) {
        let Some(subtitle) = self.text("subtitle") else { return };
        self.set("subtitle", None);
        let Some(title) = self.text("title") else { return self.set_text("title", &subtitle) };
        let colon = if title.ends_with(['?', '!', ':', '.']) { "" } else { ":" };
        self.set_text("title", &format!("{title}{colon} {subtitle}"));
        self.0.entry("title-short").or_insert(title.into());
    }

    /// Takes the fields of `other` that this item lacks.
    pub fn fill_from(&mut self, other: Self) {
        for (field, value) in other.0 {
            self.0.entry(field).or_insert(value);
        }
    }

    pub fn set(&mut self, field: &str, value: Option<Value>) {
        match value {
            Some(value) => self.0.insert(field.to_owned(), value),
            None => self.0.remove(field),
        };
    }
}

/// Removes CSL-JSON's inline tags. Any other angle bracket is text, and stays.
pub fn without_markup(text: &str) -> String {
    const TAGS: [&str; 14] = [
        "<i>",
        "</i>",
        "<b>",
        "</b>",
        "<sub>",
        "</sub>",
        "<sup>",
        "</sup>",
        "<sc>",
        "</sc>",
        "<span class=\"nocase\">",
        "<span class=\"nodecor\">",
        "<span style=\"font-variant:small-caps;\">",
        "</span>",
    ];
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find('<') {
        plain.push_str(&rest[..start]);
        rest = &rest[start..];
        match TAGS.iter().find(|tag| rest.starts_with(**tag)) {
            Some(tag) => rest = &rest[tag.len()..],
            None => {
                plain.push('<');
                rest = &rest[1..];
            }
        }
    }
    plain + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unknown_fields_survive_an_edit() {
        let mut item: Item = serde_json::from_str(r#"{"custom":{"a":1},"volume":8}"#).unwrap();
        item.set_text("title", " Eels ");
        assert_eq!(item.text("volume").as_deref(), Some("8"));
        let json = serde_json::to_string(&item).unwrap();
        assert_eq!(json, r#"{"custom":{"a":1},"title":"Eels","volume":8}"#);
    }

    #[test]
    fn only_csl_tags_are_markup() {
        assert_eq!(without_markup("<i>Anguilla</i> at <5 °C <br>"), "Anguilla at <5 °C <br>");
    }
}
