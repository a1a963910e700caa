//! Reading the input file and printing the result.

use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::path::Path;

use anyhow::{Context, Result};
use sidenote_formats::limits;

const MOST_PDF_BYTES: u64 = 2_000_000_000;

/// The file's bytes; `-` is standard input.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let named = || format!("cannot read {}", path.display());
    let input: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        let file = File::open(path).with_context(named)?;
        limits::check_size(file.metadata().with_context(named)?.len()).with_context(named)?;
        Box::new(file)
    };
    let mut bytes = Vec::new();
    input.take(limits::MOST_BYTES + 1).read_to_end(&mut bytes).with_context(named)?;
    limits::check_size(bytes.len() as u64).with_context(named)?;
    Ok(bytes)
}

/// A PDF file may exceed the limit on other input, as only a few of its pages are parsed.
pub fn read_page_or_pdf(path: &Path) -> Result<Vec<u8>> {
    let is_large_pdf = || -> std::io::Result<bool> {
        if !(limits::MOST_BYTES..=MOST_PDF_BYTES).contains(&path.metadata()?.len()) {
            return Ok(false);
        }
        let mut start = Vec::new();
        File::open(path)?.take(8192).read_to_end(&mut start)?;
        Ok(sidenote_pdf::is_pdf(&start))
    };
    if is_large_pdf().unwrap_or(false) {
        return std::fs::read(path).with_context(|| format!("cannot read {}", path.display()));
    }
    read(path)
}

/// A reader that stops early, such as `head`, is not a failure.
pub fn print(text: &str) -> Result<()> {
    match std::io::stdout().lock().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
