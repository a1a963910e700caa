//! Searching, filtering, sorting and adding.

use sidenote_browser::clock::now;
use sidenote_library::fields::type_label;
use sidenote_library::view::{Sort, View};

use super::Library;
use super::identifiers::IdentifierDialog;
use super::shelves::{Shelves, shelf_name};
use super::zotero_import::zotero_import_item;
use crate::features::collections::use_collections;
use crate::features::files::PdfAdder;
use crate::features::import::{Import, Importer};
use crate::features::source::enter_by_hand;
use crate::prelude::*;

const SORTS: [(Sort, &str); 5] = [
    (Sort::Added, "Newest first"),
    (Sort::Changed, "Last changed"),
    (Sort::Title, "Title"),
    (Sort::Author, "Author"),
    (Sort::Year, "Year"),
];
const AGES: [(i64, &str); 4] = [
    (1, "Added in the last day"),
    (7, "Added in the last week"),
    (31, "Added in the last month"),
    (366, "Added in the last year"),
];
const DAY_MS: i64 = 86_400_000;

#[component]
pub fn Toolbar(library: Library) -> impl IntoView {
    let view = library.view;
    let (importer, is_identifying) = (Importer::default(), RwSignal::new(false));
    let adder = PdfAdder::default();
    let typed = RwSignal::new(String::new());
    Effect::new(move |_| typed.set(view.get().text));
    let has_filter =
        view.with_untracked(|view| view.csl_type.is_some() || view.added_since.is_some());
    let is_filtering = RwSignal::new(has_filter);
    let toggle_filters = move || {
        is_filtering.update(|shown| *shown = !*shown);
        view.update(|view| (view.csl_type, view.added_since) = (None, None));
    };
    view! {
        <div class="row toolbar">
            <div
                class="row grow"
                on:input=move |event| view.update(|view| view.text = event_target_value(&event))
            >
                <SearchBox label="Search sources and notes" text=typed />
            </div>
            <IconButton
                icon=Glyph::Filter
                label="Filter and sort"
                pressed=is_filtering
                on_click=toggle_filters
            />
            <Menu label="Add" icon=Glyph::Plus labelled=true>
                <MenuItem icon=Glyph::Search on_click=move || is_identifying.set(true)>
                    "Add by identifier"
                </MenuItem>
                <MenuItem icon=Glyph::Upload on_click=move || importer.open()>
                    "Import a file"
                </MenuItem>
                <MenuItem icon=Glyph::Page on_click=move || adder.choose(file::Choice::Files)>
                    "Add PDFs"
                </MenuItem>
                <MenuItem icon=Glyph::Folder on_click=move || adder.choose(file::Choice::Folder)>
                    "Add a folder of PDFs"
                </MenuItem>
                {zotero_import_item()}
                <MenuItem icon=Glyph::Edit on_click=|| attempt(enter_by_hand(None))>
                    "Enter a source yourself"
                </MenuItem>
            </Menu>
        </div>
        <Show when=move || is_identifying.get()>
            <IdentifierDialog open=is_identifying />
        </Show>
        <Import importer adder />
        <Show when=move || is_filtering.get()>
            <Filters library />
        </Show>
    }
}

/// Where the shelves have no pane of their own, this opens them.
#[component]
pub fn ShelfButton(library: Library) -> impl IntoView {
    let (is_open, collections) = (RwSignal::new(false), use_collections());
    view! {
        <div class="only-narrow shelf-button">
            <Button look=Look::Quiet icon=Glyph::Folder on_click=move || is_open.set(true)>
                <span class="visually-hidden">"Shelf: "</span>
                <span class="truncate">{move || shelf_name(library, &collections.read())}</span>
                <Icon glyph=Glyph::Down />
            </Button>
        </div>
        <Show when=move || is_open.get()>
            <Dialog title="Shelves" on_close=move || is_open.set(false)>
                <Shelves library on_choose=move || is_open.set(false) />
            </Dialog>
        </Show>
    }
}

#[component]
fn Filters(library: Library) -> impl IntoView {
    let view = library.view;
    let value = move |read: fn(&View) -> Option<String>| {
        Signal::derive(move || view.with(read).unwrap_or_default())
    };
    let any = |label: &str| [(String::new(), label.to_owned())].into_iter();
    let types =
        Signal::derive(move || {
            let types =
                library.facets.get().types.into_iter().map(|(name, count)| {
                    (name.clone(), format!("{} ({count})", type_label(&name)))
                });
            any("Any type").chain(types).collect::<Vec<_>>()
        });
    let ages: Vec<_> = any("Added at any time")
        .chain(AGES.map(|(days, label)| (days.to_string(), label.to_owned())))
        .collect();
    let age = value(|view| {
        let days = (now() - view.added_since?) / DAY_MS;
        AGES.iter().rfind(|(age, _)| *age <= days).map(|(age, _)| age.to_string())
    });
    let sorts = SORTS.map(|(_, label)| (label.to_owned(), label.to_owned())).to_vec();
    let sort = value(|view| {
        SORTS.iter().find(|(sort, _)| *sort == view.sort).map(|(_, label)| (*label).into())
    });
    let set_sort = move |chosen: String| {
        view.update(|view| {
            view.sort = SORTS
                .iter()
                .find(|(_, label)| *label == chosen)
                .map_or(Sort::Added, |(sort, _)| *sort)
        })
    };
    view! {
        <div class="filters">
            <Select
                label="Type"
                options=types
                value=value(|view| view.csl_type.clone())
                on_change=move |name: String| {
                    view.update(|view| view.csl_type = Some(name).filter(|name| !name.is_empty()))
                }
            />
            <Select
                label="Date added"
                options=ages
                value=age
                on_change=move |days: String| {
                    view.update(|view| {
                        view.added_since = days.parse().ok().map(|days: i64| now() - days * DAY_MS);
                    })
                }
            />
            <Select label="Sort by" options=sorts value=sort on_change=set_sort />
            <p class="muted">
                "Search also takes "<code>"author:okoro"</code>", "<code>"year:2018-2020"</code>", "
                <code>"tag:eels"</code>" and "<code>"\"a phrase\""</code>"."
            </p>
        </div>
    }
}
