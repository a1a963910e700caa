//! Taking back records that an import or a restore added, but none that the user has come to use.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use sidenote_model::file::Attachment;
use sidenote_model::source::{Article, RetiredKeys};
use sidenote_model::writing::Project;
use sidenote_model::{Collection, Entity, Note, Record, Source};

use crate::plan::{Key, Plan, Records, Result, key, key_of};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Withdrawn {
    /// The sources and notes that stay, as the user has since cited, annotated or edited them.
    pub spared: usize,
}

/// `added` are records that an import created.
pub async fn withdraw_import(plan: &mut Plan<impl Records>, added: &[Key]) -> Result<Withdrawn> {
    let added: Vec<_> = added.iter().map(|record| (record.clone(), 1)).collect();
    let untouched = unchanged_since(plan, &added).await?;
    withdraw(plan, &added, untouched).await
}

/// Those that still have the revision given with them.
pub(super) async fn unchanged_since(
    plan: &mut Plan<impl Records>,
    added: &[(Key, u32)],
) -> Result<BTreeSet<Key>> {
    plan.prefetch(added.iter().map(|(key, _)| key.clone())).await?;
    let mut untouched = BTreeSet::new();
    for (key, rev) in added {
        if plan.record(key).await.ok().flatten().is_some_and(|record| record.rev == *rev) {
            untouched.insert(key.clone());
        }
    }
    Ok(untouched)
}

/// Erases in the order in which records depend on each other, so that whatever stays is whole.
pub(super) async fn withdraw(
    plan: &mut Plan<impl Records>,
    added: &[(Key, u32)],
    mut unused: BTreeSet<Key>,
) -> Result<Withdrawn> {
    const NEEDED: [&str; 6] = [
        Note::KIND,
        Source::KIND,
        Attachment::KIND,
        RetiredKeys::KIND,
        Article::KIND,
        Collection::KIND,
    ];
    erase(plan, &unused, |kind| !NEEDED.contains(&kind)).await?;

    for project in plan.all::<Project>().await? {
        project.data.chapters.iter().for_each(|id| _ = unused.remove(&key::<Note>(id)));
    }
    erase(plan, &unused, |kind| kind == Note::KIND).await?;

    let notes = plan.all::<Note>().await?;
    let marked: BTreeSet<_> =
        notes.iter().filter_map(|it| Some(&it.data.pdf_place()?.file)).collect();
    let annotated = notes.iter().filter_map(|note| note.data.source.clone());
    for id in annotated.chain(plan.meanings().await?.into_values()) {
        unused.remove(&key::<Source>(&id));
        unused.remove(&key::<RetiredKeys>(&id));
    }
    let files = plan.all::<Attachment>().await?;
    for file in files
        .iter()
        .filter(|it| marked.contains(&it.data.hash) || !unused.contains(&key_of(it)))
        .collect::<Vec<_>>()
    {
        unused.remove(&key_of(file));
        unused.remove(&key::<Source>(&file.data.source));
    }
    // A source that stays keeps the files that it came with.
    let was_added: BTreeSet<_> = added.iter().map(|(key, _)| key).collect();
    for file in &files {
        let source = key::<Source>(&file.data.source);
        if was_added.contains(&source) && !unused.contains(&source) {
            unused.remove(&key_of(file));
        }
    }
    erase(plan, &unused, |kind| kind == Attachment::KIND).await?;
    erase(plan, &unused, |kind| kind == Source::KIND || kind == RetiredKeys::KIND).await?;

    if unused.iter().any(|(kind, _)| kind == Collection::KIND) {
        for source in plan.all::<Source>().await? {
            source.data.collections.iter().for_each(|id| _ = unused.remove(&key::<Collection>(id)));
        }
    }
    let spared: BTreeSet<_> =
        added.iter().map(|(key, _)| key).filter(|key| !unused.contains(key)).collect();
    let is_spared_source = |id: &str| spared.contains(&key::<Source>(id));
    let texts = unused.iter().filter(|(kind, id)| kind != Article::KIND || !is_spared_source(id));
    let rest = texts.cloned().collect();
    erase(plan, &rest, |kind| kind == Article::KIND || kind == Collection::KIND).await?;

    let mut spared = 0;
    for (record, _) in added.iter().filter(|((kind, _), _)| NEEDED[..2].contains(&kind.as_str())) {
        let record = plan.record(record).await.ok().flatten();
        spared += usize::from(record.as_deref().is_some_and(Record::is_live));
    }
    Ok(Withdrawn { spared })
}

async fn erase(
    plan: &mut Plan<impl Records>,
    records: &BTreeSet<Key>,
    is_due: impl Fn(&str) -> bool,
) -> Result<()> {
    for record in records.iter().filter(|(kind, _)| is_due(kind)) {
        plan.erase(record).await?;
    }
    Ok(())
}
