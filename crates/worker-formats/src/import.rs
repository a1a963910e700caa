//! Writing an import in slices. Each slice lists its records in the same transaction, so the import
//! can be undone wherever it stopped. A worker that was stopped plans again, and so skips them.

use std::cell::RefCell;
use std::collections::HashSet;

use sidenote_browser::store::{self, Writer, changes, local};
use sidenote_browser::{Result, clock, new_id};
use sidenote_library::revise::{Change, Edit};
use sidenote_messages::formats::{
    ImportProgress, ImportSlice, LAST_IMPORT, LastImport, Preview, PreviewImport, UndoImport,
};
use sidenote_model::{Collection, Entity, Id, Note, Record, Source};

use crate::plan::Plan;

/// A slice's list of ids then stays under 64 KB, above which Chrome writes a value to a file of its own.
const SLICE: usize = 1200;
const WRITTEN: &str = "imported/";

thread_local!(static PLAN: RefCell<Option<Plan>> = const { RefCell::new(None) });

pub async fn preview(PreviewImport { files }: PreviewImport) -> Result<Preview> {
    PLAN.take();
    let plan = Plan::make(files).await?;
    let preview = plan.preview.clone();
    PLAN.set(Some(plan));
    Ok(preview)
}

pub async fn slice(ImportSlice { job, files }: ImportSlice) -> Result<ImportProgress> {
    let name = files.iter().map(|file| file.name.as_str()).collect::<Vec<_>>().join(", ");
    let last = local::get::<LastImport>(LAST_IMPORT).await?.filter(|last| last.job == job);
    let position = changes::position().await?;
    // What was saved since the preview may be one of these works, or have one of their keys.
    let mut plan = match PLAN
        .take()
        .filter(|plan| plan.files == files && (last.is_some() || plan.position == position))
    {
        Some(plan) => plan,
        None => Plan::make(files).await?,
    };
    if last.is_none() {
        local::remove_all(WRITTEN).await?;
    }
    let sources: Vec<_> = plan
        .sources
        .drain(..SLICE.min(plan.sources.len()))
        .map(|source| record(new_id(), source))
        .collect();
    let collections: Vec<_> =
        plan.collections.drain(..).map(|(id, collection)| record(id, collection)).collect();
    let progress = ImportProgress {
        added: last.map_or(0, |last| last.progress.added) + sources.len(),
        left: plan.sources.len(),
    };
    let written: Vec<_> = (sources.iter().map(|source| (Source::KIND, &source.id)))
        .chain(collections.iter().map(|collection| (Collection::KIND, &collection.id)))
        .collect();
    let mut writer = Writer::begin().await?;
    writer.set_local(&format!("{WRITTEN}{}", new_id()), Some(&written))?;
    writer.set_local(LAST_IMPORT, Some(&LastImport { job, name, progress }))?;
    for collection in &collections {
        writer.put(collection.with_data(serde_json::to_value(&collection.data)?));
    }
    // Collections are in the first slice alone, so it is announced when it has any.
    if progress.left > 0 && collections.is_empty() {
        writer.hold_announcement();
    }
    writer.commit_adding(sources.into_iter()).await?;
    PLAN.set(Some(plan).filter(|_| progress.left > 0));
    Ok(progress)
}

/// What the user has since edited or written notes on goes to the trash. The rest is erased, which
/// frees its citation keys.
pub async fn undo(UndoImport { job }: UndoImport) -> Result<()> {
    PLAN.take();
    if local::get::<LastImport>(LAST_IMPORT).await?.is_none_or(|last| last.job != job) {
        return Err(sidenote_browser::Error::new("Only the latest import can be undone."));
    }
    let noted: HashSet<Id> =
        store::all::<Note>().await?.into_iter().filter_map(|note| note.data.source).collect();
    for (key, written) in local::list::<Vec<(String, Id)>>(WRITTEN).await? {
        let mut writer = Writer::begin().await?;
        writer.prefetch(written.iter().map(|(kind, id)| (kind.as_str(), id.as_str()))).await?;
        for (kind, id) in &written {
            let is_untouched = writer.get(kind, id).await?.is_some_and(|record| record.rev == 1);
            let erases = is_untouched && !noted.contains(id) && kind != Collection::KIND;
            for change in [Change::Trash].into_iter().chain(erases.then_some(Change::Purge)) {
                writer.apply(Edit { kind: kind.clone(), ..Edit::of::<Source>(id, change) }).await?;
            }
        }
        writer.set_local(&key, None::<&()>)?;
        writer.commit().await?;
    }
    local::remove(LAST_IMPORT).await?;
    changes::announce_topic(LAST_IMPORT)
}

fn record<T: Entity>(id: Id, data: T) -> Record<T> {
    let now = clock::now();
    Record { kind: T::KIND.into(), id, rev: 1, created: now, changed: now, deleted: None, data }
}
