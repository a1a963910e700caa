use sidenote_library::address::{is_web, without_tracking};
use sidenote_messages::capture::SaveTab;
use sidenote_messages::event::Tab;
use sidenote_messages::store::{AddSources, IfKnown};
use sidenote_model::Item;

use crate::prelude::*;

pub async fn save_tab(tab_id: i32) -> Result<()> {
    let added = call(SaveTab { tab_id }).await?;
    toast::show(if added.is_new { "Saved to the library" } else { "Already in the library" });
    Ok(())
}

/// Adds a source with what little the tab tells, and opens its fields.
pub async fn enter_by_hand(tab: Option<Tab>) -> Result<()> {
    let mut item = Item::new("book");
    if let Some(tab) = tab.filter(|tab| is_web(&tab.url)) {
        item = Item::new("webpage");
        item.set_text("title", &tab.title);
        item.set_text("URL", &without_tracking(&tab.url));
        item.set_date("accessed", Some(sidenote_browser::clock::today()));
    }
    let sources = vec![Source { item, ..Source::default() }];
    let added = call(AddSources { sources, known: IfKnown::Keep }).await?;
    added.iter().for_each(|added| go(&links::source(&added.record.id)));
    Ok(())
}
