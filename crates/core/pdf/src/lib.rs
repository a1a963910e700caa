//! Recognises which work a PDF is, from the file alone.
//!
//! `file` opens it, `text` turns a page into lines with their places and sizes, and `recognise`
//! finds the title, authors and identifiers in those lines.

mod file;
mod recognise;
mod text;

use sidenote_model::exchange::PdfClues;

/// Enough to get past a cover and a blank page.
const PAGES_READ: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unreadable {
    #[error("This file is not a PDF.")]
    NotPdf,
    #[error("This PDF is locked. Open it with its password, and save a copy without one.")]
    Locked,
    #[error("This PDF is damaged. Try downloading it again.")]
    Damaged,
}

/// Copies the bytes, as the parser must own them. [`read_owned`] saves that copy.
pub fn read(bytes: &[u8]) -> Result<PdfClues, Unreadable> {
    file::header_offset(bytes).ok_or(Unreadable::NotPdf)?;
    read_owned(bytes.to_vec())
}

pub fn read_owned(bytes: Vec<u8>) -> Result<PdfClues, Unreadable> {
    let pdf = file::open(bytes)?;
    let first: Vec<_> = pdf.pages().iter().take(PAGES_READ).map(text::Page::read).collect();
    let last = || pdf.pages().last().map(text::Page::read);
    Ok(recognise::clues(&file::Metadata::read(&pdf), &first, last))
}

/// Whether the bytes have a PDF's header, which need not come first.
pub fn is_pdf(bytes: &[u8]) -> bool {
    file::header_offset(bytes).is_some()
}

#[deprecated(note = "use `read`, which says why a file is unreadable")]
pub fn clues(bytes: &[u8]) -> Option<PdfClues> {
    read(bytes).ok()
}
