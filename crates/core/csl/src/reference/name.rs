//! Names, with the particles and suffixes that are written inside `family` and `given` split off.

use serde_json::Value;

use super::text_of;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Person {
    /// Or the whole name, when it has no parts.
    pub family: String,
    pub given: String,
    pub dropping_particle: String,
    /// It ends in a space unless it is joined to the family name, as `d’` and `al-` are.
    pub particle: String,
    pub suffix: String,
    pub has_comma_before_suffix: bool,
    pub has_comma_before_particle: bool,
    pub is_literal: bool,
    pub keeps_order: bool,
}

impl Person {
    pub fn list(json: &Value) -> Vec<Self> {
        match json {
            Value::Array(names) => names.iter().filter_map(Self::read).collect(),
            single => Self::read(single).into_iter().collect(),
        }
    }

    /// `Family || Given`, or an organisation.
    pub fn from_note(text: &str) -> Self {
        let Some((family, given)) = text.split_once("||") else { return Self::literal(text) };
        let mut person =
            Self { family: family.trim().into(), given: given.trim().into(), ..Self::default() };
        person.split_parts();
        person
    }

    /// Chinese, Japanese and Korean names put the family name first, with no space or initials.
    pub fn is_east_asian(&self) -> bool {
        let mut letters =
            self.family.chars().chain(self.given.chars()).filter(|c| c.is_alphabetic());
        self.family.chars().any(is_east_asian) && letters.all(is_east_asian)
    }

    fn literal(name: &str) -> Self {
        Self { family: name.into(), is_literal: true, ..Self::default() }
    }

    fn read(json: &Value) -> Option<Self> {
        if let Some(literal) = text_of(json).or_else(|| text_of(&json["literal"])) {
            return Some(Self::literal(&literal));
        }
        let part = |key| text_of(&json[key]).unwrap_or_default().into_owned();
        let flag = |key| match &json[key] {
            Value::Null => None,
            value => Some(*value == true || *value == "true" || *value == 1 || *value == "1"),
        };
        let mut person = Self {
            family: part("family"),
            given: part("given"),
            dropping_particle: part("dropping-particle"),
            particle: part("non-dropping-particle"),
            suffix: part("suffix"),
            has_comma_before_suffix: flag("comma-suffix") == Some(true),
            keeps_order: flag("static-ordering") == Some(true),
            ..Self::default()
        };
        if person.family.is_empty() {
            return (!person.given.is_empty()).then(|| Self::literal(&person.given));
        }
        if person.given.is_empty() && flag("isInstitution") == Some(true) {
            return Some(Self::literal(&person.family));
        }
        if !person.particle.is_empty() && !person.particle.ends_with(JOINERS) {
            person.particle.push(' ');
        }
        let stated = [&person.particle, &person.dropping_particle, &person.suffix];
        if stated.iter().all(|part| part.is_empty()) && flag("parse-names") != Some(false) {
            person.split_parts();
        }
        Some(person)
    }

    fn split_parts(&mut self) {
        match self.family.strip_prefix('"').and_then(|name| name.strip_suffix('"')) {
            Some(protected) => self.family = protected.into(),
            None if self.given.is_empty() => {}
            None => self.particle = self.family.drain(..particle_length(&self.family)).collect(),
        }
        if let Some((given, rest)) = self.given.clone().split_once(',') {
            let suffix = rest.trim_start_matches('!').trim();
            if suffix.split(' ').all(is_particle) {
                (self.dropping_particle, self.has_comma_before_particle) = (suffix.into(), true);
            } else {
                (self.suffix, self.has_comma_before_suffix) =
                    (suffix.into(), rest.starts_with('!'));
            }
            self.given = given.trim().into();
        }
        let words: Vec<_> = self.given.split(' ').collect();
        let kept =
            words.iter().rposition(|word| !is_particle(word)).map_or(words.len(), |last| last + 1);
        if kept < words.len() {
            (self.dropping_particle, self.given) =
                (words[kept..].join(" "), words[..kept].join(" "));
        }
    }
}

pub fn is_east_asian(c: char) -> bool {
    matches!(c, '\u{1100}'..='\u{11ff}' | '\u{2e80}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}'
        | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{3ffff}')
}

const JOINERS: [char; 4] = ['\'', '’', '-', 'ʻ'];

fn is_particle(word: &str) -> bool {
    word.trim_start_matches(JOINERS).starts_with(char::is_lowercase)
}

/// The bytes taken by leading lower-case words, such as `van der ` or `d'`. A name must be left.
fn particle_length(family: &str) -> usize {
    let mut length = 0;
    loop {
        let rest = &family[length..];
        let ends = rest.char_indices().skip(1).find(|(_, c)| *c == ' ' || JOINERS.contains(c));
        let Some((at, joiner)) = ends.filter(|_| is_particle(rest)) else { return length };
        let after = rest[at + joiner.len_utf8()..].trim_start();
        if after.is_empty() {
            return length;
        }
        length = family.len() - after.len();
    }
}
