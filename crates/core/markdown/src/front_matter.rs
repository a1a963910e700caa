//! A note as a Markdown file that Obsidian opens, and back.

use serde_json::Value;
use sidenote_editing::quotation;
use sidenote_model::address::is_web;
use sidenote_model::note::Cornell;
use sidenote_model::{Date, Id, Note};

use crate::yaml::{self, Property};

const CORNELL_PARTS: [&str; 3] = ["## Cues\n\n", "\n\n## Notes\n\n", "\n\n## Summary\n\n"];

#[derive(Debug, Default, PartialEq)]
pub struct NoteFile {
    pub id: Option<Id>,
    pub note: Note,
    /// The citation key of its source.
    pub source_key: Option<String>,
    pub created: Option<Date>,
}

/// Everything that the note says, as one text: its quotation, and each part of a Cornell sheet.
pub fn whole_text(note: &Note, source_key: Option<&str>) -> String {
    let quote = note
        .highlight
        .as_ref()
        .map(|highlight| quotation::of_highlight(highlight, source_key, None) + "\n\n");
    let [before_cues, before_notes, before_summary] = CORNELL_PARTS;
    quote.unwrap_or_default()
        + &match &note.cornell {
            Some(Cornell { cues, summary }) => {
                [before_cues, cues, before_notes, &note.body, before_summary, summary].concat()
            }
            None => note.body.clone(),
        }
}

/// A name that every file system takes, without an ending.
pub fn file_stem(title: &str) -> String {
    let is_allowed = |c: &char| !c.is_control() && !"/\\:*?\"<>|#^[]".contains(*c);
    let stem: String = title.chars().filter(is_allowed).take(80).collect();
    Some(stem.trim_matches([' ', '.'])).filter(|stem| !stem.is_empty()).unwrap_or("Untitled").into()
}

impl NoteFile {
    /// The values are JSON, which is YAML too.
    pub fn write(&self) -> String {
        let Self { id, note, source_key, created } = self;
        let passage = note
            .highlight
            .as_ref()
            .map(|highlight| serde_json::to_string(highlight).unwrap_or_default());
        let fields: [(&str, Value); 10] = [
            ("title", note.title.as_str().into()),
            ("tags", note.tags.clone().into()),
            ("created", created.map(|date| date.to_string()).into()),
            ("url", note.url.clone().into()),
            ("source", source_key.clone().into()),
            ("pinned", note.pinned.into()),
            ("cornell", note.cornell.is_some().into()),
            ("citation-style", note.style.clone().into()),
            ("sidenote-passage", passage.into()),
            ("sidenote-id", id.clone().into()),
        ];
        let is_unset = |value: &Value| {
            value.is_null() || *value == false || value.as_array().is_some_and(Vec::is_empty)
        };
        let lines: String = fields
            .iter()
            .filter(|(_, value)| !is_unset(value))
            .map(|(name, value)| format!("{name}: {value}\n"))
            .collect();
        format!("---\n{lines}---\n\n{}\n", whole_text(note, None))
    }

    /// `stem` is the title unless the file gives one. Properties that are unknown or cannot be read
    /// stay at the top of the note's text.
    pub fn read(stem: &str, text: &str) -> Self {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let (head, body) = split_front_matter(&text).unwrap_or(("", &text));
        let mut file =
            Self { note: Note { title: stem.into(), ..Note::default() }, ..Self::default() };
        let unread = file.take_properties(head);
        let mut body = body.strip_prefix('\n').unwrap_or(body);
        body = body.strip_suffix('\n').unwrap_or(body);
        let quote =
            whole_text(&Note { highlight: file.note.highlight.clone(), ..Note::default() }, None);
        body = body.strip_prefix(&quote).unwrap_or(body);
        if let Some(sheet) = &mut file.note.cornell
            && let Some((cues, rest)) = body
                .strip_prefix(CORNELL_PARTS[0])
                .and_then(|rest| rest.split_once(CORNELL_PARTS[1]))
            && let Some((notes, summary)) = rest.rsplit_once(CORNELL_PARTS[2])
        {
            (*sheet, body) = (Cornell { cues: cues.into(), summary: summary.into() }, notes);
        }
        file.note.body = if unread.trim().is_empty() {
            body.into()
        } else {
            format!("```yaml\n{}\n```\n\n{body}", unread.trim_end())
        };
        file
    }

    /// Returns the YAML that the file's fields do not hold.
    fn take_properties(&mut self, head: &str) -> String {
        let mut taken_names = Vec::new();
        let mut unread = String::new();
        for property in yaml::properties(head) {
            let is_taken =
                !taken_names.contains(&property.name) && self.take_property(&property).is_some();
            if !is_taken || property.has_comment {
                unread.push_str(property.source);
            }
            if is_taken {
                taken_names.push(property.name);
            }
        }
        unread
    }

    /// `None` if the name is unknown, or the value does not suit it.
    fn take_property(&mut self, property: &Property) -> Option<()> {
        if property.name == "tags" {
            self.note.tags = tags(property)?;
            return Some(());
        }
        let text = match &property.value {
            yaml::Value::Text(text) => text.clone(),
            // Templates leave these blank.
            yaml::Value::Empty if ["created", "source", "url"].contains(&&*property.name) => {
                return Some(());
            }
            yaml::Value::Empty | yaml::Value::List(_) | yaml::Value::Other => return None,
        };
        let as_flag = |text: &str| text.to_ascii_lowercase().parse::<bool>().ok();
        match property.name.as_str() {
            "title" => self.note.title = text,
            "created" => self.created = Some(Date::parse(&text)?),
            "source" if !is_web(&text) => self.source_key = Some(text),
            "url" | "source" if self.note.url.is_none() => self.note.url = Some(text),
            "pinned" => self.note.pinned = as_flag(&text)?,
            "cornell" => self.note.cornell = as_flag(&text)?.then(Cornell::default),
            "citation-style" => self.note.style = Some(text),
            "sidenote-passage" => self.note.highlight = Some(serde_json::from_str(&text).ok()?),
            "sidenote-id" => self.id = Some(text),
            _ => return None,
        }
        Some(())
    }
}

fn split_front_matter(text: &str) -> Option<(&str, &str)> {
    let (_, rest) = text.split_once('\n').filter(|(first, _)| first.trim_end() == "---")?;
    let mut end = 0;
    for line in rest.split_inclusive('\n') {
        if line.trim_end() == "---" {
            return Some((&rest[..end], &rest[end + line.len()..]));
        }
        end += line.len();
    }
    None
}

fn tags(property: &Property) -> Option<Vec<String>> {
    // Sidenote writes a JSON list, whose tags must come back exactly.
    if let Ok(tags) = serde_json::from_str(property.source.split_once(':')?.1) {
        return Some(tags);
    }
    let written: Vec<&str> = match &property.value {
        yaml::Value::Empty => Vec::new(),
        yaml::Value::Text(text) => text.trim_matches(['[', ']']).split([',', '\n']).collect(),
        yaml::Value::List(items) => items.iter().map(String::as_str).collect(),
        yaml::Value::Other => return None,
    };
    let tags = written.into_iter().map(|tag| tag.trim().trim_start_matches('#'));
    Some(tags.filter(|tag| !tag.is_empty() && *tag != "~").map(String::from).collect())
}
