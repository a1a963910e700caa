//! A page whose source is in the library.

use sidenote_messages::event::Tab;

use crate::library;
use crate::prelude::*;
use crate::source::{CitationBox, Fields, Heading, SourceTags, StatusPicker};

#[component]
pub fn Saved(draft: Draft<Source>, tab: Memo<Tab>, is_editing: RwSignal<bool>) -> impl IntoView {
    view! {
        <Heading source=draft.value() />
        <div class="row tight wrap">
            <span class="saved-mark"><Icon glyph=Glyph::Check />"In library"</span>
            <StatusPicker draft />
            <span class="grow"></span>
            <IconButton icon=Glyph::Edit label="Edit details" pressed=is_editing on_click=move || is_editing.update(|editing| *editing = !*editing) />
            <Menu label="More for this source">
                <MenuItem icon=Glyph::Library on_click=move || go(&library::address_of(&draft.id()))>"Show in library"</MenuItem>
                <MenuItem icon=Glyph::Bookmark on_click=move || attempt(super::save(tab.read_untracked().id))>"Update from the page"<Key command="save-page" /></MenuItem>
                <hr />
                {crate::find::source_menu_items(draft)}
                <hr />
                <MenuItem icon=Glyph::Trash danger=true on_click=move || attempt(trash_with_undo::<Source>(vec![draft.id()], "source"))>"Delete"</MenuItem>
            </Menu>
        </div>
        <CitationBox source=draft.value() draft />
        <SourceTags draft />
        <Show when=move || is_editing.get()><Fields draft /></Show>
    }
}
