//! Settings follow the Chrome profile to other devices.
//!
//! The profile holds 8 KB an item and 100 KB in all, and takes 120 writes a minute. So each feature's
//! settings are cut into pieces, and a burst of changes is one write.

use std::cell::Cell;
use std::collections::BTreeSet;

use serde_json::{Value, json};
use sidenote_browser::chrome::profile::{self, Items};
use sidenote_browser::clock::sleep;
use sidenote_browser::store::{self, local};
use sidenote_browser::{Error, Result};
use sidenote_library::merge::merge_fields;
use sidenote_library::revise::{Change, Edit};
use sidenote_messages::safekeeping::{PROFILE_ERROR, ShareSettings};
use sidenote_messages::settings::KIND;
use sidenote_model::Record;

use crate::status;

const PAUSE_MS: u32 = 2000;
/// Chrome counts a character as up to six bytes.
const PIECE_CHARS: usize = 1300;

thread_local! {
    static REQUESTS: Cell<u32> = const { Cell::new(0) };
}

pub async fn share(_: ShareSettings) -> Result<()> {
    let request = REQUESTS.get() + 1;
    REQUESTS.set(request);
    sleep(PAUSE_MS).await;
    if REQUESTS.get() != request {
        return Ok(());
    }
    let items = profile::all().await?;
    let here = store::keys(&format!("{KIND}/")).await?;
    let ids = here
        .iter()
        .filter_map(|key| key.split('/').nth(1))
        .chain(items.keys().filter(|key| !key.contains('/')).map(String::as_str));
    let mut error = None;
    for id in ids.collect::<BTreeSet<_>>() {
        error = error.or(reconcile(id, &items).await.err());
    }
    status::update(PROFILE_ERROR, |shown: &mut Option<Error>| *shown = error).await
}

async fn reconcile(id: &str, items: &Items) -> Result<()> {
    let base_key = format!("profile/{id}");
    let base: Value = local::get(&base_key).await?.unwrap_or_default();
    let stored = store::stored(&[format!("{KIND}/{id}")]).await?.pop();
    let ours = stored
        .map(|row| serde_json::from_str::<Record>(&row.text))
        .transpose()?
        .unwrap_or_default()
        .data;
    let theirs = assemble(id, items);
    // A device that is new to the profile takes its settings.
    let merged = match &theirs {
        Some(theirs) if base.is_null() => merge_fields(&[], &base, theirs, &ours).value,
        Some(theirs) => merge_fields(&[], &base, &ours, theirs).value,
        None if items.contains_key(id) && ours == base => return Ok(()),
        None => ours.clone(),
    };
    if merged != ours {
        store::write(vec![Edit {
            kind: KIND.into(),
            id: id.into(),
            change: Change::Put { base: ours, data: merged.clone(), stamp: None },
        }])
        .await?;
    }
    if theirs.as_ref() != Some(&merged) && !merged.is_null() {
        let refused = |error| {
            Error(format!(
                "Chrome did not take the “{id}” settings into your profile ({error}). They are kept on this device."
            ))
        };
        let pieces = cut(id, &merged);
        profile::set(&pieces).await.map_err(refused)?;
        let spare: Vec<_> = items
            .keys()
            .filter(|key| key.starts_with(&format!("{id}/")) && !pieces.contains_key(*key))
            .cloned()
            .collect();
        if !spare.is_empty() {
            profile::remove(&spare).await?;
        }
    }
    local::set(&base_key, &merged).await
}

fn cut(id: &str, value: &Value) -> Items {
    let text = value.to_string();
    let chars: Vec<_> = text.chars().collect();
    let mut items: Items = chars
        .chunks(PIECE_CHARS)
        .enumerate()
        .map(|(place, piece)| (format!("{id}/{place}"), String::from_iter(piece).into()))
        .collect();
    items.insert(id.into(), json!({ "pieces": items.len(), "sum": checksum(&text) }));
    items
}

/// `None` too while only some of the pieces have arrived.
fn assemble(id: &str, items: &Items) -> Option<Value> {
    let head = items.get(id)?;
    let text: String = (0..head["pieces"].as_u64()?)
        .map(|place| items.get(&format!("{id}/{place}"))?.as_str())
        .collect::<Option<_>>()?;
    serde_json::from_str(&text).ok().filter(|_| head["sum"] == checksum(&text))
}

fn checksum(text: &str) -> u32 {
    text.bytes().fold(0u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into())) >> 1
}
