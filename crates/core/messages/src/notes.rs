//! Rendering, exporting and importing notes. In the worker, so that none of it holds up typing.

use serde::{Deserialize, Serialize};
use sidenote_model::Id;

use crate::{Route, messages};

messages! {
    NotesMessage via Route::Worker("typeset");

    RenderMarkdown { text: String, style: Option<String>, purpose: Purpose } -> Rendered;
    /// A note with its citations formatted, for the clipboard.
    RenderForCopy { id: Id } -> crate::cite::Formatted;
    /// Several notes become the chapters of one document, where the format has documents.
    ExportNotes { ids: Vec<Id>, title: String, style: Option<String>, format: NoteFormat } -> File;
    /// A .md or .txt file, or a zip of them.
    ImportNotes { file: File } -> ImportedNotes;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Purpose {
    #[default]
    Note,
    /// Without the bibliography.
    Card,
    /// A saved page's text, which has no citations of ours.
    Article,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rendered {
    /// Safe HTML, one element each.
    pub blocks: Vec<String>,
    /// For each check box in order, the byte at which its `[` is.
    pub tasks: Vec<usize>,
    pub unknown_keys: Vec<String>,
    /// The titles of the retracted works that it cites.
    pub retracted: Vec<String>,
    /// Why the citations are left as they were typed.
    pub problem: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum NoteFormat {
    Docx,
    Markdown,
    Pandoc,
    Html,
    Text,
    Json,
    Csv,
    Obsidian,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub media_type: String,
    #[serde(with = "as_base64")]
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportedNotes {
    pub added: Vec<Id>,
    pub known: usize,
    /// The files with bytes that their encoding does not have.
    pub garbled: Vec<String>,
}

mod as_base64 {
    use base64::prelude::{BASE64_STANDARD, Engine};
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&BASE64_STANDARD.encode(bytes))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
        BASE64_STANDARD.decode(String::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
