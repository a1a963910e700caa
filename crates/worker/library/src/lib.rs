//! The user's actions on the library. `sidenote_library::commands` plans each, and this commits it.

mod actions;
mod duplicates;
mod restore;

use sidenote_messages::library::LibraryMessage;

sidenote_browser::module! {
    "library";
    LibraryMessage {
        Run => actions::run,
        Undo => actions::undo,
        Repair => actions::repair,
        PreviewRestore => restore::preview,
        RestoreBackup => restore::restore,
        FindDuplicates => duplicates::find,
    }
}
