//! A source's PDFs, and places in them.

use serde::{Deserialize, Serialize};

use crate::merge_rule::{MergeRule, MergeRules};
use crate::record::is_default;
use crate::{Entity, Id};

/// The SHA-256 of a file's bytes, in hexadecimal. The bytes are stored once under it.
pub type Hash = String;

/// The largest file that Sidenote stores.
pub const MOST_BYTES: u64 = 600_000_000;

/// Says that a source has a PDF. Another device may have this record without the bytes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attachment {
    pub source: Id,
    pub hash: Hash,
    pub name: String,
    pub size: u64,
    /// Where it was downloaded from.
    #[serde(skip_serializing_if = "is_default")]
    pub url: Option<String>,
    /// Sidenote found it in a repository, so it may be a draft with pages of its own.
    #[serde(skip_serializing_if = "is_default")]
    pub is_free_copy: bool,
    /// 0 for a locked file that has not been opened yet.
    pub pages: u32,
    pub text: TextState,
    /// Each page's number as the file gives it, or an empty string where it gives none.
    #[serde(skip_serializing_if = "is_default")]
    pub labels: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub correction: Option<PageCorrection>,
    #[serde(skip_serializing_if = "is_default")]
    pub position: Option<Position>,
}

/// How much of a file search can find.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TextState {
    #[default]
    Whole,
    /// Some pages could not be read, or took too long.
    Partial,
    /// A scan.
    Absent,
    Locked,
}

/// The number that the user says is printed on one page. The other pages count on from it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PageCorrection {
    /// Pages count from 0, here and wherever a field is not called a label.
    pub page: u32,
    /// Empty if the file has no page numbers to cite.
    pub label: String,
}

/// Where reading stopped.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Position {
    pub page: u32,
    /// The point of that page at the view's top left, in the PDF's coordinates.
    pub point: [f64; 2],
    /// A factor, or a way to fit such as `page-width`.
    pub zoom: String,
    pub rotation: u16,
}

/// Where a highlight is in a PDF.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PdfPlace {
    pub file: Hash,
    pub shape: Shape,
    /// One for each line, in reading order.
    pub areas: Vec<Area>,
    /// Such as `104` or `104–105`. The worker keeps it in step with the file's numbering.
    #[serde(skip_serializing_if = "is_default")]
    pub printed_page: Option<String>,
    /// What a rectangle shows, as a PNG.
    #[serde(skip_serializing_if = "is_default")]
    pub image: Option<Hash>,
    /// The id of the file's own annotation that it was made from.
    #[serde(skip_serializing_if = "is_default")]
    pub adopted_from: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    #[default]
    Highlight,
    Underline,
    Rectangle,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Area {
    pub page: u32,
    /// Left, bottom, right and top, in the PDF's coordinates.
    pub rect: [f64; 4],
}

impl TextState {
    /// What the user should know, if anything.
    pub fn warning(self) -> Option<&'static str> {
        match self {
            Self::Whole => None,
            Self::Partial => Some("Some pages could not be read, so search misses them."),
            Self::Absent => Some("This is a scan with no text, so search cannot look inside it."),
            Self::Locked => Some("This PDF needs a password, so search cannot look inside it."),
        }
    }
}

impl Entity for Attachment {
    const KIND: &'static str = "file";
    const MERGE_RULES: MergeRules = &[("/position", MergeRule::Automatic)];
}
