//! Following the store's log of changes. The index is only a copy: any damage has it built again.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use futures_util::lock::Mutex;
use sidenote_browser::clock::now;
use sidenote_browser::store::{self, changes};
use sidenote_browser::{Result, log_error};
use sidenote_model::source::Article;
use sidenote_model::{Entity, Millis, Note, Record, Source};
use sidenote_search::{Document, Index};

use crate::pdfs;
use crate::persist::{self, Saved};
use crate::quarantine::Quarantine;

const SLICE: usize = 1000;
const PDF_PAGES_A_SLICE: u64 = 500;
/// Less than this is quicker to index again, when the worker next wakes, than to store.
const WORTH_STORING: u64 = 100;

#[derive(Default)]
pub struct Indexer {
    pub index: Index,
    /// How far the log has been read. `None` until the library has been listed once.
    pub position: Option<changes::Position>,
    /// The keys (`kind/id`) still to be indexed.
    pub backlog: BTreeSet<String>,
    pub saved: Saved,
    pub unsaved: u64,
    pub quarantine: Quarantine,
}

thread_local! {
    static INDEXER: Rc<Mutex<Option<Indexer>>> = Rc::default();
}

/// Reads the index after spending at most about `patience` on its backlog.
pub async fn read<T>(patience: Millis, read: impl FnOnce(&Indexer) -> T) -> Result<T> {
    let shared = INDEXER.with(Rc::clone);
    let mut slot = shared.lock().await;
    if slot.is_none() {
        let mut indexer = persist::load().await?.unwrap_or_default();
        indexer.quarantine = Quarantine::load().await?;
        // A newer Sidenote may be able to index these.
        indexer.backlog.extend(indexer.quarantine.keys().cloned());
        *slot = Some(indexer);
    }
    let indexer = slot.get_or_insert_default();
    indexer.read_log().await?;
    let start = now();
    while !indexer.backlog.is_empty() && now() - start <= patience {
        indexer.index_slice().await?;
    }
    if indexer.backlog.is_empty() {
        indexer.quarantine.clear_suspects();
    }
    if indexer.unsaved >= if indexer.backlog.is_empty() { WORTH_STORING } else { 10 * SLICE as u64 }
    {
        log_error(persist::save(indexer).await);
    }
    Ok(read(indexer))
}

impl Indexer {
    async fn read_log(&mut self) -> Result<()> {
        if let Some(start) = self.position
            && let changes::Since { position, keys: Some(keys) } = changes::since(start).await?
        {
            self.backlog.extend(keys.into_iter().filter_map(indexed_under));
            self.unsaved += position - start;
            self.position = Some(position);
            return Ok(());
        }
        let position = Some(changes::position().await?);
        let mut backlog = BTreeSet::new();
        for kind in [Source::KIND, Note::KIND] {
            backlog.extend(store::keys(&format!("{kind}/")).await?);
        }
        let quarantine = std::mem::take(&mut self.quarantine);
        *self = Self { position, backlog, quarantine, ..Self::default() };
        Ok(())
    }

    /// The newest first, as those are what a list opens on.
    async fn index_slice(&mut self) -> Result<()> {
        let newest = || self.backlog.iter().rev().take(SLICE);
        let files = pdfs::files_of(newest().filter_map(|key| source_in(key))).await?;
        let files_at =
            |key: &str| source_in(key).and_then(|id| files.get(id)).map_or(&[][..], Vec::as_slice);
        let mut pages = 0;
        let fitting = newest().take_while(|key| {
            let has_room = pages < PDF_PAGES_A_SLICE;
            pages += files_at(key).iter().map(|file| u64::from(file.pages)).sum::<u64>();
            has_room
        });
        let keys = self.quarantine.next_attempt(fitting);
        let wanted: Vec<_> =
            keys.iter().filter_map(|key| article_of(key)).chain(keys.clone()).collect();
        let rows: BTreeMap<_, _> =
            store::stored(&wanted).await?.into_iter().map(|row| (row.key, row.text)).collect();
        let text = |key: Option<&String>| key.and_then(|key| rows.get(key)).map_or("", |text| text);
        let texts =
            |key: Option<&String>| [text(key), text(key.and_then(|key| article_of(key)).as_ref())];
        self.quarantine.begin(&keys, texts(keys.first())).await?;
        let mut documents = Vec::new();
        for key in &keys {
            let is_set_aside = self.quarantine.holds(key, texts(Some(key))).await?;
            documents.extend(document(
                &rows,
                key,
                &pdfs::text_of(files_at(key)).await,
                is_set_aside,
            ));
        }
        self.index.update(documents);
        self.quarantine.succeed().await?;
        keys.iter().for_each(|key| _ = self.backlog.remove(key));
        self.unsaved += keys.len() as u64;
        Ok(())
    }
}

/// One that is set aside is listed and filed, but has no words.
fn document(
    rows: &BTreeMap<String, String>,
    key: &str,
    pdf_text: &str,
    is_set_aside: bool,
) -> Option<Document> {
    let (kind, id) = key.split_once('/')?;
    let document = match (kind, is_set_aside) {
        (Note::KIND, false) => live(rows, id).map(|note| Document::note(&note)),
        (Note::KIND, true) => live(rows, id).map(|note| Document::note_without_words(&note)),
        (_, true) => live(rows, id).map(|source| Document::source_without_words(&source)),
        (_, false) => {
            let article = live::<Article>(rows, id).unwrap_or_default().data.markdown;
            live(rows, id)
                .map(|source| Document::source(&source, &format!("{article}\n{pdf_text}")))
        }
    };
    Some(document.unwrap_or_else(|| Document::removed(id)))
}

fn source_in(key: &str) -> Option<&str> {
    key.strip_prefix(Source::KIND)?.strip_prefix('/')
}

fn article_of(key: &str) -> Option<String> {
    key.strip_prefix(Source::KIND).map(|rest| format!("{}{rest}", Article::KIND))
}

/// An article is indexed as a part of its source.
fn indexed_under(key: String) -> Option<String> {
    match key.split_once('/')? {
        (Source::KIND | Note::KIND, _) => Some(key),
        (Article::KIND, id) => Some(format!("{}/{id}", Source::KIND)),
        _ => None,
    }
}

/// A damaged record stays listed, blank, so that the list can report it.
fn live<T: Entity>(rows: &BTreeMap<String, String>, id: &str) -> Option<Record<T>> {
    let text = rows.get(&format!("{}/{id}", T::KIND))?;
    match serde_json::from_str::<Record<Option<T>>>(text) {
        Ok(mut record) => {
            record.data.take().map(|data| record.with_data(data)).filter(Record::is_live)
        }
        Err(_) => {
            Some(Record { id: id.into(), created: now(), changed: now(), ..Record::default() })
        }
    }
}
