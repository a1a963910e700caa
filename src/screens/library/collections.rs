//! Making, renaming and deleting collections.

use sidenote_model::Collection;

use super::Library;
use crate::features::collections::open_collection;
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

#[component]
pub fn NewCollection() -> impl IntoView {
    let is_naming = RwSignal::new(false);
    let create = |name| attempt(async { store::create(&Collection { name }).await.map(drop) });
    view! {
        <IconButton icon=Glyph::Plus label="New collection" on_click=move || is_naming.set(true) />
        <Show when=move || is_naming.get()>
            <NameDialog
                title="New collection"
                action="Create"
                on_name=create
                on_close=move || is_naming.set(false)
            />
        </Show>
    }
}

#[component]
pub fn CollectionMenu(library: Library, collection: Record<Collection>) -> impl IntoView {
    let (collection, is_naming) = (StoredValue::new(collection), RwSignal::new(false));
    let rename = move |name| {
        attempt(store::write(vec![Edit::changing(&collection.read_value(), |collection| {
            collection.name = name
        })]))
    };
    // Its sources keep its id, so bringing it back from the trash fills it again.
    let delete = move || {
        let id = collection.get_value().id;
        library.view.update(|view| drop(view.collection.take_if(|shown| *shown == id)));
        attempt(trash_with_undo::<Collection>(vec![id], "collection"));
    };
    view! {
        <Menu label="More for this collection">
            <MenuItem icon=Glyph::Tabs on_click=move || open_collection(collection.get_value().id)>
                "Open as a tab group"
            </MenuItem>
            <MenuItem icon=Glyph::Edit on_click=move || is_naming.set(true)>
                "Rename"
            </MenuItem>
            <MenuItem icon=Glyph::Trash danger=true on_click=delete>
                "Delete, keeping its sources"
            </MenuItem>
        </Menu>
        <Show when=move || is_naming.get()>
            <NameDialog
                title="Rename collection"
                action="Rename"
                initial=collection.get_value().data.name
                on_name=rename
                on_close=move || is_naming.set(false)
            />
        </Show>
    }
}
