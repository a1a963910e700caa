//! What Chrome tells the worker. `public/worker.ts` writes these.

use serde::{Deserialize, Serialize};

use crate::store::Changed;
use crate::{Route, messages};

messages! {
    BrowserEvent via Route::Worker("core");

    Installed { is_first: bool } -> ();
    /// The browser started.
    Started {} -> ();
    /// One of the worker's modules wrote records.
    Committed { changed: Changed } -> ();
    /// A shortcut or a context menu item: both go by the names in the manifest's `commands`.
    Command { name: String, tab: Option<Tab>, selection: Option<String> } -> ();
    /// A tab has a new address, and may not have shown it yet.
    TabLoading { tab: Tab } -> ();
    /// A tab finished loading, or its address changed without a load.
    TabLoaded { tab: Tab } -> ();
    TabActivated { tab_id: i32 } -> ();
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Tab {
    pub id: i32,
    pub window_id: i32,
    pub url: String,
    pub title: String,
    pub active: bool,
    pub incognito: bool,
    /// `loading`, `complete` or `unloaded`.
    pub status: String,
    pub last_accessed: f64,
}

/// Why the worker opened the panel. It waits in session storage until the panel takes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Opening {
    QuickNote(QuickNote),
    Screen(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QuickNote {
    pub tab: Tab,
    pub quote_selection: bool,
}
