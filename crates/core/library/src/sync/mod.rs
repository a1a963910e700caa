//! Bringing a record into step with the log of changes that all of a user's devices share.
//!
//! The log has one order, and a device appends only when it has read to the end. So each device
//! knows the version that its own changes started from, and merges three ways. No clock takes part.

mod deprecated;

#[allow(deprecated)]
pub use deprecated::{Standing, Tracked, receive};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sidenote_model::merge_rule::rules_for;
use sidenote_model::{Entity, Note, Record};

use crate::merge::{CONFLICT_MARK, merge_fields};

/// How a record here compares with the log. The serialised names are stored.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum SyncState {
    /// The log has not shown this record.
    #[default]
    Unsent,
    #[serde(rename = "Same")]
    Synced,
    /// Changed here since the log's latest version, which this is.
    ChangedFrom(Record),
    /// The log has it too, from elsewhere (both were restored from one backup, say). This is its
    /// latest version there. A later one may yet equal ours, so merging waits for the log's end.
    #[serde(rename = "Met")]
    AlsoInLog(Record),
}

#[derive(Clone, Debug, PartialEq)]
pub struct SyncedRecord {
    pub record: Record,
    pub state: SyncState,
}

/// Where both sides set a field differently: its name, and the value that gave way.
pub type Overruled = Vec<(String, Value)>;

impl SyncState {
    /// After a change on this device to what was `old`.
    pub fn after_change(self, old: impl FnOnce() -> Option<Record>) -> Self {
        match self {
            Self::Synced => old().map_or(Self::Unsent, Self::ChangedFrom),
            other => other,
        }
    }
}

/// Takes in the log's next version of a record, which `is_own` if this device appended it.
pub fn apply_log_version(
    here: Option<SyncedRecord>,
    theirs: Record,
    is_own: bool,
) -> (SyncedRecord, Overruled) {
    let Some(SyncedRecord { record: ours, state }) = here else {
        return (SyncedRecord { record: theirs, state: SyncState::Synced }, Vec::new());
    };
    match state {
        _ if is_own => (SyncedRecord::compared_with_log(ours, theirs), Vec::new()),
        SyncState::Synced => (
            SyncedRecord { record: replacing(&ours, theirs), state: SyncState::Synced },
            Vec::new(),
        ),
        SyncState::ChangedFrom(base) => combine(&base, ours, theirs),
        _ if have_same_content(&ours, &theirs) => {
            (SyncedRecord { record: ours, state: SyncState::Synced }, Vec::new())
        }
        _ => (SyncedRecord { record: ours, state: SyncState::AlsoInLog(theirs) }, Vec::new()),
    }
}

impl SyncedRecord {
    /// At the log's end. Whatever is not [`SyncState::Synced`] after this is to be appended.
    pub fn at_end_of_log(self) -> (Self, Overruled) {
        match self.state {
            SyncState::AlsoInLog(theirs) if theirs.data == self.record.data => {
                combine(&Record { deleted: None, ..theirs.clone() }, self.record, theirs)
            }
            SyncState::AlsoInLog(theirs) => combine(&Record::default(), self.record, theirs),
            SyncState::ChangedFrom(base) => {
                (Self::compared_with_log(self.record, base), Vec::new())
            }
            _ => (self, Vec::new()),
        }
    }

    fn compared_with_log(record: Record, logged: Record) -> Self {
        let state = if have_same_content(&record, &logged) {
            SyncState::Synced
        } else {
            SyncState::ChangedFrom(logged)
        };
        Self { record, state }
    }
}

fn combine(base: &Record, ours: Record, theirs: Record) -> (SyncedRecord, Overruled) {
    // Emptying the trash is no edit, so it cannot take the other side's with it.
    let [our_data, their_data] =
        [&ours, &theirs].map(|side| if side.is_purged() { &base.data } else { &side.data });
    let [we_edited, they_edited] = [our_data, their_data].map(|data| *data != base.data);
    let unseen_edit = [they_edited, we_edited].map(|edited| edited && our_data != their_data);
    let deleted = match (ours.deleted, theirs.deleted) {
        (Some(_), Some(time)) => Some(time),
        (Some(time), None) if base.is_live() && !unseen_edit[0] => Some(time),
        (None, Some(time)) if base.is_live() && !unseen_edit[1] => Some(time),
        _ => None,
    };
    let mut merged = merge_fields(rules_for(&ours.kind), &base.data, our_data, their_data);
    if deleted.is_some()
        && (ours.is_purged() && !unseen_edit[0] || theirs.is_purged() && !unseen_edit[1])
    {
        merged.value = Value::Null;
    }
    if ours.kind == Note::KIND
        && let Some(place) = merged.overruled.iter().position(|(field, _)| field == "title")
    {
        let (title, body) =
            (merged.overruled.remove(place).1, merged.value["body"].as_str().unwrap_or_default());
        merged.value["body"] =
            format!("{body}\n\n{CONFLICT_MARK} {}", title.as_str().unwrap_or_default()).into();
    }
    let record = Record {
        deleted,
        changed: ours.changed.max(theirs.changed),
        ..ours.with_data(merged.value)
    };
    (SyncedRecord::compared_with_log(replacing(&ours, record), theirs), merged.overruled)
}

/// Revisions count on each device by themselves.
fn replacing(old: &Record, new: Record) -> Record {
    if have_same_content(old, &new) { old.clone() } else { Record { rev: old.rev + 1, ..new } }
}

fn have_same_content(a: &Record, b: &Record) -> bool {
    a.data == b.data && a.is_live() == b.is_live()
}
