//! Adding sources: one record for one work, each with its own citation key.

use sidenote_browser::Result;
use sidenote_browser::store::Writer;
use sidenote_library::commands::{Arrival, add_source};
use sidenote_messages::store::{AddPage, AddSources, Added, IfKnown};
use sidenote_model::Source;

pub async fn add(AddSources { sources, known }: AddSources) -> Result<Vec<Added>> {
    let mut writer = Writer::begin().await?;
    let mut added = Vec::new();
    for source in sources {
        let url = source.item.text("URL").unwrap_or_default();
        let arrival = match known {
            IfKnown::Refresh => Arrival::Page { url, fills: true },
            IfKnown::Keep => Arrival::Chosen,
        };
        added.push(add_one(&mut writer, source, &arrival).await?);
    }
    writer.commit().await.map(|()| added)
}

pub async fn add_page(AddPage { source, url, known }: AddPage) -> Result<Added> {
    let mut writer = Writer::begin().await?;
    let arrival = Arrival::Page { url, fills: known == IfKnown::Refresh };
    let added = add_one(&mut writer, source, &arrival).await?;
    writer.commit().await.map(|()| added)
}

async fn add_one(writer: &mut Writer, source: Source, arrival: &Arrival) -> Result<Added> {
    let (id, is_new) = add_source(&mut writer.plan, source, arrival).await?;
    Ok(Added { record: writer.plan.live(&id).await?, is_new })
}
