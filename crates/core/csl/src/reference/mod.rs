//! A CSL-JSON item, read once into the variables that the style may ask for.

mod date;
mod name;

use std::borrow::Cow;

use citationberg::taxonomy::{DateVariable, Kind, NameVariable, Variable};
use serde_json::Value as Json;
use sidenote_model::Item;

pub use self::date::{DateValue, Day};
pub use self::name::{Person, is_east_asian};
use crate::Style;

/// Other names under which programs write a variable.
const ALIASES: [(&str, &str); 4] = [
    ("title-short", "shortTitle"),
    ("container-title-short", "journalAbbreviation"),
    ("event-title", "event"),
    ("archive_collection", "archive-collection"),
];

pub struct Reference<'a> {
    pub kind: Option<Kind>,
    /// Its first two letters, in lower case.
    pub language: Option<String>,
    item: &'a Item,
    values: Vec<(Variable, Value<'a>)>,
}

enum Value<'a> {
    Text(Cow<'a, str>),
    Names(Vec<Person>),
    Date(DateValue),
}

impl<'a> Reference<'a> {
    pub fn new(item: &'a Item, style: &Style) -> Self {
        let language = item.0.get("language").and_then(text_of);
        let mut reference = Self {
            kind: item.csl_type().parse().ok(),
            language: language.map(|tag| tag.chars().take(2).collect::<String>().to_lowercase()),
            item,
            values: Vec::new(),
        };
        let aliased = ALIASES.iter().filter_map(|(name, alias)| Some((*name, item.0.get(*alias)?)));
        for (name, json) in item.0.iter().map(|(name, json)| (name.as_str(), json)).chain(aliased) {
            let Some(&variable) = style.variables.get(name) else { continue };
            let value = match variable {
                Variable::Name(_) => {
                    Some(Person::list(json)).filter(|list| !list.is_empty()).map(Value::Names)
                }
                Variable::Date(_) => DateValue::read(json).map(Value::Date),
                _ => text_of(json).map(Value::Text),
            };
            reference.values.extend(value.map(|value| (variable, value)));
        }
        reference.read_note(style);
        reference.derive(style);
        reference
    }

    pub fn has(&self, variable: Variable) -> bool {
        self.get(variable).is_some()
    }

    pub fn text(&self, variable: Variable) -> Option<&str> {
        match self.get(variable)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn short_text(&self, variable: Variable) -> Option<Cow<'_, str>> {
        let name = format!("{variable}-short");
        let alias = ALIASES.iter().find(|(known, _)| *known == name);
        let stated = self.field(&name).or_else(|| self.field(alias?.1));
        stated.or_else(|| {
            self.note_lines().find(|(key, _)| *key == name).map(|(_, text)| text.into())
        })
    }

    pub fn names(&self, role: NameVariable) -> &[Person] {
        match self.get(role.into()) {
            Some(Value::Names(names)) => names,
            _ => &[],
        }
    }

    pub fn date(&self, variable: DateVariable) -> Option<&DateValue> {
        match self.get(variable.into())? {
            Value::Date(date) => Some(date),
            _ => None,
        }
    }

    fn get(&self, wanted: Variable) -> Option<&Value<'a>> {
        self.values.iter().find(|(variable, _)| *variable == wanted).map(|(_, value)| value)
    }

    fn field(&self, name: &str) -> Option<Cow<'a, str>> {
        self.item.0.get(name).and_then(text_of)
    }

    fn note_lines(&self) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let note = self.item.0.get("note").and_then(Json::as_str).unwrap_or_default();
        let pairs = note.lines().filter_map(|line| line.split_once(':'));
        pairs.map(|(key, text)| (key.trim(), text.trim())).filter(|(_, text)| !text.is_empty())
    }

    /// Zotero keeps variables it has no field for in the note, as `original-date: 1859`.
    fn read_note(&mut self, style: &Style) {
        let stated = self.values.len();
        for (name, text) in self.note_lines() {
            let Some(&variable) = style.variables.get(name) else { continue };
            let value = match variable {
                Variable::Name(_) => Value::Names(vec![Person::from_note(text)]),
                Variable::Date(_) => Value::Date(DateValue::parse(text)),
                _ => Value::Text(text.into()),
            };
            let earlier = self.values[stated..].iter_mut().find(|(known, _)| *known == variable);
            match (earlier, value) {
                (Some((_, Value::Names(earlier))), Value::Names(more)) => earlier.extend(more),
                (Some(_), _) => {}
                (None, value) => self.values.push((variable, value)),
            }
        }
    }

    /// Adds the variables that follow from others. A stated value comes first, so it wins.
    fn derive(&mut self, style: &Style) {
        if let (Some(&variable), Some(page)) =
            (style.variables.get("page-first"), self.field("page"))
        {
            let first = page.split(['-', '–', ',', '&']).next().unwrap_or_default().trim();
            self.values.push((variable, Value::Text(first.to_owned().into())));
        }
        if let Some(&variable) = style.variables.get("citation-label") {
            self.values.push((variable, Value::Text(self.citation_label().into())));
        }
    }

    /// Four letters from the first four authors and two digits of the year, such as `RuOk21`.
    fn citation_label(&self) -> String {
        let mut people = self.names(NameVariable::Author);
        if people.is_empty() {
            people = self.names(NameVariable::Editor);
        }
        let shares: &[usize] = match people.len() {
            0 | 1 => &[4],
            2 => &[2, 2],
            3 => &[2, 1, 1],
            _ => &[1; 4],
        };
        let title = people.is_empty().then(|| self.item.plain_title());
        let names = people.iter().map(|person| person.family.as_str()).chain(title.as_deref());
        let mut label = String::new();
        for (name, share) in names.zip(shares) {
            let mut letters = name.chars().filter(|c| c.is_alphanumeric()).take(*share);
            label.extend(letters.next().into_iter().flat_map(char::to_uppercase));
            label.extend(letters.flat_map(char::to_lowercase));
        }
        format!("{label}{:02}", self.item.year().unwrap_or(0).rem_euclid(100))
    }
}

fn text_of(json: &Json) -> Option<Cow<'_, str>> {
    match json {
        Json::String(text) if text.trim().is_empty() => None,
        Json::String(text) if text.contains(['\n', '\r', '\t']) => {
            Some(text.split_ascii_whitespace().collect::<Vec<_>>().join(" ").into())
        }
        Json::String(text) => Some(text.trim_matches(' ').into()),
        Json::Number(number) => Some(number.to_string().into()),
        // Crossref gives titles and ISSNs as lists.
        Json::Array(list) => list.iter().find_map(text_of),
        _ => None,
    }
}
