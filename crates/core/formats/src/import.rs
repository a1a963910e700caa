//! Reading a file of any format. One bad entry costs a warning, never the file.

use sidenote_model::Source;
use sidenote_model::backup::BackupError;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::limits::{self, TooLarge};
use crate::{Warning, bibtex, csv, decode, endnote_xml, fields, json, tagged};

#[derive(Debug, Default)]
pub struct Import {
    /// The name of the format that was found.
    pub format: &'static str,
    pub entries: Vec<Entry>,
    pub warnings: Vec<Warning>,
}

#[derive(Debug, Default)]
pub struct Entry {
    pub source: Source,
    /// The names of the collections it belongs in.
    pub groups: Vec<String>,
}

#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    #[error(transparent)]
    Backup(#[from] BackupError),
    #[error("The file is empty.")]
    Empty,
    #[error(
        "This is {0}, not a bibliography. Export your references as BibTeX or RIS, and import that."
    )]
    Binary(&'static str),
    #[error(
        "No references were found. Sidenote reads BibTeX, BibLaTeX, RIS, CSL-JSON, PubMed NBIB, EndNote (tagged and XML), and CSV with a Title column."
    )]
    Unknown,
    #[error("Line {0} is nested more than {most} levels deep, which is the limit.", most = limits::MOST_NESTING)]
    TooDeep(usize),
    #[error("Nothing could be read. Line {}: {}", .0.line, .0.message)]
    Unreadable(Warning),
}

impl Import {
    pub(crate) fn new(format: &'static str) -> Self {
        Self { format, ..Self::default() }
    }

    pub(crate) fn add(&mut self, mut source: Source, groups: Vec<String>) {
        fields::tidy(&mut source);
        self.entries.push(Entry { source, groups });
    }

    pub(crate) fn warn(&mut self, line: usize, message: impl Into<String>) {
        self.warnings.push(Warning { line, message: message.into(), is_loss: false });
    }

    pub(crate) fn report_lost_entry(&mut self, line: usize, message: impl Into<String>) {
        self.warnings.push(Warning { line, message: message.into(), is_loss: true });
    }
}

/// Detects the encoding and the format from the content.
pub fn read(bytes: &[u8]) -> Result<Import, ReadError> {
    limits::check_size(bytes.len() as u64)?;
    let signatures = [
        (&b"%PDF"[..], "a PDF"),
        (b"PK\x03\x04", "a zip archive or an Office file"),
        (b"\x1f\x8b", "a gzip archive"),
        (b"SQLite", "a database"),
    ];
    if let Some((_, kind)) = signatures.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(ReadError::Binary(kind));
    }
    let decoded = decode::text(bytes);
    let mut text = decoded.text;
    if text.contains(['\r', '\u{feff}', '\u{1a}', '\0']) {
        text = text
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace(['\u{feff}', '\u{1a}', '\0'], "")
            .into();
    }
    if !text.is_ascii() && !is_nfc(&text) {
        text = text.nfc().collect::<String>().into();
    }
    // References pasted from a chat or a wiki come in a code fence.
    if text.trim_start().starts_with("```") {
        text = text
            .lines()
            .map(|line| if line.starts_with("```") { "" } else { line })
            .collect::<Vec<_>>()
            .join("\n")
            .into();
    }
    let mut import = detect_and_read(&text)?;
    let line_of = |found: Option<usize>| Lines::new(&text).at(found.unwrap_or(0));
    if decoded.is_lossy {
        import.warn(
            line_of(text.find('\u{fffd}')),
            format!("Some bytes are not valid {}, and show as “\u{fffd}”.", decoded.encoding),
        );
    } else if decoded.is_guess {
        let message = format!(
            "The file is not UTF-8, and was read as {}. If accents look wrong, save it as UTF-8.",
            decoded.encoding
        );
        import.warn(line_of(text.find(|c: char| !c.is_ascii())), message);
    }
    import.warnings.sort_by_key(|warning| warning.line);
    match import.warnings.iter().find(|warning| warning.is_loss) {
        Some(first) if import.entries.is_empty() => Err(ReadError::Unreadable(first.clone())),
        _ => Ok(import),
    }
}

fn detect_and_read(text: &str) -> Result<Import, ReadError> {
    let start = text.trim_start();
    if start.is_empty() {
        return Err(ReadError::Empty);
    }
    if json::is_json(start) {
        return json::read(text);
    }
    if start.starts_with('<') && text.contains("<record") {
        return endnote_xml::read(text);
    }
    if let Some(import) = csv::read(text) {
        return Ok(import);
    }
    // A note in one format may quote another, so the first sign decides.
    for line in text.lines() {
        if let Some(dialect) = tagged::Dialect::starting(line) {
            return Ok(tagged::read(text, dialect));
        }
        if bibtex::starts_entry(line.trim_start()) {
            return Ok(bibtex::read(text));
        }
    }
    Some(bibtex::read(text)).filter(|import| !import.entries.is_empty()).ok_or(ReadError::Unknown)
}

/// Line numbers for offsets that only grow, in linear time.
pub(crate) struct Lines<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    pub fn at(&mut self, offset: usize) -> usize {
        if let Some(passed) = self.text.get(self.offset..offset) {
            self.line += passed.iter().filter(|byte| **byte == b'\n').count();
            self.offset = offset;
        }
        self.line
    }
}
