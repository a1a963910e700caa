//! Opening a PDF, and reading its streams and metadata.

mod metadata;
pub mod streams;

use hayro_syntax::{DecryptionError, LoadPdfError, Pdf};
use memchr::memmem;
pub use metadata::Metadata;

use crate::Unreadable;

/// How far into the file the header may be. Some servers put a message before it.
const HEADER_WINDOW: usize = 8192;

pub fn header_offset(bytes: &[u8]) -> Option<usize> {
    let start = &bytes[..bytes.len().min(HEADER_WINDOW)];
    memmem::find_iter(start, b"%PDF-").find(|at| bytes.get(at + 5).is_some_and(u8::is_ascii_digit))
}

pub fn open(mut bytes: Vec<u8>) -> Result<Pdf, Unreadable> {
    // The file's offsets count from its header.
    bytes.drain(..header_offset(&bytes).ok_or(Unreadable::NotPdf)?);
    if streams::has_oversized_index(&bytes) {
        return Err(Unreadable::Damaged);
    }
    let pdf = Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(DecryptionError::InvalidEncryption) | LoadPdfError::Invalid => {
            Unreadable::Damaged
        }
        LoadPdfError::Decryption(_) => Unreadable::Locked,
    })?;
    if pdf.pages().is_empty() { Err(Unreadable::Damaged) } else { Ok(pdf) }
}
