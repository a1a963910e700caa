//! Reading records. A list leaves out what is damaged and reports it, so the rest still opens.

use js_sys::Array;
use sidenote_library::plan::Plan;
use sidenote_library::{commands, lookup};
use sidenote_messages::Result;
use sidenote_messages::settings::Settings;
use sidenote_model::file::Attachment;
use sidenote_model::{Entity, Id, Note, Record, Source};
use wasm_bindgen::prelude::*;

use super::idb::{self, LOCAL, LOOKUP, RECORDS, Store};
use super::{Rows, row};
use crate::js::property;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = sidenote, js_name = report)]
    fn report_to_user(message: &str);
}

/// A row's key (`kind/id`) and its text, which may be damaged.
pub struct Stored {
    pub key: String,
    pub text: String,
}

/// `None` when it is missing or in the trash.
pub async fn get<T: Entity>(id: &str) -> Result<Option<Record<T>>> {
    Ok(get_even_trashed(id).await?.filter(Record::is_live))
}

pub async fn get_even_trashed<T: Entity>(id: &str) -> Result<Option<Record<T>>> {
    row::decode_as(&row_at(T::KIND, id).await?)
}

/// The live records among `ids`, in that order.
pub async fn get_many<T: Entity>(ids: &[Id]) -> Result<Vec<Record<T>>> {
    let keys: Vec<_> = ids.iter().map(|id| row::key(T::KIND, id)).collect();
    Ok(live(rows(&keys).await?))
}

pub async fn settings<T: Settings>() -> Result<T> {
    Ok(get(T::ID).await?.map(|record| record.data).unwrap_or_default())
}

/// Every live record of a kind, oldest first. Not for sources or notes, which may be very many.
pub async fn all<T: Entity>() -> Result<Vec<Record<T>>> {
    select(records().await?, &row::key(T::KIND, ""), None, false).await.map(live)
}

/// The live records among the last `most` of a kind, newest first.
pub async fn latest<T: Entity>(most: u32) -> Result<Vec<Record<T>>> {
    select(records().await?, &row::key(T::KIND, ""), Some(most), true).await.map(live)
}

/// The live records under a key from [`lookup`].
pub async fn find<T: Entity>(key: &str) -> Result<Vec<Record<T>>> {
    let found = idb::result(records().await?.index(LOOKUP).get_all(&key.into())).await?;
    Ok(live(Array::from(&found).to_vec()))
}

pub async fn trash() -> Result<Vec<Record>> {
    let found = idb::result(records().await?.index(LOOKUP).get_all(&lookup::TRASH.into())).await?;
    Ok(Array::from(&found)
        .iter()
        .filter_map(|row| reported(row::decode(&row).map_err(Into::into)))
        .collect())
}

/// The source that a citation key cites.
pub async fn source_with_key(key: &str) -> Result<Option<Record<Source>>> {
    let found = find::<Source>(&lookup::source_with_key(key)).await?;
    Ok(found.into_iter().min_by_key(|source| !source.data.key.eq_ignore_ascii_case(key)))
}

/// The source that this address is known to show.
pub async fn source_at(url: &str) -> Result<Option<Record<Source>>> {
    Ok(commands::source_at(&mut look_up().await?, url).await?)
}

/// The library's record of this work.
pub async fn source_like(source: &Source) -> Result<Option<Record<Source>>> {
    Ok(commands::source_like(&mut look_up().await?, source).await?)
}

/// The same for what was read from the page at `url`: the record that saving the page would find.
pub async fn source_of_page(page: &Source, url: &str) -> Result<Option<Record<Source>>> {
    Ok(commands::source_of_page(&mut look_up().await?, page, url).await?.filter(Record::is_live))
}

/// For asking the library's rules a question.
pub async fn look_up() -> Result<Plan<Rows>> {
    Ok(Plan::new(Rows::begin(&[RECORDS], false).await?))
}

/// For working out what a command would do, without doing it.
pub async fn dry_run() -> Result<Plan<Rows>> {
    Ok(Plan::new(Rows::begin(&[RECORDS, LOCAL], false).await?))
}

