//! The service worker's core: what every page load and every save needs, and no more.

mod badge;
mod commands;
mod lifecycle;
mod page;
mod page_scripts;
mod records;
mod sources;
mod web_editors;
mod writing;
mod zoom;

use sidenote_messages::event::BrowserEvent;
use sidenote_messages::page::PageMessage;
use sidenote_messages::store::StoreMessage;
use sidenote_messages::writing::WritingMessage;

sidenote_browser::module! {
    "core";
    StoreMessage {
        Write => records::write,
        WriteOne => records::write_one,
        AddSources => sources::add,
        AddPage => sources::add_page,
    }
    BrowserEvent {
        Installed => lifecycle::installed,
        Started => lifecycle::started,
        TabLoading => lifecycle::tab_loading,
        TabLoaded => lifecycle::tab_loaded,
        TabActivated => lifecycle::tab_activated,
        Committed => lifecycle::committed,
        Command => commands::run,
    }
    PageMessage {
        FromPage => page::answer,
    }
    WritingMessage {
        CountWords => writing::count_words,
        PomodoroDue => writing::pomodoro_due,
    }
}
