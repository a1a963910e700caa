//! The forms of a note that several screens show, and starting and exporting notes.

mod cards;
mod export;
mod new;
mod preview;
mod quotation;
mod row;

pub use cards::{Composer, NoteCards, NoteLinks, OnPage};
pub use export::ExportDialog;
pub use new::{note_beside, quick_note, start_note, take_new_note};
pub use preview::{Blocks, Markdown, use_rendered};
pub use quotation::{PageLink, Quotation};
pub use row::NoteRow;
