//! Describes a passage of a page's text, and finds it again after the page has changed.
//!
//! Offsets are in UTF-16 units, as the DOM counts them.

mod align;
mod candidates;
mod describe;
mod find;
mod look_alikes;
mod score;
mod text;

pub use text::Text;
