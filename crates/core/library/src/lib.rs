//! The library's rules, with no I/O: how records are found, changed, merged and named.

mod secrets;
mod text_fragment;

pub mod address;
pub mod citation_key;
pub mod commands;
pub mod compare;
pub mod duplicates;
pub mod fields;
pub mod file_link;
pub mod history;
pub mod lookup;
pub mod mentions;
pub mod merge;
pub mod note_id;
pub mod page_number;
pub mod plan;
pub mod recapture;
pub mod reference_list;
pub mod revise;
pub mod same_work;
pub mod sync;
pub mod view;
pub mod works;

pub use sidenote_model::fold;
