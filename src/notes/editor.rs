use crate::prelude::*;

#[component]
pub fn Editor(draft: Draft<Note>, #[prop(optional)] is_new: bool) -> impl IntoView {
    let area = NodeRef::<leptos::html::Textarea>::new();
    area.on_load(move |area| drop(is_new.then(|| area.focus())));
    view! {
        <div class="screen">
            <textarea node_ref=area aria-label="Note" prop:value=draft.part(|note| note.body.clone())
                on:input=move |event| draft.edit(|note| note.body = event_target_value(&event))></textarea>
            <SaveStatus state=draft.state />
        </div>
    }
}
