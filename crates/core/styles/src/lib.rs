//! Reads the pack of CSL styles and locales that `scripts/styles` writes.
//!
//! `styles.tsv` and `locales.tsv` list what there is. The XML is spread over 256 shards by a hash
//! of its name, each member compressed alone, so one style costs one small read and one inflation.

mod index;
mod pack;

pub use index::{Index, Language, Listing, languages};
pub use pack::{Error, Files, StyleFile, block_on, locale, style};

pub const STYLE_INDEX: &str = "styles.tsv";
pub const LOCALE_INDEX: &str = "locales.tsv";
