use sidenote_messages::connections::Provider;
use sidenote_messages::send::{ImportZotero, ZoteroProgress};

use crate::features::connections::use_connected;
use crate::prelude::*;

/// The item of the library's Add menu, once Zotero is connected.
pub fn zotero_import_item() -> AnyView {
    let connected = use_connected();
    let item = move || {
        let has_zotero = [Provider::Zotero, Provider::ZoteroDesktop]
            .iter()
            .any(|one| connected.read().contains(one));
        has_zotero.then(|| {
            view! {
                <MenuItem icon=Glyph::Download on_click=|| attempt(import())>
                    "Import your Zotero library"
                </MenuItem>
            }
        })
    };
    item.into_any()
}

async fn import() -> Result<()> {
    let mut progress = ZoteroProgress::default();
    while !progress.is_done {
        toast::show(format!(
            "Importing from Zotero: {} read…",
            text::count(progress.added + progress.known, "source")
        ));
        let stopped = |error| {
            Error(format!("The import stopped. {error} Importing again adds only what is missing."))
        };
        progress = call(ImportZotero { progress }).await.map_err(stopped)?;
    }
    let ZoteroProgress { added, known, notes, .. } = progress;
    toast::show(format!(
        "Imported {} and {}; {known} already in the library",
        text::count(added, "source"),
        text::count(notes, "note")
    ));
    Ok(())
}
