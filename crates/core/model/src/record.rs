//! The envelope around everything the library stores.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::merge_rule::MergeRules;

/// A version 7 UUID, so ids sort by creation. A few records have a fixed id, such as the settings.
pub type Id = String;

/// Milliseconds since 1970, in UTC.
pub type Millis = i64;

/// A type that is stored as records.
pub trait Entity: Serialize + DeserializeOwned + Clone + PartialEq + Default + 'static {
    /// Part of the stored format: never rename it.
    const KIND: &'static str;
    /// A type that has any is also listed in [`crate::merge_rule::rules_for`].
    const MERGE_RULES: MergeRules = &[];
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Record<T = Value> {
    pub kind: String,
    pub id: Id,
    /// Counts the writes to this record.
    pub rev: u32,
    pub created: Millis,
    pub changed: Millis,
    /// When it went to the trash. Emptying the trash leaves the mark and sets `data` to null.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub deleted: Option<Millis>,
    pub data: T,
}

impl<T> Record<T> {
    pub fn is_live(&self) -> bool {
        self.deleted.is_none()
    }

    pub fn with_data<U>(&self, data: U) -> Record<U> {
        let Self { rev, created, changed, deleted, .. } = *self;
        Record {
            kind: self.kind.clone(),
            id: self.id.clone(),
            rev,
            created,
            changed,
            deleted,
            data,
        }
    }
}

impl Record {
    /// Emptied from the trash: only the deletion mark is left.
    pub fn is_purged(&self) -> bool {
        self.data.is_null()
    }

    pub fn typed<T: Entity>(&self) -> Result<Record<T>, serde_json::Error> {
        self.clone().into_typed()
    }

    pub fn into_typed<T: Entity>(mut self) -> Result<Record<T>, serde_json::Error> {
        // Serde would also read a list as a struct, so damaged data could pass for a blank record.
        if self.data.is_array() {
            return Err(serde::de::Error::custom("expected an object, found a list"));
        }
        serde_json::from_value(self.data.take()).map(|data| self.with_data(data))
    }
}

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
