//! The properties in YAML front matter.
//!
//! Each is parsed alone and keeps its source. A fault then costs one property and not the whole
//! block, and a property that is not understood can be kept as it was written.

use saphyr_parser::{Event, Parser, ScalarStyle};

pub struct Property<'a> {
    /// Its lines, as they were written.
    pub source: &'a str,
    pub name: String,
    pub value: Value,
    pub has_comment: bool,
}

pub enum Value {
    Empty,
    /// Any scalar: `title: 1984` is a title and not a number.
    Text(String),
    List(Vec<String>),
    /// Nested, tagged, or not YAML.
    Other,
}

pub fn properties(yaml: &str) -> Vec<Property<'_>> {
    let mut properties = Vec::new();
    let (mut start, mut end) = (0, 0);
    for line in yaml.split_inclusive('\n') {
        let continues_property = line.starts_with([' ', '\t', '\n', '-', ']']);
        if !continues_property && end > start {
            properties.push(Property::read(&yaml[start..end]));
            start = end;
        }
        end += line.len();
    }
    if end > start {
        properties.push(Property::read(&yaml[start..end]));
    }
    properties
}

impl<'a> Property<'a> {
    fn read(source: &'a str) -> Self {
        let events: Result<Vec<_>, _> =
            Parser::new_from_str(source).map(|parsed| parsed.map(|(event, _)| event)).collect();
        let property = match events {
            Ok(events) => Self::from_events(source, &events),
            Err(_) => Self::from_invalid_line(source),
        };
        let property = property.map(Self::with_hashes_as_text);
        let unknown = Self { source, name: String::new(), value: Value::Other, has_comment: false };
        property.unwrap_or(unknown)
    }

    fn from_events(source: &'a str, events: &[Event]) -> Option<Self> {
        let [
            Event::StreamStart,
            Event::DocumentStart(_),
            Event::MappingStart(..),
            name,
            value @ ..,
            Event::MappingEnd,
            Event::DocumentEnd,
            Event::StreamEnd,
        ] = events
        else {
            return None;
        };
        let hashes_in_text: usize =
            events.iter().filter_map(scalar).map(|text| text.matches('#').count()).sum();
        Some(Self {
            source,
            name: scalar(name)?.into(),
            value: Value::from_events(value)?,
            has_comment: source.matches('#').count() > hashes_in_text,
        })
    }

    /// In `title: Lecture #3` and `tags: #eels`, people do not mean a comment.
    fn with_hashes_as_text(self) -> Self {
        let may_hold_hashes = ["title", "tags"].contains(&self.name.as_str());
        let written = self.source.split_once(':').map_or("", |(_, value)| value.trim());
        if !may_hold_hashes || !self.has_comment || written.starts_with(['"', '\'', '[', '|', '>'])
        {
            return self;
        }
        let lines = written.lines().map(|line| line.trim().trim_start_matches("- "));
        let value = Value::Text(lines.collect::<Vec<_>>().join("\n"));
        Self { value, has_comment: false, ..self }
    }

    /// People write `title: Eels: a study`, which YAML forbids.
    fn from_invalid_line(source: &'a str) -> Option<Self> {
        let line = Some(source.trim_end()).filter(|line| !line.contains('\n'))?;
        let (name, value) = line.split_once(':')?;
        let value = Value::Text(value.trim().into());
        Some(Self { source, name: name.into(), value, has_comment: false })
    }
}

impl Value {
    fn from_events(events: &[Event]) -> Option<Self> {
        match events {
            [Event::Scalar(text, ScalarStyle::Plain, ..)]
                if ["", "~", "null"].contains(&&**text) =>
            {
                Some(Self::Empty)
            }
            [single] => scalar(single).map(|text| Self::Text(text.into())),
            [Event::SequenceStart(NO_ANCHOR, None), items @ .., Event::SequenceEnd] => {
                let items = items.iter().map(|item| scalar(item).map(String::from));
                items.collect::<Option<_>>().map(Self::List)
            }
            _ => None,
        }
    }
}

const NO_ANCHOR: usize = 0;

fn scalar<'a>(event: &'a Event) -> Option<&'a str> {
    match event {
        Event::Scalar(text, _, NO_ANCHOR, None) => Some(text),
        _ => None,
    }
}
