//! What an import refuses, so that no file can exhaust the memory or the stack.

pub use sidenote_model::exchange::{MOST_BYTES, TooLarge, check_size};

/// Of braces in a BibTeX value, elements in XML, and arrays and objects in JSON.
pub const MOST_NESTING: usize = 100;
