//! Bibliography files in and out. Plain Rust with no I/O.

pub mod bibtex;
pub mod csv;
pub mod decode;
pub mod limits;

mod endnote_xml;
mod fields;
mod import;
mod json;
mod keys;
mod reading_list;
mod ris;
mod tagged;

pub use import::{Entry, Import, ReadError, read};
pub use reading_list::research_log;
use sidenote_model::Source;
pub use sidenote_model::exchange::{Format, Warning};

/// The [`Import::format`] of a backup.
pub const BACKUP: &str = "Sidenote backup";

/// The sources as a file. A backup and a research log hold more than sources, and are made elsewhere.
pub fn write(sources: &[Source], format: Format) -> String {
    let joined = with_whole_titles(sources, format);
    let sources = joined.as_deref().unwrap_or(sources);
    match format {
        Format::BibTex => bibtex::write(sources, bibtex::Dialect::BibTex),
        Format::BibLaTex => bibtex::write(sources, bibtex::Dialect::BibLaTex),
        Format::Ris => ris::write(sources),
        Format::CslJson => json::write(sources),
        Format::Csv => csv::write(sources),
        Format::ReadingList => reading_list::plain(sources),
    }
}

/// A copy, where the format has no place for a subtitle that some source has.
fn with_whole_titles(sources: &[Source], format: Format) -> Option<Vec<Source>> {
    let has_a_place = matches!(format, Format::BibLaTex | Format::CslJson);
    if has_a_place || sources.iter().all(|source| source.item.text("subtitle").is_none()) {
        return None;
    }
    let mut sources = sources.to_vec();
    sources.iter_mut().for_each(|source| source.item.join_subtitle());
    Some(sources)
}
