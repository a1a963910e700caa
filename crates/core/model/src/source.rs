//! Sources, and what files them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::citation::EditedEntry;
use crate::merge_rule::{MergeRule, MergeRules};
use crate::note::Color;
use crate::record::is_default;
use crate::{Entity, Id, Item, Millis};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Source {
    pub item: Item,
    /// The citation key, unique in the library.
    pub key: String,
    /// Keys that it had before, and those of sources merged into it. They still cite it.
    #[serde(skip_serializing_if = "is_default")]
    pub other_keys: Vec<String>,
    /// Fields of `item` that the user changed. A new capture does not fill one that was emptied.
    #[serde(skip_serializing_if = "is_default")]
    pub edited: Vec<String>,
    /// Addresses it was saved from. The item's own `URL` is among them only if others may share it.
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
    /// Look-alikes that the user has called different works.
    #[serde(skip_serializing_if = "is_default")]
    pub distinct_from: Vec<Id>,
    /// Set on a duplicate in the trash. Its keys are then the other source's.
    #[serde(skip_serializing_if = "is_default")]
    pub merged_into: Option<Id>,
}

/// Reserves the keys of a source that was erased while notes cited it, for that work alone.
/// Its record has the source's id.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RetiredKeys {
    pub keys: Vec<String>,
    /// Enough to recognise the work if it is saved again.
    pub item: Item,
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

    /// Every key that cites it, its own first.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        let all = [&self.key].into_iter().chain(&self.other_keys);
        all.map(String::as_str).filter(|key| !key.is_empty())
    }

    pub fn has_key(&self, key: &str) -> bool {
        self.keys().any(|own| is_same_key(own, key))
    }

    pub fn add_alias(&mut self, key: &str) {
        if !self.has_key(key) {
            self.other_keys.push(key.into());
        }
    }
}

/// BibTeX ignores case in keys.
pub fn is_same_key(a: &str, b: &str) -> bool {
    a == b || a.to_lowercase() == b.to_lowercase()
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
    const MERGE_RULES: MergeRules = &[("/progress", MergeRule::Automatic)];
}

impl Entity for RetiredKeys {
    const KIND: &'static str = "retired-keys";
}

impl Entity for Article {
    const KIND: &'static str = "article";
    const MERGE_RULES: MergeRules = &[("/markdown", MergeRule::Automatic)];
}

impl Entity for Collection {
    const KIND: &'static str = "collection";
}

impl Entity for TagColor {
    const KIND: &'static str = "tag";
}
