//! Quoting from a PDF, and the works that it cites.

use sidenote_browser::chrome::clipboard;
use sidenote_browser::{Error, Result, call, store};
use sidenote_library::commands::source_in_reference;
use sidenote_library::page_number::locator;
use sidenote_messages::cite::FormatDocument;
use sidenote_messages::pdf_reader::{CitedWork, CopyQuotation, DescribeSelection, ReadReference};
use sidenote_model::citation::{Cite, Cluster};
use sidenote_model::{Source, escape};
use sidenote_pdf_text::reference_at;

use super::marks::describe;
use super::state::attachment;

pub async fn copy_quotation(CopyQuotation { pdf, selection }: CopyQuotation) -> Result<()> {
    let highlight = describe(DescribeSelection { pdf: pdf.clone(), selection }).await?;
    let library = &mut store::look_up().await?;
    let file =
        attachment(library, &pdf).await?.ok_or_else(|| Error::new("Save this PDF first."))?;
    let areas = highlight.pdf.map(|place| place.areas).unwrap_or_default();
    let locator = locator(&library.printed_pages(&file.data).await?, &areas).unwrap_or_default();
    let sources = vec![library.live::<Source>(&file.data.source).await?.data];

    let clusters = vec![Cluster::of(vec![Cite { locator, ..Cite::default() }])];
    let mut document = call(FormatDocument { sources, clusters, style: None }).await?;
    let citation =
        document.citations.pop().map(|it| it.note.unwrap_or(it.in_text)).unwrap_or_default();
    let words = format!("“{}” ", highlight.exact);
    let html = escape::html(&words) + &citation.html;
    clipboard::copy(&(words + &citation.text), Some(&html)).await
}

pub async fn read_reference(
    ReadReference { pages, x, y }: ReadReference,
) -> Result<Option<CitedWork>> {
    let Some(text) = reference_at(&pages, x, y) else { return Ok(None) };
    let source = source_in_reference(&mut store::look_up().await?, &text).await?;
    Ok(Some(CitedWork { text, source: source.map(|source| source.id) }))
}
