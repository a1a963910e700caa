//! Into the trash, out of it, and emptying it.

use sidenote_model::file::Attachment;
use sidenote_model::source::{Article, RetiredKeys};
use sidenote_model::{Entity, Source};

use crate::lookup;
use crate::plan::{Key, Plan, Records, Result, key, key_of};
use crate::revise::Change;

pub async fn trash(plan: &mut Plan<impl Records>, records: &[Key]) -> Result<usize> {
    plan.prefetch(records.iter().cloned()).await?;
    for record in records {
        plan.set_aside_if_damaged(record).await?;
    }
    change_each(plan, records, Change::Trash).await
}

pub async fn restore(plan: &mut Plan<impl Records>, records: &[Key]) -> Result<usize> {
    change_each(plan, records, Change::Restore).await
}

pub async fn purge(plan: &mut Plan<impl Records>, records: &[Key]) -> Result<usize> {
    let count = change_each(plan, records, Change::Purge).await?;
    let sources = plan.changes().filter(|(_, after)| after.kind == Source::KIND);
    let sources: Vec<_> = sources.map(|(_, source)| source.id.clone()).collect();
    plan.prefetch_lookups(sources.iter().map(|id| lookup::of_source(Attachment::KIND, id))).await?;
    for source in &sources {
        for file in plan.attachments_of(source).await? {
            plan.erase(&key_of(&file)).await?;
        }
    }
    let articles: Vec<_> = sources.iter().map(|id| key::<Article>(id)).collect();
    plan.prefetch(articles.clone()).await?;
    for article in articles {
        plan.set_aside_if_damaged(&article).await?;
        plan.erase(&article).await?;
    }
    let retired = plan.all::<RetiredKeys>().await?;
    let cited = if retired.is_empty() { Default::default() } else { plan.cited_keys().await? };
    for record in retired {
        if !record.data.keys.iter().any(|key| cited.contains(&key.to_lowercase())) {
            plan.erase(&key_of(&record)).await?;
        }
    }
    Ok(count)
}

async fn change_each(
    plan: &mut Plan<impl Records>,
    records: &[Key],
    change: Change,
) -> Result<usize> {
    plan.prefetch(records.iter().cloned()).await?;
    let mut count = 0;
    for record in records {
        count += usize::from(plan.change(record, change.clone()).await?);
    }
    Ok(count)
}
