//! What screens share. These import no screen, and do not import each other in a circle.

pub mod assist;
pub mod check;
pub mod citation;
pub mod collections;
pub mod connections;
pub mod download;
pub mod files;
pub mod import;
pub mod lists;
pub mod meetings;
pub mod note_editor;
pub mod notes;
pub mod opened;
pub mod proposals;
pub mod retraction;
pub mod send;
pub mod shortcuts;
pub mod source;
pub mod tags;
pub mod undo;
pub mod versions;
