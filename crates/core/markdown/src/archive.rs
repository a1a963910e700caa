//! Zip files.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

/// The most that one archive may unpack to.
const MOST_BYTES: u64 = 200_000_000;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("This is not a readable zip file: {0}.")]
    Zip(#[from] zip::result::ZipError),
    #[error("This zip file is damaged: {0}.")]
    Io(#[from] std::io::Error),
    #[error("This zip file holds more than 200 MB of notes. Split it, and import the parts.")]
    TooLarge,
}

pub fn pack(files: impl IntoIterator<Item = (String, String)>) -> Result<Vec<u8>, Error> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        writer.start_file(name, SimpleFileOptions::default())?;
        writer.write_all(text.as_bytes())?;
    }
    Ok(writer.finish()?.into_inner())
}

/// The files whose path is wanted, with their bytes.
pub fn unpack(
    bytes: &[u8],
    is_wanted: impl Fn(&str) -> bool,
) -> Result<Vec<(String, Vec<u8>)>, Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let (mut files, mut left) = (Vec::new(), MOST_BYTES);
    for index in 0..archive.len() {
        let file = archive.by_index(index)?;
        let name = String::from_utf8_lossy(file.name_raw()).into_owned();
        if file.is_file() && is_wanted(&name) {
            let mut bytes = Vec::new();
            left = left
                .checked_sub(file.take(left + 1).read_to_end(&mut bytes)? as u64)
                .ok_or(Error::TooLarge)?;
            files.push((name, bytes));
        }
    }
    Ok(files)
}
