//! Finding the library's record of a page or a work.

use sidenote_model::source::RetiredKeys;
use sidenote_model::{Record, Source};

use super::files::source_with_file;
use crate::address::page_key;
use crate::file_link::{Shown, shown_by};
use crate::lookup;
use crate::plan::{Plan, Records, Result};
use crate::same_work::{Sameness, Work, may_borrow_address};

/// The live source that this address is known to show, without reading the page.
pub async fn source_at(plan: &mut Plan<impl Records>, url: &str) -> Result<Option<Record<Source>>> {
    let url = &match shown_by(url) {
        Some(Shown::Stored { hash, source }) => {
            return source_with_file(plan, &hash, source.as_deref()).await;
        }
        Some(Shown::Web(url)) => url,
        None => url.into(),
    };
    let mut sources = at_address(plan, url).await?;
    sources.retain(Record::is_live);
    Ok(shown_at(sources, url))
}

/// The live source that is the same work.
pub async fn source_like(
    plan: &mut Plan<impl Records>,
    source: &Source,
) -> Result<Option<Record<Source>>> {
    Ok(same_as(plan, source, &Work::of(source)).await?.into_iter().find(Record::is_live))
}

/// The record, in the trash too, of the work that was read from the page at `url`.
pub async fn source_of_page(
    plan: &mut Plan<impl Records>,
    page: &Source,
    url: &str,
) -> Result<Option<Record<Source>>> {
    let work = Work::of_page(page);
    let mut found = same_as(plan, page, &work).await?;
    // A page may have changed its title, or the user may have given it a better one.
    let (live, trashed) = at_address(plan, url).await?.into_iter().partition(Record::is_live);
    for shown in [live, trashed].into_iter().filter_map(|sources| shown_at(sources, url)) {
        if !Work::of(&shown.data).has_other_identifier(&work) {
            let place = if shown.is_live() { 0 } else { found.len() };
            found.insert(place, shown);
        }
    }
    Ok(found.into_iter().min_by_key(|source| !source.is_live()))
}

/// The source, in the trash too, that this Zotero item became.
pub async fn source_from_zotero_key(
    plan: &mut Plan<impl Records>,
    key: &str,
) -> Result<Option<Record<Source>>> {
    let found = plan.find::<Source>(&lookup::source_from_zotero(key)).await?;
    let Some(own) = found.iter().min_by_key(|source| !source.is_live()) else { return Ok(None) };
    match plan.successor(&own.id).await? {
        Some(successor) => plan.get(successor.id()).await,
        None => Ok(None),
    }
}

/// Whether the library has, or has had and thrown away, the work on this page.
pub async fn is_known_page(
    plan: &mut Plan<impl Records>,
    page: &Source,
    url: &str,
) -> Result<bool> {
    let is_retired = !retired_keys_of(plan, page, &Work::of_page(page)).await?.is_empty();
    Ok(is_retired || source_of_page(plan, page, url).await?.is_some())
}

/// The records of this work, live ones first. A merged duplicate stands for what it became.
pub(super) async fn same_as(
    plan: &mut Plan<impl Records>,
    source: &Source,
    work: &Work,
) -> Result<Vec<Record<Source>>> {
    let mut same: Vec<Record<Source>> = Vec::new();
    for candidate in candidates::<Source>(plan, source).await? {
        if Work::of(&candidate.data).compare(work) != Sameness::Same {
            continue;
        }
        let Some(successor) = plan.successor(&candidate.id).await? else { continue };
        if same.iter().all(|known| known.id != *successor.id()) {
            same.extend(plan.get(successor.id()).await?);
        }
    }
    // A description too bare to tell two works apart is not known to be either.
    let first = same.first().map(|first| Work::of(&first.data));
    let differs = |other: &Record<Source>| {
        first.as_ref().is_some_and(|it| it.compare(&Work::of(&other.data)) == Sameness::Different)
    };
    if same.iter().any(differs) {
        same.retain(|known| Work::of(&known.data).is_identified_as(work));
    }
    same.sort_by_key(|known| !known.is_live());
    Ok(same)
}

pub(super) async fn retired_keys_of(
    plan: &mut Plan<impl Records>,
    source: &Source,
    work: &Work,
) -> Result<Vec<Record<RetiredKeys>>> {
    let mut found = candidates::<RetiredKeys>(plan, source).await?;
    found.retain(|it| it.is_live() && Work::of_item(&it.data.item).compare(work) == Sameness::Same);
    Ok(found)
}

pub(super) async fn at_address(
    plan: &mut Plan<impl Records>,
    url: &str,
) -> Result<Vec<Record<Source>>> {
    let Some(key) = lookup::source_at(url) else { return Ok(Vec::new()) };
    let mut sources = plan.find::<Source>(&key).await?;
    sources.retain(|source| source.is_live() || source.data.merged_into.is_none());
    Ok(sources)
}

/// Files give a chapter its book's address, and an article its journal's. Such a source counts only
/// where it was saved from that very page.
pub(super) fn shown_at(mut sources: Vec<Record<Source>>, url: &str) -> Option<Record<Source>> {
    let page = page_key(url)?;
    let was_saved_there = |source: &Record<Source>| {
        source.data.addresses.iter().any(|address| page_key(address).as_ref() == Some(&page))
    };
    if let Some(place) = sources.iter().rposition(was_saved_there) {
        return Some(sources.swap_remove(place));
    }
    let works: Vec<_> = sources.iter().map(|source| Work::of(&source.data)).collect();
    let first = works.first()?;
    let is_one_work = works.iter().all(|other| first.compare(other) == Sameness::Same);
    (is_one_work && !may_borrow_address(&sources[0].data.item, url)).then(|| sources.swap_remove(0))
}

async fn candidates<T: sidenote_model::Entity>(
    plan: &mut Plan<impl Records>,
    source: &Source,
) -> Result<Vec<Record<T>>> {
    let keys = lookup::source_keys(source);
    plan.prefetch_lookups(keys.clone()).await?;
    let mut found = Vec::new();
    for key in keys {
        found.extend(plan.find::<T>(&key).await?);
    }
    found.sort_by(|a, b| a.id.cmp(&b.id));
    found.dedup_by(|a, b| a.id == b.id);
    Ok(found)
}
