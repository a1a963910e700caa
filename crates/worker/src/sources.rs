//! Adding sources: one record for one work, each with its own citation key.

use sidenote_browser::store::Writer;
use sidenote_browser::{Error, Result, new_id};
use sidenote_library::revise::{Change, Edit};
use sidenote_library::{citation_key, lookup, recapture};
use sidenote_messages::store::{AddSources, Added, IfKnown};
use sidenote_model::{Entity, Id, Record, Source};

pub async fn add(AddSources { sources, known }: AddSources) -> Result<Vec<Added>> {
    let mut added = Vec::new();
    // A transaction each, so that every source is checked against those before it.
    for source in sources {
        added.push(add_one(source, known).await?);
    }
    Ok(added)
}

async fn add_one(source: Source, known: IfKnown) -> Result<Added> {
    let mut writer = Writer::begin().await?;
    let (id, is_new) = match find_same(&writer, &source).await? {
        Some(same) => {
            if known == IfKnown::Refresh {
                writer
                    .apply(Edit::changing(&same, |saved| recapture::refresh(saved, &source)))
                    .await?;
            }
            writer.apply(Edit::of::<Source>(&same.id, Change::Restore)).await?;
            let was_in_trash = !same.is_live();
            (same.id, was_in_trash)
        }
        None => (create(&mut writer, source).await?, true),
    };
    let record = writer.get(Source::KIND, &id).await?;
    let record = record.ok_or_else(|| Error::new("The source could not be stored."))?.typed()?;
    writer.commit().await.map(|()| Added { record, is_new })
}

async fn find_same(writer: &Writer, source: &Source) -> Result<Option<Record<Source>>> {
    let mut keys = lookup::identity(&source.item);
    keys.extend(source.addresses.iter().filter_map(|url| lookup::source_at(url)));
    keys.extend(source.zotero_key.as_deref().map(lookup::source_from_zotero));
    let mut found = Vec::new();
    for key in keys {
        found.extend(writer.find::<Source>(&key).await?);
    }
    // A DOI that the user corrected no longer matches the page's, and it is still that page.
    found.retain(|known| {
        known.data.edited.iter().any(|field| field == "DOI")
            || !lookup::are_different_works(&known.data.item, &source.item)
    });
    Ok(found.into_iter().min_by_key(|known| !known.is_live()))
}

async fn create(writer: &mut Writer, mut source: Source) -> Result<Id> {
    let is_usable = citation_key::validate(&source.key).is_ok();
    let wanted = if is_usable { source.key.clone() } else { citation_key::suggest(&source.item) };
    for key in citation_key::candidates(&wanted) {
        if writer.find::<Source>(&lookup::source_with_key(&key)).await?.is_empty() {
            source.key = key;
            break;
        }
    }
    let id = new_id();
    writer.apply(Edit::create(&id, &source)).await.map(|()| id)
}
