//! Bringing a library from format 1 up to today's invariants.

use std::collections::{BTreeSet, HashSet};

use sidenote_model::source::Article;
use sidenote_model::{Entity, Note, Record, Source};

use super::shared_keys::settle_by_rank;
use crate::address::{page_key, without_secrets};
use crate::lookup;
use crate::plan::{Plan, Records, Result};
use crate::recapture::add_saved_page;
use crate::same_work::may_borrow_address;

/// Gives each key one holder, takes the secrets out of captured addresses, and ties sources to the
/// pages that they were saved from. Safe to run again.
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
        tie_to_own_page(plan, &source.id, &clean).await?;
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

/// A chapter or a conference paper now shows only on a page that it is known to be saved from.
/// Format 1 did not list that page, but the page's text or a note on it gives it away.
async fn tie_to_own_page(plan: &mut Plan<impl Records>, id: &str, source: &Source) -> Result<()> {
    let url = source.item.text("URL").filter(|url| may_borrow_address(&source.item, url));
    let Some(url) = url else { return Ok(()) };
    let is_there =
        |note: &Record<Note>| note.data.url.as_deref().and_then(page_key) == page_key(&url);
    let was_saved_there = source.addresses.is_empty() && plan.get::<Article>(id).await?.is_some()
        || plan.find(&lookup::of_source(Note::KIND, id)).await?.iter().any(is_there);
    if was_saved_there {
        plan.adjust(id, |source| add_saved_page(source, &url)).await?;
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
