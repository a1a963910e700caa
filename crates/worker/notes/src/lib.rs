//! The worker's module for rendering, exporting and importing notes.

mod export;
mod import;
mod render;

use sidenote_messages::notes::NotesMessage;

sidenote_browser::module! {
    "notes";
    NotesMessage {
        RenderMarkdown => render::preview,
        RenderForCopy => export::for_copy,
        ExportNotes => export::export,
        ImportNotes => import::import,
    }
}
