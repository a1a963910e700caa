//! Changing a tab's zoom, and giving tabs the zoom that is remembered for them.

use sidenote_browser::chrome::{tabs, zoom};
use sidenote_browser::{Error, Result, store};
use sidenote_library::address::page_key;
use sidenote_messages::event::Tab;
use sidenote_messages::reader::ChangeZoom;
use sidenote_messages::settings::Settings;
use sidenote_messages::zoom::Zoom;

pub async fn change(ChangeZoom { tab_id, change }: ChangeZoom) -> Result<()> {
    let url = tabs::get(tab_id).await?.url;
    if page_key(&url).is_none() {
        return Err(Error::new("Sidenote can zoom only web pages and files."));
    }
    let (shown, mut level) = (zoom::get(tab_id).await?, None);
    store::update(Zoom::ID, |rules: &mut Zoom| {
        rules.change(&url, shown, change);
        level = rules.level_at(&url);
    })
    .await?;
    match level {
        Some(_) => zoom::set(tab_id, level).await,
        None => zoom::reset(tab_id).await,
    }
}

/// Chrome forgets a tab's own zoom at each navigation.
pub async fn on_arrival(tab: &Tab) -> Result<()> {
    let rules = store::settings::<Zoom>().await?;
    if !(rules.sites.is_empty() && rules.pages.is_empty()) {
        apply(&rules, tab).await;
    }
    Ok(())
}

pub async fn on_new_rules(tabs: &[Tab]) -> Result<()> {
    let rules = store::settings::<Zoom>().await?;
    for tab in tabs {
        apply(&rules, tab).await;
    }
    Ok(())
}

async fn apply(rules: &Zoom, tab: &Tab) {
    let _closed_or_off_limits = zoom::set(tab.id, rules.level_at(&tab.url)).await;
}
