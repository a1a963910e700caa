use std::cmp::Reverse;
use std::collections::BTreeMap;

use sidenote_browser::Result;
use sidenote_messages::search::{CatchUp, CountFacets, Facets, ListIds, ListRows, Listing};
use sidenote_model::{Id, Millis};
use sidenote_search::{Entry, Index, Kind};

use crate::indexer::{self, Indexer};
use crate::rows;

const LIST_PATIENCE: Millis = 400;

pub async fn list_rows(ListRows { view, start, count }: ListRows) -> Result<Listing> {
    let (total, backlog, wanted) = indexer::read(LIST_PATIENCE, |indexer| {
        let (total, entries) = indexer.index.list(&view, start..start.saturating_add(count));
        (total, indexer.backlog.len(), rows::wanted(indexer, &entries))
    })
    .await?;
    Ok(Listing { total, start, backlog, rows: rows::read(wanted, &view.text).await? })
}

pub async fn list_ids(ListIds { view }: ListIds) -> Result<Vec<Id>> {
    let ids = |index: &Index| {
        index.list(&view, 0..usize::MAX).1.iter().map(|entry| entry.id.clone()).collect()
    };
    indexer::read(Millis::MAX, |indexer| ids(&indexer.index)).await
}

pub async fn catch_up(_: CatchUp) -> Result<()> {
    indexer::read(Millis::MAX, |_| ()).await
}

pub async fn count_facets(_: CountFacets) -> Result<Facets> {
    let count =
        |indexer: &Indexer| Facets { backlog: indexer.backlog.len(), ..facets(&indexer.index) };
    indexer::read(0, count).await
}

fn facets(index: &Index) -> Facets {
    let mut facets = Facets::default();
    let mut shelved = Vec::<&Entry>::new();
    for entry in index.entries() {
        match entry.kind {
            Kind::Source if entry.archived => facets.archived += 1,
            Kind::Source => {
                facets.statuses[entry.status as usize] += 1;
                shelved.push(entry);
            }
            _ => facets.notes += 1,
        }
    }
    Facets {
        sources: shelved.len(),
        tags: tally(index.entries().flat_map(|entry| &entry.tags)),
        collections: tally(shelved.iter().flat_map(|entry| &entry.collections)),
        types: tally(shelved.iter().map(|entry| &entry.csl_type)),
        ..facets
    }
}

fn tally<'a>(values: impl Iterator<Item = &'a String>) -> Vec<(String, usize)> {
    let mut counts = BTreeMap::<_, usize>::new();
    values.for_each(|value| *counts.entry(value).or_default() += 1);
    let mut counts: Vec<_> =
        counts.into_iter().map(|(value, count)| (value.clone(), count)).collect();
    counts.sort_by_key(|(_, count)| Reverse(*count));
    counts
}
