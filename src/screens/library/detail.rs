//! One source: its citation, its notes and its fields.

use sidenote_browser::chrome::tabs;
use sidenote_library::mentions;
use sidenote_library::view::{Scope, View};
use sidenote_model::source::Article;

use super::PATH;
use super::reading_time::Sessions;
use super::resume::open_page;
use crate::features::files::Files;
use crate::features::notes::{Composer, Markdown, NoteCards, NoteLinks};
use crate::features::opened::opened;
use crate::features::source::{
    CitationBox, Fields, Heading, History, SourceCollections, SourceTags, StatusPicker,
    source_menu_items,
};
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
enum Part {
    Details,
    Notes,
    Text,
    Reading,
}

#[component]
pub fn Detail(id: Id) -> impl IntoView {
    let gone = || {
        view! {
            <Empty icon=Glyph::Trash title="This source is not in the library">
                <a href=PATH>"Back to the list"</a>
            </Empty>
        }
        .into_any()
    };
    opened(id, |draft| view! { <Opened draft /> }.into_any(), gone)
}

#[component]
fn Opened(draft: Draft<Source>) -> impl IntoView {
    let part = remembered("source-part", Part::Details);
    let has_address =
        move || draft.with(|source| source.item.text("URL").or(source.item.text("DOI")).is_some());
    let pdf = draft.part(|source| source.pdf_url.clone());
    let open_pdf = move || {
        let url = pdf.get_untracked().unwrap_or_default();
        attempt(async move { tabs::open_web(&url).await.map(drop) });
    };
    let shows_history = RwSignal::new(false);
    let is_archived = draft.part(|source| source.archived);
    let delete = move || {
        attempt(trash_with_undo::<Source>(vec![draft.id()], "source"));
        go(PATH);
    };
    let shown = move || match part.get() {
        Part::Details => view! { <Fields draft /> }.into_any(),
        Part::Notes => view! { <Notes draft /> }.into_any(),
        Part::Reading => view! { <Sessions source=draft.id() /> }.into_any(),
        Part::Text => view! { <Text id=draft.id() /> }.into_any(),
    };
    view! {
        <div class="screen">
            <div class="row">
                <span class="only-narrow">
                    <IconButton icon=Glyph::Back label="Back to the list" on_click=|| go(PATH) />
                </span>
                {move || {
                    has_address()
                        .then(|| {
                            view! {
                                <Button icon=Glyph::External on_click=move || open_page(draft.id())>
                                    "Open"
                                </Button>
                            }
                        })
                }}
                {move || {
                    pdf.read()
                        .is_some()
                        .then(|| {
                            view! {
                                <Button icon=Glyph::External on_click=open_pdf>
                                    "PDF"
                                </Button>
                            }
                        })
                }}
                <span class="grow"></span>
                <IconButton
                    icon=Glyph::Archive
                    label="Archived"
                    pressed=is_archived
                    on_click=move || draft.edit(|source| source.archived = !source.archived)
                />
                <IconButton icon=Glyph::Trash label="Delete source" on_click=delete />
                <Menu label="More for this source">
                    <MenuItem icon=Glyph::Clock on_click=move || shows_history.set(true)>
                        "Version history"
                    </MenuItem>
                    <hr />
                    {source_menu_items(draft)}
                </Menu>
            </div>
            <Show when=move || shows_history.get()>
                <History draft on_close=move || shows_history.set(false) />
            </Show>
            <Heading source=draft.value() />
            <Files source=draft.id() />
            <CitationBox source=draft.value() draft />
            <div class="stack tight">
                <div class="tag-editor">
                    <Icon glyph=Glyph::Bookmark />
                    <StatusPicker draft />
                </div>
                <SourceTags draft />
                <SourceCollections draft />
            </div>
            <Segmented
                label="Show"
                options=[
                    (Part::Details, "Details"),
                    (Part::Notes, "Notes"),
                    (Part::Text, "Text"),
                    (Part::Reading, "Reading"),
                ]
                value=part
                on_change=move |chosen| part.set(chosen)
            />
            {shown}
        </div>
    }
}

#[component]
fn Notes(draft: Draft<Source>) -> impl IntoView {
    let (id, url) = (draft.id(), draft.part(|source| source.item.text("URL")));
    let source = id.clone();
    let all = load(move || {
        track::<Note>();
        let (id, url) = (id.clone(), url.get());
        async move { store::notes_about(&id, url.as_deref()).await }
    });
    let writing = RwSignal::new(sidenote_browser::new_id());
    let others = Signal::derive(move || {
        all.get()
            .into_iter()
            .flatten()
            .filter(|note| note.id != *writing.read())
            .collect::<Vec<_>>()
    });
    let blank =
        move || Note { source: Some(source.clone()), url: url.get_untracked(), ..Note::default() };
    let citing = draft.part(|source| {
        let mentioning = source.keys().map(mentions::of_key).collect();
        View { mentioning, ..View::of(Scope::Notes) }
    });
    view! {
        <NoteCards notes=others />
        <Composer id=writing blank />
        <NoteLinks title="Cited in" view=citing />
    }
}

#[component]
fn Text(id: Id) -> impl IntoView {
    let article = load(move || {
        track::<Article>();
        let id = id.clone();
        async move { Ok(store::get::<Article>(&id).await?.map(|article| article.data.markdown)) }
    });
    move || {
        article.get().map(|article| match article {
            Some(text) => view! {
                <article class="reading">
                    <Markdown text purpose=sidenote_messages::notes::Purpose::Article />
                </article>
            }
            .into_any(),
            None => view! {
                <Empty icon=Glyph::Page title="No saved text">
                    "Open the source and save its page to read it here offline."
                </Empty>
            }
            .into_any(),
        })
    }
}
