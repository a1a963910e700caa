//! The earlier names of the sync types.
#![allow(deprecated)]

use serde::{Deserialize, Serialize};
use sidenote_model::Record;

use super::{Overruled, SyncState, SyncedRecord, apply_log_version};

#[deprecated(note = "use `SyncState`")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    #[default]
    Unsent,
    Same,
    ChangedFrom(Record),
    Met(Record),
}

#[deprecated(note = "use `SyncedRecord`")]
#[derive(Clone, Debug, PartialEq)]
pub struct Tracked {
    pub record: Record,
    pub standing: Standing,
}

#[deprecated(note = "use `apply_log_version`")]
pub fn receive(here: Option<Tracked>, theirs: Record, is_own: bool) -> (Tracked, Overruled) {
    let (synced, overruled) = apply_log_version(here.map(Into::into), theirs, is_own);
    (synced.into(), overruled)
}

impl Standing {
    pub fn after_change(self, old: impl FnOnce() -> Option<Record>) -> Self {
        SyncState::from(self).after_change(old).into()
    }
}

impl Tracked {
    pub fn settle(self) -> (Self, Overruled) {
        let (synced, overruled) = SyncedRecord::from(self).at_end_of_log();
        (synced.into(), overruled)
    }
}

impl From<Standing> for SyncState {
    fn from(standing: Standing) -> Self {
        match standing {
            Standing::Unsent => Self::Unsent,
            Standing::Same => Self::Synced,
            Standing::ChangedFrom(record) => Self::ChangedFrom(record),
            Standing::Met(record) => Self::AlsoInLog(record),
        }
    }
}

impl From<SyncState> for Standing {
    fn from(state: SyncState) -> Self {
        match state {
            SyncState::Unsent => Self::Unsent,
            SyncState::Synced => Self::Same,
            SyncState::ChangedFrom(record) => Self::ChangedFrom(record),
            SyncState::AlsoInLog(record) => Self::Met(record),
        }
    }
}

impl From<Tracked> for SyncedRecord {
    fn from(Tracked { record, standing }: Tracked) -> Self {
        Self { record, state: standing.into() }
    }
}

impl From<SyncedRecord> for Tracked {
    fn from(SyncedRecord { record, state }: SyncedRecord) -> Self {
        Self { record, standing: state.into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_state_is_stored_under_its_earlier_name() {
        let logged = Record::default;
        let all = [
            Standing::Unsent,
            Standing::Same,
            Standing::ChangedFrom(logged()),
            Standing::Met(logged()),
        ];
        for standing in all {
            let state = SyncState::from(standing.clone());
            assert_eq!(serde_json::json!(state), serde_json::json!(standing));
            assert_eq!(Standing::from(state), standing);
        }
    }
}
