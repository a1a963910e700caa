//! A page whose source is in the library.

use sidenote_messages::capture::ReadTab;
use sidenote_messages::event::Tab;

use crate::features::source::{
    Account, CitationBox, Fields, Heading, History, SourceTags, StatusPicker, TakeFields,
    source_menu_items,
};
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

#[component]
pub fn Saved(draft: Draft<Source>, tab: Memo<Tab>, is_editing: RwSignal<bool>) -> impl IntoView {
    let (page, shows_history) = (RwSignal::new(None::<Source>), RwSignal::new(false));
    let read_page = move || {
        let read = call(ReadTab { tab_id: tab.read_untracked().id });
        attempt(async move { read.await?.into_source().map(|read| page.set(Some(read))) });
    };
    let differences = move |other| {
        let close = move || page.set(None);
        view! {
            <Dialog title="Update from this page" class="comparison" on_close=close>
                <TakeFields draft other account=Account::Page on_done=close />
            </Dialog>
        }
    };
    view! {
        <Heading source=draft.value() />
        <div class="row tight wrap">
            <span class="saved-mark">
                <Icon glyph=Glyph::Check />
                "In library"
            </span>
            <StatusPicker draft />
            <span class="grow"></span>
            <IconButton
                icon=Glyph::Edit
                label="Edit details"
                pressed=is_editing
                on_click=move || is_editing.update(|editing| *editing = !*editing)
            />
            <Menu label="More for this source">
                <MenuItem icon=Glyph::Library on_click=move || go(&links::source(&draft.id()))>
                    "Show in library"
                </MenuItem>
                <MenuItem icon=Glyph::Bookmark on_click=read_page>
                    "Update from this page"
                </MenuItem>
                <MenuItem icon=Glyph::Clock on_click=move || shows_history.set(true)>
                    "Version history"
                </MenuItem>
                <hr />
                {source_menu_items(draft)}
                <hr />
                <MenuItem
                    icon=Glyph::Trash
                    danger=true
                    on_click=move || attempt(trash_with_undo::<Source>(vec![draft.id()], "source"))
                >
                    "Delete"
                </MenuItem>
            </Menu>
        </div>
        <CitationBox source=draft.value() draft />
        <SourceTags draft />
        <Show when=move || is_editing.get()>
            <Fields draft />
        </Show>
        {move || page.get().map(differences)}
        <Show when=move || shows_history.get()>
            <History draft on_close=move || shows_history.set(false) />
        </Show>
    }
}
