//! Importing and exporting.

use serde::{Deserialize, Serialize};
use sidenote_library::commands::Withdrawn;
use sidenote_model::exchange::{Format, Warning};
use sidenote_model::{Id, Listed};

use crate::{Route, messages};

/// Where `store::local` has the [`LastImport`].
pub const LAST_IMPORT: &str = "last-import";

messages! {
    ImportMessage via Route::Worker("library");

    /// What importing would do. Files travel as `blob:` addresses, as a message holds only 64 MB.
    PreviewImport { files: Vec<File> } -> Preview;
    /// Writes the next slice of the import `job`.
    ImportSlice { job: Id, files: Vec<File> } -> ImportProgress;
    /// Takes back the last import, whole or partial, if it is `job`.
    UndoImport { job: Id } -> Withdrawn;
}

messages! {
    ExportMessage via Route::Local("library");

    ExportSources { ids: Vec<Id>, format: Format } -> String;
    /// Markdown, with each source's notes.
    ExportLog { ids: Vec<Id> } -> String;
    /// A backup of these sources with their notes, text and collections.
    ExportBackup { ids: Vec<Id> } -> String;
    /// A listing's results. In CSV they have their cited-by count and PDF link.
    ExportListed { results: Vec<Listed>, format: Format } -> String;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub url: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub formats: Vec<String>,
    pub new: Sample<String>,
    pub duplicates: Sample<String>,
    /// Those of the new ones that may be duplicates.
    pub look_alikes: Sample<String>,
    /// Those whose key another work has.
    pub rekeyed: Sample<String>,
    /// Each with its file's name.
    pub unreadable: Sample<(String, Warning)>,
    pub warnings: Sample<(String, Warning)>,
}

/// How many there are, and the first of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample<T> {
    pub count: usize,
    pub first: Vec<T>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportProgress {
    pub added: usize,
    pub left: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LastImport {
    pub job: Id,
    pub name: String,
    pub progress: ImportProgress,
}

impl<T> Default for Sample<T> {
    fn default() -> Self {
        Self { count: 0, first: Vec::new() }
    }
}

impl<T> Sample<T> {
    pub fn add(&mut self, example: impl FnOnce() -> T) {
        const SHOWN: usize = 200;
        self.count += 1;
        self.first.extend((self.count <= SHOWN).then(example));
    }
}
