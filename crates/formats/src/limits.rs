//! What an import refuses, so that no file can exhaust the memory or the stack.

pub const MOST_BYTES: u64 = 500_000_000;
/// Of braces in a BibTeX value, elements in XML, and arrays and objects in JSON.
pub const MOST_NESTING: usize = 100;

#[derive(Debug, PartialEq, thiserror::Error)]
#[error(
    "The file is {} MB, and the limit is {} MB. Split it into smaller files.",
    .0.div_ceil(1_000_000),
    MOST_BYTES / 1_000_000
)]
pub struct TooLarge(pub u64);

pub fn check_size(bytes: u64) -> Result<(), TooLarge> {
    if bytes > MOST_BYTES { Err(TooLarge(bytes)) } else { Ok(()) }
}
