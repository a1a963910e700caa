//! Imports, in the worker, and exports, in the page that asks.

mod export;
mod import;
mod plan;

use sidenote_messages::formats::{ExportMessage, ImportMessage};

sidenote_browser::module! {
    "formats";
    ImportMessage {
        PreviewImport => import::preview,
        ImportSlice => import::slice,
        UndoImport => import::undo,
    }
    ExportMessage {
        ExportSources => export::sources,
        ExportLog => export::log,
        ExportBackup => export::backup,
        ExportListed => export::listed,
    }
}
