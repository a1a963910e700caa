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
}
