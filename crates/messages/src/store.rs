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
    /// Adds a slice of a backup's records, leaving alone those that are newer here unless `replace`.
    RestoreRecords { records: Vec<Record>, replace: bool } -> Restored;
}

/// What to do with a work that the library has already.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum IfKnown {
    /// Take the new metadata, except where the user edited it, and bring it back from the trash.
    Refresh,
    /// Only bring it back from the trash.
    Keep,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Added {
    pub record: Record<Source>,
    pub is_new: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Restored {
    pub added: usize,
    pub updated: usize,
    pub unchanged: usize,
}

/// What the worker announces after each commit.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Changed {
    pub kinds: Vec<String>,
    /// Empty when there are too many to list: then any record of those kinds may have changed.
    pub ids: Vec<Id>,
}
