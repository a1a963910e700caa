//! The note editor.

mod area;
mod completion;
mod cornell;
mod header;
mod history;
mod insert;
mod surface;
mod toolbar;

use sidenote_editing::count;
use sidenote_library::commands::linked_note;
use sidenote_library::mentions;
use sidenote_library::view::{Scope, View};
use sidenote_messages::notes::Purpose;
use web_sys::KeyboardEvent;

use self::area::MarkdownArea;
use self::surface::Surface;
use crate::features::notes::{Blocks, NoteLinks, note_beside, start_note, use_rendered};
use crate::features::retraction::retracted_titles;
use crate::features::tags::TagEditor;
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

/// How long typing must pause before the preview and the counts catch up.
const PAUSE_MS: u64 = 150;

#[component]
pub fn NoteEditor(draft: Draft<Note>, #[prop(optional)] is_new: bool) -> impl IntoView {
    let body = Surface::new(draft, |note| &note.body, |note| &mut note.body);
    let active = RwSignal::new(body);
    if is_new {
        body.focus_when_shown();
    }
    let settled = settled(draft.value(), PAUSE_MS);
    let is_cornell = draft.part(|note| note.cornell.is_some());
    // Where both fit the preview starts open, and where they do not, closed.
    let is_wide = use_wide();
    let is_previewing = RwSignal::new(is_wide.get_untracked() && !is_cornell.get_untracked());
    let is_inserting = RwSignal::new(false);

    let tab = use_tab();
    let on_key = move |event: KeyboardEvent| {
        if dom::is_command(&event, "Enter") {
            let (saved, next) = (draft.saved(), note_beside(tab.get_untracked().as_ref()));
            attempt(async move { saved.await.map(|()| start_note(next)) });
        } else if event.key() == "Escape"
            && is_new
            && !event.default_prevented()
            && dom::closest(&event, "dialog, .menu").is_none()
            && !event.is_composing()
        {
            close(draft);
        }
    };
    let main = move || match is_cornell.get() {
        true => {
            view! { <cornell::Sheet draft body active is_reviewing=is_previewing /> }.into_any()
        }
        false => view! {
            <div class="editor-main" class:previewing=is_previewing>
                <MarkdownArea
                    label="Note"
                    placeholder="Write in Markdown. Type @ to cite, and [[ to link a note."
                    surface=body
                    active
                />
                <Preview draft settled is_shown=is_previewing />
            </div>
        }
        .into_any(),
    };
    let counts = move || {
        let parts = settled.with(|note| {
            let sheet = note.cornell.iter().flat_map(|sheet| [&sheet.cues, &sheet.summary]);
            sheet.chain([&note.body]).map(|text| count::counts(text)).collect::<Vec<_>>()
        });
        let (words, characters) = (
            parts.iter().map(|part| part.words).sum(),
            parts.iter().map(|part| part.characters).sum(),
        );
        format!("{} · {}", text::count(words, "word"), text::count(characters, "character"))
    };
    let link_name = Memo::new(move |_| settled.read().link_name());
    let has_the_links = load(move || {
        track::<Note>();
        let (id, name) = (draft.id(), link_name.get());
        async move { Ok(linked_note(&mut store::look_up().await?, &name).await? == Some(id)) }
    });
    let linking = Memo::new(move |_| View {
        mentioning: vec![mentions::of_title(&link_name.read())],
        ..View::of(Scope::Notes)
    });
    view! {
        <div class="editor" on:keydown=on_key>
            <header::Header draft is_new />
            <toolbar::Toolbar active is_previewing is_inserting is_cornell />
            {main}
            <Show when=move || is_inserting.get()>
                <insert::Drawer active is_open=is_inserting />
            </Show>
            <footer class="editor-foot">
                <Show when=move || {
                    has_the_links.get() == Some(true)
                        && (!is_new || draft.with(|note| !note.title.is_empty()))
                }>
                    <NoteLinks title="Linked from" view=linking.into() />
                </Show>
                <TagEditor
                    tags=draft.part(|note| note.tags.clone())
                    on_change=move |tags| draft.edit(|note| note.tags = tags)
                />
                <div class="row">
                    <span class="grow muted small">{counts}</span>
                    <SaveStatus state=draft.state />
                </div>
            </footer>
        </div>
    }
}

/// Unknown keys are flagged even while the preview is closed.
#[component]
fn Preview(draft: Draft<Note>, settled: Signal<Note>, is_shown: RwSignal<bool>) -> impl IntoView {
    let text = Memo::new(move |_| {
        settled.with(|note| {
            if is_shown.get() || note.body.contains('@') {
                note.body.clone()
            } else {
                String::new()
            }
        })
    });
    let rendered = use_rendered(text.into(), draft.part(|note| note.style.clone()), Purpose::Note);
    let tick = move |offset: usize| {
        draft.edit(|note| match note.body.get(offset..offset + 3) {
            Some("[ ]") => note.body.replace_range(offset..offset + 3, "[x]"),
            Some("[x]" | "[X]") => note.body.replace_range(offset..offset + 3, "[ ]"),
            _ => {}
        });
    };
    let warning = Memo::new(move |_| {
        let rendered = rendered.read();
        let rendered = rendered.as_ref()?;
        let keys: Vec<_> =
            rendered.unknown_keys.iter().take(5).map(|key| format!("@{key}")).collect();
        rendered.problem.clone().or_else(|| {
            (!keys.is_empty()).then(|| format!("Not in the library: {}", keys.join(", ")))
        })
    });
    view! {
        <Show when=move || is_shown.get()>
            <div class="preview" role="region" aria-label="Preview" tabindex="0">
                <Blocks rendered on_task=tick />
            </div>
        </Show>
        {move || warning.get().map(|warning| view! { <Banner>{warning}</Banner> })}
        {move || retracted_titles(&rendered.read().as_ref()?.retracted)}
    }
}

/// An empty note is not worth its place in the list.
fn close(draft: Draft<Note>) {
    if draft.value().read_untracked().is_blank() { delete(draft) } else { go(links::NOTES) }
}

fn delete(draft: Draft<Note>) {
    let (id, saved, is_stored) =
        (draft.id(), draft.saved(), draft.state.get_untracked() != SaveState::Blank);
    go(links::NOTES);
    attempt(async move {
        saved.await?;
        if is_stored { trash_with_undo::<Note>(vec![id], "note").await } else { Ok(()) }
    });
}
