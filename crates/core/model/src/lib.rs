//! What Sidenote stores, and the bibliographic values inside it.

pub mod address;
pub mod backup;
pub mod citation;
pub mod date;
pub mod escape;
pub mod exchange;
pub mod file;
pub mod fold;
pub mod identifier;
pub mod item;
pub mod json;
pub mod listed;
pub mod markup;
pub mod merge_rule;
pub mod name;
pub mod note;
pub mod reading;
pub mod record;
pub mod source;
pub mod standup;
pub mod template;
pub mod writing;

pub use date::Date;
pub use item::Item;
pub use listed::{Listed, Reference};
pub use name::Name;
pub use note::Note;
pub use record::{Entity, Id, Millis, Record};
pub use source::{Collection, Source};
