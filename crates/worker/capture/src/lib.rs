//! Turns tabs, PDFs and identifiers into sources.

mod identifiers;
mod pdf;
mod saving;
mod snapshot;
mod tab;

use sidenote_browser::Result;
use sidenote_messages::capture::{CaptureMessage, MarkdownFromHtml};
use sidenote_messages::files::FileMessage;

sidenote_browser::module! {
    "capture";
    CaptureMessage {
        ReadTab => tab::read,
        SaveTab => tab::save,
        AutoCapture => tab::save_unasked,
        ReadReferences => tab::references,
        SaveListed => saving::listed,
        AddByIdentifier => identifiers::add,
        MarkdownFromHtml => markdown,
    }
    FileMessage {
        AddPdf => pdf::uploads::add,
        AttachPdf => pdf::uploads::attach,
        ReplacePdf => pdf::uploads::replace,
        DownloadPdf => pdf::download::on_request,
    }
}

async fn markdown(MarkdownFromHtml { html }: MarkdownFromHtml) -> Result<String> {
    Ok(sidenote_extract::markdown_from_html(&html, ""))
}
