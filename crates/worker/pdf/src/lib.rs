//! Recognises PDFs. It runs on a thread of its own, so that no file can hold up the worker.

use sidenote_browser::{Result, files};
use sidenote_messages::capture::{PdfMessage, ReadPdf};
use sidenote_model::exchange::PdfClues;

sidenote_browser::module! {
    "pdf";
    PdfMessage {
        ReadPdf => read,
    }
}

async fn read(ReadPdf { url }: ReadPdf) -> Result<PdfClues> {
    Ok(sidenote_pdf::read_owned(files::blob(&url).await?)?)
}
