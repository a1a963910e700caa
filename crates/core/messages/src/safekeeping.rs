//! Sync and backups.

use serde::{Deserialize, Serialize};
use sidenote_model::Millis;

use crate::connections::Connection;
use crate::{Route, messages};

messages! {
    SafekeepingMessage via Route::Worker("sync");

    /// Its outcome goes into [`SyncStatus`].
    SyncNow {} -> ();
    /// Tries a folder out, and answers with the name of the account.
    CheckFolder { connection: Connection } -> String;
    DismissClashes {} -> ();
    /// Merges this device's settings with those in the Chrome profile.
    ShareSettings {} -> ();
    /// Answers once the file is in Downloads.
    BackUp {} -> ();
    /// Backs up if the daily backup is on and due.
    BackUpIfDue {} -> ();
    SetDailyBackup { is_on: bool } -> ();
    ClearAllData {} -> ();
}

/// These are keys in `local`, and topics too.
pub const SYNC_STATUS: &str = "sync-status";
pub const BACKUP_STATUS: &str = "backup-status";
/// Why the settings could not be put in the Chrome profile.
pub const PROFILE_ERROR: &str = "profile-error";
/// The topic that has every open page start afresh.
pub const CLEARED: &str = "cleared";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SyncStatus {
    pub last: Option<Millis>,
    pub error: Option<String>,
    /// When a running sync last made progress.
    pub active: Option<Millis>,
    pub clashes: Vec<Clash>,
}

/// A field that two devices set differently.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clash {
    pub record: String,
    pub field: String,
    /// The value that gave way.
    pub other: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct BackupStatus {
    pub is_daily: bool,
    pub last: Option<Millis>,
    pub error: Option<String>,
}
