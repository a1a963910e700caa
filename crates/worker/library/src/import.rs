//! Writing an import in slices. Each slice lists its records in the same transaction, so the import
//! can be undone wherever it stopped. A worker that was stopped plans again, and so skips them.

use std::cell::RefCell;

use sidenote_browser::store::{Writer, changes, local};
use sidenote_browser::{Error, Result, clock, new_id};
use sidenote_library::commands::{Withdrawn, reclaim_keys, withdraw_import};
use sidenote_library::plan::{Key, key, key_of};
use sidenote_messages::formats::{
    File, ImportProgress, ImportSlice, LAST_IMPORT, LastImport, Preview, PreviewImport, UndoImport,
};
use sidenote_model::source::RetiredKeys;
use sidenote_model::{Collection, Entity, Record, Source};

use crate::import_job::ImportJob;

/// A slice's list of ids then stays under 64 KB, above which Chrome writes a value to a file of its own.
const SLICE: usize = 1200;
const WRITTEN: &str = "imported/";

thread_local!(static PLAN: RefCell<Option<ImportJob>> = const { RefCell::new(None) });

pub async fn preview(PreviewImport { files }: PreviewImport) -> Result<Preview> {
    PLAN.take();
    let plan = ImportJob::make(files).await?;
    let preview = plan.preview.clone();
    PLAN.set(Some(plan));
    Ok(preview)
}

pub async fn slice(ImportSlice { job, files }: ImportSlice) -> Result<ImportProgress> {
    let name = files.iter().map(|file| file.name.as_str()).collect::<Vec<_>>().join(", ");
    let last = local::get::<LastImport>(LAST_IMPORT).await?.filter(|last| last.job == job);
    if last.is_none() {
        local::remove_all(WRITTEN).await?;
    }
    let (mut plan, mut writer) = current_plan(files).await?;
    let (mut sources, mut written) = (Vec::new(), Vec::new());
    for (source, reclaims) in plan.sources.drain(..SLICE.min(plan.sources.len())) {
        let source = new_record(source);
        written.push(key_of(&source));
        if reclaims {
            reclaim_keys(&mut writer.plan, &source.data).await?;
            writer.plan.create(&source.id, &source.data).await?;
        } else {
            sources.push(source);
        }
    }
    let added = last.map_or(0, |last| last.progress.added) + written.len();
    let progress = ImportProgress { added, left: plan.sources.len() };
    // Collections are in the first slice alone, so it is announced when it has any.
    if progress.left > 0 && plan.collections.is_empty() {
        writer.hold_announcement();
    }
    for (id, collection) in plan.collections.drain(..) {
        written.push(key::<Collection>(&id));
        writer.plan.create(&id, &collection).await?;
    }
    writer.set_local(&format!("{WRITTEN}{}", new_id()), Some(&written))?;
    writer.set_local(LAST_IMPORT, Some(&LastImport { job, name, progress }))?;
    writer.commit_adding(sources.into_iter()).await?;
    // Past this commit, which is the next in the log.
    plan.position += 1;
    PLAN.set(Some(plan).filter(|_| progress.left > 0));
    Ok(progress)
}

/// What the user has since cited, annotated or edited stays. The rest is erased.
pub async fn undo(UndoImport { job }: UndoImport) -> Result<Withdrawn> {
    PLAN.take();
    if local::get::<LastImport>(LAST_IMPORT).await?.is_none_or(|last| last.job != job) {
        return Err(Error::new("Only the latest import can be undone."));
    }
    let mut spared = 0;
    // The first slice goes last, as its collections stay if a source in them does.
    for (key, written) in local::list::<Vec<Key>>(WRITTEN).await?.into_iter().rev() {
        let mut writer = Writer::begin().await?;
        spared += withdraw_import(&mut writer.plan, &written).await?.spared;
        writer.set_local(&key, None::<&()>)?;
        writer.commit().await?;
    }
    local::remove(LAST_IMPORT).await?;
    changes::announce_topic(LAST_IMPORT).map(|()| Withdrawn { spared })
}

/// A plan, and a transaction in which it holds. A source that was saved since it was made may be
/// one of its works, or have one of its keys.
async fn current_plan(files: Vec<File>) -> Result<(ImportJob, Writer)> {
    let mut held = PLAN.take().filter(|plan| plan.files == files);
    loop {
        let mut plan = match held.take() {
            Some(plan) => plan,
            None => ImportJob::make(files.clone()).await?,
        };
        let writer = Writer::begin().await?;
        let changes::Since { position, keys } = writer.changes_since(plan.position).await?;
        let holds_keys = |key: &String| {
            [Source::KIND, RetiredKeys::KIND].iter().any(|kind| key.starts_with(kind))
        };
        if keys.is_some_and(|keys| !keys.iter().any(holds_keys)) {
            plan.position = position;
            return Ok((plan, writer));
        }
    }
}

fn new_record(data: Source) -> Record<Source> {
    let (now, (kind, id)) = (clock::now(), key::<Source>(&new_id()));
    Record { kind, id, rev: 1, created: now, changed: now, deleted: None, data }
}
