//! The service worker's core: what every page load and every save needs, and no more.

mod badge;
mod commands;
mod lifecycle;
mod records;
mod sources;

use sidenote_messages::event::BrowserEvent;
use sidenote_messages::store::StoreMessage;

sidenote_browser::module! {
    "core";
    StoreMessage {
        Write => records::write,
        WriteOne => records::write_one,
        RestoreRecords => records::restore,
        AddSources => sources::add,
    }
    BrowserEvent {
        Installed => lifecycle::installed,
        Started => lifecycle::started,
        TabLoaded => lifecycle::tab_loaded,
        TabActivated => lifecycle::tab_activated,
        Committed => lifecycle::committed,
        Command => commands::run,
    }
}
