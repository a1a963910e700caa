//! Reads PDFs. It is a module of its own, so that no other page pays for it.

use sidenote_browser::{Error, Result, http};
use sidenote_messages::capture::{PdfMessage, ReadPdf};
use sidenote_model::exchange::PdfClues;
use sidenote_services::{Request, Service};

const SITE: Service = Service { name: "The PDF’s site", interval: 0 };

sidenote_browser::module! {
    "pdf";
    PdfMessage {
        ReadPdf => read,
    }
}

async fn read(ReadPdf { url }: ReadPdf) -> Result<PdfClues> {
    let response = http::client().send(SITE, &Request::visit(url)).await?;
    sidenote_pdf::clues(&response.body).ok_or_else(|| Error::new("This PDF is damaged or locked."))
}
