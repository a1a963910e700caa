//! What nearly every feature and screen needs.

pub use leptos::prelude::*;
pub use sidenote_browser::{Error, Result, call, store};
pub use sidenote_library::commands::Command;
pub use sidenote_library::revise::{Change, Edit};
pub use sidenote_model::{Entity, Id, Note, Record, Source};

pub use crate::state::*;
pub use crate::widgets::*;
