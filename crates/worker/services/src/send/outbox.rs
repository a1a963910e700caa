//! The queue. An alarm takes it up again whenever the worker stops, and each delivery can be repeated.

use std::collections::BTreeMap;
use std::rc::Rc;

use futures_util::lock::Mutex;
use sidenote_browser::chrome::alarms;
use sidenote_browser::clock::now;
use sidenote_browser::store::{Writer, changes, local};
use sidenote_browser::{Result, log_error, new_id};
use sidenote_messages::connections::Provider;
use sidenote_messages::send::{FlushOutbox, OUTBOX, RemoveSends, RetrySend, Sending, Stage};
use sidenote_model::Millis;
use sidenote_services::{Failure, fingerprint};

use super::parcel::{Parcel, Payload, Receipt, as_permanent_failure};
use super::{documents, notion, unconfirmed, zotero};
use crate::connections;

const FIRST_WAIT: Millis = 30_000;
const LONGEST_WAIT: Millis = 15 * 60_000;

thread_local! {
    static DELIVERING: Rc<Mutex<()>> = Rc::default();
    static ADDING: Rc<Mutex<()>> = Rc::default();
}

/// Answers with how many of the parcels were not there already. `press` tells equal ones apart.
pub async fn add(to: Provider, parcels: Vec<(String, Parcel)>, press: &str) -> Result<usize> {
    let turn = ADDING.with(Rc::clone);
    let _one_at_a_time = turn.lock().await;
    let known: BTreeMap<_, _> =
        all().await?.into_iter().map(|sending| (sending.fingerprint.clone(), sending)).collect();
    let (mut writer, mut added) = (Writer::begin().await?, 0);
    for (title, parcel) in parcels {
        let fingerprint = format!(
            "{:016x}",
            fingerprint(&format!("{to:?}{press}{}", serde_json::to_string(&parcel)?))
        );
        let sending = match known.get(&fingerprint) {
            Some(failed) if failed.stage == Stage::Failed => {
                Sending { stage: Stage::Waiting, due: 0, ..failed.clone() }
            }
            Some(_) => continue,
            None => {
                let id = new_id();
                writer.set_local(&Parcel::key(&id), Some(&parcel))?;
                Sending {
                    id,
                    title,
                    to,
                    stage: Stage::Waiting,
                    detail: parcel.target.name,
                    link: None,
                    due: 0,
                    tries: 0,
                    fingerprint,
                }
            }
        };
        writer.set_local(&key(&sending.id), Some(&sending))?;
        added += 1;
    }
    writer.commit().await?;
    start().await.map(|()| added)
}

pub async fn retry(RetrySend { id }: RetrySend) -> Result<()> {
    if let Some(sending) =
        local::get::<Sending>(&key(&id)).await?.filter(|sending| sending.stage != Stage::Sent)
    {
        local::set(&key(&id), &Sending { stage: Stage::Waiting, due: 0, ..sending }).await?;
    }
    start().await
}

pub async fn remove(RemoveSends { ids }: RemoveSends) -> Result<()> {
    let mut writer = Writer::begin().await?;
    for key in ids.iter().flat_map(|id| [key(id), Parcel::key(id)]) {
        writer.set_local(&key, None::<&()>)?;
    }
    writer.commit().await?;
    changes::announce_topic(OUTBOX)
}

pub async fn flush(_: FlushOutbox) -> Result<()> {
    keep_awake().await?;
    let turn = DELIVERING.with(Rc::clone);
    let _one_at_a_time = turn.lock().await;
    loop {
        let mut waiting = all().await?;
        waiting.retain(|sending| sending.stage == Stage::Waiting);
        let next = waiting.iter().map(|sending| sending.due).min();
        if next.is_none_or(|due| due > now()) {
            return alarms::set::<FlushOutbox>(next).await;
        }
        // Once a service is out of reach, the rest for it wait without asking it again.
        let mut unreachable = BTreeMap::<Provider, Failure>::new();
        for sending in waiting.into_iter().filter(|sending| sending.due <= now()) {
            keep_awake().await?;
            let outcome = match unreachable.get(&sending.to) {
                Some(failure) => Err(failure.clone()),
                None => deliver(&sending).await,
            };
            if let Err(
                failure @ (Failure::Offline(_) | Failure::TimedOut(_) | Failure::Throttled { .. }),
            ) = &outcome
            {
                unreachable.insert(sending.to, failure.clone());
            }
            record(sending, outcome).await?;
        }
    }
}

