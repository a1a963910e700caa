//! The open tabs, and what can be done to them.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::{Value, json};
use sidenote_browser::chrome;
use sidenote_browser::chrome::tab_groups::{self, Group};
use sidenote_library::address::without_tracking;
use sidenote_library::fold::fold;
use sidenote_messages::reader::CollectTab;
use sidenote_model::Collection;

use crate::prelude::*;

pub const NO_GROUP: i32 = -1;

#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct OpenTab {
    pub id: i32,
    pub window_id: i32,
    pub group_id: i32,
    pub index: i32,
    pub url: String,
    pub title: String,
    pub active: bool,
    pub pinned: bool,
    pub discarded: bool,
    pub muted_info: Value,
    #[serde(skip)]
    pub is_saved: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Open {
    /// Window by window, each in its strip's order.
    pub tabs: Vec<OpenTab>,
    pub groups: Vec<Group>,
}

impl OpenTab {
    pub fn is_muted(&self) -> bool {
        self.muted_info["muted"] == true
    }
}

impl Open {
    pub async fn read() -> Result<Self> {
        let mut tabs: Vec<OpenTab> = chrome::api("tabs.query", json!([{}])).await?;
        for tab in &mut tabs {
            tab.is_saved = store::source_at(&tab.url).await?.is_some();
        }
        Ok(Self { tabs, groups: tab_groups::all().await? })
    }

    pub fn tab(&self, id: i32) -> Option<&OpenTab> {
        self.tabs.iter().find(|tab| tab.id == id)
    }

    pub fn group(&self, id: i32) -> Option<&Group> {
        self.groups.iter().find(|group| group.id == id)
    }

    pub fn ids(&self, is_wanted: &dyn Fn(&OpenTab) -> bool) -> Vec<i32> {
        self.tabs.iter().filter(|tab| is_wanted(tab)).map(|tab| tab.id).collect()
    }

    /// Every word must be in the title, the address or the group's name.
    pub fn matches(&self, tab: &OpenTab, search: &str) -> bool {
        let group = self.group(tab.group_id).map_or("", |group| &group.title);
        let text = fold(&format!("{} {} {group}", tab.title, tab.url));
        fold(search).split_whitespace().all(|word| text.contains(word))
    }

    /// All but one tab of each address. Those that are pinned or in front always stay.
    pub fn duplicates(&self) -> Vec<i32> {
        // Web apps keep their place in the fragment, so it tells tabs apart.
        let key = |tab: &OpenTab| {
            let (page, fragment) = tab.url.split_once('#').unwrap_or((&tab.url, ""));
            format!("{}#{fragment}", without_tracking(page))
        };
        let stays = |tab: &&OpenTab| tab.pinned || tab.active || tab.url.is_empty();
        let mut seen = BTreeSet::new();
        self.tabs.iter().filter(stays).for_each(|tab| _ = seen.insert(key(tab)));
        self.tabs
            .iter()
            .filter(|tab| !stays(tab) && !seen.insert(key(tab)))
            .map(|tab| tab.id)
            .collect()
    }
}

pub fn act(path: &'static str, arguments: Value) {
    attempt(chrome::run(path, arguments));
}

/// Closes tabs, and offers to open their addresses again.
pub fn close(open: &Open, ids: Vec<i32>) {
    let closed: Vec<_> = ids.iter().filter_map(|id| open.tab(*id)).cloned().collect();
    attempt(async move {
        chrome::run("tabs.remove", json!([ids])).await?;
        toast::with_undo(format!("Closed {}", text::count(closed.len(), "tab")), move || {
            let closed = closed.clone();
            attempt(async move {
                for OpenTab { url, index, pinned, window_id, .. } in closed {
                    let mut tab =
                        json!({ "url": url, "index": index, "pinned": pinned, "active": false });
                    if chrome::run("windows.get", json!([window_id])).await.is_ok() {
                        tab["windowId"] = window_id.into();
                    }
                    chrome::run("tabs.create", json!([tab])).await?;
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
