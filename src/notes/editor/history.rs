//! A note's earlier versions.

use sidenote_editing::count;
use sidenote_model::Millis;

use crate::prelude::*;

#[component]
pub fn History(draft: Draft<Note>, #[prop(into)] on_close: UnsyncCallback<()>) -> impl IntoView {
    let id = StoredValue::new(draft.id());
    let times = load(move || {
        let id = id.get_value();
        async move { store::versions::times(&id).await }
    });
    let picked = RwSignal::new(None::<Millis>);
    let time = memo(move || picked.get().or_else(|| times.get()?.first().copied()));
    let version = load(move || {
        let (id, time) = (id.get_value(), time.get());
        async move { store::versions::get(&id, time.unwrap_or_default()).await }
    });
    let restore = move |old: Note| {
        let (id, saved) = (id.get_value(), draft.saved());
        on_close.run(());
        attempt(async move {
            saved.await?;
            let mut changes = Undoable::default();
            changes
                .change_each(&[id], |note: &mut Note| {
                    (note.body, note.cornell) = (old.body.clone(), old.cornell.clone())
                })
                .await?;
            changes.commit("Version restored".into()).await
        });
    };
    let options = Signal::derive(move || {
        times
            .get()
            .into_iter()
            .flatten()
            .map(|time| (time.to_string(), text::date_and_time(time)))
            .collect::<Vec<_>>()
    });
    let shown = move || {
        let old = version.get().flatten()?;
        let sheet = old.cornell.clone().unwrap_or_default();
        let (whole, words) = (
            [&*sheet.cues, &old.body, &sheet.summary].join("\n\n").trim().to_owned(),
            count::words(&old.body),
        );
        Some(view! {
            <pre class="version" tabindex="0">{whole}</pre>
            <div class="row">
                <span class="grow muted">{text::count(words, "word")}</span>
                <Button look=Look::Primary on_click=move || restore(old.clone())>"Restore this version"</Button>
            </div>
        })
    };
    view! {
        <Dialog title="Version history" class="wide" on_close>
            <Show when=move || times.read().as_ref().is_some_and(Vec::is_empty)>
                <p class="muted">"No earlier version yet. One is kept for every five minutes of writing, and before each large cut."</p>
            </Show>
            <Show when=move || time.read().is_some()>
                <Select label="Version" options value=Signal::derive(move || time.get().unwrap_or_default().to_string()) on_change=move |time: String| picked.set(time.parse().ok()) />
            </Show>
            {shown}
        </Dialog>
    }
}
