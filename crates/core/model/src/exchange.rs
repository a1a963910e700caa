//! The words that importing and exporting share with the screens.

use serde::{Deserialize, Serialize};

/// What a list of sources can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    BibTex,
    BibLaTex,
    Ris,
    CslJson,
    Csv,
    ReadingList,
}

/// Something wrong in a file that was read all the same.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Warning {
    pub line: usize,
    pub message: String,
    /// An entry was left out.
    pub is_loss: bool,
}

/// What a PDF says about which work it is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PdfClues {
    pub doi: Option<String>,
    pub arxiv: Option<String>,
    pub title: Option<String>,
    pub author: Option<String>,
    /// The start of its text, against which a match by title is checked.
    pub opening: String,
    /// The work as the file alone describes it. It has no title if none was found.
    #[serde(default)]
    pub item: crate::Item,
}

/// The most that one import takes, so that no file can exhaust the memory.
pub const MOST_BYTES: u64 = 300_000_000;

#[derive(Debug, PartialEq, thiserror::Error)]
#[error(
    "The file is {} MB, and the limit is {} MB. Split it into smaller files.",
    .0.div_ceil(1_000_000),
    MOST_BYTES / 1_000_000
)]
pub struct TooLarge(pub u64);

pub fn check_size(bytes: u64) -> Result<(), TooLarge> {
    if bytes > MOST_BYTES { Err(TooLarge(bytes)) } else { Ok(()) }
}
