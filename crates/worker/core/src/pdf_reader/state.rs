//! What the library knows of an open PDF.

use sidenote_browser::store::{self, Rows, content};
use sidenote_browser::{Error, Result};
use sidenote_library::commands::source_at;
use sidenote_library::plan::Plan;
use sidenote_library::{file_link, lookup};
use sidenote_messages::pdf_reader::{
    FindStoredPdf, OpenPdf, PdfMark, PdfState, ReadPdfState, StoredPdf,
};
use sidenote_messages::settings::General;
use sidenote_model::file::Attachment;
use sidenote_model::{Note, Record, Source};

pub async fn find_stored(FindStoredPdf { hash, source }: FindStoredPdf) -> Result<StoredPdf> {
    let file = store::look_up().await?.attachment(&hash, source.as_deref()).await?;
    let file = file.ok_or_else(|| Error::new("This PDF is no longer in the library."))?;
    let Attachment { hash, name, position, .. } = file.data;
    Ok(StoredPdf { hash, name, position })
}

pub async fn read(ReadPdfState { pdf }: ReadPdfState) -> Result<PdfState> {
    let mut state =
        PdfState { theme: store::settings::<General>().await?.theme, ..PdfState::default() };
    let has_bytes = content::get(&pdf.hash).await?.is_some();
    let library = &mut store::look_up().await?;
    if let Some(file) = attachment(library, &pdf).await? {
        let source = library.get::<Source>(&file.data.source).await?.filter(Record::is_live);
        state.title = source.as_ref().map(|source| source.data.display_title());
        state.source = source.filter(|_| has_bytes && file.is_live()).map(|source| source.id);
        state.labels = Some(library.printed_pages(&file.data).await?).filter(|it| !it.is_empty());
        (state.is_corrected, state.position) = (file.data.correction.is_some(), file.data.position);
    } else if let Some(source) = source_at(library, pdf.url.as_deref().unwrap_or_default()).await? {
        let copy = library.attachments_of(&source.id).await?.into_iter().find(Record::is_live);
        state.other_copy = copy.map(|copy| file_link::reader(&copy.data.hash, &source.id));
    }
    let mut notes = library.find::<Note>(&lookup::highlights_in(&pdf.hash)).await?;
    notes.sort_by_key(|note| note.data.highlight.as_ref().map(|highlight| highlight.start));
    state.marks = notes.into_iter().filter(Record::is_live).filter_map(mark).collect();
    Ok(state)
}

pub async fn attachment(
    library: &mut Plan<Rows>,
    pdf: &OpenPdf,
) -> Result<Option<Record<Attachment>>> {
    Ok(library.attachment(&pdf.hash, pdf.source.as_deref()).await?)
}

fn mark(note: Record<Note>) -> Option<PdfMark> {
    let highlight = note.data.highlight?;
    let place = highlight.pdf?;
    Some(PdfMark {
        id: note.id,
        shape: place.shape,
        color: highlight.color,
        areas: place.areas,
        quote: highlight.exact,
        comment: note.data.body,
        adopted_from: place.adopted_from,
    })
}
