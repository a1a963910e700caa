//! A folder for each name in the navigation. None imports another.

pub mod cite;
pub mod find;
pub mod library;
pub mod notes;
pub mod outbox;
pub mod page;
pub mod settings;
pub mod standup;
pub mod tabs;
pub mod welcome;
pub mod writing;
