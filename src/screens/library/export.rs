//! Exporting a view or a selection.

use sidenote_messages::formats::{ExportBackup, ExportLog, ExportSources};
use sidenote_messages::send::Content;
use sidenote_model::exchange::Format;

use super::Library;
use crate::features::check::check_sources;
use crate::features::download::{download_sources, download_text};
use crate::features::send::open_send_dialog;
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
            <MenuItem on_click=move || with_ids(|ids| open_send_dialog(
                Content::Sources(ids),
            ))>"Send to…"</MenuItem>
            <MenuItem on_click=move || with_ids(
                check_sources,
            )>"Check against the registry"</MenuItem>
        </Menu>
    }
}

async fn run(export: Export, ids: impl Future<Output = Result<Vec<Id>>>) -> Result<()> {
    let ids = ids.await?;
    let done = format!("Exported {}", text::count(ids.len(), "source"));
    match export {
        Export::Sources(format) => {
            download_sources("sources", format, &call(ExportSources { ids, format }).await?)
        }
        Export::Log => {
            download_text("research-log", "md", "text/markdown", &call(ExportLog { ids }).await?)
        }
        Export::Backup => download_text(
            "sources-backup",
            "json",
            "application/json",
            &call(ExportBackup { ids }).await?,
        ),
    }?;
    toast::show(done);
    Ok(())
}
