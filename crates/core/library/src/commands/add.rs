//! Adding one source: one record for one work, with a citation key of its own.

use sidenote_model::{Id, Record, Source};

use super::recognise::{
    at_address, retired_keys_of, same_as, shown_at, source_from_zotero_key, source_of_page,
};
use crate::address::{page_key, without_secrets, without_tracking};
use crate::citation_key;
use crate::plan::{Plan, Records, Result, key, key_of};
use crate::recapture::{self, add_missing};
use crate::revise::Change;
use crate::same_work::{Sameness, Work};

/// Where a source comes from, which decides what happens if the library has that work.
#[derive(Clone, Debug, PartialEq)]
pub enum Arrival {
    /// The user chose it. A known work only comes back from the trash.
    Chosen,
    /// Read from the page at `url`. With `fills`, it also fills the known work's empty fields.
    Page { url: String, fills: bool },
    /// One of a whole Zotero library. A known work gains its filing, and stays in the trash.
    Zotero,
    /// A PDF that only its name or its address would tie to a known work. It is a new source.
    Another,
}

/// Answers with the source's id, and whether the library has gained it.
pub async fn add_source(
    plan: &mut Plan<impl Records>,
    source: Source,
    arrival: &Arrival,
) -> Result<(Id, bool)> {
    let (id, is_new) = match known(plan, &source, arrival).await? {
        Some(known) if *arrival == Arrival::Zotero => {
            if known.is_live() {
                plan.edit(&known.id, |known| file_as(known, &source)).await?;
            }
            (known.id, false)
        }
        Some(known) => {
            if matches!(arrival, Arrival::Page { fills: true, .. }) {
                plan.edit(&known.id, |known| recapture::refresh(known, &source)).await?;
            }
            let was_in_trash = plan.change(&key_of(&known), Change::Restore).await?;
            (known.id, was_in_trash)
        }
        None => (create(plan, source, arrival).await?, true),
    };
    if let Arrival::Page { url, .. } = arrival {
        tie_to_page(plan, &id, url).await?;
    }
    Ok((id, is_new))
}

async fn known(
    plan: &mut Plan<impl Records>,
    source: &Source,
    arrival: &Arrival,
) -> Result<Option<Record<Source>>> {
    if let Arrival::Page { url, .. } = arrival {
        return source_of_page(plan, source, url).await;
    }
    if *arrival == Arrival::Another {
        return Ok(None);
    }
    let same = same_as(plan, source, &Work::of(source)).await?;
    if *arrival == Arrival::Chosen {
        return Ok(same.into_iter().next());
    }
    let own_key = source.zotero_key.as_deref().unwrap_or_default();
    if let Some(own) = source_from_zotero_key(plan, own_key).await? {
        return Ok(Some(own));
    }
    // Two items in Zotero each have their notes there, so only the user may merge them.
    Ok(same.into_iter().find(|known| known.data.zotero_key.is_none()))
}

fn file_as(known: &mut Source, zotero: &Source) {
    known.zotero_key = known.zotero_key.take().or(zotero.zotero_key.clone());
    add_missing(&mut known.collections, &zotero.collections);
    add_missing(&mut known.tags, &zotero.tags);
}

async fn create(
    plan: &mut Plan<impl Records>,
    mut source: Source,
    arrival: &Arrival,
) -> Result<Id> {
    let mut work = Work::of(&source);
    if let Arrival::Page { url, .. } = arrival {
        work = Work::of_page(&source);
        // A canonical link that another work has too does not lead to this one.
        let sharing = at_address(plan, &source.item.text("URL").unwrap_or_default()).await?;
        if sharing.iter().any(|other| Work::of(&other.data).compare(&work) == Sameness::Different) {
            source.item.set_text("URL", &without_tracking(url));
        }
    }
    let mut retired_keys = Vec::new();
    for retired in retired_keys_of(plan, &source, &work).await? {
        plan.erase(&key_of(&retired)).await?;
        retired_keys.extend(retired.data.keys);
    }
    source.key = match retired_keys.first().filter(|_| source.key.is_empty()) {
        Some(retired) => retired.clone(),
        None => plan.free_key(&citation_key::wanted(&source)).await?,
    };
    retired_keys.iter().for_each(|key| source.add_alias(key));
    let id = plan.records.new_id();
    plan.create(&id, &source).await.map(|()| id)
}

/// Has the address lead to this source from now on, whichever others have it too.
async fn tie_to_page(plan: &mut Plan<impl Records>, id: &str, url: &str) -> Result<()> {
    let mut sources = at_address(plan, url).await?;
    sources.retain(Record::is_live);
    if page_key(url).is_none() || shown_at(sources.clone(), url).is_some_and(|it| it.id == id) {
        return Ok(());
    }
    for source in sources.iter().map(key_of).chain([key::<Source>(id)]) {
        let tie = |own: &mut Source| {
            own.addresses.retain(|address| page_key(address) != page_key(url));
            own.addresses.extend((source.1 == id).then(|| without_secrets(url)));
        };
        plan.adjust(&source.1, tie).await?;
    }
    Ok(())
}
