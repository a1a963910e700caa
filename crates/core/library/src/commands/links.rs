//! Which note `[[Title]]` leads to, and keeping that when a note is renamed.
//!
//! The editor saves a title as it is typed, and keeps the old one in `linked_as`. Links lead to the
//! note by that name until [`rename`] has rewritten them, so an unfinished rename breaks nothing.

use sidenote_model::{Id, Note, Record};

use crate::plan::{Plan, Records, Result};
use crate::{lookup, mentions};

/// Of several notes with one title, the oldest, so that a new note takes over no links.
pub async fn linked_note(plan: &mut Plan<impl Records>, title: &str) -> Result<Option<Id>> {
    Ok(named(plan, title).await?.into_iter().next().map(|note| note.id))
}

pub async fn rename(plan: &mut Plan<impl Records>, id: &str) -> Result<usize> {
    let Some(Record { data: note, .. }) = plan.get::<Note>(id).await? else { return Ok(0) };
    let (Some(old), new) = (note.linked_as.clone(), note.display_title()) else { return Ok(0) };
    let mut linking = Vec::new();
    if linked_note(plan, &old).await?.as_deref() == Some(id) {
        linking = notes_linking_to(plan, &old).await?;
    }
    if named(plan, &new).await?.iter().any(|other| other.id != id) {
        // Links could no longer tell the two apart.
        if !linking.is_empty() || !notes_linking_to(plan, &new).await?.is_empty() {
            return Ok(0);
        }
    } else if !mentions::can_be_linked(&new) && !linking.is_empty() {
        return Ok(0);
    }
    plan.adjust(id, |note: &mut Note| note.linked_as = None).await?;
    let relink = |note: &mut Note| {
        note.texts_mut().for_each(|text| *text = mentions::rename_title(text, &old, &new));
    };
    let mut count = 0;
    for other in linking {
        count += usize::from(plan.adjust(&other, relink).await?);
    }
    Ok(count)
}

async fn named(plan: &mut Plan<impl Records>, title: &str) -> Result<Vec<Record<Note>>> {
    let mut notes = plan.find::<Note>(&lookup::notes_linked_as(title)).await?;
    notes.retain(Record::is_live);
    notes.sort_by_key(|note| note.created);
    Ok(notes)
}

async fn notes_linking_to(plan: &mut Plan<impl Records>, title: &str) -> Result<Vec<Id>> {
    let link = mentions::of_title(title);
    let links = |note: &Record<Note>| note.data.texts().any(|it| mentions::all(it).contains(&link));
    Ok(plan.all::<Note>().await?.into_iter().filter(links).map(|note| note.id).collect())
}
