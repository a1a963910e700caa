//! The user's actions on the library, imports and exports. `sidenote_library::commands` plans each
//! action, and this commits it. Exports only read, so they run in the page that asks.

mod actions;
mod duplicates;
mod export;
mod import;
mod import_job;
mod restore;

use sidenote_browser::Result;
use sidenote_library::citation_key;
use sidenote_messages::formats::{ExportMessage, ImportMessage};
use sidenote_messages::library::{LibraryMessage, SuggestKey};

sidenote_browser::module! {
    "library";
    LibraryMessage {
        Run => actions::run,
        Undo => actions::undo,
        Repair => actions::repair,
        PreviewRestore => restore::preview,
        RestoreBackup => restore::restore,
        FindDuplicates => duplicates::find,
        SuggestKey => suggest_key,
    }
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

async fn suggest_key(SuggestKey { item }: SuggestKey) -> Result<String> {
    Ok(citation_key::suggest(&item))
}
