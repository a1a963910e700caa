//! The user's actions on the library. Each is one commit, whether or not the panel stays open.

use serde::{Deserialize, Serialize};
use sidenote_library::commands::{Command, RestoreCounts, RestoreMode, Withdrawn};
use sidenote_library::duplicates::DuplicateSet;
use sidenote_model::{Id, Item, Millis};

use crate::{Route, messages};

/// Starts the keys in `store::local` of each [`Action`], and is the topic of their changes.
pub const ACTIONS: &str = "action/";
/// Starts the keys in `store::local` of what it takes to undo each action.
pub const JOURNALS: &str = "journal/";
/// Set in `store::local` by an upgrade of the database, until [`Repair`] has run.
pub const NEEDS_REPAIR: &str = "needs-repair";

messages! {
    LibraryMessage via Route::Worker("library");

    /// With a label, it is kept as the action `id`, which can be undone. Answers as `Command::plan`.
    Run { id: Id, label: Option<String>, command: Command } -> usize;
    Undo { id: Id } -> Withdrawn;
    /// `url` is a `blob:` address, as a message holds only 64 MB.
    PreviewRestore { url: String } -> RestorePreview;
    RestoreBackup { id: Id, url: String, mode: RestoreMode } -> RestoreCounts;
    FindDuplicates {} -> Vec<DuplicateSet>;
    Repair {} -> ();
    /// The romanising tables are large, so the panel asks for this.
    SuggestKey { item: Item } -> String;
}

/// Something that the user did, and can still undo.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Action {
    pub id: Id,
    pub label: String,
    pub at: Millis,
    /// For a message that is sent twice.
    pub reply: serde_json::Value,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RestorePreview {
    pub exported: Millis,
    /// How many records of each kind.
    pub holds: Vec<(String, usize)>,
    pub merge: RestoreCounts,
    /// `None` for a part of a library.
    pub replace: Option<RestoreCounts>,
}
