//! What the user can do to the library. Each action is one planner, and so one commit.

mod add;
mod files;
mod filing;
mod import;
mod links;
mod merge;
mod newer;
mod recognise;
mod references;
mod rename_key;
mod repair;
mod restore;
mod shared_keys;
mod trash;
mod undo;
mod withdraw;

pub use add::{Arrival, add_source};
pub use files::{Filed, add_pdf, attach, replace_file, source_of_pdf, source_with_file};
pub use filing::Filing;
pub use import::{ImportPlan, Placed, reclaim_keys};
pub use links::linked_note;
pub use merge::Merge;
pub use recognise::{
    is_known_page, source_at, source_from_zotero_key, source_like, source_of_page,
};
pub use references::source_in_reference;
pub use repair::repair;
pub use restore::{RestoreCounts, RestoreMode, is_shown_kind, restore};
use serde::{Deserialize, Serialize};
pub use shared_keys::{SyncLog, settle_shared_keys};
use sidenote_model::Id;
pub use undo::Journal;
pub use withdraw::{Withdrawn, withdraw_import};

use crate::plan::{Key, Plan, Records, Result};
use crate::revise::Edit;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Command {
    Edit(Vec<Edit>),
    File {
        sources: Vec<Id>,
        filing: Filing,
    },
    /// Wherever it is used. With no new name, it is removed.
    ReplaceTag {
        old: String,
        new: Option<String>,
    },
    Trash(Vec<Key>),
    RestoreFromTrash(Vec<Key>),
    /// Erases those of these records that are in the trash.
    Purge(Vec<Key>),
    /// As the user chose.
    Merge(Merge),
    /// Each of these sets that is still certain to be one work.
    MergeCertain(Vec<Vec<Id>>),
    MarkDistinct(Vec<Id>),
    /// Counts the notes that it changed.
    RenameKey {
        source: Id,
        key: String,
    },
    /// Has the links to a note follow its new title. Counts the notes that it changed.
    RenameLinks {
        note: Id,
    },
}

impl Command {
    /// Answers with how many records, or sets of duplicates, it dealt with.
    pub async fn plan(self, plan: &mut Plan<impl Records>) -> Result<usize> {
        match self {
            Self::Edit(edits) => apply_all(plan, edits).await,
            Self::File { sources, filing } => filing::file(plan, &sources, &filing).await,
            Self::ReplaceTag { old, new } => filing::replace_tag(plan, &old, new.as_ref()).await,
            Self::Trash(records) => trash::trash(plan, &records).await,
            Self::RestoreFromTrash(records) => trash::restore(plan, &records).await,
            Self::Purge(records) => trash::purge(plan, &records).await,
            Self::Merge(merge) => merge.plan(plan).await,
            Self::MergeCertain(sets) => merge::merge_certain(plan, sets).await,
            Self::MarkDistinct(sources) => merge::mark_distinct(plan, &sources).await,
            Self::RenameKey { source, key } => rename_key::rename(plan, &source, &key).await,
            Self::RenameLinks { note } => links::rename(plan, &note).await,
        }
    }
}

async fn apply_all(plan: &mut Plan<impl Records>, edits: Vec<Edit>) -> Result<usize> {
    plan.prefetch(edits.iter().map(|edit| (edit.kind.clone(), edit.id.clone()))).await?;
    let mut count = 0;
    for edit in edits {
        count += usize::from(plan.apply(edit).await?);
    }
    Ok(count)
}
