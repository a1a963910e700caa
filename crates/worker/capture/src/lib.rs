//! Turns tabs and identifiers into sources. It holds the HTML parser, so it loads on first use.

mod identifiers;
mod pdf;
mod saving;
mod snapshot;
mod tab;

use sidenote_browser::Result;
use sidenote_messages::capture::{CaptureMessage, MarkdownFromHtml};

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
}

async fn markdown(MarkdownFromHtml { html }: MarkdownFromHtml) -> Result<String> {
    Ok(sidenote_extract::markdown_from_html(&html, ""))
}
