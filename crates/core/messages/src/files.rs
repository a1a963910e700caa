//! Storing PDFs.

use serde::{Deserialize, Serialize};
use sidenote_library::commands::Filed;
use sidenote_model::Id;

use crate::{Route, messages, settings};

messages! {
    FileMessage via Route::Worker("capture");

    /// Files a PDF under the source that it is, as one step of the undoable action `action`.
    AddPdf { file: Upload, action: Id, looks_up: bool } -> AddedPdf;
    AttachPdf { file: Upload, source: Id } -> Filed;
    /// Answers with how many highlights stay with the old file. It is kept as the action `action`.
    ReplacePdf { file: Upload, old: Id, action: Id } -> usize;
    /// Stores the source's PDF from its own address, or else a free copy.
    DownloadPdf { source: Id } -> ();
}

/// The topic of changes to [`Download`]s.
pub const DOWNLOADS: &str = "pdf-download";

/// A file that a page holds. Its bytes never travel in a message.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Upload {
    pub name: String,
    /// A `blob:` address.
    pub url: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AddedPdf {
    pub filed: Filed,
    /// Why the user should look at it.
    pub doubt: Option<String>,
}

/// How fetching a source's PDF stands. It is in session storage under [`Download::key`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Download {
    Running,
    Failed(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Pdfs {
    /// Whether PDF tabs open in Sidenote's reader, where Chrome allows that.
    pub opens_tabs: bool,
    pub downloads_on_saving: bool,
    pub downloads_on_automatic_capture: bool,
}

impl Download {
    pub fn key(source: &str) -> String {
        format!("{DOWNLOADS}-{source}")
    }
}

impl Default for Pdfs {
    fn default() -> Self {
        Self { opens_tabs: true, downloads_on_saving: true, downloads_on_automatic_capture: false }
    }
}

settings!(Pdfs, "pdfs");
