use sidenote_library::plan::key;
use sidenote_messages::notes::{File, ImportNotes};

use crate::features::undo::run;
use crate::prelude::*;

/// Chrome passes at most 64 MB in one message, and base64 adds a third.
const MOST_BYTES: f64 = 45e6;

/// A file that cannot be read is reported, and the others still come in.
pub async fn import_notes(files: Vec<web_sys::File>) -> Result<()> {
    let (mut added, mut known) = (Vec::new(), 0);
    for picked in files {
        if picked.size() > MOST_BYTES {
            toast::error(Error(format!(
                "{} is over 45 MB. Zip the notes without their attachments.",
                picked.name()
            )));
            continue;
        }
        let file = File {
            name: picked.name(),
            media_type: picked.type_(),
            bytes: file::read(&picked).await?,
        };
        match call(ImportNotes { file }).await {
            Ok(imported) => {
                added.extend(imported.added);
                known += imported.known;
                if !imported.garbled.is_empty() {
                    let files = imported.garbled.join(", ");
                    toast::error(Error(format!(
                        "Some bytes of {files} are not text, and show as “\u{fffd}”."
                    )));
                }
            }
            Err(error) => toast::error(error),
        }
    }
    let done = format!(
        "Imported {}{}",
        text::count(added.len(), "note"),
        if known > 0 { format!("; {known} here already") } else { String::new() }
    );
    let added: Vec<_> = added.iter().map(|id| key::<Note>(id)).collect();
    match (added.len(), known) {
        (0, 0) => {}
        (0, _) => toast::show(done),
        _ => toast::with_undo(done, move || {
            let trash = run(Command::Trash(added.clone()));
            attempt(async { trash.await.map(drop) });
        }),
    }
    Ok(())
}
