//! How screens read, follow and change what is stored.

pub mod changes;
mod draft;
mod early_keys;
pub mod journal;
pub mod links;
mod load;
mod navigation;
mod settings;
mod settled;
mod shortcuts;
mod tab;
pub mod toast;
mod window;

pub use changes::{track, track_everything, track_topic};
pub use draft::{Draft, SaveState};
pub use early_keys::take_early_keys;
pub use journal::remembered;
pub use load::{attempt, load};
pub use navigation::{address, go, query, redirect, remember_navigator};
pub use settings::{change_settings, use_local, use_settings};
pub use settled::settled;
pub use shortcuts::{Shortcuts, use_shortcuts};
pub use tab::{FollowedTab, use_tab};
pub use window::{on_window, use_clock, use_wide};
