//! Changing a citation key, in the source and in every note that cites it.

use sidenote_messages::library::SuggestKey;

use crate::features::undo::run;
use crate::prelude::*;

#[component]
pub fn KeyField(draft: Draft<Source>) -> impl IntoView {
    let key = draft.part(|source| source.key.clone());
    let error = RwSignal::new(None);
    let change = move |new: String| {
        let (id, saved) = (draft.id(), draft.saved());
        attempt(async move {
            saved.await?;
            error.set(change_key(id, new.trim().into()).await.err().map(|error| error.0));
            Ok(())
        });
    };
    // A key such as `source2023` names nobody, so a better one is offered.
    let unnamed =
        draft.part(|source| source.key.starts_with("source").then(|| source.item.clone()));
    let loaded = load(move || {
        let item = unnamed.get();
        async move {
            let Some(item) = item else { return Ok(String::new()) };
            call(SuggestKey { item }).await
        }
    });
    let suggested = Signal::derive(move || loaded.get().unwrap_or_default());
    view! {
        <Field label="Citation key" error>
            <input
                class="mono"
                spellcheck="false"
                prop:value=key
                on:change=move |event| change(event_target_value(&event))
            />
        </Field>
        <Show when=move || !key.read().starts_with(&*suggested.read())>
            <Button look=Look::Quiet on_click=move || change(suggested.get_untracked())>
                "Use "
                {suggested}
            </Button>
        </Show>
    }
}

async fn change_key(source: Id, key: String) -> Result<()> {
    let notes = run(Command::RenameKey { source, key }).await?;
    if notes > 0 {
        toast::show(format!("Key changed in {}", text::count(notes, "note")));
    }
    Ok(())
}
