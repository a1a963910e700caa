//! Bringing a record into step with the log of changes that all of a user's devices share.
//!
//! The log has one order, and a device appends only when it has read to the end. So each device
//! knows the version that its own changes started from, and merges three ways. No clock takes part.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use sidenote_model::{Entity, Note, Record};

use crate::merge::{CONFLICT_MARK, merge};

/// How a record here stands to the log.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    /// The log has not shown this record.
    #[default]
    Unsent,
    Same,
    /// Changed here since the log's latest version, which this is.
    ChangedFrom(Record),
    /// The log has it too, from elsewhere (both were restored from one backup, say). This is its
    /// latest version there. A later one may yet equal ours, so merging waits for the log's end.
    Met(Record),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tracked {
    pub record: Record,
    pub standing: Standing,
}

/// Where both sides set a field differently: its name, and the value that gave way.
pub type Overruled = Vec<(String, Value)>;

impl Standing {
    /// After a change on this device to what was `old`.
    pub fn after_change(self, old: impl FnOnce() -> Option<Record>) -> Self {
        match self {
            Self::Same => old().map_or(Self::Unsent, Self::ChangedFrom),
            other => other,
        }
    }
}

/// Takes in the log's next version of a record, which `is_own` if this device appended it.
pub fn receive(here: Option<Tracked>, theirs: Record, is_own: bool) -> (Tracked, Overruled) {
    let Some(Tracked { record: ours, standing }) = here else {
        return (Tracked { record: theirs, standing: Standing::Same }, Vec::new());
    };
    match standing {
        _ if is_own => (Tracked::against(ours, theirs), Vec::new()),
        Standing::Same => {
            (Tracked { record: replacing(&ours, theirs), standing: Standing::Same }, Vec::new())
        }
        Standing::ChangedFrom(base) => combine(&base, ours, theirs),
        _ if say_the_same(&ours, &theirs) => {
            (Tracked { record: ours, standing: Standing::Same }, Vec::new())
        }
        _ => (Tracked { record: ours, standing: Standing::Met(theirs) }, Vec::new()),
    }
}

impl Tracked {
    /// At the log's end. Whatever is not [`Standing::Same`] after this is to be appended.
    pub fn settle(self) -> (Self, Overruled) {
        match self.standing {
            Standing::Met(theirs) if theirs.data == self.record.data => {
                combine(&Record { deleted: None, ..theirs.clone() }, self.record, theirs)
            }
            Standing::Met(theirs) => combine(&Record::default(), self.record, theirs),
            Standing::ChangedFrom(base) => (Self::against(self.record, base), Vec::new()),
            _ => (self, Vec::new()),
        }
    }

    fn against(record: Record, logged: Record) -> Self {
        let standing = if say_the_same(&record, &logged) {
            Standing::Same
        } else {
            Standing::ChangedFrom(logged)
        };
        Self { record, standing }
    }
}

fn combine(base: &Record, ours: Record, theirs: Record) -> (Tracked, Overruled) {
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
    let mut merged = merge(&base.data, our_data, their_data);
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
    (Tracked::against(replacing(&ours, record), theirs), merged.overruled)
}

/// Revisions count on each device by themselves.
fn replacing(old: &Record, new: Record) -> Record {
    if say_the_same(old, &new) { old.clone() } else { Record { rev: old.rev + 1, ..new } }
}

fn say_the_same(a: &Record, b: &Record) -> bool {
    a.data == b.data && a.is_live() == b.is_live()
}
