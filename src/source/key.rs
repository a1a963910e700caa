//! Changing a citation key, in the source and in every note that cites it.

use sidenote_library::view::{Scope, View};
use sidenote_library::{citation_key, lookup, mentions};
use sidenote_messages::search::ListIds;

use crate::prelude::*;

#[component]
pub fn KeyField(draft: Draft<Source>) -> impl IntoView {
    let key = draft.part(|source| source.key.clone());
    let error = RwSignal::new(None);
    let change = move |new: String| {
        let (id, saved) = (draft.id(), draft.saved());
        attempt(async move {
            saved.await?;
            error.set(change_key(&id, new.trim()).await.err().map(|error| error.0));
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

/// Each note that cites one of these (old, new) keys, and its text with the new key instead.
pub async fn renamed_in_notes(keys: &[(String, String)]) -> Result<Vec<(Record<Note>, Note)>> {
    let mentioning = keys.iter().map(|(old, _)| mentions::of_key(old)).collect();
    let ids = call(ListIds { view: View { mentioning, ..View::of(Scope::Notes) } }).await?;
    let rename = |record: Record<Note>| {
        let mut note = record.data.clone();
        for text in note.texts_mut() {
            keys.iter().for_each(|(old, new)| *text = mentions::rename_key(text, old, new));
        }
        (record, note)
    };
    Ok(store::get_many(&ids).await?.into_iter().map(rename).collect())
}

async fn change_key(id: &str, new: &str) -> Result<()> {
    citation_key::validate(new).map_err(Error)?;
    let holders = store::find::<Source>(&lookup::source_with_key(new)).await?;
    if let Some(other) = holders.iter().find(|other| other.id != id) {
        return Err(Error(format!("“{}” has this key already.", other.data.display_title())));
    }
    let Some(source) = store::get::<Source>(id).await?.filter(|source| source.data.key != new)
    else {
        return Ok(());
    };
    let notes = renamed_in_notes(&[(source.data.key.clone(), new.into())]).await?;
    let mut edits: Vec<_> =
        notes.iter().map(|(record, note)| Edit::update(&record.id, &record.data, note)).collect();
    edits.push(Edit::changing(&source, |source| source.key = new.into()));
    store::write(edits).await?;
    if !notes.is_empty() {
        toast::show(format!("Key changed in {}", text::count(notes.len(), "note")));
    }
    Ok(())
}
