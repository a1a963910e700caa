//! A page's text as it is laid out. Distances are in points, from the top left of the upright page.

use serde::{Deserialize, Serialize};
use sidenote_model::file::TextState;

/// What pdf.js read from a whole file.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct PdfText {
    pub page_count: u32,
    /// Pages that could not be read are missing.
    pub pages: Vec<Page>,
    /// The file's own page labels, if it has any.
    pub labels: Vec<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Page {
    pub index: u32,
    pub height: f64,
    /// In the order in which the file draws them, which is nearly always the reading order.
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Line {
    pub text: String,
    pub left: f64,
    pub right: f64,
    pub baseline: f64,
    /// Of the type in which most of it is set.
    pub size: f64,
    /// Such as a stamp in the margin.
    pub is_sideways: bool,
}

impl PdfText {
    pub fn state(&self) -> TextState {
        // A library's cover page or stamp does not make a scan searchable.
        let with_text = self.pages.iter().filter(|page| page.has_text()).count();
        if self.pages.len() < self.page_count as usize {
            TextState::Partial
        } else if with_text == 0 || with_text == 1 && self.pages.len() > 3 {
            TextState::Absent
        } else {
            TextState::Whole
        }
    }
}

impl Page {
    fn has_text(&self) -> bool {
        self.lines.iter().any(|line| !line.is_sideways && line.text.contains(char::is_alphabetic))
    }
}

impl Line {
    pub(crate) fn shares_column_with(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right
    }
}

/// Whether two copies of a file have this page alike, apart from a stamp or recognised text.
pub fn is_same_page(old: &str, new: &str) -> bool {
    let [old, new] = [old, new].map(|text| text.split_whitespace().collect::<Vec<_>>());
    let same_start = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
    let same_end = old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
    const LONGEST_STAMP: usize = 40;
    let shared = same_start.max(same_end);
    let differing = old.len().max(new.len()) - shared;
    old.is_empty() || differing <= LONGEST_STAMP && shared > differing
}
