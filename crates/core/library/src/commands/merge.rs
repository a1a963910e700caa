//! Making one source of several. No note's text changes: the others' keys become aliases.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use sidenote_model::file::Attachment;
use sidenote_model::source::Article;
use sidenote_model::{Id, Record, Source};

use crate::duplicates::{Finder, absorb};
use crate::plan::{Plan, Records, Result, key};
use crate::recapture::{add_address_of, add_missing};
use crate::revise::Change;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Merge {
    /// The first keeps its record and its key.
    pub sources: Vec<Id>,
    /// For a field of the item, the source whose value the user chose, even if that is empty.
    pub choices: BTreeMap<String, Id>,
}

impl Merge {
    /// What the first of `sources` becomes.
    pub fn preview(&self, sources: &[Record<Source>]) -> Source {
        let Some((kept, others)) = sources.split_first() else { return Source::default() };
        let mut merged = kept.data.clone();
        others.iter().for_each(|other| absorb(&mut merged, &other.data));
        merged.distinct_from.retain(|id| sources.iter().all(|source| source.id != *id));
        for (field, chosen) in &self.choices {
            let Some(chosen) = sources.iter().find(|source| source.id == *chosen) else { continue };
            merged.item.set(field, chosen.data.item.0.get(field).cloned());
            add_missing(&mut merged.edited, std::slice::from_ref(field));
        }
        sources.iter().for_each(|source| add_address_of(&mut merged, &source.data.item));
        merged
    }

    pub(super) async fn plan(&self, plan: &mut Plan<impl Records>) -> Result<usize> {
        let mut sources: Vec<Record<Source>> = Vec::new();
        for id in &self.sources {
            if sources.iter().all(|source| source.id != *id) {
                sources.push(plan.live(id).await?);
            }
        }
        let [kept, _, ..] = &sources[..] else { return Ok(0) };
        plan.edit(&kept.id, |source| *source = self.preview(&sources)).await?;
        for other in &sources[1..] {
            let mark = |source: &mut Source| source.merged_into = Some(kept.id.clone());
            plan.adjust(&other.id, mark).await?;
            plan.change(&key::<Source>(&other.id), Change::Trash).await?;
            keep_longer_text(plan, &kept.id, &other.id).await?;
            trash_repeated_files(plan, &kept.id, &other.id).await?;
        }
        Ok(1)
    }
}

/// A set that has changed since it was shown is left alone.
pub async fn merge_certain(plan: &mut Plan<impl Records>, sets: Vec<Vec<Id>>) -> Result<usize> {
    let records = sets.iter().flatten().flat_map(|id| [key::<Source>(id), key::<Article>(id)]);
    plan.prefetch(records).await?;
    let mut count = 0;
    for sources in sets {
        let mut finder = Finder::default();
        for id in &sources {
            plan.get(id).await?.filter(Record::is_live).inspect(|source| finder.add_source(source));
        }
        if finder
            .sets_of_sources()
            .first()
            .is_some_and(|set| set.is_certain && set.members == sources)
        {
            count += Merge { sources, choices: BTreeMap::new() }.plan(plan).await?;
        }
    }
    Ok(count)
}

pub async fn mark_distinct(plan: &mut Plan<impl Records>, sources: &[Id]) -> Result<usize> {
    for id in sources {
        let others: Vec<_> = sources.iter().filter(|other| *other != id).cloned().collect();
        plan.adjust(id, |it: &mut Source| add_missing(&mut it.distinct_from, &others)).await?;
    }
    Ok(1)
}

/// The other files follow the merge, as notes do.
async fn trash_repeated_files(
    plan: &mut Plan<impl Records>,
    kept: &str,
    other: &str,
) -> Result<()> {
    let own = plan.attachments_of(kept).await?;
    for file in plan.attachments_of(other).await?.into_iter().filter(Record::is_live) {
        if let Some(same) = own.iter().find(|own| own.is_live() && own.data.hash == file.data.hash)
        {
            let correction = same.data.correction.clone().or(file.data.correction.clone());
            plan.adjust(&same.id, |same: &mut Attachment| same.correction = correction).await?;
            plan.change(&key::<Attachment>(&file.id), Change::Trash).await?;
        }
    }
    Ok(())
}

async fn keep_longer_text(plan: &mut Plan<impl Records>, kept: &str, other: &str) -> Result<()> {
    let Some(theirs) = plan.get::<Article>(other).await?.filter(Record::is_live) else {
        return Ok(());
    };
    plan.set_aside_if_damaged(&key::<Article>(kept)).await?;
    match plan.get::<Article>(kept).await?.filter(Record::is_live) {
        Some(ours) if ours.data.markdown.len() >= theirs.data.markdown.len() => Ok(()),
        Some(_) => plan.edit(kept, |ours| *ours = theirs.data).await.map(drop),
        None => plan.create(kept, &theirs.data).await,
    }
}
