//! Notes in small: beside their page or source, and as links.

use sidenote_browser::chrome::{pdf_reader, scripting, tabs};
use sidenote_browser::new_id;
use sidenote_library::view::View;
use sidenote_messages::event::Tab;
use sidenote_messages::page::{Found, ToReader};
use sidenote_messages::pdf_reader::ToPdfReader;
use sidenote_messages::search::ListRows;
use web_sys::KeyboardEvent;

use super::{Markdown, PageLink, Quotation};
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

/// The open page that some notes are on, and which of their highlights it has found.
#[derive(Clone, Copy)]
pub struct OnPage {
    pub tab: Memo<Tab>,
    pub found: ReadSignal<Option<Found>>,
}

#[component]
pub fn NoteCards(
    notes: Signal<Vec<Record<Note>>>,
    #[prop(optional)] on_page: Option<OnPage>,
) -> impl IntoView {
    view! {
        <ul class="stack note-cards" aria-label="Notes">
            <For
                each=move || notes.get()
                key=|note| (note.id.clone(), note.rev)
                children=move |note| view! { <NoteCard note on_page /> }
            />
        </ul>
    }
}

#[component]
fn NoteCard(note: Record<Note>, on_page: Option<OnPage>) -> impl IntoView {
    let Record { id, changed, data: Note { title, body, highlight, source, .. }, .. } = note;
    let place = highlight.as_ref().and_then(|highlight| highlight.pdf.clone());
    let id = StoredValue::new(id);
    let is_among = move |list: fn(&Found) -> &Vec<Id>| {
        let found = on_page.map(|page| page.found.read());
        found.is_some_and(|found| found.iter().any(|found| list(found).contains(&id.read_value())))
    };
    let jump = move || {
        let Some(tab) = on_page.map(|page| page.tab.get_untracked()) else { return };
        let message = ToReader::JumpTo { id: id.get_value() };
        let for_pdf = ToPdfReader::JumpTo { id: id.get_value() };
        attempt(async move {
            tabs::bring_forward(tab.id, tab.window_id).await?;
            let is_shown = pdf_reader::ask(tab.id, &for_pdf).await == Some(true)
                || scripting::tell::<bool>(tab.id, &message).await == Ok(true);
            is_shown
                .then_some(())
                .ok_or_else(|| Error::new("This passage is no longer on the page."))
        });
    };
    // An editor takes a note's address as that note.
    let start_drag = move |event: web_sys::DragEvent| {
        let address = sidenote_browser::chrome::runtime::own_url(&links::note(&id.read_value()));
        event.data_transfer().inspect(|data| {
            ["text/uri-list", "text/plain"]
                .iter()
                .for_each(|kind| _ = data.set_data(kind, &address))
        });
    };
    view! {
        <li class="note-card" draggable="true" on:dragstart=start_drag>
            {highlight.map(|highlight| view! { <Quotation highlight /> })}
            {move || {
                is_among(|found| &found.missing)
                    .then(|| {
                        view! {
                            <p class="not-found">
                                <Icon glyph=Glyph::Warning />
                                "Not found on this page"
                            </p>
                        }
                    })
            }}
            {(!title.is_empty()).then(|| view! { <strong>{title}</strong> })}
            {(!body.is_empty())
                .then(|| {
                    view! {
                        <div class="brief">
                            <Markdown text=body />
                        </div>
                    }
                })}
            <div class="row tight">
                {place.map(|place| view! { <PageLink place source /> })}
                <span class="grow muted small">{text::ago(changed)}</span>
                {move || {
                    is_among(|found| &found.in_order)
                        .then(|| {
                            view! {
                                <IconButton
                                    icon=Glyph::Eye
                                    label="Show on the page"
                                    on_click=jump
                                />
                            }
                        })
                }}
                <IconButton
                    icon=Glyph::Edit
                    label="Edit note"
                    on_click=move || go(&links::note(&id.read_value()))
                />
                <IconButton
                    icon=Glyph::Trash
                    label="Delete note"
                    on_click=move || attempt(trash_with_undo::<Note>(vec![id.get_value()], "note"))
                />
            </div>
        </li>
    }
}

/// A box in which the note with this id is written. Ctrl+Enter moves on to a new id.
#[component]
pub fn Composer(
    id: RwSignal<Id>,
    blank: impl Fn() -> Note + Send + Sync + 'static,
) -> impl IntoView {
    let blank = StoredValue::new(blank);
    let draft =
        Memo::new_with_compare(move |_| Draft::blank(id.get(), Note::default()), |_, _| true);
    let write = move |event| {
        let body = event_target_value(&event);
        draft.get().edit(|note| {
            let Note { source, url, .. } = blank.read_value()();
            (note.body, note.source, note.url) = (body, source, url);
        });
    };
    let finish = move || {
        let draft = draft.get_untracked();
        let (saved, written) = (draft.saved(), draft.id());
        let was_emptied = draft.value().read_untracked().is_blank()
            && draft.state.get_untracked() != SaveState::Blank;
        id.set(new_id());
        attempt(async move {
            saved.await?;
            // Its history may still hold the words.
            let trash = vec![Edit::of::<Note>(&written, Change::Trash)];
            if was_emptied { store::write(trash).await } else { Ok(()) }
        });
    };
    let on_key = move |event: KeyboardEvent| {
        if dom::is_command(&event, "Enter") {
            finish();
        }
    };
    // Removing the box also blurs it, when its signals may be gone.
    let finish_if_emptied = move |event| {
        let state = draft.try_get_untracked().and_then(|draft| draft.state.try_get_untracked());
        let was_written_in = state.is_some_and(|state| state != SaveState::Blank);
        if was_written_in && event_target_value(&event).trim().is_empty() {
            finish();
        }
    };
    let body = move || draft.get().with(|note| note.body.clone());
    view! {
        <div class="composer">
            <textarea
                aria-label="Write a note"
                placeholder="Write a note…"
                rows="2"
                prop:value=body
                on:input=write
                on:keydown=on_key
                on:blur=finish_if_emptied
            ></textarea>
            <Show when=move || !body().is_empty()>
                <div class="row">
                    <span class="grow">
                        {move || view! { <SaveStatus state=draft.get().state /> }}
                    </span>
                    <Button look=Look::Quiet on_click=finish>
                        "Next note"
                        <kbd>"Ctrl+Enter"</kbd>
                    </Button>
                </div>
            </Show>
        </div>
    }
}

/// Links to the notes of a view, under a title. Nothing, when there are none.
#[component]
pub fn NoteLinks(title: &'static str, view: Signal<View>) -> impl IntoView {
    let rows = load(move || {
        track::<Note>();
        let listing = call(ListRows { view: view.get(), start: 0, count: 100 });
        async move {
            Ok(listing.await?.rows.into_iter().map(|row| (row.id, row.title)).collect::<Vec<_>>())
        }
    });
    let link = |(id, title): (Id, String)| {
        view! {
            <li>
                <a href=links::note(&id)>{title}</a>
            </li>
        }
    };
    move || {
        let rows = rows.get().filter(|rows| !rows.is_empty())?;
        Some(view! {
            <div class="note-links">
                <span class="label">{title}</span>
                <ul aria-label=title>{rows.into_iter().map(link).collect_view()}</ul>
            </div>
        })
    }
}
