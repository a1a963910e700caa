//! Highlights, underlines and figures in a PDF. Each is a note, stored before its file may be.

use sidenote_browser::blob::Blob;
use sidenote_browser::store::{self, Writer};
use sidenote_browser::{Error, Result};
use sidenote_library::address::{page_key, without_secrets};
use sidenote_library::commands::source_with_file;
use sidenote_library::lookup;
use sidenote_library::plan::key;
use sidenote_library::revise::{Change, Edit};
use sidenote_messages::pdf_reader::{DescribeSelection, EditMark, MarkFigure, MarkText, OpenPdf};
use sidenote_messages::store::WriteOne;
use sidenote_model::file::{PdfPlace, Shape};
use sidenote_model::note::Highlight;
use sidenote_model::{Id, Note, Record};
use sidenote_pdf_text::Selection;

use crate::records;

pub async fn describe(
    DescribeSelection { pdf, selection }: DescribeSelection,
) -> Result<Highlight> {
    selection.highlight(&pdf.hash, Shape::Highlight).ok_or_else(no_text)
}

pub async fn mark_text(MarkText { pdf, id, selection, shape, color }: MarkText) -> Result<Id> {
    let highlight =
        Highlight { color, ..selection.highlight(&pdf.hash, shape).ok_or_else(no_text)? };
    let mut writer = Writer::begin().await?;
    let is_same = |note: &Record<Note>| {
        let old = note.data.highlight.as_ref().filter(|_| note.is_live());
        old.is_some_and(|old| old.exact == highlight.exact && starts_together(old, &highlight))
    };
    let same = writer.plan.find(&lookup::highlights_in(&pdf.hash)).await?.into_iter().find(is_same);
    let id = match same {
        Some(same) => {
            let restyle = |note: &mut Note| {
                let Some(old) = &mut note.highlight else { return };
                old.color = color;
                old.pdf.iter_mut().for_each(|place| place.shape = shape);
            };
            writer.plan.edit(&same.id, restyle).await.map(|_| same.id)?
        }
        None => add(&mut writer, &pdf, &id, highlight, String::new()).await.map(|_| id)?,
    };
    writer.commit().await.map(|()| id)
}

pub async fn mark_figure(
    MarkFigure { pdf, id, area, line, image, color }: MarkFigure,
) -> Result<()> {
    let bytes = Blob::held_at(&image).await?;
    let hash = bytes.hash().await?;
    let place = PdfPlace {
        file: pdf.hash.clone(),
        shape: Shape::Rectangle,
        areas: vec![area],
        image: Some(hash.clone()),
        ..PdfPlace::default()
    };
    let start = Selection::reading_order(area.page, line);
    let highlight = Highlight { start, color, pdf: Some(place), ..Highlight::default() };
    let mut writer = Writer::begin().await?;
    if add(&mut writer, &pdf, &id, highlight, String::new()).await? {
        writer.put_content(&hash, bytes);
    }
    writer.commit().await
}

pub async fn edit(EditMark { id, base, comment, color }: EditMark) -> Result<()> {
    let stored = store::get_even_trashed::<Note>(&id).await?;
    let stored = stored.ok_or_else(|| {
        Error::new("This highlight has been erased. Copy your comment, and press Escape twice.")
    })?;
    let mut note = Note { body: comment, ..stored.data.clone() };
    if let Some((highlight, color)) = note.highlight.as_mut().zip(color) {
        highlight.color = color;
    }
    // From the reader's own base, so that an edit made in the panel meanwhile is merged.
    let edit = Edit::update(&id, &Note { body: base, ..stored.data.clone() }, &note);
    if !stored.is_live() {
        records::commit(vec![Edit::of::<Note>(&id, Change::Restore)]).await?;
    }
    if note != stored.data {
        records::write_one(WriteOne { edit }).await?;
    }
    Ok(())
}

/// Does nothing if a note has ever had this id, and says whether it added one.
pub async fn add(
    writer: &mut Writer,
    pdf: &OpenPdf,
    id: &str,
    highlight: Highlight,
    body: String,
) -> Result<bool> {
    if writer.plan.record(&key::<Note>(id)).await?.is_some() {
        return Ok(false);
    }
    let source = source_with_file(&mut writer.plan, &pdf.hash, pdf.source.as_deref()).await?;
    let note = Note {
        body,
        source: source.map(|source| source.id),
        url: pdf.url.as_deref().filter(|url| page_key(url).is_some()).map(without_secrets),
        highlight: Some(highlight),
        ..Note::default()
    };
    writer.plan.create(id, &note).await?;
    Ok(true)
}

/// The same words can stand twice in one line.
fn starts_together(a: &Highlight, b: &Highlight) -> bool {
    let left = |it: &Highlight| Some(it.pdf.as_ref()?.areas.first()?.rect[0]);
    a.start == b.start && left(a).zip(left(b)).is_some_and(|(a, b)| (a - b).abs() < 3.0)
}

fn no_text() -> Error {
    Error::new("The selection holds no text.")
}
