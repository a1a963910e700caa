//! The typed messages between the panel and the worker's wasm modules: a file per group.

mod error;
mod message;

pub mod assist;
pub mod capture;
pub mod cite;
pub mod connections;
pub mod event;
pub mod files;
pub mod find;
pub mod formats;
pub mod library;
pub mod notes;
pub mod page;
pub mod pdf_reader;
pub mod reader;
pub mod safekeeping;
pub mod search;
pub mod send;
pub mod settings;
pub mod standup;
pub mod store;
pub mod writing;
pub mod zoom;

pub use error::{Error, Result};
pub use message::{Message, Route};
