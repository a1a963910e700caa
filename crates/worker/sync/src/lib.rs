//! The worker's module for copies of the library: the sync folder, backups and the Chrome profile.

mod backup;
mod folder;
mod profile;
mod status;

use sidenote_messages::safekeeping::SafekeepingMessage;

sidenote_browser::module! {
    "sync";
    SafekeepingMessage {
        SyncNow => folder::sync_now,
        CheckFolder => folder::check,
        DismissClashes => folder::dismiss_clashes,
        ShareSettings => profile::share,
        BackUp => backup::back_up,
        BackUpIfDue => backup::back_up_if_due,
        SetDailyBackup => backup::set_daily,
        ClearAllData => backup::clear_all,
    }
}
