//! The line above the list: what it holds, and what can be done to the selection or to all of it.

use sidenote_library::commands::Filing;
use sidenote_model::Collection;
use sidenote_model::source::Status;

use super::Library;
use super::export::ExportMenu;
use crate::features::citation::copy_works_cited_of;
use crate::features::collections::use_collections;
use crate::features::undo::{run_with_undo, trash_with_undo};
use crate::prelude::*;

#[component]
pub fn BulkBar(library: Library, total: Signal<Option<usize>>) -> impl IntoView {
    let count = Memo::new(move |_| library.selected.read().len());
    let select_all = move |_| match count.get() {
        0 => {
            let ids = library.chosen_ids();
            attempt(
                async move { ids.await.map(|ids| library.selected.set(ids.into_iter().collect())) },
            );
        }
        _ => library.selected.write().clear(),
    };
    let summary = move || match (count.get(), total.get()?) {
        (0, total) => Some(text::count(
            total,
            if library.view.read().text.trim().is_empty() { "source" } else { "result" },
        )),
        (count, _) => Some(format!("{} selected", text::number(count))),
    };
    view! {
        <div class="row bulk-bar" hidden=move || total.get().unwrap_or(0) == 0>
            <input
                type="checkbox"
                aria-label="Select all"
                prop:checked=move || { count.get() > 0 }
                prop:indeterminate=move || { count.get() > 0 && Some(count.get()) < total.get() }
                on:change=select_all
            />
            <span class="grow muted truncate" role="status">
                {summary}
            </span>
            <IconButton
                icon=Glyph::Quote
                label="Copy Works Cited"
                on_click=move || attempt(copy_works_cited_of(library.chosen_ids()))
            />
            <ExportMenu library />
            <Show when=move || { count.get() > 0 }>
                <Actions library />
            </Show>
        </div>
    }
}

#[component]
fn Actions(library: Library) -> impl IntoView {
    let selected = move || library.selected.get_untracked().into_iter().collect::<Vec<_>>();
    let change = move |done: &str, filing: Filing| {
        let sources = selected();
        let done = format!("{}: {done}", text::count(sources.len(), "source"));
        attempt(async { run_with_undo(done, Command::File { sources, filing }).await.map(drop) });
    };
    let leave = move |done: &str, filing: Filing| {
        change(done, filing);
        library.selected.write().clear();
    };
    let (is_tagging, collections) = (RwSignal::new(false), use_collections());
    let tag = move |tag: String| change(&format!("tagged {tag}"), Filing::Tag(tag));
    let file_in = move |Record { id, data: Collection { name }, .. }: Record<Collection>| {
        let done = format!("added to {name}");
        view! {
            <MenuItem icon=Glyph::Folder on_click=move || change(&done, Filing::AddTo(id.clone()))>
                "Add to "
                {name}
            </MenuItem>
        }
    };
    let take_out = move || {
        let id = library.view.get().collection?;
        let take_out = move || leave("taken out of the collection", Filing::TakeOutOf(id.clone()));
        Some(view! {
            <MenuItem icon=Glyph::Close on_click=take_out>
                "Take out of this collection"
            </MenuItem>
        })
    };
    let mark = move |status: Status| {
        let label = status.label().to_lowercase();
        let done = format!("marked {label}");
        view! {
            <MenuItem icon=Glyph::Check on_click=move || change(&done, Filing::Status(status))>
                "Mark "
                {label}
            </MenuItem>
        }
    };
    let in_archive = move || library.view.read().archived;
    let archive = move || {
        let archived = !in_archive();
        let done = if archived { "archived" } else { "taken out of the archive" };
        leave(done, Filing::Archived(archived));
    };
    let delete = move || {
        attempt(trash_with_undo::<Source>(selected(), "source"));
        library.selected.write().clear();
    };
    view! {
        <IconButton
            icon=Glyph::Tag
            label="Tag the selection"
            on_click=move || is_tagging.set(true)
        />
        <Menu label="File the selection" icon=Glyph::Folder>
            {move || collections.get().into_iter().map(file_in).collect_view()}
            {take_out}
            {Status::ALL.map(mark)}
            <MenuItem icon=Glyph::Archive on_click=archive>
                {move || if in_archive() { "Take out of the archive" } else { "Archive" }}
            </MenuItem>
        </Menu>
        <IconButton icon=Glyph::Trash label="Delete the selection" on_click=delete />
        <Show when=move || is_tagging.get()>
            <NameDialog
                title="Tag the selection"
                action="Add tag"
                on_name=tag
                on_close=move || is_tagging.set(false)
            />
        </Show>
    }
}
