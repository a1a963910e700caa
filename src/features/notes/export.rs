use sidenote_messages::notes::{ExportNotes, File, NoteFormat};

use crate::prelude::*;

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
        view! {
            <li>
                <button type="button" class="lines" on:click=export>
                    <strong>{name}</strong>
                    <span class="muted small">{hint}</span>
                </button>
            </li>
        }
    };
    view! {
        <Dialog title=heading on_close>
            <ul class="choices">{FORMATS.map(choice)}</ul>
        </Dialog>
    }
}
