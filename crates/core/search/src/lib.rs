//! The full-text index, and the filtered and sorted lists drawn from it.
//!
//! The index is a stack of immutable segments. A change adds a small one, and neighbours of like
//! size merge, so little is written for each change and nothing is rebuilt on opening.

mod document;
mod index;
mod list;
mod matching;
mod postings;
mod query;
mod segment;
mod snippet;
mod words;

pub use document::{Document, Entry, Kind, note_text, source_text};
pub use index::Index;
pub use segment::Segment;
pub use snippet::{best_page, snippet};

/// Changes whenever stored segments can no longer be used, which has the index built again.
pub const FORMAT: u32 = 3;
