//! A note as a Markdown file that Obsidian opens, and back.

use serde_json::Value;
use sidenote_editing::quotation;
use sidenote_model::note::Cornell;
use sidenote_model::{Date, Id, Note};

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
        .map(|highlight| quotation::markdown(&highlight.exact, source_key, None) + "\n\n");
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
        let says_nothing = |value: &Value| {
            value.is_null() || *value == false || value.as_array().is_some_and(Vec::is_empty)
        };
        let lines: String = fields
            .iter()
            .filter(|(_, value)| !says_nothing(value))
            .map(|(name, value)| format!("{name}: {value}\n"))
            .collect();
        format!("---\n{lines}---\n\n{}\n", whole_text(note, None))
    }

    /// `stem` is the title unless the file gives one. Properties that a note has no place for stay
    /// at the top of its text.
    pub fn read(stem: &str, text: &str) -> Self {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let (head, body) = split_front_matter(&text).unwrap_or(("", &text));
        let mut file =
            Self { note: Note { title: stem.into(), ..Note::default() }, ..Self::default() };
        let unknown: String =
            properties(head).into_iter().filter(|property| !file.take_property(property)).collect();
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
        file.note.body = if unknown.is_empty() {
            body.into()
        } else {
            format!("```yaml\n{}\n```\n\n{body}", unknown.trim_end())
        };
        file
    }

    fn take_property(&mut self, property: &str) -> bool {
        let Some((name, value)) = property.split_once(':') else { return false };
        let text = scalar(value);
        match name {
            "title" => self.note.title = text,
            "tags" => self.note.tags = list(value),
            "created" => self.created = Date::parse(&text),
            "url" => self.note.url = Some(text),
            "source" if sidenote_library::address::is_web(&text) => self.note.url = Some(text),
            "source" => self.source_key = Some(text),
            "pinned" => self.note.pinned = text == "true",
            "cornell" => self.note.cornell = (text == "true").then(Cornell::default),
            "citation-style" => self.note.style = Some(text),
            "sidenote-passage" => self.note.highlight = serde_json::from_str(&text).ok(),
            "sidenote-id" => self.id = Some(text),
            _ => return false,
        }
        true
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

/// Each property with the lines that continue it.
fn properties(head: &str) -> Vec<String> {
    let mut properties = Vec::<String>::new();
    for line in head.lines() {
        match properties.last_mut().filter(|_| line.starts_with([' ', '-', '\t'])) {
            Some(last) => last.extend([line, "\n"]),
            None => properties.push(format!("{line}\n")),
        }
    }
    properties
}

fn scalar(value: &str) -> String {
    let value = value.trim();
    let single_quoted = || Some(value.strip_prefix('\'')?.strip_suffix('\'')?.replace("''", "'"));
    serde_json::from_str(value).ok().or_else(single_quoted).unwrap_or_else(|| value.into())
}

fn list(value: &str) -> Vec<String> {
    serde_json::from_str(value).unwrap_or_else(|_| {
        let items = value.trim().trim_matches(['[', ']']).split([',', '\n']);
        items
            .map(|item| {
                scalar(item.trim().trim_start_matches("- ")).trim_start_matches('#').to_owned()
            })
            .filter(|item| !item.is_empty())
            .collect()
    })
}
