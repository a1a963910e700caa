//! Importing bibliography files: choose, preview, write, undo.

mod job;
mod steps;

pub use job::Importer;
use job::Step;
use web_sys::{ClipboardEvent, DragEvent};

use crate::features::files::{AddPdfs, PdfAdder, is_pdf};
use crate::prelude::*;

/// The dialog, and the listeners that open it when a file is dropped or pasted on the screen.
#[component]
pub fn Import(importer: Importer, #[prop(optional)] adder: PdfAdder) -> impl IntoView {
    let has_files = |event: &DragEvent| {
        event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    on_window(leptos::ev::dragover, move |event| {
        if has_files(&event) {
            event.prevent_default();
        }
    });
    on_window(leptos::ev::drop, move |event| {
        let Some(data) = event.data_transfer().filter(|_| has_files(&event)) else { return };
        event.prevent_default();
        let files = file::in_drop(&data);
        attempt(async move { preview(files.await?, importer, adder) });
    });
    on_window(leptos::ev::paste, move |event| pasted(importer, adder, &event));
    let step = move || match importer.step.get() {
        Step::Closed => ().into_any(),
        Step::Choosing(error) => view! { <steps::Choose importer error /> }.into_any(),
        Step::Busy(doing) => view! {
            <p class="muted" role="status">
                {doing}
            </p>
        }
        .into_any(),
        Step::Previewing(preview) => {
            view! { <steps::Review importer preview=*preview /> }.into_any()
        }
        Step::Writing => view! { <steps::Progress importer /> }.into_any(),
    };
    view! {
        <Show when=move || *importer.step.read() != Step::Closed>
            <Dialog title="Import" on_close=move || importer.close()>
                {step}
            </Dialog>
        </Show>
        <AddPdfs adder />
    }
}

fn preview(files: Vec<web_sys::File>, importer: Importer, adder: PdfAdder) -> Result<()> {
    if files.iter().any(is_pdf) {
        return adder.preview(files);
    }
    if !importer.step.is_disposed() {
        importer.preview_files(files);
    }
    Ok(())
}

fn pasted(importer: Importer, adder: PdfAdder, event: &ClipboardEvent) {
    let is_typing =
        dom::closest(event, "input:not([type=checkbox]), textarea, [contenteditable]").is_some();
    let Some(data) = event.clipboard_data().filter(|_| !is_typing) else { return };
    let (files, text) =
        (file::files(data.files()), data.get_data("text/plain").unwrap_or_default());
    if !files.is_empty() {
        preview(files, importer, adder).unwrap_or_else(toast::error);
    } else if !text.trim().is_empty() {
        importer.preview_text(&text);
    }
}
