//! The page's note count on the toolbar icon.

use sidenote_browser::chrome::{action, tabs};
use sidenote_browser::{Result, store};
use sidenote_messages::event::Tab;

pub async fn update(tab: &Tab) -> Result<()> {
    let source = store::source_at(&tab.url).await?;
    let source = source.as_ref().map(|source| source.id.as_str());
    let text = match store::notes_on(Some(&tab.url), source).await?.len() {
        0 => String::new(),
        count => count.to_string(),
    };
    // The tab may have closed meanwhile.
    action::set_badge(tab.id, &text).await.or(Ok(()))
}

/// Other tabs catch up when they come to the front.
pub async fn update_visible() -> Result<()> {
    for tab in tabs::all().await?.iter().filter(|tab| tab.active) {
        update(tab).await?;
    }
    Ok(())
}
