//! Tabs into a collection, and a collection back into tabs.

use serde_json::json;
use sidenote_browser::chrome::tab_groups;
use sidenote_browser::chrome::tabs::{self, BackgroundTab};
use sidenote_browser::{Error, Result, call, clock, store};
use sidenote_library::address::{is_web, without_tracking};
use sidenote_library::revise::Edit;
use sidenote_library::view::View;
use sidenote_messages::capture::SaveTab;
use sidenote_messages::event::Tab;
use sidenote_messages::reader::{CollectTab, OpenCollection};
use sidenote_messages::search::ListIds;
use sidenote_messages::store::{AddPage, IfKnown};
use sidenote_model::{Collection, Record, Source};

use crate::reader::reading::address_of;
use crate::{records, sources};

/// More tabs than this at once would stall the browser.
const MOST_OPENED: usize = 100;

pub async fn collect(CollectTab { tab_id, collection }: CollectTab) -> Result<bool> {
    let tab = tabs::get(tab_id).await.ok().filter(|tab| is_web(&tab.url));
    let Some(tab) = tab else { return Ok(false) };
    let source = source_of(&tab).await?;
    if !source.data.collections.contains(&collection) {
        let edit = Edit::changing(&source, |source| source.collections.push(collection));
        records::commit(vec![edit]).await?;
    }
    Ok(true)
}

pub async fn open(OpenCollection { id }: OpenCollection) -> Result<usize> {
    let collection = store::get::<Collection>(&id).await?;
    let name = collection.ok_or_else(|| Error::new("This collection has been deleted."))?.data.name;
    let mut ids = call(ListIds { view: View { collection: Some(id), ..View::default() } }).await?;
    ids.sort_unstable();
    let sources = store::get_many::<Source>(&ids).await?;
    let urls = sources.iter().filter_map(|source| address_of(&source.data));
    let urls: Vec<_> = urls.filter(|url| is_web(url)).collect();
    if urls.len() > MOST_OPENED {
        let count = urls.len();
        return Err(Error(format!(
            "“{name}” has {count} pages, and at most {MOST_OPENED} open at once."
        )));
    }
    let mut opened: Vec<Tab> = Vec::new();
    for url in urls {
        opened.push(
            tabs::create_in_background(BackgroundTab { url, ..BackgroundTab::default() }).await?,
        );
    }
    let none = || Error(format!("No source in “{name}” has a web address."));
    let ids: Vec<_> = opened.iter().map(|tab| tab.id).collect();
    tab_groups::create(opened.first().ok_or_else(none)?.window_id, &ids, &name).await?;
    Ok(ids.len())
}

async fn source_of(tab: &Tab) -> Result<Record<Source>> {
    if let Some(saved) = store::source_at(&tab.url).await? {
        return Ok(saved);
    }
    // A suspended or frozen tab runs no script, and would keep the whole window waiting.
    if tab.status != "unloaded"
        && !tabs::get_in_strip(tab.id).await?.frozen
        && let Ok(added) = call(SaveTab { tab_id: tab.id }).await
    {
        return Ok(added.record);
    }
    let item = serde_json::from_value(json!({
        "type": "webpage",
        "title": tab.title,
        "URL": without_tracking(&tab.url),
        "accessed": clock::today().to_csl(),
    }))?;
    let source = Source { item, ..Source::default() };
    Ok(sources::add_page(AddPage { source, url: tab.url.clone(), known: IfKnown::Keep })
        .await?
        .record)
}
