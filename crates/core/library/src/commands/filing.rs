//! Tags, collections, status and the archive, for many records at once.

use serde::{Deserialize, Serialize};
use sidenote_model::source::{Status, TagColor};
use sidenote_model::{Id, Note, Source};

use crate::plan::{Plan, Records, Result, key};
use crate::recapture::add_missing;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Filing {
    Tag(String),
    AddTo(Id),
    TakeOutOf(Id),
    Status(Status),
    Archived(bool),
}

pub async fn file(plan: &mut Plan<impl Records>, sources: &[Id], filing: &Filing) -> Result<usize> {
    let file = |source: &mut Source| match filing.clone() {
        Filing::Tag(tag) => add_missing(&mut source.tags, &[tag]),
        Filing::AddTo(collection) => add_missing(&mut source.collections, &[collection]),
        Filing::TakeOutOf(collection) => source.collections.retain(|other| *other != collection),
        Filing::Status(status) => source.status = status,
        Filing::Archived(archived) => source.archived = archived,
    };
    plan.prefetch(sources.iter().map(|id| key::<Source>(id))).await?;
    let mut count = 0;
    for id in sources {
        count += usize::from(plan.edit(id, file).await?);
    }
    Ok(count)
}

pub async fn replace_tag(
    plan: &mut Plan<impl Records>,
    old: &String,
    new: Option<&String>,
) -> Result<usize> {
    let replace = |tags: &mut Vec<String>| {
        tags.retain(|tag| tag != old);
        add_missing(tags, new.cloned().as_slice());
    };
    let mut count = 0;
    for source in plan.all::<Source>().await?.iter().filter(|it| it.data.tags.contains(old)) {
        count += usize::from(plan.edit(&source.id, |it: &mut Source| replace(&mut it.tags)).await?);
    }
    for note in plan.all::<Note>().await?.iter().filter(|it| it.data.tags.contains(old)) {
        count += usize::from(plan.edit(&note.id, |it: &mut Note| replace(&mut it.tags)).await?);
    }
    if let Some((new, color)) = new.zip(plan.get::<TagColor>(old).await?)
        && plan.get::<TagColor>(new).await?.is_none()
    {
        plan.create(new, &color.data).await?;
    }
    Ok(count)
}
