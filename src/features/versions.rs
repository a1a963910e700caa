use sidenote_model::Millis;

use crate::prelude::*;

/// A choice among a record's earlier versions, above the chosen one.
#[component]
pub fn Versions<T: Entity + Send + Sync>(
    id: Id,
    #[prop(into)] version: UnsyncCallback<(T,), AnyView>,
    /// What to say when there is none.
    none: &'static str,
) -> impl IntoView {
    let id = StoredValue::new(id);
    let times = load(move || {
        let id = id.get_value();
        async move { store::versions::times(&id).await }
    });
    let picked = RwSignal::new(None::<Millis>);
    let time = Memo::new(move |_| picked.get().or_else(|| times.get()?.first().copied()));
    let stored = load(move || {
        let (id, time) = (id.get_value(), time.get());
        async move { store::versions::get::<T>(&id, time.unwrap_or_default()).await }
    });
    let option = |time: Millis| (time.to_string(), text::date_and_time(time));
    let options = Signal::derive(move || times.get().into_iter().flatten().map(option).collect());
    view! {
        <Show when=move || times.read().as_ref().is_some_and(Vec::is_empty)>
            <p class="muted">{none}</p>
        </Show>
        <Show when=move || time.read().is_some()>
            <Select
                label="Version"
                options
                value=Signal::derive(move || time.get().unwrap_or_default().to_string())
                on_change=move |time: String| picked.set(time.parse().ok())
            />
        </Show>
        {move || stored.get().flatten().map(|stored| untrack(|| version.run((stored,))))}
    }
}
