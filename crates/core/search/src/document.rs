//! What the index takes from a source or a note.

use serde::{Deserialize, Serialize};
use sidenote_library::address::page_key;
use sidenote_library::fold::fold;
use sidenote_library::mentions;
use sidenote_model::item::without_markup;
use sidenote_model::source::Status;
use sidenote_model::{Id, Millis, Note, Record, Source};

/// Starts the terms that `author:` searches. No word can.
pub(crate) const AUTHOR_MARK: char = '\u{1}';

pub struct Document {
    pub(crate) entry: Entry,
    /// Each text, with how much a word in it counts.
    pub(crate) texts: Vec<(f32, String)>,
    pub(crate) authors: String,
}

/// What lists filter and sort by.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub id: Id,
    pub kind: Kind,
    pub created: Millis,
    pub changed: Millis,
    /// Folded, as is `author`.
    pub title: String,
    pub author: String,
    pub year: Option<i32>,
    pub csl_type: String,
    pub status: Status,
    pub archived: bool,
    pub pinned: bool,
    pub is_highlight: bool,
    pub tags: Vec<String>,
    pub collections: Vec<Id>,
    pub page: Option<String>,
    pub source: Option<Id>,
    pub mentions: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    /// Hides the record's entry in an older segment.
    #[default]
    Removed,
    Source,
    Note,
}

impl Document {
    pub fn source(record: &Record<Source>, article: &str) -> Self {
        let (source, item) = (&record.data, &record.data.item);
        let names = ["author", "editor", "director", "translator"].map(|role| item.names(role));
        let authors = names.iter().flatten().map(|name| name.full()).collect::<Vec<_>>().join("; ");
        let fields = [
            "container-title",
            "publisher",
            "event-title",
            "collection-title",
            "number",
            "DOI",
            "ISBN",
            "PMID",
            "URL",
        ];
        let details = fields.into_iter().filter_map(|field| item.text(field));
        let details: Vec<_> = details.chain(item.year().map(|year| year.to_string())).collect();
        let title = item.plain_title();
        let entry = Entry {
            kind: Kind::Source,
            title: fold(title.trim_start_matches(|c: char| !c.is_alphanumeric()))
                .chars()
                .take(40)
                .collect(),
            author: item.creators().first().map(|name| fold(&name.short())).unwrap_or_default(),
            year: item.year(),
            csl_type: item.csl_type().into(),
            status: source.status,
            archived: source.archived,
            collections: source.collections.clone(),
            ..Entry::of(record, &source.tags)
        };
        let texts = vec![
            (8.0, title),
            (6.0, authors.clone()),
            (6.0, format!("{} {}", source.key, source.tags.join(" "))),
            (2.0, details.join(" ")),
            (1.0, source_text(source, article)),
        ];
        Self { entry, texts, authors }
    }

    pub fn note(record: &Record<Note>) -> Self {
        let note = &record.data;
        let (title, text) = (note.display_title(), note_text(note));
        let entry = Entry {
            kind: Kind::Note,
            title: fold(&title),
            pinned: note.pinned,
            is_highlight: note.highlight.is_some(),
            page: note.url.as_deref().and_then(page_key),
            source: note.source.clone(),
            mentions: note.texts().flat_map(|text| mentions::all(text)).collect(),
            ..Entry::of(record, &note.tags)
        };
        let texts = vec![(6.0, title), (6.0, note.tags.join(" ")), (1.0, text)];
        Self { entry, texts, authors: String::new() }
    }

    /// For a source whose text cannot be indexed. It stays on its shelves.
    pub fn source_without_words(record: &Record<Source>) -> Self {
        let Source { item, status, archived, collections, tags, .. } = &record.data;
        Self::without_words(Entry {
            kind: Kind::Source,
            csl_type: item.csl_type().into(),
            status: *status,
            archived: *archived,
            collections: collections.clone(),
            ..Entry::of(record, tags)
        })
    }

    /// The same for a note.
    pub fn note_without_words(record: &Record<Note>) -> Self {
        let Note { pinned, highlight, source, tags, .. } = &record.data;
        Self::without_words(Entry {
            kind: Kind::Note,
            pinned: *pinned,
            is_highlight: highlight.is_some(),
            source: source.clone(),
            ..Entry::of(record, tags)
        })
    }

    pub fn removed(id: &str) -> Self {
        Self::without_words(Entry { id: id.into(), ..Entry::default() })
    }

    fn without_words(entry: Entry) -> Self {
        Self { entry, texts: Vec::new(), authors: String::new() }
    }
}

impl Entry {
    fn of<T>(record: &Record<T>, tags: &[String]) -> Self {
        let Record { created, changed, .. } = *record;
        Self { id: record.id.clone(), created, changed, tags: tags.to_vec(), ..Self::default() }
    }
}

/// A source's running text, from which snippets are cut.
pub fn source_text(source: &Source, article: &str) -> String {
    let field = |name| without_markup(&source.item.text(name).unwrap_or_default());
    [&field("abstract"), &field("note"), article].join("\n")
}

pub fn note_text(note: &Note) -> String {
    let quote = note.highlight.as_ref().map_or("", |highlight| &highlight.exact);
    let (cues, summary) =
        note.cornell.as_ref().map_or(("", ""), |sheet| (&sheet.cues, &sheet.summary));
    [quote, &note.body, cues, summary].join("\n")
}