async fn start() -> Result<()> {
    keep_awake().await?;
    wasm_bindgen_futures::spawn_local(async { _ = log_error(flush(FlushOutbox {}).await) });
    changes::announce_topic(OUTBOX)
}

async fn keep_awake() -> Result<()> {
    alarms::set::<FlushOutbox>(Some(now() + 20_000)).await
}

async fn deliver(Sending { id, to, .. }: &Sending) -> sidenote_services::Result<(String, Receipt)> {
    // Stored, so that neither Retry nor a new worker asks before the service has said it may.
    let pause_key = connections::cache_key(*to, "paused");
    if let Some(until) = local::get::<Millis>(&pause_key)
        .await
        .map_err(as_permanent_failure)?
        .filter(|until| *until > now())
    {
        return Err(Failure::Throttled { service: "The service", wait: until - now() });
    }
    let parcel = local::get::<Parcel>(&Parcel::key(id)).await.map_err(as_permanent_failure)?;
    let mut parcel = parcel
        .ok_or_else(|| Failure::Other("What was to be sent is gone. Send it again.".into()))?;
    let outcome = match (to, parcel.payload.clone()) {
        (_, Payload::Sources(sources)) => zotero::deliver(id, &mut parcel, sources).await,
        (Provider::Notion, Payload::Clip(clip)) => notion::deliver(id, &mut parcel, &clip).await,
        (_, Payload::Clip(clip)) => unconfirmed::deliver(id, *to, &mut parcel, &clip).await,
        (_, Payload::Citation(spans)) => documents::cite(id, &parcel.target.id, &spans).await,
        (_, Payload::Bibliography { spans, hanging_indent }) => {
            documents::list(&parcel.target.id, &spans, hanging_indent).await
        }
    };
    if let Err(Failure::Throttled { wait, .. }) = &outcome {
        local::set(&pause_key, &(now() + wait)).await.map_err(as_permanent_failure)?;
    }
    outcome.map(|receipt| (parcel.target.name, receipt))
}

async fn record(
    mut sending: Sending,
    outcome: sidenote_services::Result<(String, Receipt)>,
) -> Result<()> {
    let is_removed = local::keys(&key(&sending.id)).await?.is_empty();
    match outcome {
        Ok((place, Receipt { link, remark })) => {
            (sending.stage, sending.link) = (Stage::Sent, link);
            sending.detail = remark.map_or(place.clone(), |remark| format!("{place}. {remark}"));
        }
        Err(failure) => {
            let backoff = (FIRST_WAIT << sending.tries.min(5)).min(LONGEST_WAIT);
            sending.due = now()
                + if let Failure::Throttled { wait, .. } = failure {
                    wait.max(1000)
                } else {
                    backoff
                };
            sending.stage = if failure.is_temporary() { Stage::Waiting } else { Stage::Failed };
            (sending.detail, sending.tries) = (failure.cause(), sending.tries + 1);
        }
    }
    let mut writer = Writer::begin().await?;
    writer.set_local(&key(&sending.id), Some(&sending).filter(|_| !is_removed))?;
    if is_removed || sending.stage == Stage::Sent {
        writer.set_local(&Parcel::key(&sending.id), None::<&()>)?;
    }
    writer.commit().await?;
    changes::announce_topic(OUTBOX)
}

/// Oldest first.
async fn all() -> Result<Vec<Sending>> {
    Ok(local::list(OUTBOX).await?.into_iter().map(|(_, sending)| sending).collect())
}

fn key(id: &str) -> String {
    format!("{OUTBOX}{id}")
}
