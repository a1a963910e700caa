//! A source's PDFs, and bringing PDFs into the library.

mod adding;
mod adding_dialog;
mod row;
mod upload;

pub use adding::PdfAdder;
pub use adding_dialog::AddPdfs;
use sidenote_browser::chrome::session;
use sidenote_messages::files::{AttachPdf, DOWNLOADS, Download, DownloadPdf};
use sidenote_model::file::Attachment;
pub use upload::is_pdf;

use self::row::FileRow;
use self::upload::with_upload;
use crate::prelude::*;

#[component]
pub fn Files(
    source: Id,
    /// Offers no way to add a file, unless a download has failed.
    #[prop(optional)]
    is_brief: bool,
) -> impl IntoView {
    let source = StoredValue::new(source);
    let files = load(move || {
        track::<Attachment>();
        let source = source.get_value();
        async move { store::files_of(&source).await }
    });
    let download = load(move || {
        track_topic(DOWNLOADS);
        let key = Download::key(&source.read_value());
        async move { session::get::<Download>(&key).await }
    });
    let has_none = move || files.read().as_ref().is_some_and(Vec::is_empty);
    let download = Memo::new(move |_| download.get().flatten().filter(|_| has_none()));
    let fetch = move || {
        let fetching = call(DownloadPdf { source: source.get_value() });
        attempt(async move {
            let _shown_below = fetching.await;
            Ok(())
        });
    };
    let state = move || {
        Some(match download.get()? {
            Download::Running => view! {
                <p class="muted" role="status">
                    "Downloading the PDF…"
                </p>
            }
            .into_any(),
            Download::Failed(cause) => {
                view! { <Banner>"No PDF was stored. " {cause}</Banner> }.into_any()
            }
        })
    };
    view! {
        <div class="stack tight files">
            <ul aria-label="Files">
                <For
                    each=move || files.get().unwrap_or_default()
                    key=|file| (file.id.clone(), file.data.pages)
                    children=|file| view! { <FileRow file /> }
                />
            </ul>
            {state}
            <Show when=move || {
                has_none() && (!is_brief || matches!(download.get(), Some(Download::Failed(_))))
            }>
                <div class="row tight wrap">
                    <Button look=Look::Quiet icon=Glyph::Download on_click=fetch>
                        "Download the PDF"
                    </Button>
                    <Button
                        look=Look::Quiet
                        icon=Glyph::Upload
                        on_click=move || choose_and_attach(source.get_value())
                    >
                        "Attach a PDF"
                    </Button>
                </div>
            </Show>
        </div>
    }
}

fn choose_and_attach(source: Id) {
    let chosen = file::choose(".pdf", file::Choice::Files);
    attempt(async move {
        for file in chosen.await? {
            toast::show_long(format!("Reading {}…", file.name()));
            let source = source.clone();
            with_upload(&file, async |file| call(AttachPdf { file, source }).await).await?;
            toast::show(format!("Attached {}", file.name()));
        }
        Ok(())
    });
}
