//! The tab that the panel is beside.

use leptos::prelude::*;
use sidenote_browser::Result;
use sidenote_browser::chrome::events::{Event, Listener};
use sidenote_browser::chrome::tabs;
use sidenote_messages::event::Tab;

use super::load;

#[derive(Clone, Copy)]
pub struct FollowedTab(Memo<Option<Tab>>);

pub fn use_tab() -> Memo<Option<Tab>> {
    expect_context::<FollowedTab>().0
}

impl FollowedTab {
    pub fn provide() {
        let moved = Trigger::new();
        let events = [Event::TabActivated, Event::TabUpdated, Event::TabRemoved];
        StoredValue::new_local(events.map(|event| Listener::new(event, move || moved.notify())));
        let tab = load(move || {
            moved.track();
            followed()
        });
        provide_context(Self(Memo::new(move |_| tab.get().flatten())));
    }
}

/// The active tab, or behind one of Sidenote's own, the tab that was used last.
async fn followed() -> Result<Option<Tab>> {
    let is_foreign = |tab: &Tab| !tabs::shows_app(tab);
    let tab = match tabs::active().await?.filter(is_foreign) {
        Some(active) => Some(active),
        None => tabs::all()
            .await?
            .into_iter()
            .filter(is_foreign)
            .max_by_key(|tab| tab.last_accessed as i64),
    };
    // Looking at a tab again is no change to it.
    Ok(tab.map(|tab| Tab { last_accessed: 0.0, active: true, ..tab }))
}
