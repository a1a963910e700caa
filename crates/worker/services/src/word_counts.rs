//! Counting the words that Google documents gain, toward the writing goal.

use std::rc::Rc;

use futures_util::lock::Mutex;
use sidenote_browser::chrome::alarms;
use sidenote_browser::clock::now;
use sidenote_browser::store::{changes, local};
use sidenote_browser::{Error, Result, call, http};
use sidenote_messages::send::{CountDocuments, DOCUMENTS, FollowDocument, FollowedDocument};
use sidenote_messages::writing::CountWords;
use sidenote_model::Millis;
use sidenote_services::google_docs;

use crate::connections::google;

const INTERVAL: Millis = 10 * 60_000;

thread_local! {
    static TURN: Rc<Mutex<()>> = Rc::default();
}

pub async fn followed() -> Result<Vec<FollowedDocument>> {
    Ok(local::get(DOCUMENTS).await?.unwrap_or_default())
}

/// The words that it has now are the start, and do not count.
pub async fn follow(FollowDocument { address, is_followed }: FollowDocument) -> Result<()> {
    let id = google_docs::id_in(&address).ok_or_else(|| {
        Error::new("A document’s address starts with https://docs.google.com/document/d/.")
    })?;
    let turn = TURN.with(Rc::clone);
    let _one_at_a_time = turn.lock().await;
    let mut documents = followed().await?;
    if !is_followed {
        documents.retain(|document| document.id != id);
    } else if documents.iter().all(|document| document.id != id) {
        documents.push(read(id).await?);
    }
    keep(&documents).await
}

pub async fn count(_: CountDocuments) -> Result<()> {
    let turn = TURN.with(Rc::clone);
    let _one_at_a_time = turn.lock().await;
    let (mut documents, mut gained) = (followed().await?, 0);
    if documents.is_empty() {
        return Ok(());
    }
    alarms::set::<CountDocuments>(Some(now() + INTERVAL)).await?;
    for document in &mut documents {
        match read(&document.id).await {
            Ok(fresh) => {
                gained += fresh.words as i64 - document.words as i64;
                *document = fresh;
            }
            Err(error) => document.problem = Some(error.0),
        }
    }
    // In this order, a stopped worker can miss some words, but never counts them twice.
    keep(&documents).await?;
    call(CountWords { place: "Google Docs".into(), words: gained }).await
}

async fn read(id: &str) -> Result<FollowedDocument> {
    let document =
        google::authorised(async |token| google_docs::read(&http::client(), token, id).await)
            .await?;
    let words = sidenote_editing::count::words(&document.written_text());
    Ok(FollowedDocument { id: id.into(), title: document.title().into(), words, problem: None })
}

async fn keep(documents: &[FollowedDocument]) -> Result<()> {
    local::set(DOCUMENTS, &documents).await?;
    alarms::set::<CountDocuments>((!documents.is_empty()).then(|| now() + INTERVAL)).await?;
    changes::announce_topic(DOCUMENTS)
}
