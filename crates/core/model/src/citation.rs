//! What a document cites, and the styled text that comes back.

use serde::{Deserialize, Serialize};

/// One work, cited once.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Cite {
    /// The work's place in the list that comes with the citations.
    pub item: usize,
    /// Such as `12-15`, or `chap. 3` when `label` is empty.
    pub locator: String,
    /// A CSL locator type, such as `chapter`. Empty means a page.
    pub label: String,
    pub prefix: String,
    pub suffix: String,
    pub mode: CiteMode,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CiteMode {
    /// `(Okoro, 2020)`
    #[default]
    Normal,
    /// `(2020)`
    SuppressAuthor,
    /// `Okoro (2020)`
    Narrative,
}

/// The cites that share one pair of brackets, or one footnote.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Cluster {
    pub cites: Vec<Cite>,
    /// The footnote it stands in. Without one, a note style gives it the next number.
    pub note: Option<u32>,
}

/// A run of text in one format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Span {
    pub text: String,
    pub italic: bool,
    pub bold: bool,
    pub small_caps: bool,
    pub underline: bool,
    pub superscript: bool,
    pub subscript: bool,
}

/// How a style wants its bibliography set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct BibliographyLayout {
    pub hanging_indent: bool,
    /// Entries start with a label, such as `[1]`, and the rest lines up after it.
    pub second_field_align: bool,
    /// In lines.
    pub line_spacing: u8,
    /// In lines.
    pub entry_spacing: u8,
}

impl Cite {
    pub fn of(item: usize) -> Self {
        Self { item, ..Self::default() }
    }
}

impl Cluster {
    pub fn of(cites: Vec<Cite>) -> Self {
        Self { cites, note: None }
    }
}

/// The user's own wording of a source's entry in one style.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct EditedEntry {
    pub spans: Vec<Span>,
    /// The style's text when the edit was made. If it differs now, the metadata has changed.
    pub generated: String,
}

/// Something that was copied, for the history.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CopiedCitation {
    pub text: String,
    pub html: String,
    /// What it was, such as "In-text".
    pub form: String,
}

impl crate::Entity for CopiedCitation {
    const KIND: &'static str = "copied-citation";
}
