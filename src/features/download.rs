//! Saving an export as a dated file.

use sidenote_browser::clock::today;
use sidenote_model::exchange::Format;

use crate::prelude::*;

pub fn download_sources(stem: &str, format: Format, content: &str) -> Result<()> {
    let (ending, media_type) = match format {
        Format::BibTex | Format::BibLaTex => ("bib", "application/x-bibtex"),
        Format::Ris => ("ris", "application/x-research-info-systems"),
        Format::CslJson => ("json", "application/json"),
        Format::Csv => ("csv", "text/csv"),
        Format::ReadingList => ("txt", "text/plain"),
    };
    download_text(stem, ending, media_type, content)
}

pub fn download_text(stem: &str, ending: &str, media_type: &str, content: &str) -> Result<()> {
    file::download(&format!("sidenote-{stem}-{}.{ending}", today()), media_type, content.as_bytes())
}
