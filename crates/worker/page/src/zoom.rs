//! Changing a tab's zoom, and the rule that remembers it.

use sidenote_browser::chrome::{tabs, zoom};
use sidenote_browser::{Error, Result, store};
use sidenote_library::address::page_key;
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
