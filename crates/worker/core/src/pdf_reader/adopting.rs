//! Making notes of the annotations that came with a PDF.

use sidenote_browser::Result;
use sidenote_browser::blob::Blob;
use sidenote_browser::store::{self, Writer};
use sidenote_library::note_id;
use sidenote_library::plan::key;
use sidenote_messages::pdf_reader::{AdoptAnnotations, Annotation, FindAdoptable};
use sidenote_model::Note;
use sidenote_model::file::PdfPlace;
use sidenote_model::note::{Color, Highlight};
use sidenote_pdf_text::Selection;

use super::marks::add;

pub async fn adopt(AdoptAnnotations { pdf, annotations }: AdoptAnnotations) -> Result<usize> {
    let mut images = Vec::new();
    for annotation in &annotations {
        images.push(match &annotation.image {
            Some(url) => {
                let bytes = Blob::held_at(url).await?;
                Some((bytes.hash().await?, bytes))
            }
            None => None,
        });
    }
    let (mut writer, mut count) = (Writer::begin().await?, 0);
    for (annotation, image) in annotations.into_iter().zip(images) {
        let id = note_id::of_annotation(&pdf.hash, &annotation.id);
        let highlight = highlight(&pdf.hash, &annotation, image.as_ref().map(|(hash, _)| hash));
        if add(&mut writer, &pdf, &id, highlight, annotation.comment).await? {
            count += 1;
            image.into_iter().for_each(|(hash, bytes)| writer.put_content(&hash, bytes));
        }
    }
    writer.commit().await.map(|()| count)
}

/// Those of these annotations that have never been adopted.
pub async fn adoptable(FindAdoptable { pdf, ids }: FindAdoptable) -> Result<Vec<String>> {
    let note = |id: &String| key::<Note>(&note_id::of_annotation(&pdf.hash, id));
    let mut library = store::look_up().await?;
    library.prefetch(ids.iter().map(note)).await?;
    let mut adoptable = Vec::new();
    for id in ids {
        if library.record(&note(&id)).await?.is_none() {
            adoptable.push(id);
        }
    }
    Ok(adoptable)
}

fn highlight(file: &str, annotation: &Annotation, image: Option<&String>) -> Highlight {
    let Annotation { id, shape, rgb, areas, selection, .. } = annotation;
    let start = Selection::reading_order(areas.first().map_or(0, |area| area.page), 0);
    let words =
        selection.highlight(file, *shape).unwrap_or(Highlight { start, ..Highlight::default() });
    let place = PdfPlace {
        file: file.into(),
        shape: *shape,
        areas: areas.clone(),
        image: image.cloned(),
        adopted_from: Some(id.clone()),
        printed_page: None,
    };
    Highlight { color: rgb.map(Color::nearest).unwrap_or_default(), pdf: Some(place), ..words }
}
