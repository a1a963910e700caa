//! Sources, and what files them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::citation::EditedEntry;
use crate::note::Color;
use crate::record::is_default;
use crate::{Entity, Id, Item, Millis};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Source {
    pub item: Item,
    /// The citation key, unique in the library.
    pub key: String,
    /// Keys of sources merged into this one. They still cite it.
    #[serde(skip_serializing_if = "is_default")]
    pub other_keys: Vec<String>,
    /// Fields of `item` that the user changed. A new capture leaves them alone.
    #[serde(skip_serializing_if = "is_default")]
    pub edited: Vec<String>,
    /// Addresses it was saved from, besides the item's own `URL`.
    #[serde(skip_serializing_if = "is_default")]
    pub addresses: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub pdf_url: Option<String>,
    /// Of the item in the user's Zotero library that it was imported from.
    #[serde(skip_serializing_if = "is_default")]
    pub zotero_key: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub tags: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub collections: Vec<Id>,
    #[serde(skip_serializing_if = "is_default")]
    pub status: Status,
    #[serde(skip_serializing_if = "is_default")]
    pub archived: bool,
    /// As a registry said when it was last asked.
    #[serde(skip_serializing_if = "is_default")]
    pub is_retracted: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub progress: Option<Progress>,
    /// Its bibliography entries that the user reworded, by style id.
    #[serde(skip_serializing_if = "is_default")]
    pub edited_entries: BTreeMap<String, EditedEntry>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    #[default]
    ToRead,
    Reading,
    Paused,
    Done,
}

/// How far the user has read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    pub percent: u8,
    /// The words at the top of the view, which outlast a change of layout.
    pub anchor: String,
    pub at: Millis,
}

/// A source's readable text. Its record has the source's id.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Article {
    pub markdown: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Collection {
    pub name: String,
}

/// The colour chosen for a tag. Its record has the tag's name as its id.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct TagColor {
    pub color: Color,
}

impl Source {
    pub fn display_title(&self) -> String {
        let title = Some(self.item.plain_title()).filter(|title| !title.is_empty());
        title.or_else(|| self.item.text("URL")).unwrap_or_else(|| "Untitled".into())
    }
}

impl Status {
    pub const ALL: [Self; 4] = [Self::ToRead, Self::Reading, Self::Paused, Self::Done];

    pub fn label(self) -> &'static str {
        match self {
            Self::ToRead => "To read",
            Self::Reading => "Reading",
            Self::Paused => "Paused",
            Self::Done => "Done",
        }
    }
}

impl Entity for Source {
    const KIND: &'static str = "source";
}

impl Entity for Article {
    const KIND: &'static str = "article";
}

impl Entity for Collection {
    const KIND: &'static str = "collection";
}

impl Entity for TagColor {
    const KIND: &'static str = "tag";
}
