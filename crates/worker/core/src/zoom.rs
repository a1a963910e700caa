//! Giving tabs their remembered zoom.

use sidenote_browser::chrome::zoom;
use sidenote_browser::{Result, store};
use sidenote_messages::event::Tab;
use sidenote_messages::zoom::Zoom;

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
