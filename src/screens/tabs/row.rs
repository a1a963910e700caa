//! One open tab.

use sidenote_browser::chrome::tab_groups::{self, NO_GROUP};
use sidenote_browser::chrome::tabs::{self, StripTab};
use sidenote_library::address::site;
use web_sys::DragEvent;

use super::{Naming, Tabs, group_name, open};
use crate::prelude::*;

impl Tabs {
    pub(super) fn row(self, id: i32) -> AnyView {
        let tab = Memo::new(move |_| self.open.read().tab(id).cloned().unwrap_or_default());
        let switch = move |_| attempt(tabs::bring_forward(id, tab.read().window_id));
        let on_drop = move |event: DragEvent| {
            event.prevent_default();
            let StripTab { index, window_id, .. } = tab.get();
            if let Some(dragged) = self.dragged.get_value() {
                attempt(tabs::move_to(dragged, window_id, index));
            }
        };
        let states = move || {
            let tab = tab.read();
            let states = [
                (tab.pinned, "Pinned"),
                (tab.muted_info.muted, "Muted"),
                (tab.discarded, "Suspended"),
            ];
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
            <li
                class="row tab-row"
                draggable="true"
                on:dragstart=move |_| self.dragged.set_value(Some(id))
                on:dragend=move |_| self.dragged.set_value(None)
                on:dragover=|event: DragEvent| event.prevent_default()
                on:drop=on_drop
            >
                <button
                    type="button"
                    class="grow lines"
                    aria-current=move || tab.read().active.then_some("true")
                    on:click=switch
                >
                    <span class="truncate">{move || tab.get().title}</span>
                    <span class="facts">
                        <span
                            class="saved-mark"
                            hidden=move || !self.open.read().saved.contains(&id)
                        >
                            <Icon glyph=Glyph::Check />
                            "Saved"
                        </span>
                        <span class="truncate">{place}</span>
                        <span>{states}</span>
                    </span>
                </button>
                <Menu label="More for this tab">{move || self.actions(tab.get())}</Menu>
                <IconButton
                    icon=Glyph::Close
                    label="Close tab"
                    on_click=move || open::close(&self.open.read(), vec![id])
                />
            </li>
        }
        .into_any()
    }

    fn actions(self, tab: StripTab) -> impl IntoView + use<> {
        let StripTab { id, index, window_id, group_id, pinned, .. } = tab;
        let muted = tab.muted_info.muted;
        let open = self.open.read();
        let step = |label: &'static str, to: i32| {
            let can_move = open.tabs.iter().any(|other| {
                other.window_id == window_id && other.index == to && other.pinned == pinned
            });
            view! {
                <MenuItem
                    disabled=!can_move
                    on_click=move || attempt(tabs::move_to(id, window_id, to))
                >
                    {label}
                </MenuItem>
            }
        };
        let (up, down) = (step("Move up", index - 1), step("Move down", index + 1));
        let new_group =
            move || self.naming.set(Some(Naming::Group { window_id, tab_ids: vec![id] }));
        let join = |group: &tab_groups::Group| {
            let (label, group_id) = (format!("Add to “{}”", group_name(group)), group.id);
            view! { <MenuItem on_click=move || attempt(tab_groups::add(group_id, id))>{label}</MenuItem> }
        };
        let joins =
            open.groups.iter().filter(|group| group.id != group_id).map(join).collect_view();
        view! {
            <MenuItem on_click=move || attempt(
                tabs::set_pinned(id, !pinned),
            )>{if pinned { "Unpin" } else { "Pin" }}</MenuItem>
            <MenuItem on_click=move || attempt(
                tabs::set_muted(id, !muted),
            )>{if muted { "Unmute" } else { "Mute" }}</MenuItem>
            <MenuItem
                disabled=tab.active || tab.discarded
                on_click=move || attempt(tabs::suspend(id))
            >
                "Suspend"
            </MenuItem>
            {up}
            {down}
            <hr />
            <MenuItem on_click=new_group>"Add to a new group"</MenuItem>
            {joins}
            <Show when=move || group_id != NO_GROUP>
                <MenuItem on_click=move || attempt(
                    tab_groups::ungroup(vec![id]),
                )>"Remove from its group"</MenuItem>
            </Show>
        }
    }
}