/// A source's PDFs, oldest first.
pub async fn files_of(source: &str) -> Result<Vec<Record<Attachment>>> {
    find(&lookup::of_source(Attachment::KIND, source)).await
}

/// The notes written beside a page or on its source, oldest first.
pub async fn notes_on(url: Option<&str>, source: Option<&str>) -> Result<Vec<Record<Note>>> {
    let keys =
        [url.and_then(lookup::notes_on_page), source.map(|id| lookup::of_source(Note::KIND, id))];
    let mut notes = Vec::new();
    for key in keys.into_iter().flatten() {
        notes.extend(find(&key).await?);
    }
    notes.sort_unstable_by(|a, b| a.id.cmp(&b.id));
    notes.dedup_by(|a, b| a.id == b.id);
    Ok(notes)
}

/// A source's own notes, and those written beside its page. Other works may have that address too.
pub async fn notes_about(id: &str, url: Option<&str>) -> Result<Vec<Record<Note>>> {
    let shown_there = source_at(url.unwrap_or_default()).await?;
    notes_on(url.filter(|_| shown_there.is_some_and(|source| source.id == id)), Some(id)).await
}

/// Walks the rows whose key starts with `prefix`, a slice at a time, in key order.
pub async fn scan(prefix: &str, mut visit: impl FnMut(Vec<Stored>)) -> Result<()> {
    let end = JsValue::from(format!("{prefix}\u{ffff}"));
    let mut after = prefix.to_owned();
    loop {
        let options =
            idb::selecting(&idb::between(&after.as_str().into(), &end, true), Some(2000), false)?;
        let found = idb::result(records().await?.get_all_records(&options)).await?;
        let stored = |entry: JsValue| Stored {
            key: property(&entry, "key").as_string().unwrap_or_default(),
            text: row::text(&property(&entry, "value")),
        };
        let slice: Vec<_> = Array::from(&found).iter().map(stored).collect();
        let Some(last) = slice.last() else { return Ok(()) };
        after.clone_from(&last.key);
        visit(slice);
    }
}

/// The key (`kind/id`) of every row that starts so.
pub async fn keys(prefix: &str) -> Result<Vec<String>> {
    let found = idb::result(records().await?.get_all_keys(&idb::prefixed(prefix))).await?;
    Ok(Array::from(&found).iter().filter_map(|key| key.as_string()).collect())
}

/// The rows under these keys (`kind/id`), where there is one.
pub async fn stored(keys: &[String]) -> Result<Vec<Stored>> {
    let rows = keys.iter().zip(rows(keys).await?).filter(|(_, row)| !row.is_undefined());
    Ok(rows.map(|(key, row)| Stored { key: key.clone(), text: row::text(&row) }).collect())
}

async fn records() -> Result<Store> {
    idb::begin(&[RECORDS], false).await?.store(RECORDS)
}

async fn row_at(kind: &str, id: &str) -> Result<JsValue> {
    idb::result(records().await?.get(&row::key(kind, id).into())).await
}

async fn rows(keys: &[String]) -> Result<Vec<JsValue>> {
    let records = records().await?;
    let requests: Vec<_> = keys.iter().map(|key| idb::result(records.get(&key.into()))).collect();
    let mut rows = Vec::new();
    for request in requests {
        rows.push(request.await?);
    }
    Ok(rows)
}

async fn select(
    store: Store,
    prefix: &str,
    most: Option<u32>,
    last_first: bool,
) -> Result<Vec<JsValue>> {
    let options = idb::selecting(&idb::prefixed(prefix), most, last_first)?;
    Ok(Array::from(&idb::result(store.get_all(&options)).await?).to_vec())
}

fn live<T: Entity>(rows: Vec<JsValue>) -> Vec<Record<T>> {
    rows.iter().filter_map(|row| reported(row::decode_as(row))).filter(Record::is_live).collect()
}

fn reported<T>(record: Result<Option<T>>) -> Option<T> {
    record.inspect_err(|error| report_to_user(&error.0)).ok().flatten()
}
