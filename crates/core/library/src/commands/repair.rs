//! Bringing a library from format 1 up to today's invariants.

use std::collections::{BTreeSet, HashSet};

use sidenote_model::{Note, Source};

use super::shared_keys::settle_by_rank;
use crate::address::without_secrets;
use crate::plan::{Plan, Records, Result};

/// Gives each key one holder, and takes the secrets out of captured addresses. Safe to run again.
pub async fn repair(plan: &mut Plan<impl Records>) -> Result<()> {
    let (mut seen, mut shared) = (HashSet::new(), BTreeSet::new());
    for source in plan.all::<Source>().await? {
        let keys: BTreeSet<_> = source.data.keys().map(str::to_lowercase).collect();
        shared.extend(keys.into_iter().filter(|key| !seen.insert(key.clone())));
        let mut clean = source.data.clone();
        remove_secrets(&mut clean);
        if clean != source.data {
            plan.adjust(&source.id, remove_secrets).await?;
        }
    }
    for key in shared {
        settle_by_rank(plan, &key).await?;
    }
    for note in plan.all::<Note>().await? {
        let clean = note.data.url.as_deref().map(without_secrets);
        if clean != note.data.url {
            plan.adjust(&note.id, |note: &mut Note| note.url = clean).await?;
        }
    }
    Ok(())
}

fn remove_secrets(source: &mut Source) {
    for url in source.addresses.iter_mut().chain(&mut source.pdf_url) {
        *url = without_secrets(url);
    }
    // Every capture has a date of access. An address that the user typed stays as it is.
    let is_captured =
        source.item.0.contains_key("accessed") && !source.edited.iter().any(|field| field == "URL");
    if let Some(url) = source.item.text("URL").filter(|_| is_captured) {
        source.item.0.insert("URL".into(), without_secrets(&url).into());
    }
}
