//! Notes. A highlight is a note that points at a passage.

use serde::{Deserialize, Serialize};

use crate::record::is_default;
use crate::{Entity, Id};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Note {
    /// Empty means that the body's first line stands in.
    #[serde(skip_serializing_if = "is_default")]
    pub title: String,
    /// Markdown.
    pub body: String,
    #[serde(skip_serializing_if = "is_default")]
    pub source: Option<Id>,
    /// The page it was written beside.
    #[serde(skip_serializing_if = "is_default")]
    pub url: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub highlight: Option<Highlight>,
    #[serde(skip_serializing_if = "is_default")]
    pub cornell: Option<Cornell>,
    #[serde(skip_serializing_if = "is_default")]
    pub tags: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub pinned: bool,
    /// The style of its citations, where that is not the default one.
    #[serde(skip_serializing_if = "is_default")]
    pub style: Option<String>,
}

/// A passage, with enough around it to find it again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Highlight {
    pub exact: String,
    pub prefix: String,
    pub suffix: String,
    /// Where it began in the page's text, in UTF-16 units.
    pub start: u32,
    pub color: Color,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Color {
    #[default]
    Yellow,
    Green,
    Blue,
    Pink,
    Purple,
}

/// The two parts of a Cornell sheet beside the note's body.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Cornell {
    pub cues: String,
    pub summary: String,
}

impl Note {
    pub fn display_title(&self) -> String {
        let quote = self.highlight.as_ref().map_or("", |highlight| &highlight.exact);
        let lines = [self.title.as_str(), &self.body, quote].into_iter().flat_map(str::lines);
        let mut lines = lines.map(|line| line.trim_start_matches(['#', '>', '-', ' ']).trim());
        lines.find(|line| !line.is_empty()).unwrap_or("Untitled").chars().take(80).collect()
    }
}

impl Color {
    pub const ALL: [Self; 5] = [Self::Yellow, Self::Green, Self::Blue, Self::Pink, Self::Purple];

    pub fn name(self) -> &'static str {
        match self {
            Self::Yellow => "yellow",
            Self::Green => "green",
            Self::Blue => "blue",
            Self::Pink => "pink",
            Self::Purple => "purple",
        }
    }
}

impl Entity for Note {
    const KIND: &'static str = "note";
}
