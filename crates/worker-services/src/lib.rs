//! The worker's module for connections, sync, backups and all else that leaves the browser.

mod backup;
mod connections;
mod profile;
mod standup;
mod status;
mod sync;

use sidenote_messages::connections::ConnectionMessage;
use sidenote_messages::safekeeping::SafekeepingMessage;
use sidenote_messages::standup::StandupMessage;

sidenote_browser::module! {
    "services";
    ConnectionMessage {
        Connect => connections::connect,
        TestConnection => connections::test,
        Disconnect => connections::disconnect,
    }
    StandupMessage {
        GatherActivity => standup::gather,
        PostStandup => standup::post::post,
        PlanReminder => standup::reminder::plan,
        RemindOfStandup => standup::reminder::remind,
    }
    SafekeepingMessage {
        SyncNow => sync::sync_now,
        DismissClashes => sync::dismiss_clashes,
        ShareSettings => profile::share,
        BackUp => backup::back_up,
        BackUpIfDue => backup::back_up_if_due,
        SetDailyBackup => backup::set_daily,
        ClearAllData => backup::clear_all,
    }
}
