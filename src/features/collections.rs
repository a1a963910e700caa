use sidenote_library::fold::fold;
use sidenote_messages::reader::OpenCollection;
use sidenote_model::Collection;

use crate::prelude::*;

/// Every collection, by name.
pub fn use_collections() -> Signal<Vec<Record<Collection>>> {
    let all = load(|| {
        track::<Collection>();
        store::all::<Collection>()
    });
    Signal::derive(move || {
        let mut all = all.get().unwrap_or_default();
        all.sort_by_cached_key(|collection| fold(&collection.data.name));
        all
    })
}

/// Opens its pages as a tab group.
pub fn open_collection(id: Id) {
    attempt(async move {
        let count = call(OpenCollection { id }).await?;
        toast::show(format!("Opened {} as a group", text::count(count, "tab")));
        Ok(())
    });
}
