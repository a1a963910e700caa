//! From index entries to the rows that a list shows.

use sidenote_browser::{Result, store};
use sidenote_library::fields::byline;
use sidenote_messages::search::{About, Row};
use sidenote_model::source::Article;
use sidenote_model::{Entity, Id, Note, Record, Source};
use sidenote_search::{Entry, Kind, note_text, snippet, source_text};

use crate::indexer::Indexer;
use crate::pdfs;

pub struct Wanted {
    id: Id,
    kind: &'static str,
    notes: usize,
    is_set_aside: bool,
}

pub fn wanted(Indexer { index, quarantine, .. }: &Indexer, entries: &[&Entry]) -> Vec<Wanted> {
    let kind = |entry: &Entry| if entry.kind == Kind::Note { Note::KIND } else { Source::KIND };
    let mut wanted: Vec<_> = entries
        .iter()
        .map(|entry| Wanted {
            id: entry.id.clone(),
            kind: kind(entry),
            notes: 0,
            is_set_aside: quarantine.has(&format!("{}/{}", kind(entry), entry.id)),
        })
        .collect();
    let places: std::collections::BTreeMap<_, _> =
        entries.iter().enumerate().map(|(place, entry)| (&entry.id, place)).collect();
    for place in index.entries().filter_map(|entry| places.get(entry.source.as_ref()?)) {
        wanted[*place].notes += 1;
    }
    wanted
}

pub async fn read(wanted: Vec<Wanted>, typed: &str) -> Result<Vec<Row>> {
    let key = |kind: &str, id: &str| format!("{kind}/{id}");
    let mut keys: Vec<_> = wanted.iter().map(|one| key(one.kind, &one.id)).collect();
    if !typed.trim().is_empty() {
        keys.extend(
            wanted
                .iter()
                .filter(|one| one.kind == Source::KIND)
                .map(|one| key(Article::KIND, &one.id)),
        );
    }
    let stored = store::stored(&keys).await?;
    let text = |kind, id: &str| {
        let key = key(kind, id);
        stored.iter().find(|row| row.key == key).map_or("", |row| &row.text)
    };
    let row = |Wanted { id, kind, notes, is_set_aside }| {
        let typed = if is_set_aside { "" } else { typed };
        let row = if kind == Note::KIND {
            serde_json::from_str(text(kind, &id)).map(|note| note_row(note, typed))
        } else {
            let article: Record<Article> =
                serde_json::from_str(text(Article::KIND, &id)).unwrap_or_default();
            serde_json::from_str(text(kind, &id))
                .map(|source| source_row(source, &article.data.markdown, notes, typed))
        };
        let row = row.map(|row| match is_set_aside {
            true => Row { summary: "Not searchable: it could not be indexed.".into(), ..row },
            false => row,
        });
        let summary = "It is kept as it is, and goes into backups.".into();
        row.unwrap_or(Row {
            id,
            title: format!("This {kind} is damaged"),
            summary,
            ..Row::default()
        })
    };
    let searched = wanted.iter().filter(|one| !typed.trim().is_empty() && !one.is_set_aside);
    let files = pdfs::files_of(searched.map(|one| one.id.as_str())).await?;
    let mut rows: Vec<Row> = wanted.into_iter().map(row).collect();
    for row in &mut rows {
        let Some(files) = files.get(&row.id) else { continue };
        let source: Record<Source> =
            serde_json::from_str(text(Source::KIND, &row.id)).unwrap_or_default();
        if let Some((snippet, page)) = pdfs::hit(files, &source.data, typed).await {
            (row.snippet, row.page) = (snippet, Some(page));
        }
    }
    Ok(rows)
}

fn source_row(
    Record { id, changed, data: source, .. }: Record<Source>,
    article: &str,
    notes: usize,
    typed: &str,
) -> Row {
    Row {
        id,
        changed,
        title: source.display_title(),
        summary: String::from(if source.is_retracted { "Retracted · " } else { "" })
            + &byline(&source.item),
        snippet: snippet(&source_text(&source, article), typed),
        about: About::Source {
            csl_type: source.item.csl_type().into(),
            percent: source.progress.map(|progress| progress.percent),
            status: source.status,
            is_retracted: source.is_retracted,
            key: source.key,
            notes,
        },
        tags: source.tags,
        page: None,
    }
}

fn note_row(Record { id, changed, data: note, .. }: Record<Note>, typed: &str) -> Row {
    Row {
        id,
        changed,
        title: note.display_title(),
        summary: note.excerpt(),
        snippet: snippet(&note_text(&note), typed),
        about: About::Note {
            pinned: note.pinned,
            highlight: note.highlight.map(|highlight| highlight.color),
        },
        tags: note.tags,
        page: None,
    }
}
