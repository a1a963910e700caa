//! Citations. These only read the store, so they run in whichever page or worker asks.

pub mod catalogue;
pub mod document;
pub mod entry;
mod load;
pub mod templates;
pub mod text_forms;
