use sidenote_browser::chrome::pdf_reader;
use sidenote_messages::files::Pdfs;
use sidenote_model::file::{Attachment, MOST_BYTES};

use crate::prelude::*;

#[component]
pub fn PdfSettings() -> impl IntoView {
    let settings = use_settings::<Pdfs>();
    let toggle = move |label: &'static str, field: fn(&mut Pdfs) -> &mut bool| {
        view! {
            <Toggle
                checked=Signal::derive(move || *field(&mut settings.get()))
                on_change=move |is_on| change_settings(move |pdfs: &mut Pdfs| *field(pdfs) = is_on)
            >
                {label}
            </Toggle>
        }
    };
    let totals = load(|| {
        track::<Attachment>();
        store::content::totals()
    });
    let used = move || {
        let (count, bytes) = totals.get()?;
        Some(format!("Stored: {}, {}. ", text::count(count, "file"), text::size(bytes)))
    };
    view! {
        {pdf_reader::can_open_tabs()
            .then(|| toggle("Open PDFs in Sidenote’s reader", |it| &mut it.opens_tabs))}
        {toggle(
            "Download an article’s PDF when you save its page",
            |it| &mut it.downloads_on_saving,
        )}
        {toggle(
            "Download PDFs of automatically saved pages",
            |it| &mut it.downloads_on_automatic_capture,
        )}
        <p class="muted small">
            "If the site withholds the PDF, Sidenote sends the work’s DOI or title to OpenAlex and arXiv, and to Unpaywall if connected, to find a free copy."
        </p>
        <p class="muted">{used} {format!("A PDF can have up to {} MB.", MOST_BYTES / 1_000_000)}</p>
    }
}
