//! One of a source's PDFs.

use sidenote_browser::chrome::tabs;
use sidenote_browser::new_id;
use sidenote_library::file_link;
use sidenote_messages::files::{DownloadPdf, ReplacePdf};
use sidenote_model::file::Attachment;

use super::choose_and_attach;
use super::upload::with_upload;
use crate::features::undo::{offer_undo, trash_with_undo};
use crate::prelude::*;

#[component]
pub fn FileRow(file: Record<Attachment>) -> impl IntoView {
    let Attachment { name, pages, size, text: text_state, url, is_free_copy, .. } =
        file.data.clone();
    let file = StoredValue::new(file);
    let is_here = load(move || {
        track::<Source>();
        let hash = file.read_value().data.hash.clone();
        async move { Ok(store::content::get(&hash).await?.is_some()) }
    });
    let is_missing = Signal::derive(move || is_here.get() == Some(false));
    let source = move || file.read_value().data.source.clone();
    let open = move || {
        let address = file_link::reader(&file.read_value().data.hash, &source());
        attempt(async move { tabs::open_own(&address).await });
    };
    let facts = [
        (pages > 0).then(|| text::count(pages as usize, "page")),
        Some(text::size(size)),
        is_free_copy.then(|| "Free copy".into()),
    ];
    let can_download = url.is_some_and(|url| sidenote_library::address::is_web(&url));
    view! {
        <li class="stack tight">
            <div class="row">
                <Button icon=Glyph::Page disabled=is_missing on_click=open>
                    "Read PDF"
                </Button>
                <span class="grow lines">
                    <span class="truncate" title=name.clone()>
                        {name.clone()}
                    </span>
                    <span class="truncate muted small">
                        {facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")}
                    </span>
                </span>
                <Menu label="More for this file">
                    <MenuItem
                        icon=Glyph::Download
                        disabled=is_missing
                        on_click=move || attempt(save_as(file.get_value().data))
                    >
                        "Save as…"
                    </MenuItem>
                    <MenuItem
                        icon=Glyph::Redo
                        on_click=move || choose_replacement(file.get_value().id)
                    >
                        "Replace…"
                    </MenuItem>
                    <MenuItem icon=Glyph::Upload on_click=move || choose_and_attach(source())>
                        "Attach another PDF…"
                    </MenuItem>
                    <hr />
                    <MenuItem
                        icon=Glyph::Trash
                        danger=true
                        on_click=move || attempt(
                            trash_with_undo::<Attachment>(vec![file.get_value().id], "file"),
                        )
                    >
                        "Remove"
                    </MenuItem>
                </Menu>
            </div>
            {text_state.warning().map(|warning| view! { <p class="muted small">{warning}</p> })}
            <Show when=move || is_missing.get()>
                <Banner>
                    <p>
                        "This PDF is not on this device, as backups and sync do not carry files. Add the same file again, and its highlights return."
                    </p>
                    <div class="row tight wrap">
                        {can_download
                            .then(|| {
                                view! {
                                    <Button on_click=move || attempt(
                                        call(DownloadPdf { source: source() }),
                                    )>"Download again"</Button>
                                }
                            })}
                        <Button on_click=move || choose_and_attach(
                            source(),
                        )>"Choose the file"</Button>
                    </div>
                </Banner>
            </Show>
        </li>
    }
}

async fn save_as(file: Attachment) -> Result<()> {
    let bytes = store::content::get(&file.hash).await?;
    let bytes = bytes.ok_or_else(|| Error::new("This PDF is not on this device."))?;
    file::download_blob(&file.name, bytes.as_ref())
}

fn choose_replacement(old: Id) {
    let chosen = file::choose(".pdf", file::Choice::File);
    attempt(async move {
        let Some(file) = chosen.await?.pop() else { return Ok(()) };
        let action = new_id();
        let replace = async |file| call(ReplacePdf { file, old, action: action.clone() }).await;
        let done = match with_upload(&file, replace).await? {
            0 => "Replaced. The old file is in the trash.".into(),
            left => format!(
                "Replaced. The pages differ, so the old file keeps {}. It is in the trash.",
                text::count(left, "highlight")
            ),
        };
        offer_undo(done, action);
        Ok(())
    });
}
