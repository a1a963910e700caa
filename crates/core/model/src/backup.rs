//! The backup file: every record, under a format version.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{Entity, Millis, Note, Record, Source};

pub const FORMAT: &str = "sidenote-backup";
pub const VERSION: u32 = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Backup {
    pub format: String,
    pub version: u32,
    pub exported: Millis,
    pub records: Vec<Record>,
    /// Stored text that could not be read as a record, kept so that it can be mended by hand.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unreadable: Vec<String>,
    /// Whether it holds a whole library, as an export of some notes or sources does not.
    #[serde(default)]
    pub whole: bool,
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum BackupError {
    #[error("This file is not a Sidenote backup.")]
    NotABackup,
    #[error("This backup has format version {0}, from a newer Sidenote. Update Sidenote first.")]
    Newer(u32),
    #[error("This backup is damaged: {0}.")]
    Damaged(String),
}

impl Backup {
    /// A part of a library.
    pub fn new(exported: Millis, records: Vec<Record>) -> Self {
        let (format, unreadable) = (FORMAT.into(), Vec::new());
        Self { format, version: VERSION, exported, records, unreadable, whole: false }
    }

    pub fn parse(text: &str) -> Result<Self, BackupError> {
        let damaged = |error: serde_json::Error| BackupError::Damaged(error.to_string());
        let file: Value = match serde_json::from_str(text.trim_start_matches('\u{feff}')) {
            Ok(file) => file,
            Err(error) if text.contains(FORMAT) => return Err(damaged(error)),
            Err(_) => return Err(BackupError::NotABackup),
        };
        if file["format"] != FORMAT {
            return Err(BackupError::NotABackup);
        }
        // The version comes first, as a newer one may hold records that this one cannot read.
        let version = serde_json::from_value(file["version"].clone()).map_err(damaged)?;
        if version > VERSION {
            return Err(BackupError::Newer(version));
        }
        // In version 1, a whole backup always has this list, and an export never has.
        let is_whole_by_shape = version == 1 && file.get("unreadable").is_some();
        let mut backup: Self = serde_json::from_value(file).map_err(damaged)?;
        backup.whole |= is_whole_by_shape;
        for record in &backup.records {
            check(record).map_err(|error| {
                BackupError::Damaged(format!("{error}, in the {} {}", record.kind, record.id))
            })?;
        }
        Ok(backup)
    }
}

/// Stored text as a record that a backup can hold.
pub fn read_record(text: &str) -> serde_json::Result<Record> {
    let record = serde_json::from_str(text)?;
    check(&record).map(|()| record)
}

fn check(record: &Record) -> serde_json::Result<()> {
    match record.kind.as_str() {
        _ if record.is_purged() => Ok(()),
        Source::KIND => record.typed::<Source>().map(drop),
        Note::KIND => record.typed::<Note>().map(drop),
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_export_of_version_1_is_told_from_a_whole_backup() {
        let start = r#"{"format":"sidenote-backup","version":1,"exported":0,"records":[]"#;
        assert!(Backup::parse(&format!(r#"{start},"unreadable":[]}}"#)).unwrap().whole);
        assert!(!Backup::parse(&format!("{start}}}")).unwrap().whole);
    }

    #[test]
    fn a_bad_backup_is_refused_with_the_reason() {
        let good = serde_json::to_string(&Backup::new(0, vec![Record::default()])).unwrap();
        assert_eq!(Backup::parse(&good).unwrap().records.len(), 1);
        assert!(matches!(Backup::parse(&good[..good.len() - 9]), Err(BackupError::Damaged(_))));
        let newer = r#"{"format":"sidenote-backup","version":3,"records":7}"#;
        assert_eq!(Backup::parse(newer), Err(BackupError::Newer(3)));
        assert_eq!(Backup::parse("[]"), Err(BackupError::NotABackup));
    }
}
