//! Formatting citations.

use serde::{Deserialize, Serialize};
use sidenote_model::Source;

use crate::{Route, messages};

messages! {
    CiteMessage via Route::Local("cite");

    /// One source's bibliography entry. Without `style`, in the default one.
    FormatEntry { source: Source, style: Option<String> } -> Formatted;
}

/// The styles offered first, as (id, name).
pub const COMMON_STYLES: [(&str, &str); 8] = [
    ("apa", "APA 7"),
    ("modern-language-association", "MLA 9"),
    ("chicago-author-date", "Chicago (author-date)"),
    ("chicago-notes-bibliography", "Chicago (notes)"),
    ("ieee", "IEEE"),
    ("harvard-cite-them-right", "Harvard"),
    ("nlm-citation-sequence", "Vancouver"),
    (BIBTEX, "BibTeX"),
];

/// Usable wherever a style's id is.
pub const BIBTEX: &str = "bibtex";

/// The same text twice, for the clipboard. `html` is escaped, and safe to show.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Formatted {
    pub text: String,
    pub html: String,
}
