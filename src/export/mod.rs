//! Exporting a view or a selection.

use sidenote_browser::clock::today;
use sidenote_messages::formats::{ExportBackup, ExportLog, ExportSources};
use sidenote_messages::send::Content;
use sidenote_model::exchange::Format;

use crate::library::Library;
use crate::prelude::*;

#[derive(Clone, Copy)]
enum Export {
    Sources(Format),
    Log,
    Backup,
}

const EXPORTS: [(Export, &str); 8] = [
    (Export::Sources(Format::BibTex), "BibTeX"),
    (Export::Sources(Format::BibLaTex), "BibLaTeX"),
    (Export::Sources(Format::Ris), "RIS"),
    (Export::Sources(Format::CslJson), "CSL-JSON"),
    (Export::Sources(Format::Csv), "CSV"),
    (Export::Log, "Research log with notes"),
    (Export::Sources(Format::ReadingList), "Reading list"),
    (Export::Backup, "JSON backup"),
];

#[component]
pub fn ExportMenu(library: Library) -> impl IntoView {
    let item = move |(export, label): (Export, &'static str)| {
        view! { <MenuItem on_click=move || attempt(run(export, library.chosen_ids()))>{label}</MenuItem> }
    };
    let with_ids = move |act: fn(Vec<Id>)| {
        let ids = library.chosen_ids();
        attempt(async move { ids.await.map(act) });
    };
    view! {
        <Menu label="Export" icon=Glyph::Download>
            {EXPORTS.map(item)}
            <hr />
            <MenuItem on_click=move || with_ids(|ids| crate::send::open(Content::Sources(ids)))>"Send to…"</MenuItem>
            <MenuItem on_click=move || with_ids(crate::find::check_sources)>"Check against the registry"</MenuItem>
        </Menu>
    }
}

pub fn download(stem: &str, format: Format, content: &str) -> Result<()> {
    let (ending, media_type) = match format {
        Format::BibTex | Format::BibLaTex => ("bib", "application/x-bibtex"),
        Format::Ris => ("ris", "application/x-research-info-systems"),
        Format::CslJson => ("json", "application/json"),
        Format::Csv => ("csv", "text/csv"),
        Format::ReadingList => ("txt", "text/plain"),
    };
    save(stem, ending, media_type, content)
}

async fn run(export: Export, ids: impl Future<Output = Result<Vec<Id>>>) -> Result<()> {
    let ids = ids.await?;
    let done = format!("Exported {}", text::count(ids.len(), "source"));
    match export {
        Export::Sources(format) => {
            download("sources", format, &call(ExportSources { ids, format }).await?)
        }
        Export::Log => save("research-log", "md", "text/markdown", &call(ExportLog { ids }).await?),
        Export::Backup => {
            save("sources-backup", "json", "application/json", &call(ExportBackup { ids }).await?)
        }
    }?;
    toast::show(done);
    Ok(())
}

fn save(stem: &str, ending: &str, media_type: &str, content: &str) -> Result<()> {
    file::download(&format!("sidenote-{stem}-{}.{ending}", today()), media_type, content.as_bytes())
}
