//! Searching and importing the user's Zotero library.

use std::collections::BTreeMap;

use serde_json::Value;
use sidenote_browser::http::{self, Fetch};
use sidenote_browser::store::{self, Writer};
use sidenote_browser::{Result, call};
use sidenote_library::commands::{Arrival, add_source, source_from_zotero_key};
use sidenote_library::revise::Edit;
use sidenote_library::works::words;
use sidenote_messages::capture::MarkdownFromHtml;
use sidenote_messages::connections::Provider;
use sidenote_messages::send::{ImportZotero, ZoteroProgress};
use sidenote_model::listed::Found;
use sidenote_model::{Collection, Id, Listed, Note, Record};
use sidenote_services::Client;
use sidenote_services::http::encode;
use sidenote_services::zotero::web::Library;
use sidenote_services::zotero::{self, item};

use crate::connections;

const RESULTS: usize = 20;
const SLICE: usize = 100;
/// Oldest first, so that an edit in Zotero does not shift the pages of an import.
const ORDER: &str = "sort=dateAdded&direction=asc";

pub async fn search(query: &str, page: usize) -> Result<Found> {
    let client = http::client();
    let (items, has_more) = open(&client)
        .await?
        .page(&format!("/items/top?q={}", encode(query)), page * RESULTS, RESULTS)
        .await?;
    let works =
        items.iter().filter_map(item::from_zotero).map(|source| Listed { source, cited_by: None });
    Ok(Found { works: works.collect(), has_more })
}

pub async fn import(ImportZotero { mut progress }: ImportZotero) -> Result<ZoteroProgress> {
    let client = http::client();
    let library = open(&client).await?;
    let path = if progress.at_notes {
        format!("/items?itemType=note&{ORDER}")
    } else {
        format!("/items/top?{ORDER}")
    };
    let (items, has_more) = library.page(&path, progress.start, SLICE).await?;
    if progress.at_notes {
        for data in &items {
            progress.notes += usize::from(import_note(data).await?);
        }
    } else {
        let collections = collections_like(library.collections().await?).await?;
        let mut writer = Writer::begin().await?;
        for data in &items {
            let Some(mut source) = item::from_zotero(data) else { continue };
            let keys =
                data["collections"].as_array().into_iter().flatten().filter_map(Value::as_str);
            source.collections = keys.filter_map(|key| collections.get(key).cloned()).collect();
            match add_source(&mut writer.plan, source, &Arrival::Zotero).await? {
                (_, true) => progress.added += 1,
                (_, false) => progress.known += 1,
            }
        }
        writer.commit().await?;
    }
    Ok(match has_more {
        true => ZoteroProgress { start: progress.start + items.len(), ..progress },
        false => {
            ZoteroProgress { start: 0, at_notes: true, is_done: progress.at_notes, ..progress }
        }
    })
}

/// The Web API comes first, as the app serves its library only when told to.
async fn open(client: &Client<Fetch>) -> Result<Library<'_, Fetch>> {
    if let Some(online) = connections::get(Provider::Zotero).await? {
        return Ok(Library::online(client, online.field("key")).await?);
    }
    let app = connections::required(Provider::ZoteroDesktop).await?;
    Ok(Library::on_desktop(client, connections::zotero_address(&app)))
}

/// For each of Zotero's keys, the collection here that is named by its path. Missing ones are made.
async fn collections_like(paths: BTreeMap<String, String>) -> Result<BTreeMap<String, Id>> {
    let mut by_name: BTreeMap<_, _> =
        store::all::<Collection>().await?.into_iter().map(|one| (one.data.name, one.id)).collect();
    let mut ids = BTreeMap::new();
    for (key, name) in paths {
        let id = match by_name.get(&name) {
            Some(id) => id.clone(),
            None => store::create(&Collection { name: name.clone() }).await?,
        };
        by_name.insert(name, id.clone());
        ids.insert(key, id);
    }
    Ok(ids)
}

/// Answers with whether it is new.
async fn import_note(data: &Value) -> Result<bool> {
    let text = |field: &str| data[field].as_str().unwrap_or_default();
    let id = zotero::id_for(text("key"));
    if store::get_even_trashed::<Note>(&id).await?.is_some() {
        return Ok(false);
    }
    let parent = source_from_zotero_key(&mut store::look_up().await?, text("parentItem")).await?;
    if parent.as_ref().is_some_and(|parent| !parent.is_live()) {
        return Ok(false);
    }
    let source = parent.map(|parent| parent.id);
    let body = call(MarkdownFromHtml { html: text("note").into() }).await?;
    // A note that Sidenote sent there must not come back as a second one.
    let is_ours = |note: &Record<Note>| {
        let quote = note.data.highlight.as_ref().map_or("", |highlight| &highlight.exact);
        zotero::key_for(&note.id) == text("key")
            || words(&format!("{} {quote} {}", note.data.title, note.data.body)) == words(&body)
    };
    if body.trim().is_empty() || store::notes_on(None, source.as_deref()).await?.iter().any(is_ours)
    {
        return Ok(false);
    }
    let note = Note { body, source, tags: item::tags(data), ..Note::default() };
    store::write(vec![Edit::create(&id, &note)]).await.map(|()| true)
}
