//! One sync: read the log to its end, then append what has changed here. Each entry is taken in
//! together with the count of entries read, so a sync may stop anywhere.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use sidenote_browser::store::{self, Writer, changes, local};
use sidenote_browser::{Error, Result};
use sidenote_library::commands::settle_shared_keys;
use sidenote_library::plan::{Key, key_of};
use sidenote_library::sync::{Overruled, SyncState, apply_log_version};
use sidenote_messages::library::{ACTIONS, JOURNALS};
use sidenote_messages::safekeeping::{Clash, SYNC_STATUS, SyncStatus};
use sidenote_model::{Entity, Note, Record};

use super::log::{Entry, Log};
use super::record_progress;
use crate::status;

const MOST_RECORDS: usize = 500;
/// A single record may be larger.
const MOST_BYTES: usize = 1_000_000;
const MOST_RACES: usize = 20;
const MOST_CLASHES: usize = 100;

#[derive(Default, Serialize, Deserialize)]
struct Progress {
    entries_read: u64,
    /// Every change here up to this place in the store's own log has been sent.
    sent_up_to: Option<changes::Position>,
    /// Citation keys that two sources have come to hold. A later entry may yet settle that.
    #[serde(default)]
    shared_keys: BTreeSet<String>,
}

struct Run<'a> {
    log: &'a Log<'a>,
    key: String,
    progress: Progress,
}

pub async fn run<'a>(log: &'a Log<'a>) -> Result<()> {
    let key = format!("sync/{}", log.id);
    let mut run = Run { log, progress: local::get(&key).await?.unwrap_or_default(), key };
    run.pull().await?;
    let position = changes::position().await?;
    let changed = match run.progress.sent_up_to {
        Some(start) => changes::since(start).await?.keys,
        None => None,
    };
    let mut keys =
        if let Some(keys) = changed { Vec::from_iter(keys) } else { store::keys("").await? };
    // A source claims its key in the log before any note cites it there.
    keys.sort_by_key(|key| key.starts_with(Note::KIND));
    for slice in keys.chunks(MOST_RECORDS) {
        run.push(slice).await?;
    }
    run.progress.sent_up_to = Some(position);
    local::set(&run.key, &run.progress).await
}

/// On joining a folder. Undoing a restore from before would erase what the other devices also have.
async fn forget_undoable_actions() -> Result<()> {
    local::remove_all(JOURNALS).await?;
    local::remove_all(ACTIONS).await?;
    changes::announce_topic(ACTIONS)
}

impl Run<'_> {
    async fn pull(&mut self) -> Result<()> {
        while let Some(entry) = self.log.read(self.progress.entries_read + 1).await? {
            self.take_in(entry).await?;
        }
        if self.progress.shared_keys.is_empty() {
            return Ok(());
        }
        let mut writer = Writer::begin_syncing(&self.log.id).await?;
        settle_shared_keys(&mut writer.plan, &std::mem::take(&mut self.progress.shared_keys))
            .await?;
        writer.set_local(&self.key, Some(&self.progress))?;
        writer.commit().await
    }

    async fn push(&mut self, keys: &[String]) -> Result<()> {
        let mut left: Vec<_> = keys
            .iter()
            .filter_map(|key| key.split_once('/'))
            .map(|(kind, id)| (kind.into(), id.into()))
            .collect();
        let mut races = 0;
        while races < MOST_RACES {
            let entry =
                Entry { device: self.log.device.clone(), records: self.unsent(&left).await? };
            let Some(last) = entry.records.last() else { return Ok(()) };
            if self.log.append(self.progress.entries_read + 1, &entry).await? {
                // What is typed meanwhile goes with the next sync.
                left.drain(
                    ..=left.iter().position(|key| *key == key_of(last)).unwrap_or(left.len() - 1),
                );
                self.take_in(entry).await?;
            } else {
                races += 1;
                self.pull().await?;
            }
        }
        Err(Error::new("The sync folder is busy. Sidenote will try again in a minute."))
    }

    /// The first of these records that the log lacks, as many as fit an entry.
    async fn unsent(&self, keys: &[Key]) -> Result<Vec<Record>> {
        let mut writer = Writer::begin_syncing(&self.log.id).await?;
        writer.plan.prefetch(keys.iter().cloned()).await?;
        let (mut records, mut clashes, mut bytes) = (Vec::new(), Vec::new(), 0);
        for key in keys {
            // A damaged record is not passed on.
            let Ok(Some(here)) = writer.synced(key).await else { continue };
            let (settled, overruled) = here.clone().at_end_of_log();
            clashes.extend(describe(&settled.record, overruled));
            if settled.state != SyncState::Synced {
                bytes += serde_json::to_vec(&settled.record)?.len();
                records.push(settled.record.clone());
            }
            if settled != here {
                writer.put_synced(settled);
            }
            if bytes > MOST_BYTES {
                break;
            }
        }
        writer.commit().await?;
        report(clashes).await.map(|()| records)
    }

    async fn take_in(&mut self, Entry { device, records }: Entry) -> Result<()> {
        let is_joining = self.progress.entries_read == 0 && device != self.log.device;
        if is_joining {
            forget_undoable_actions().await?;
        }
        let mut writer = Writer::begin_syncing(&self.log.id).await?;
        writer.plan.prefetch(records.iter().map(key_of)).await?;
        let mut clashes = Vec::new();
        for theirs in records {
            writer.plan.set_aside_if_damaged(&key_of(&theirs)).await?;
            let here = writer.synced(&key_of(&theirs)).await?;
            let (tracked, overruled) = apply_log_version(here, theirs, device == self.log.device);
            clashes.extend(describe(&tracked.record, overruled));
            writer.put_synced(tracked);
        }
        self.progress.entries_read += 1;
        let note_progress = |writer: &mut Writer, shared_keys| {
            self.progress.shared_keys.extend(shared_keys);
            writer.set_local(&self.key, Some(&self.progress))
        };
        writer.commit_received(note_progress).await?;
        report(clashes).await?;
        record_progress().await
    }
}

fn describe(record: &Record, overruled: Overruled) -> impl Iterator<Item = Clash> {
    overruled.into_iter().map(|(field, value)| Clash {
        record: sidenote_library::fields::title_of(record),
        other: value.as_str().map_or_else(|| value.to_string(), String::from),
        field,
    })
}

async fn report(clashes: Vec<Clash>) -> Result<()> {
    if clashes.is_empty() {
        return Ok(());
    }
    status::update(SYNC_STATUS, |status: &mut SyncStatus| {
        status.clashes.splice(..0, clashes);
        status.clashes.truncate(MOST_CLASHES);
    })
    .await
}
