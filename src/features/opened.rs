//! Opening a stored record for editing.

use crate::prelude::*;

/// Shows `editor` for the record with this id, and `missing` when it is gone or in the trash.
/// The editor is made once: its [`Draft`] follows later changes, so no field loses the cursor.
pub fn opened<T: Entity + Send + Sync>(
    id: Id,
    editor: impl Fn(Draft<T>) -> AnyView + Send + 'static,
    missing: impl Fn() -> AnyView + Send + 'static,
) -> impl IntoView {
    let record = load(move || {
        track::<T>();
        let id = id.clone();
        async move { Ok(store::get::<T>(&id).await) }
    });
    let state = Memo::new(move |_| {
        record
            .read()
            .as_ref()
            .map(|record| record.as_ref().map(Option::is_some).map_err(Clone::clone))
    });
    move || {
        let state = state.get()?;
        Some(untrack(|| match (state, record.get()) {
            (Ok(true), Some(Ok(Some(record)))) => editor(Draft::open(record)),
            (Err(error), _) => view! {
                <div class="pad">
                    <Banner danger=true>{error.0}</Banner>
                </div>
            }
            .into_any(),
            _ => missing(),
        }))
    }
}
