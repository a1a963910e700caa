//! The Notes screen: the list beside the editor.

mod import;
mod list;

use sidenote_library::commands::linked_note;

use crate::features::note_editor::NoteEditor;
use crate::features::notes::take_new_note;
use crate::features::opened::opened;
use crate::prelude::*;

const PATH: &str = links::NOTES;

#[component]
pub fn NotesScreen() -> impl IntoView {
    let (open, linked) = (query("id"), query("title"));
    Effect::new(move |_| {
        if let Some(title) = linked.get() {
            attempt(follow_link(title));
        }
    });
    let detail = move || match open.get() {
        Some(id) => untrack(|| open_note(id)),
        None => view! {
            <Empty icon=Glyph::Note title="No note is open">
                "Choose one, or start a new one."
            </Empty>
        }
        .into_any(),
    };
    let is_wide = use_wide();
    view! {
        <div class="panes notes" class:has-detail=move || open.read().is_some()>
            <h1 class="visually-hidden">"Notes"</h1>
            // Out of sight, the list would only hold up a quick note.
            <section class="pane list" aria-label="List">
                <Show when=move || open.read().is_none() || is_wide.get()>
                    <list::NoteList open />
                </Show>
            </section>
            <section class="pane detail" aria-label="Editor">
                {detail}
            </section>
        </div>
    }
}

fn open_note(id: Id) -> AnyView {
    if let Some(draft) = take_new_note(&id) {
        return view! { <NoteEditor draft is_new=true /> }.into_any();
    }
    let gone = || {
        view! {
            <Empty icon=Glyph::Note title="This note is empty or deleted">
                <a href=PATH>"Back to the list"</a>
            </Empty>
        }
        .into_any()
    };
    opened(id, |draft| view! { <NoteEditor draft /> }.into_any(), gone).into_any()
}

/// A link to a note that does not exist yet starts it.
async fn follow_link(title: String) -> Result<()> {
    let id = match linked_note(&mut store::look_up().await?, &title).await? {
        Some(id) => id,
        None => store::create(&Note { title, ..Note::default() }).await?,
    };
    redirect(&links::note(&id));
    Ok(())
}
