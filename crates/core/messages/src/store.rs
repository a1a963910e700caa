//! Writing to the library.

use serde::{Deserialize, Serialize};
use sidenote_library::revise::Edit;
use sidenote_model::{Id, Record, Source};

use crate::{Route, messages};

messages! {
    StoreMessage via Route::Worker("core");

    /// Applies all the edits or none, and answers once they are on disk.
    Write { edits: Vec<Edit> } -> ();
    /// The same for one edit, answering with the record as it then stands.
    WriteOne { edit: Edit } -> Option<Record>;
    /// Adds each source with a unique citation key, unless the library has that work already.
    AddSources { sources: Vec<Source>, known: IfKnown } -> Vec<Added>;
    /// The same for the source that was read from the page at `url`.
    AddPage { source: Source, url: String, known: IfKnown } -> Added;
}

/// What to do with a work that the library has already.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfKnown {
    /// Fill its empty fields from the page, and bring it back from the trash.
    Refresh,
    /// Only bring it back from the trash.
    Keep,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Added {
    pub record: Record<Source>,
    pub is_new: bool,
}

/// What the worker announces after each commit.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Changed {
    pub kinds: Vec<String>,
    /// Empty when there are too many to list: then any record of those kinds may have changed.
    pub ids: Vec<Id>,
}
