//! Typed bindings to `chrome.*` and IndexedDB, for the panel and the worker's modules.

mod js;
mod module;

pub mod blob;
pub mod chrome;
pub mod clock;
pub mod copied;
pub mod files;
#[cfg(feature = "http")]
pub mod http;
pub mod store;
pub mod tab_source;

pub use js::js_error;
pub use module::{
    answer, call, log_error, new_id, report_panics, restart_modules, unknown_message,
};
pub use sidenote_messages::{Error, Result};
