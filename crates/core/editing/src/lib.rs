//! What the editor's keys and buttons do to Markdown text. Every offset is in bytes.
//! One that is inside a character or past the end moves back to the nearest boundary.

pub mod completion;
pub mod cornell;
pub mod count;
mod format;
mod lists;
pub mod quotation;
mod splice;
mod syntax;

pub use format::{Format, format};
pub use lists::{continue_list, indent};
pub use splice::{Splice, byte_offset, utf16_offset};
