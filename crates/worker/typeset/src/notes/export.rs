use std::collections::BTreeSet;

use sidenote_browser::clock::{day_of, now};
use sidenote_browser::{Error, Result, store};
use sidenote_formats::bibtex::{self, Dialect};
use sidenote_markdown::front_matter::{NoteFile, file_stem, whole_text};
use sidenote_markdown::{Document, Options, archive, as_chapter, docx, html, text};
use sidenote_messages::cite::{ExportStyle, Formatted};
use sidenote_messages::notes::{ExportNotes, File, NoteFormat, RenderForCopy};
use sidenote_model::backup::Backup;
use sidenote_model::{Id, Note, Record, Source};

use super::render::Cited;
use crate::cite::catalogue;

const ZIP: &str = "application/zip";

/// A note, with the citation key of its source.
struct Chapter {
    record: Record<Note>,
    key: Option<String>,
}

pub async fn export(ExportNotes { ids, title, style, format }: ExportNotes) -> Result<File> {
    let chapters = read(&ids).await?;
    let (ending, media_type, bytes) = match format {
        NoteFormat::Docx => {
            ("docx", docx::MEDIA_TYPE, docx::write(&title, &typeset(&chapters, style).await?)?)
        }
        NoteFormat::Html => (
            "html",
            "text/html",
            html::page(&title, &typeset(&chapters, style).await?.titled(&title)).into(),
        ),
        NoteFormat::Text => (
            "txt",
            "text/plain",
            text::write(&typeset(&chapters, style).await?.titled(&title)).into(),
        ),
        NoteFormat::Markdown if title.is_empty() => {
            ("md", "text/markdown", markdown(&chapters).into())
        }
        NoteFormat::Markdown => {
            ("md", "text/markdown", format!("# {title}\n\n{}", markdown(&chapters)).into())
        }
        NoteFormat::Pandoc => ("zip", ZIP, for_pandoc(&title, &chapters, style).await?),
        NoteFormat::Obsidian => ("zip", ZIP, for_obsidian(&chapters)?),
        NoteFormat::Csv => ("csv", "text/csv", csv(&chapters).into()),
        NoteFormat::Json => {
            let records = chapters
                .iter()
                .map(|Chapter { record, .. }| record.with_data(serde_json::json!(record.data)));
            (
                "json",
                "application/json",
                serde_json::to_vec_pretty(&Backup::new(now(), records.collect()))?,
            )
        }
    };
    let name = if title.is_empty() { chapters[0].record.data.display_title() } else { title };
    Ok(File {
        name: format!("{}.{ending}", file_stem(&name)),
        media_type: media_type.into(),
        bytes,
    })
}

pub async fn for_copy(RenderForCopy { id }: RenderForCopy) -> Result<Formatted> {
    let chapters = read(&[id]).await?;
    let document = typeset(&chapters, chapters[0].record.data.style.clone()).await?;
    Ok(Formatted { text: markdown(&chapters).trim_end().into(), html: html::fragment(&document) })
}

/// Never an empty list.
async fn read(ids: &[Id]) -> Result<Vec<Chapter>> {
    let mut chapters = Vec::new();
    for record in store::get_many::<Note>(ids).await? {
        let source = store::get_many::<Source>(record.data.source.as_slice()).await?.pop();
        chapters.push(Chapter { record, key: source.map(|source| source.data.key) });
    }
    if chapters.is_empty() {
        Err(Error::new("There is nothing written here yet."))
    } else {
        Ok(chapters)
    }
}

fn parse(chapters: &[Chapter]) -> Document {
    let mut document = Document::default();
    for Chapter { record, key } in chapters {
        let title = (chapters.len() > 1).then(|| record.data.display_title());
        document.append(
            title.as_deref(),
            Document::parse(&whole_text(&record.data, key.as_deref()), Options::default()),
        );
    }
    document
}

async fn typeset(chapters: &[Chapter], style: Option<String>) -> Result<Document> {
    let mut document = parse(chapters);
    Cited::in_document(&mut document)
        .await?
        .typeset(&mut document, style, true)
        .await
        .map(|()| document)
}

fn markdown(chapters: &[Chapter]) -> String {
    let chapter = |(number, Chapter { record, key }): (usize, &Chapter)| {
        let text = whole_text(&record.data, key.as_deref());
        if chapters.len() > 1 {
            as_chapter(number, &record.data.display_title(), &text)
        } else {
            text
        }
    };
    (1..)
        .zip(chapters)
        .map(chapter)
        .map(|text| format!("{}\n", text.trim_end()))
        .collect::<Vec<_>>()
        .join("\n")
}

/// `pandoc --citeproc` finds the other two files from the Markdown's own metadata.
async fn for_pandoc(title: &str, chapters: &[Chapter], style: Option<String>) -> Result<Vec<u8>> {
    let cited = Cited::in_document(&mut parse(chapters)).await?;
    let under_typed_keys: Vec<_> = cited
        .places
        .iter()
        .map(|(key, place)| Source { key: key.clone(), ..cited.sources[*place].clone() })
        .collect();
    let mut files =
        vec![("references.bib".to_owned(), bibtex::write(&under_typed_keys, Dialect::BibLaTex))];
    let mut head = format!(
        "title: {}\nbibliography: references.bib\nreference-section-title: References\n",
        serde_json::json!(title)
    );
    if let Some(xml) = catalogue::export(ExportStyle { style }).await? {
        files.push(("style.csl".into(), xml));
        head.push_str("csl: style.csl\n");
    }
    let text = sidenote_library::mentions::without_links(&markdown(chapters));
    files.push(("text.md".into(), format!("---\n{head}---\n\n{text}")));
    Ok(archive::pack(files)?)
}

fn for_obsidian(chapters: &[Chapter]) -> Result<Vec<u8>> {
    let mut taken = BTreeSet::new();
    let file = |Chapter { record, key }: &Chapter| {
        // The file's name is what a [[link]] finds.
        let stem = file_stem(&record.data.display_title());
        let mut names = (1..).map(|number| {
            if number == 1 { format!("{stem}.md") } else { format!("{stem} {number}.md") }
        });
        let name = names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default();
        let created = Some(day_of(record.created));
        (
            name,
            NoteFile {
                id: Some(record.id.clone()),
                note: record.data.clone(),
                source_key: key.clone(),
                created,
            }
            .write(),
        )
    };
    Ok(archive::pack(chapters.iter().map(file))?)
}

fn csv(chapters: &[Chapter]) -> String {
    let head = ["Title", "Text", "Tags", "Source", "URL", "Created", "Changed"].map(String::from);
    let row = |Chapter { record, key }: &Chapter| {
        let (note, [created, changed]) =
            (&record.data, [record.created, record.changed].map(|time| day_of(time).to_string()));
        [
            note.display_title(),
            whole_text(note, None),
            note.tags.join("; "),
            key.clone().unwrap_or_default(),
            note.url.clone().unwrap_or_default(),
            created,
            changed,
        ]
    };
    sidenote_formats::csv::table([head].into_iter().chain(chapters.iter().map(row)))
}
