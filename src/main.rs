//! Sidenote's side panel. In a tab, the same app is the dashboard.

mod assist;
mod capture;
mod cite;
mod connections;
mod export;
mod find;
mod import;
mod library;
mod notes;
mod page;
mod reading;
mod routes;
mod send;
mod settings;
mod shell;
mod source;
mod standup;
mod state;
mod tabs;
mod welcome;
mod widgets;
mod writing;

/// What nearly every screen needs.
mod prelude {
    pub use leptos::prelude::*;
    pub use sidenote_browser::{Error, Result, call, store};
    pub use sidenote_library::commands::Command;
    pub use sidenote_library::revise::{Change, Edit};
    pub use sidenote_model::{Entity, Id, Note, Record, Source};

    pub use crate::state::*;
    // By name, to stand in front of what Leptos calls so.
    pub use crate::state::watch;
    pub use crate::widgets::{For, Show, *};
}

fn main() {
    sidenote_browser::report_panics("panel");
    widgets::toast::show_reported_errors();
    state::changes::listen();
    wasm_bindgen_futures::spawn_local(async {
        shell::start::choose_first_screen().await;
        leptos::mount::mount_to_body(shell::App);
    });
}
