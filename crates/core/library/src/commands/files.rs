//! Giving a source a PDF.

use serde::{Deserialize, Serialize};
use sidenote_model::file::Attachment;
use sidenote_model::{Id, Note, Record, Source};

use super::add::{Arrival, add_source};
use super::recognise::{same_as, source_of_page};
use crate::lookup;
use crate::plan::{Plan, Records, Result, key, key_of};
use crate::revise::Change;
use crate::same_work::{Sameness, Work};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Filed {
    pub source: Id,
    pub is_new_source: bool,
    pub is_new_file: bool,
}

/// The live source that has this file. `source` chooses among several.
pub async fn source_with_file(
    plan: &mut Plan<impl Records>,
    hash: &str,
    source: Option<&str>,
) -> Result<Option<Record<Source>>> {
    let Some(file) = plan.attachment(hash, source).await? else { return Ok(None) };
    Ok(plan.get(&file.data.source).await?.filter(Record::is_live))
}

/// The record, in the trash too, of the work in a PDF at `url` that the library does not hold.
pub async fn source_of_pdf(
    plan: &mut Plan<impl Records>,
    work: &Source,
    url: &str,
) -> Result<Option<Record<Source>>> {
    let Some(known) = source_of_page(plan, work, url).await? else { return Ok(None) };
    // One address can serve many PDFs. A source that has its file already must be this very work.
    let has_file = !plan.attachments_of(&known.id).await?.is_empty();
    let is_same = Work::of(&known.data).compare(&Work::of(work)) == Sameness::Same
        || known.data.item.plain_title() == work.item.plain_title();
    Ok((!has_file || is_same && is_described(work)).then_some(known))
}

/// A title alone may be a file's name, such as "scan".
fn is_described(work: &Source) -> bool {
    work.item.text("DOI").is_some() || !work.item.creators().is_empty()
}

/// Files a PDF under the source that it is, which is added if need be. `work` is what it says it is.
pub async fn add_pdf(
    plan: &mut Plan<impl Records>,
    file: Attachment,
    work: Source,
    fills: bool,
) -> Result<Filed> {
    // A file that the user removed from a source may never have belonged there.
    if let Some(known) = plan.attachment(&file.hash, None).await?.filter(Record::is_live)
        && plan.get::<Source>(&known.data.source).await?.is_some()
    {
        let is_new_source =
            plan.change(&key::<Source>(&known.data.source), Change::Restore).await?;
        let filed = attach(plan, Attachment { source: known.data.source, ..file }).await?;
        return Ok(Filed { is_new_source, ..filed });
    }
    let (source, is_new_source) = source_for(plan, work, file.url.clone(), fills).await?;
    Ok(Filed { is_new_source, ..attach(plan, Attachment { source, ..file }).await? })
}

async fn source_for(
    plan: &mut Plan<impl Records>,
    mut work: Source,
    url: Option<String>,
    fills: bool,
) -> Result<(Id, bool)> {
    if let Some(url) = url
        && (source_of_page(plan, &work, &url).await?.is_none()
            || source_of_pdf(plan, &work, &url).await?.is_some())
    {
        return add_source(plan, work, &Arrival::Page { url, fills }).await;
    }
    // The address, if any, has shown another work, so it tells nothing about this one.
    let mut unaddressed = Source { item: work.item.clone(), ..Source::default() };
    unaddressed.item.set("URL", None);
    if is_described(&work)
        && !same_as(plan, &unaddressed, &Work::of(&unaddressed)).await?.is_empty()
    {
        return add_source(plan, unaddressed, &Arrival::Chosen).await;
    }
    // Or Merge all would join them.
    let alike = same_as(plan, &work, &Work::of(&work)).await?;
    work.distinct_from = alike.into_iter().map(|other| other.id).collect();
    add_source(plan, work, &Arrival::Another).await
}

/// A file that the source has had before comes back from the trash.
pub async fn attach(plan: &mut Plan<impl Records>, file: Attachment) -> Result<Filed> {
    let source = plan.live::<Source>(&file.source).await?.id;
    let own = plan.attachments_of(&source).await?;
    let same = own.iter().filter(|own| own.data.hash == file.hash).min_by_key(|it| !it.is_live());
    let is_new_file = match same {
        Some(same) => plan.change(&key_of(same), Change::Restore).await?,
        None => {
            let id = plan.records.new_id();
            plan.create(&id, &file).await.map(|()| true)?
        }
    };
    // A highlight is stored before its file is, and follows a file that the user files elsewhere.
    let mut holders = Vec::new();
    for other in plan.find::<Attachment>(&lookup::users_of_content(&file.hash)).await? {
        let owner = plan.get::<Source>(&other.data.source).await?.filter(Record::is_live);
        holders.extend(owner.filter(|_| other.is_live()).map(|owner| owner.id));
    }
    for note in plan.find::<Note>(&lookup::highlights_in(&file.hash)).await? {
        if note.data.source.is_none_or(|owner| !holders.contains(&owner)) {
            plan.adjust(&note.id, |note: &mut Note| note.source = Some(source.clone())).await?;
        }
    }
    Ok(Filed { source, is_new_source: false, is_new_file })
}

/// Moves the old file to the trash. Its highlights move to the new one where their pages are alike.
/// Answers with how many stay with the old file.
pub async fn replace_file(
    plan: &mut Plan<impl Records>,
    old: &str,
    new: Attachment,
    is_same_page: impl Fn(u32) -> bool,
) -> Result<usize> {
    let old = plan.live::<Attachment>(old).await?;
    let (hash, mut new) = (new.hash.clone(), Attachment { source: old.data.source.clone(), ..new });
    let is_same_layout = new.pages == old.data.pages;
    if is_same_layout && (0..new.pages).all(&is_same_page) {
        (new.correction, new.position) = (old.data.correction.clone(), old.data.position.clone());
    }
    attach(plan, new).await?;
    if hash == old.data.hash {
        return Ok(0);
    }
    plan.change(&key_of(&old), Change::Trash).await?;
    let mut left = 0;
    for note in plan.find::<Note>(&lookup::highlights_in(&old.data.hash)).await? {
        let is_own = note.is_live() && note.data.source.as_ref() == Some(&old.data.source);
        let Some(place) = note.data.pdf_place().filter(|_| is_own) else { continue };
        if !is_same_layout || !place.areas.iter().all(|area| is_same_page(area.page)) {
            left += 1;
            continue;
        }
        let carry = |note: &mut Note| {
            let place = note.highlight.as_mut().and_then(|highlight| highlight.pdf.as_mut());
            place.into_iter().for_each(|place| place.file.clone_from(&hash));
        };
        plan.adjust(&note.id, carry).await?;
    }
    Ok(left)
}
