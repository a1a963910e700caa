//! The keys that Chrome has really assigned, which are not always the suggested ones.

use leptos::ev;
use leptos::prelude::*;
use sidenote_browser::chrome::commands::{self, Shortcut};

use super::{load, on_window};

#[derive(Clone, Copy)]
pub struct Shortcuts {
    pub all: ReadSignal<Option<Vec<Shortcut>>>,
    stale: Trigger,
}

pub fn use_shortcuts() -> Shortcuts {
    expect_context()
}

impl Shortcuts {
    pub fn provide() {
        let stale = Trigger::new();
        let all = load(move || {
            stale.track();
            commands::all()
        });
        // Chrome announces no change of key, but the user comes back from its settings page.
        on_window(ev::focus, move |_| stale.notify());
        provide_context(Self { all, stale });
    }

    pub fn key(self, command: &str) -> Option<String> {
        let all = self.all.read();
        let found = all.iter().flatten().find(|shortcut| shortcut.name == command)?;
        Some(found.shortcut.clone()).filter(|key| !key.is_empty())
    }

    pub fn read_again(self) {
        self.stale.notify();
    }
}
