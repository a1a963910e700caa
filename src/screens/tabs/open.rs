//! The open tabs, and what can be done to them.

use std::collections::BTreeSet;

use sidenote_browser::chrome::tab_groups::{self, Group};
use sidenote_browser::chrome::tabs::{self, BackgroundTab, StripTab};
use sidenote_browser::chrome::windows;
use sidenote_library::address::without_tracking;
use sidenote_library::fold::fold;
use sidenote_messages::reader::CollectTab;
use sidenote_model::Collection;

use crate::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub struct Open {
    /// Window by window, each in its strip's order.
    pub tabs: Vec<StripTab>,
    pub groups: Vec<Group>,
    /// The tabs whose page is in the library.
    pub saved: BTreeSet<i32>,
}

impl Open {
    pub async fn read() -> Result<Self> {
        let (tabs, mut saved) = (tabs::all_in_strips().await?, BTreeSet::new());
        for tab in &tabs {
            if store::source_at(&tab.url).await?.is_some() {
                saved.insert(tab.id);
            }
        }
        Ok(Self { tabs, groups: tab_groups::all().await?, saved })
    }

    pub fn tab(&self, id: i32) -> Option<&StripTab> {
        self.tabs.iter().find(|tab| tab.id == id)
    }

    pub fn group(&self, id: i32) -> Option<&Group> {
        self.groups.iter().find(|group| group.id == id)
    }

    pub fn ids(&self, is_wanted: &dyn Fn(&StripTab) -> bool) -> Vec<i32> {
        self.tabs.iter().filter(|tab| is_wanted(tab)).map(|tab| tab.id).collect()
    }

    /// Every word must be in the title, the address or the group's name.
    pub fn matches(&self, tab: &StripTab, search: &str) -> bool {
        let group = self.group(tab.group_id).map_or("", |group| &group.title);
        let text = fold(&format!("{} {} {group}", tab.title, tab.url));
        fold(search).split_whitespace().all(|word| text.contains(word))
    }

    /// All but one tab of each address. Those that are pinned or in front always stay.
    pub fn duplicates(&self) -> Vec<i32> {
        // Web apps keep their place in the fragment, so it tells tabs apart.
        let key = |tab: &StripTab| {
            let (page, fragment) = tab.url.split_once('#').unwrap_or((&tab.url, ""));
            format!("{}#{fragment}", without_tracking(page))
        };
        let stays = |tab: &&StripTab| tab.pinned || tab.active || tab.url.is_empty();
        let mut seen: BTreeSet<_> = self.tabs.iter().filter(stays).map(key).collect();
        self.tabs
            .iter()
            .filter(|tab| !stays(tab) && !seen.insert(key(tab)))
            .map(|tab| tab.id)
            .collect()
    }
}

/// Closes tabs, and offers to open their addresses again.
pub fn close(open: &Open, ids: Vec<i32>) {
    let closed: Vec<_> = ids.iter().filter_map(|id| open.tab(*id)).cloned().collect();
    attempt(async move {
        tabs::close(&ids).await?;
        toast::with_undo(format!("Closed {}", text::count(closed.len(), "tab")), move || {
            let closed = closed.clone();
            attempt(async move {
                for StripTab { url, index, pinned, window_id, .. } in closed {
                    let window_id = windows::is_open(window_id).await.then_some(window_id);
                    let tab = BackgroundTab { url, pinned, index: Some(index), window_id };
                    tabs::create_in_background(tab).await?;
                }
                Ok(())
            });
        });
        Ok(())
    });
}

/// Adds to the collection of that name, if there is one.
pub async fn save_as_collection(tab_ids: Vec<i32>, name: String) -> Result<()> {
    let known = store::all::<Collection>().await?.into_iter().find(|known| known.data.name == name);
    let collection = match known {
        Some(known) => known.id,
        None => store::create(&Collection { name: name.clone() }).await?,
    };
    let (total, mut saved) = (tab_ids.len(), 0);
    for (done, tab_id) in tab_ids.into_iter().enumerate() {
        toast::show(format!("Saving tab {} of {total}…", done + 1));
        saved += usize::from(call(CollectTab { tab_id, collection: collection.clone() }).await?);
    }
    let rest = if saved < total { ". The rest are not web pages." } else { "" };
    toast::show(format!("Saved {} to “{name}”{rest}", text::count(saved, "tab")));
    Ok(())
}
