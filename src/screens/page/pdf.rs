//! What can be done with a tab that shows a PDF, and with the PDFs of a tab's source.

use sidenote_browser::chrome::{pdf_reader, scripting, tabs};
use sidenote_library::file_link;
use sidenote_messages::event::Tab;
use sidenote_messages::pdf_reader::PDF_OPENED;

use crate::features::files::Files;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Viewer {
    Sidenote,
    Chrome,
    NoPdf,
}

#[component]
pub fn PdfTab(tab: Memo<Tab>, source: Memo<Option<Id>>) -> impl IntoView {
    let viewer = load(move || {
        track_topic(PDF_OPENED);
        let id = tab.read().id;
        async move {
            if pdf_reader::is_in(id).await {
                return Ok(Viewer::Sidenote);
            }
            let is_pdf = scripting::run::<bool>(id, "is-pdf").await.unwrap_or(false);
            Ok(if is_pdf { Viewer::Chrome } else { Viewer::NoPdf })
        }
    });
    let read_here = move || {
        let address = file_link::reader_for_web(&tab.read_untracked().url);
        attempt(async move { tabs::open_own(&address).await });
    };
    view! {
        <Show when=move || viewer.get() == Some(Viewer::Chrome)>
            <div class="row">
                <Button icon=Glyph::Page on_click=read_here>
                    "Open in Sidenote’s reader"
                </Button>
            </div>
        </Show>
        {move || source.get().map(|source| view! { <Files source is_brief=true /> })}
    }
}
