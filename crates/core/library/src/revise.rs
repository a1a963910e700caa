//! What a write does to a record. A write says what it started from, so a stale one merges.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use sidenote_model::merge_rule::rules_for;
use sidenote_model::{Entity, Id, Millis, Record};

use crate::merge::merge_fields;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edit {
    pub kind: String,
    pub id: Id,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Change {
    /// Applies the difference between `base` and `data`. `base` is null for a new record.
    Put {
        base: Value,
        data: Value,
        stamp: Option<Stamp>,
    },
    Trash,
    Restore,
    /// Drops the data of a record in the trash, leaving the deletion mark.
    Purge,
}

/// Numbers one editor's saves, so that a save which is sent twice applies once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stamp {
    pub editor: Id,
    pub count: u32,
}

/// What is kept beside a record about the save that last wrote it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LastSave {
    pub stamp: Stamp,
    /// The record holds just what that editor sent, with nothing merged in.
    pub verbatim: bool,
}

impl Edit {
    pub fn create<T: Entity>(id: &str, data: &T) -> Self {
        Self::of::<T>(id, Change::Put { base: Value::Null, data: json(data), stamp: None })
    }

    pub fn update<T: Entity>(id: &str, base: &T, data: &T) -> Self {
        Self::of::<T>(id, Change::Put { base: json(base), data: json(data), stamp: None })
    }

    pub fn changing<T: Entity>(record: &Record<T>, change: impl FnOnce(&mut T)) -> Self {
        let mut data = record.data.clone();
        change(&mut data);
        Self::update(&record.id, &record.data, &data)
    }

    pub fn of<T: Entity>(id: &str, change: Change) -> Self {
        Self { kind: T::KIND.into(), id: id.into(), change }
    }

    /// The record after this edit, or `None` when the edit changes nothing.
    pub fn apply(
        self,
        current: Option<&Record>,
        last: Option<&LastSave>,
        now: Millis,
    ) -> Option<(Record, Option<LastSave>)> {
        let blank = Record { kind: self.kind, id: self.id, created: now, ..Record::default() };
        let old = current.unwrap_or(&blank);
        let mut save = last.cloned();
        let (data, deleted) = match self.change {
            Change::Put { base, data, stamp } => {
                let own =
                    last.zip(stamp.as_ref()).filter(|(last, new)| last.stamp.editor == new.editor);
                if own.is_some_and(|(last, new)| new.count <= last.stamp.count)
                    || base == data && current.is_some()
                {
                    return None;
                }
                // The editor may have missed the answer to its last save, and then `base` is too old.
                let follows_own_save = own.is_some_and(|(last, _)| last.verbatim);
                let merged = if follows_own_save || old.is_purged() {
                    data.clone()
                } else {
                    merge_fields(rules_for(&old.kind), &base, &data, &old.data).value
                };
                save = stamp.map(|stamp| LastSave { stamp, verbatim: merged == data });
                // Text typed into a record that another window deleted brings it back.
                let deleted = old.deleted.filter(|_| save.is_none() && !old.is_purged());
                (merged, deleted)
            }
            _ if old.is_purged() => return None,
            Change::Trash => (old.data.clone(), old.deleted.or(Some(now))),
            Change::Restore => (old.data.clone(), None),
            Change::Purge => (Value::Null, Some(old.deleted?)),
        };
        let has_changed = data != old.data || deleted != old.deleted;
        let changed = if is_edit(&old.data, &data) { now } else { old.changed };
        let rev = old.rev.saturating_add(1);
        has_changed.then(|| (Record { rev, changed, deleted, ..old.with_data(data) }, save))
    }
}

/// Reading a source is not editing it, and neither is a move to the trash or back.
fn is_edit(old: &Value, new: &Value) -> bool {
    let (Some(old), Some(new)) = (old.as_object(), new.as_object()) else { return old != new };
    let mut names = old.keys().chain(new.keys());
    names.any(|name| name != "progress" && old.get(name) != new.get(name))
}

pub fn json(data: &impl Serialize) -> Value {
    serde_json::to_value(data).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[derive(Default)]
    struct Stored(Option<Record>, Option<LastSave>);

    impl Stored {
        fn apply(&mut self, change: Change) -> &Record {
            let edit = Edit { kind: "note".into(), id: "1".into(), change };
            if let Some((record, save)) = edit.apply(self.0.as_ref(), self.1.as_ref(), 5) {
                *self = Self(Some(record), save);
            }
            self.0.as_ref().unwrap()
        }

        fn save(&mut self, editor: &str, count: u32, base: &str, body: &str) -> &Record {
            let stamp = Some(Stamp { editor: editor.into(), count });
            self.apply(Change::Put {
                base: json!({ "body": base }),
                data: json!({ "body": body }),
                stamp,
            })
        }
    }

    #[test]
    fn a_save_sent_again_or_late_applies_once() {
        let mut stored = Stored::default();
        stored.save("a", 1, "", "eel");
        stored.save("a", 2, "", "elver");
        let record = stored.save("a", 1, "", "eel");
        assert_eq!((record.rev, &record.data["body"]), (2, &json!("elver")));
    }

    #[test]
    fn a_stale_save_merges_with_the_newer_text() {
        let mut stored = Stored::default();
        stored.save("a", 1, "", "one two three");
        stored.save("a", 2, "one two three", "ONE two three");
        assert_eq!(
            stored.save("b", 1, "one two three", "one two THREE").data["body"],
            "ONE two THREE"
        );
    }

    #[test]
    fn only_the_trash_can_be_purged_and_typing_revives() {
        let mut stored = Stored::default();
        stored.save("a", 1, "", "eel");
        assert!(!stored.apply(Change::Purge).is_purged());
        stored.apply(Change::Trash);
        assert!(stored.apply(Change::Purge).is_purged());
        assert!(stored.save("a", 2, "eel", "eels").is_live());
    }
}
