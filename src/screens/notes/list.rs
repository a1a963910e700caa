//! Every note, the pinned ones first.

use std::collections::BTreeSet;

use sidenote_library::view::{Scope, Sort, View};
use sidenote_messages::search::ListIds;
use sidenote_model::note::Cornell;

use super::PATH;
use super::import::import_notes;
use crate::features::lists::{RowList, use_listing};
use crate::features::notes::{ExportDialog, NoteRow, note_beside, start_note};
use crate::features::shortcuts::Key;
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
enum Reach {
    All,
    Page,
    Site,
}

#[component]
pub fn NoteList(open: Memo<Option<Id>>) -> impl IntoView {
    let (tab, typed, reach) = (
        use_tab(),
        remembered("notes-search", String::new()),
        remembered("notes-reach", Reach::All),
    );
    let view = Memo::new(move |_| {
        let url = |wanted| (reach.get() == wanted).then(|| tab.get().unwrap_or_default().url);
        View {
            sort: Sort::Changed,
            page: url(Reach::Page),
            site: url(Reach::Site),
            ..View::searching(Scope::Notes, &typed.read())
        }
    });
    let rows = use_listing(view.into());
    let is_filtered = move || reach.get() != Reach::All || !typed.read().trim().is_empty();
    let blank = move || note_beside(tab.get_untracked().as_ref());
    let is_clearing = RwSignal::new(false);
    let clear = move || {
        let ids = call(ListIds { view: view.get_untracked() });
        go(PATH);
        attempt(async move { trash_with_undo::<Note>(ids.await?, "note").await });
    };
    let (selected, exported) = (RwSignal::new(BTreeSet::<Id>::new()), RwSignal::new(None));
    Effect::new(move |_| view.with(|_| selected.write().clear()));
    let export = move || {
        let (ids, selected) =
            (call(ListIds { view: view.get_untracked() }), selected.get_untracked());
        attempt(async move {
            exported.set(Some(
                ids.await?
                    .into_iter()
                    .filter(|id| selected.is_empty() || selected.contains(id))
                    .collect(),
            ));
            Ok(())
        });
    };
    let export_label = move || match selected.read().len() {
        0 if is_filtered() => "Export these notes".into(),
        0 => "Export all notes".into(),
        count => format!("Export {count} selected"),
    };
    let picker = NodeRef::<leptos::html::Input>::new();
    let import = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        attempt(import_notes(file::files(input.files())));
        input.set_value("");
    };
    let empty = move || match is_filtered() {
        true => {
            view! {
                <Empty icon=Glyph::Search title="No notes here">
                    "Try other words, or show all notes."
                </Empty>
            }
        }
        false => {
            view! {
                <Empty icon=Glyph::Note title="No notes yet">
                    <p>
                        "Choose New, or start one from any page. "<Key command="note-selection" />
                    </p>
                </Empty>
            }
        }
    };
    view! {
        <div class="row toolbar">
            <SearchBox label="Search notes" text=typed />
            <Button look=Look::Primary icon=Glyph::Plus on_click=move || start_note(blank())>
                "New"
            </Button>
        </div>
        <div class="row bulk-bar">
            <Segmented
                label="Show notes from"
                options=[
                    (Reach::All, "All"),
                    (Reach::Page, "This page"),
                    (Reach::Site, "This site"),
                ]
                value=reach
                on_change=move |chosen| reach.set(chosen)
            />
            <span class="grow"></span>
            <Menu label="More for notes">
                <MenuItem
                    icon=Glyph::Dashboard
                    on_click=move || start_note(Note {
                        cornell: Some(Cornell::default()),
                        ..blank()
                    })
                >
                    "New Cornell note"
                </MenuItem>
                <MenuItem
                    icon=Glyph::Download
                    disabled=Signal::derive(move || rows.is_empty())
                    on_click=export
                >
                    {export_label}
                </MenuItem>
                <MenuItem
                    icon=Glyph::Upload
                    on_click=move || picker.get().iter().for_each(|picker| picker.click())
                >
                    "Import .md, .txt or .zip"
                </MenuItem>
                <hr />
                <MenuItem
                    icon=Glyph::Trash
                    danger=true
                    disabled=Signal::derive(move || rows.is_empty())
                    on_click=move || is_clearing.set(true)
                >
                    "Clear all"
                </MenuItem>
            </Menu>
        </div>
        <Show when=move || rows.is_empty()>{empty}</Show>
        <RowList
            label="Notes"
            rows
            row=move |row| view! { <NoteRow row open selected /> }.into_any()
        />
        <input
            node_ref=picker
            type="file"
            hidden
            multiple
            accept=".md,.markdown,.txt,.zip"
            on:change=import
        />
        {move || {
            exported
                .get()
                .map(|ids| {
                    view! {
                        <ExportDialog
                            ids
                            title="Notes".into()
                            style=None
                            on_close=move || exported.set(None)
                        />
                    }
                })
        }}
        <Confirm
            open=is_clearing
            title="Clear all these notes?"
            action="Move to the trash"
            on_confirm=clear
        >
            "This moves the "
            {move || text::count(rows.total().unwrap_or(0), "note")}
            " in this list to the trash."
        </Confirm>
    }
}
