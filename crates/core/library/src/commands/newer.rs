//! One record from the version here and a backup's, with no older value put over a newer one.
//!
//! A record has one time of change for all its fields, so a later time is not enough: the backup's
//! value must also be one that was never replaced here.

use serde_json::Value;
use sidenote_model::{Entity, Millis, Note, Record, Source};

use crate::plan::{Records, Result, typed};
use crate::recapture::{add_address, add_missing};
use crate::revise::Edit;

/// Reading progress used to count as a change. One this close to it was no edit.
const SAME_MOMENT: Millis = 5000;

pub async fn newer_of(records: &mut impl Records, ours: &Record, theirs: Record) -> Result<Record> {
    if ours.data == theirs.data {
        return Ok(ours.clone());
    }
    let is_later = edited_at(&theirs) > ours.changed;
    let has_history = [Source::KIND, Note::KIND].contains(&ours.kind.as_str());
    let versions = if has_history { records.versions(&ours.id).await? } else { Vec::new() };
    let was_replaced = |path: &str| {
        let value = theirs.data.pointer(path);
        versions.iter().any(|version: &Value| version.pointer(path) == value)
    };
    let edit = if let Some((ours, theirs)) = typed::<Source>(ours).zip(typed(&theirs)) {
        Edit::changing(&ours, |ours| update_source(ours, &theirs.data, is_later, was_replaced))
    } else if !is_later {
        return Ok(ours.clone());
    } else if let Some((ours, theirs)) = typed::<Note>(ours).zip(typed(&theirs)) {
        Edit::changing(&ours, |ours| update_note(ours, theirs.data, was_replaced))
    } else {
        return Ok(theirs);
    };
    let changed = if is_later { theirs.changed } else { ours.changed };
    Ok(edit.apply(Some(ours), None, changed).map_or_else(|| ours.clone(), |(record, _)| record))
}

fn edited_at(record: &Record) -> Millis {
    let read_at = record.data.pointer("/progress/at").and_then(Value::as_i64);
    let was_only_read =
        read_at.is_some_and(|at| (0..SAME_MOMENT).contains(&record.changed.saturating_sub(at)));
    if was_only_read { record.created } else { record.changed }
}

fn update_source(
    ours: &mut Source,
    theirs: &Source,
    is_later: bool,
    was_replaced: impl Fn(&str) -> bool,
) {
    let mut fields: Vec<_> = theirs.item.0.keys().cloned().collect();
    add_missing(&mut fields, &theirs.edited);
    for field in fields {
        let is_newer = match (ours.edited.contains(&field), theirs.edited.contains(&field)) {
            (true, false) => false,
            (false, true) => true,
            _ => is_later,
        };
        let value = theirs.item.0.get(&field);
        if is_newer && ours.item.0.get(&field) != value && !was_replaced(&format!("/item/{field}"))
        {
            ours.item.set(&field, value.cloned());
            if theirs.edited.contains(&field) {
                add_missing(&mut ours.edited, &[field]);
            }
        }
    }
    if theirs.progress.as_ref().map(|it| it.at) > ours.progress.as_ref().map(|it| it.at) {
        ours.progress.clone_from(&theirs.progress);
    }
    if !is_later {
        return;
    }
    // A key that is an alias there was renamed there.
    if theirs.other_keys.contains(&ours.key) && !ours.has_key(&theirs.key) {
        let old = std::mem::replace(&mut ours.key, theirs.key.clone());
        ours.add_alias(&old);
    }
    for (style, entry) in &theirs.edited_entries {
        if !was_replaced(&format!("/edited_entries/{}", style.replace('/', "~1"))) {
            ours.edited_entries.insert(style.clone(), entry.clone());
        }
    }
    theirs.addresses.iter().for_each(|url| add_address(ours, url));
    add_missing(&mut ours.tags, &theirs.tags);
    add_missing(&mut ours.collections, &theirs.collections);
    add_missing(&mut ours.distinct_from, &theirs.distinct_from);
    ours.pdf_url = ours.pdf_url.take().or(theirs.pdf_url.clone());
    ours.zotero_key = ours.zotero_key.take().or(theirs.zotero_key.clone());
    ours.is_retracted |= theirs.is_retracted;
    ours.archived |= theirs.archived;
    if theirs.status != Default::default() {
        ours.status = theirs.status;
    }
}

fn update_note(ours: &mut Note, theirs: Note, was_replaced: impl Fn(&str) -> bool) {
    // No version is kept of a note without text, so an empty part may well be the older one.
    if !theirs.title.is_empty() && !was_replaced("/title") {
        (ours.title, ours.linked_as) = (theirs.title, theirs.linked_as);
    }
    if !theirs.body.trim().is_empty() && !was_replaced("/body") {
        ours.body = theirs.body;
    }
    if theirs.cornell.is_some() && !was_replaced("/cornell") {
        ours.cornell = theirs.cornell;
    }
    add_missing(&mut ours.tags, &theirs.tags);
    ours.highlight = theirs.highlight.or(ours.highlight.take());
    ours.source = ours.source.take().or(theirs.source);
    ours.style = theirs.style.or(ours.style.take());
    ours.pinned |= theirs.pinned;
}
