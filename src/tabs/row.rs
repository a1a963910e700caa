//! One open tab.

use serde_json::{Value, json};
use sidenote_library::address::site;
use web_sys::DragEvent;

use super::open::{self, NO_GROUP, OpenTab, act};
use super::{Naming, Tabs, group_name};
use crate::prelude::*;

impl Tabs {
    pub(super) fn row(self, id: i32) -> AnyView {
        let tab = memo(move || self.open.read().tab(id).cloned().unwrap_or_default());
        let switch = move |_| {
            act("tabs.update", json!([id, { "active": true }]));
            act("windows.update", json!([tab.read().window_id, { "focused": true }]));
        };
        let on_drop = move |event: DragEvent| {
            event.prevent_default();
            let OpenTab { index, window_id, .. } = tab.get();
            if let Some(dragged) = self.dragged.get_value() {
                act("tabs.move", json!([dragged, { "index": index, "windowId": window_id }]));
            }
        };
        let states = move || {
            let tab = tab.read();
            let states =
                [(tab.pinned, "Pinned"), (tab.is_muted(), "Muted"), (tab.discarded, "Suspended")];
            states
                .iter()
                .filter(|(holds, _)| *holds)
                .map(|(_, name)| *name)
                .collect::<Vec<_>>()
                .join(" · ")
        };
        let place = move || {
            let url = tab.get().url;
            if sidenote_library::address::is_web(&url) { site(&url).unwrap_or(url) } else { url }
        };
        view! {
            <li class="row tab-row" draggable="true" on:dragstart=move |_| self.dragged.set_value(Some(id)) on:dragend=move |_| self.dragged.set_value(None)
                on:dragover=|event: DragEvent| event.prevent_default() on:drop=on_drop>
                <button type="button" class="grow lines" aria-current=move || tab.read().active.then_some("true") on:click=switch>
                    <span class="truncate">{move || tab.get().title}</span>
                    <span class="facts">
                        <span class="saved-mark" hidden=move || !tab.read().is_saved><Icon glyph=Glyph::Check />"Saved"</span>
                        <span class="truncate">{place}</span>
                        <span>{states}</span>
                    </span>
                </button>
                <Menu label="More for this tab">{move || self.actions(tab.get())}</Menu>
                <IconButton icon=Glyph::Close label="Close tab" on_click=move || open::close(&self.open.read(), vec![id]) />
            </li>
        }.into_any()
    }

    fn actions(self, tab: OpenTab) -> Vec<AnyView> {
        let OpenTab { id, index, window_id, group_id, pinned, .. } = tab;
        let item = |label: String, disabled: bool, path: &'static str, arguments: Value| {
            view! { <MenuItem disabled on_click=move || act(path, arguments.clone())>{label}</MenuItem> }.into_any()
        };
        let either = |is_on, on: &str, off: &str| String::from(if is_on { on } else { off });
        let open = self.open.read();
        let neighbours = || open.tabs.iter().filter(|other| other.window_id == window_id);
        let step = |label: &str, to: i32| {
            let can_move = neighbours().any(|other| other.index == to && other.pinned == pinned);
            item(label.into(), !can_move, "tabs.move", json!([id, { "index": to }]))
        };
        let new_group =
            move || self.naming.set(Some(Naming::Group { window_id, tab_ids: vec![id] }));
        let mut items = vec![
            item(
                either(pinned, "Unpin", "Pin"),
                false,
                "tabs.update",
                json!([id, { "pinned": !pinned }]),
            ),
            item(
                either(tab.is_muted(), "Unmute", "Mute"),
                false,
                "tabs.update",
                json!([id, { "muted": !tab.is_muted() }]),
            ),
            item("Suspend".into(), tab.active || tab.discarded, "tabs.discard", json!([id])),
            step("Move up", index - 1),
            step("Move down", index + 1),
            view! { <hr /><MenuItem on_click=new_group>"Add to a new group"</MenuItem> }.into_any(),
        ];
        for group in open.groups.iter().filter(|group| group.id != group_id) {
            let label = format!("Add to “{}”", group_name(group));
            items.push(item(
                label,
                false,
                "tabs.group",
                json!([{ "tabIds": id, "groupId": group.id }]),
            ));
        }
        if group_id != NO_GROUP {
            items.push(item("Remove from its group".into(), false, "tabs.ungroup", json!([id])));
        }
        items
    }
}
