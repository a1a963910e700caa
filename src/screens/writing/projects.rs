//! Projects: the list of them, and one with its chapters.

use sidenote_editing::count;
use sidenote_messages::settings::General;
use sidenote_model::writing::Project;

use super::PATH;
use super::chapters::{AddChapter, Chapter, Chapters};
use crate::features::citation::StylePicker;
use crate::features::notes::ExportDialog;
use crate::features::opened::opened;
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

#[component]
pub fn Projects() -> impl IntoView {
    let all = load(|| {
        track::<Project>();
        store::all::<Project>()
    });
    let row = |Record { id, data, .. }: Record<Project>| {
        view! {
            <li>
                <a class="lines" href=address_of(&id)>
                    <strong>{data.name}</strong>
                    <span class="muted small">{text::count(data.chapters.len(), "chapter")}</span>
                </a>
            </li>
        }
    };
    let is_naming = RwSignal::new(false);
    let create = |name| {
        attempt(async {
            store::create(&Project { name, ..Project::default() })
                .await
                .map(|id| go(&address_of(&id)))
        })
    };
    view! {
        <Show when=move || all.read().as_ref().is_some_and(Vec::is_empty)>
            <p class="muted">
                "A project puts notes in order as chapters, and exports them as one document."
            </p>
        </Show>
        <ul class="choices stack tight" aria-label="Projects">
            {move || all.get().into_iter().flatten().map(row).collect_view()}
        </ul>
        <div>
            <Button icon=Glyph::Plus on_click=move || is_naming.set(true)>
                "New project"
            </Button>
        </div>
        <Show when=move || is_naming.get()>
            <NameDialog
                title="New project"
                action="Create"
                on_name=create
                on_close=move || is_naming.set(false)
            />
        </Show>
    }
}

#[component]
pub fn ProjectScreen(id: Id) -> impl IntoView {
    let gone = || {
        view! {
            <Empty icon=Glyph::Trash title="This project was deleted">
                <a href=PATH>"Back to Writing"</a>
            </Empty>
        }
        .into_any()
    };
    opened(id, |draft| view! { <Opened draft /> }.into_any(), gone)
}

#[component]
fn Opened(draft: Draft<Project>) -> impl IntoView {
    let ids = draft.part(|project| project.chapters.clone());
    let chapters = load(move || {
        track::<Note>();
        let ids = ids.get();
        let chapter = |Record { id, data, .. }: Record<Note>| Chapter {
            id,
            title: data.display_title(),
            words: count::words(&data.body),
        };
        async move { Ok(store::get_many(&ids).await?.into_iter().map(chapter).collect::<Vec<_>>()) }
    });
    let chapters = Signal::derive(move || chapters.get().unwrap_or_default());
    let total = move || {
        let words = chapters.read().iter().map(|chapter| chapter.words).sum();
        match draft.with(|project| {
            chapters
                .read()
                .iter()
                .filter_map(|chapter| project.plans.get(&chapter.id)?.goal)
                .map(|goal| goal as usize)
                .sum()
        }) {
            0 => text::count(words, "word"),
            goal => format!("{} of {}", text::number(words), text::count(goal, "word")),
        }
    };
    let (is_exporting, general) = (RwSignal::new(false), use_settings::<General>());
    let export = move || {
        let Project { name, chapters, style, .. } = draft.value().get_untracked();
        view! { <ExportDialog ids=chapters title=name style on_close=move || is_exporting.set(false) /> }
    };
    let delete = move || {
        attempt(trash_with_undo::<Project>(vec![draft.id()], "project"));
        go(PATH);
    };
    view! {
        <div class="screen">
            <h1 class="visually-hidden">"Project"</h1>
            <div class="row tight">
                <IconButton icon=Glyph::Back label="Back to Writing" on_click=|| go(PATH) />
                <input
                    class="note-title grow"
                    aria-label="Project name"
                    prop:value=draft.part(|project| project.name.clone())
                    on:input=move |event| {
                        draft.edit(|project| project.name = event_target_value(&event))
                    }
                />
                <IconButton
                    icon=Glyph::Trash
                    label="Delete project, keeping its notes"
                    on_click=delete
                />
            </div>
            <div class="row wrap">
                <span class="grow muted total">{total}</span>
                <StylePicker
                    value=Signal::derive(move || {
                        draft.with(|project| project.style.clone()).unwrap_or(general.get().style)
                    })
                    on_change=move |style| draft.edit(|project| project.style = Some(style))
                />
                <Button
                    look=Look::Primary
                    icon=Glyph::Download
                    disabled=Signal::derive(move || chapters.read().is_empty())
                    on_click=move || is_exporting.set(true)
                >
                    "Export"
                </Button>
            </div>
            <Chapters draft chapters />
            <AddChapter draft />
            <Show when=move || is_exporting.get()>{export}</Show>
        </div>
    }
}

fn address_of(project: &str) -> String {
    address(PATH, &[("project", project)])
}
