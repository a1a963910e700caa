//! The ways into the library: by status, by collection and by tag.

use sidenote_library::view::View;
use sidenote_model::Collection;
use sidenote_model::source::Status;

use super::collections::{CollectionMenu, NewCollection};
use super::tags::TagMenu;
use super::{Library, PATH};
use crate::features::collections::use_collections;
use crate::features::tags::TagChip;
use crate::prelude::*;

const FIRST_TAGS: usize = 20;

#[derive(Clone, PartialEq)]
enum Shelf {
    All,
    Status(Status),
    Archive,
    Collection(Id),
    Tag(String),
    Special(&'static str),
}

#[component]
pub fn Shelves(library: Library, #[prop(into)] on_choose: UnsyncCallback<()>) -> impl IntoView {
    let facets = library.facets;
    let shelf = move |shelf: Shelf, label: AnyView, count: Signal<usize>, menu: Option<AnyView>| {
        let own = shelf.clone();
        let is_current = move || (current(library) == own).then_some("true");
        let choose = move |_| {
            choose(library, shelf.clone());
            on_choose.run(());
        };
        view! {
            <li class="shelf">
                <button type="button" aria-current=is_current on:click=choose>
                    {label}
                    <span class="count">
                        {move || Some(count.get()).filter(|count| *count > 0).map(text::number)}
                    </span>
                </button>
                {menu}
            </li>
        }
    };
    let named = |glyph, name: String| {
        view! {
            <Icon glyph />
            <span class="truncate grow">{name}</span>
        }
        .into_any()
    };
    let counted = |counts: &[(String, usize)], name: &str| {
        counts.iter().find(|(other, _)| other == name).map_or(0, |(_, count)| *count)
    };
    let status = move |status: Status| {
        let label = view! { <span class="truncate grow indent">{status.label()}</span> }.into_any();
        shelf(
            Shelf::Status(status),
            label,
            Signal::derive(move || facets.read().statuses[status as usize]),
            None,
        )
    };
    let collection = move |collection: Record<Collection>| {
        let id = collection.id.clone();
        let count = Signal::derive(move || counted(&facets.read().collections, &id));
        let (place, label) = (
            Shelf::Collection(collection.id.clone()),
            named(Glyph::Folder, collection.data.name.clone()),
        );
        shelf(place, label, count, Some(view! { <CollectionMenu library collection /> }.into_any()))
    };
    let tag = move |name: String| {
        let (own, label) = (
            name.clone(),
            view! {
                <span class="grow row">
                    <TagChip name=name.clone() />
                </span>
            }
            .into_any(),
        );
        let count = Signal::derive(move || counted(&facets.read().tags, &own));
        shelf(
            Shelf::Tag(name.clone()),
            label,
            count,
            Some(view! { <TagMenu library name /> }.into_any()),
        )
    };
    let (collections, most_tags) = (use_collections(), RwSignal::new(FIRST_TAGS));
    let tags = move || {
        facets
            .read()
            .tags
            .iter()
            .take(most_tags.get())
            .map(|(tag, _)| tag.clone())
            .collect::<Vec<_>>()
    };
    view! {
        <nav class="shelves" aria-label="Shelves">
            <ul>
                {shelf(
                    Shelf::All,
                    named(Glyph::Library, "All sources".into()),
                    Signal::derive(move || facets.read().sources),
                    None,
                )} {Status::ALL.map(status)}
                {shelf(
                    Shelf::Archive,
                    named(Glyph::Archive, "Archive".into()),
                    Signal::derive(move || facets.read().archived),
                    None,
                )}
                {shelf(
                    Shelf::Special("duplicates"),
                    named(Glyph::Merge, "Duplicates".into()),
                    0.into(),
                    None,
                )}
                {shelf(
                    Shelf::Special("recent"),
                    named(Glyph::Clock, "Recent changes".into()),
                    0.into(),
                    None,
                )}
                {shelf(
                    Shelf::Special("trash"),
                    named(Glyph::Trash, "Trash".into()),
                    0.into(),
                    None,
                )}
            </ul>
            <div class="row">
                <h2 class="label grow">"Collections"</h2>
                <NewCollection />
            </div>
            <ul>
                <For
                    each=move || collections.get()
                    key=|collection| (collection.id.clone(), collection.rev)
                    children=collection
                />
            </ul>
            <Show when=move || !facets.read().tags.is_empty()>
                <h2 class="label">"Tags"</h2>
            </Show>
            <ul>
                <For each=tags key=Clone::clone children=tag />
            </ul>
            <Show when=move || { facets.read().tags.len() > most_tags.get() }>
                <Button look=Look::Quiet on_click=move || most_tags.update(|most| *most *= 5)>
                    "More tags"
                </Button>
            </Show>
        </nav>
    }
}

pub fn shelf_name(library: Library, collections: &[Record<Collection>]) -> String {
    match current(library) {
        Shelf::All => "All sources".into(),
        Shelf::Status(status) => status.label().into(),
        Shelf::Archive => "Archive".into(),
        Shelf::Collection(id) => collections
            .iter()
            .find(|one| one.id == id)
            .map(|one| one.data.name.clone())
            .unwrap_or_default(),
        Shelf::Tag(tag) => format!("#{tag}"),
        Shelf::Special("trash") => "Trash".into(),
        Shelf::Special("recent") => "Recent changes".into(),
        Shelf::Special(_) => "Duplicates".into(),
    }
}

fn current(library: Library) -> Shelf {
    let view = library.view.read();
    let special = ["trash", "duplicates", "recent"]
        .into_iter()
        .find(|name| library.special.read().as_deref() == Some(name));
    let shelves = [
        special.map(Shelf::Special),
        view.collection.clone().map(Shelf::Collection),
        view.tag.clone().map(Shelf::Tag),
        view.status.map(Shelf::Status),
        view.archived.then_some(Shelf::Archive),
    ];
    shelves.into_iter().flatten().next().unwrap_or(Shelf::All)
}

fn choose(library: Library, shelf: Shelf) {
    let mut view = View {
        tag: None,
        collection: None,
        status: None,
        archived: false,
        ..library.view.get_untracked()
    };
    match shelf {
        Shelf::All => {}
        Shelf::Status(status) => view.status = Some(status),
        Shelf::Archive => view.archived = true,
        Shelf::Collection(id) => view.collection = Some(id),
        Shelf::Tag(tag) => view.tag = Some(tag),
        Shelf::Special(name) => return go(&address(PATH, &[("shelf", name)])),
    }
    library.view.set(view);
    if library.special.read_untracked().is_some() {
        go(PATH);
    }
}
