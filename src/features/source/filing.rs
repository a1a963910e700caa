//! A source's status, tags and collections.

use sidenote_model::Collection;
use sidenote_model::source::Status;

use crate::features::collections::use_collections;
use crate::features::tags::TagEditor;
use crate::prelude::*;

#[component]
pub fn StatusPicker(draft: Draft<Source>) -> impl IntoView {
    let options =
        Status::ALL.map(|status| (status.label().to_owned(), status.label().to_owned())).to_vec();
    let choose = move |label: String| {
        let status =
            Status::ALL.into_iter().find(|status| status.label() == label).unwrap_or_default();
        draft.edit(|source| source.status = status);
    };
    let percent = draft.part(|source| source.progress.as_ref().map(|progress| progress.percent));
    view! {
        <Select
            label="Reading status"
            quiet=true
            options
            value=draft.part(|source| source.status.label().to_owned())
            on_change=choose
        />
        {move || percent.get().map(|percent| view! { <ProgressBar label="Read" percent /> })}
    }
}

#[component]
pub fn SourceTags(draft: Draft<Source>) -> impl IntoView {
    view! {
        <TagEditor
            tags=draft.part(|source| source.tags.clone())
            on_change=move |tags| draft.edit(|source| source.tags = tags)
        />
    }
}

#[component]
pub fn SourceCollections(draft: Draft<Source>) -> impl IntoView {
    let (all, filed) = (use_collections(), draft.part(|source| source.collections.clone()));
    let those = move |is_in: bool| {
        all.get()
            .into_iter()
            .filter(move |collection| filed.read().contains(&collection.id) == is_in)
    };
    let chip = move |Record { id, data, .. }: Record<Collection>| {
        let label = format!("Take out of {}", data.name);
        let remove = move |_| draft.edit(|source| source.collections.retain(|other| *other != id));
        view! {
            <span class="tag">
                <span class="truncate">{data.name}</span>
                <button type="button" aria-label=label on:click=remove>
                    <Icon glyph=Glyph::Close />
                </button>
            </span>
        }
    };
    let options = Signal::derive(move || {
        let others = those(false).map(|collection| (collection.id, collection.data.name));
        [(String::new(), "Add to a collection".to_owned())]
            .into_iter()
            .chain(others)
            .collect::<Vec<_>>()
    });
    view! {
        <Show when=move || !all.read().is_empty()>
            <div class="tag-editor">
                <Icon glyph=Glyph::Folder />
                {move || those(true).map(chip).collect_view()}
                <Show when=move || { options.read().len() > 1 }>
                    <Select
                        label="Add to a collection"
                        quiet=true
                        options
                        value=Signal::derive(move || filed.with(|_| String::new()))
                        on_change=move |id| draft.edit(|source| source.collections.push(id))
                    />
                </Show>
            </div>
        </Show>
    }
}
