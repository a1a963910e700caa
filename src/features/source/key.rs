//! Changing a citation key, in the source and in every note that cites it.

use sidenote_library::citation_key;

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
    let suggested = draft.part(|source| citation_key::suggest(&source.item));
    view! {
        <Field label="Citation key" error>
            <input class="mono" spellcheck="false" prop:value=key on:change=move |event| change(event_target_value(&event)) />
        </Field>
        <Show when=move || key.read().starts_with("source") && !key.read().starts_with(&*suggested.read())>
            <Button look=Look::Quiet on_click=move || change(suggested.get_untracked())>"Use "{suggested}</Button>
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
