//! How screens read, follow and change what is stored.

pub mod changes;
mod draft;
pub mod journal;
mod load;
mod navigation;
mod opened;
mod reactive;
mod settings;
mod shortcuts;
mod signals;
mod sort;
mod tab;
mod undoable;

pub use changes::{watch, watch_everything, watch_topic};
pub use draft::{Draft, SaveState};
pub use journal::remembered;
pub use load::{attempt, load};
pub use navigation::{address, go, query, redirect, remember_navigator};
pub use opened::opened;
pub use reactive::{effect, memo, on_window, when_shown};
pub use settings::{change_settings, use_local, use_settings};
pub use shortcuts::{Shortcuts, use_shortcuts};
pub use signals::{settled, use_clock, use_wide};
pub use sort::sort_by_key;
pub use tab::{FollowedTab, use_tab};
pub use undoable::{Undoable, offer_undo, run, run_with_undo, say_undone, trash_with_undo, undo};
