//! Notes to and from files.

use sidenote_library::plan::key;
use sidenote_messages::notes::{ExportNotes, File, ImportNotes, NoteFormat};

use crate::prelude::*;

/// Chrome passes at most 64 MB in one message, and base64 adds a third.
const MOST_BYTES: f64 = 45e6;

const FORMATS: [(NoteFormat, &str, &str); 8] = [
    (NoteFormat::Docx, "Word (.docx)", "Formatted citations, real footnotes and the bibliography"),
    (NoteFormat::Markdown, "Markdown", "The text as you typed it"),
    (NoteFormat::Pandoc, "Markdown for Pandoc", "A zip with its .bib and its citation style"),
    (NoteFormat::Obsidian, "Obsidian", "A zip with a Markdown file for each note"),
    (NoteFormat::Html, "Web page", "Formatted citations and the bibliography"),
    (NoteFormat::Text, "Plain text", "Formatted citations, and no Markdown"),
    (NoteFormat::Json, "JSON", "Every field; it restores as a backup"),
    (NoteFormat::Csv, "CSV", "A row for each note"),
];

#[component]
pub fn ExportDialog(
    ids: Vec<Id>,
    title: String,
    style: Option<String>,
    #[prop(into)] on_close: UnsyncCallback<()>,
) -> impl IntoView {
    let heading = format!("Export {}", text::count(ids.len(), "note"));
    let request = StoredValue::new((ids, title, style));
    let choice = move |(format, name, hint): (NoteFormat, &'static str, &'static str)| {
        let export = move |_| {
            let (ids, title, style) = request.get_value();
            on_close.run(());
            attempt(async move {
                let File { name, media_type, bytes } =
                    call(ExportNotes { ids, title, style, format }).await?;
                file::download(&name, &media_type, &bytes)
            });
        };
        view! { <li><button type="button" class="lines" on:click=export><strong>{name}</strong><span class="muted small">{hint}</span></button></li> }
    };
    view! { <Dialog title=heading on_close><ul class="choices">{FORMATS.map(choice)}</ul></Dialog> }
}

/// A file that cannot be read is reported, and the others still come in.
pub async fn import(files: Vec<web_sys::File>) -> Result<()> {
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
