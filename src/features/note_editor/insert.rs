//! Bringing sources and quotations into a note. Each is dragged as its own address in the app.

use sidenote_browser::chrome::runtime::own_url;
use sidenote_browser::tab_source;
use sidenote_editing::quotation;
use sidenote_library::view::{Scope, View};
use sidenote_messages::event::Tab;
use sidenote_messages::search::{About, ListRows, Row};
use sidenote_model::note::Highlight;
use wasm_bindgen::prelude::*;
use web_sys::DragEvent;

use super::area::{has_formatting, insert_html};
use super::surface::Surface;
use crate::prelude::*;

#[wasm_bindgen]
extern "C" {
    type CaretPosition;
    #[wasm_bindgen(js_namespace = document, js_name = caretPositionFromPoint)]
    fn caret_at(x: i32, y: i32) -> Option<CaretPosition>;
    #[wasm_bindgen(method, getter)]
    fn offset(this: &CaretPosition) -> u32;
}

#[component]
pub fn Drawer(active: RwSignal<Surface>, is_open: RwSignal<bool>) -> impl IntoView {
    let (typed, wants_quotations) =
        (RwSignal::new(String::new()), remembered("insert-quotations", false));
    let rows = load(move || {
        track::<Source>();
        track::<Note>();
        let highlights = wants_quotations.get();
        let view = View {
            highlights,
            ..View::searching(if highlights { Scope::Notes } else { Scope::Sources }, &typed.read())
        };
        async move { Ok(call(ListRows { view, start: 0, count: 30 }).await?.rows) }
    });
    let insert = move |id: Id| attempt(insert_record(active.get_untracked(), id));
    let row = move |Row { id, title, summary, about, .. }: Row| {
        let (address, color) = match about {
            About::Note { highlight, .. } => {
                (links::note(&id), highlight.map(|color| color.name()))
            }
            _ => (links::source(&id), None),
        };
        let choose = move |event: web_sys::MouseEvent| {
            event.prevent_default();
            insert(id.clone());
        };
        view! {
            <li>
                <a class="lines" href=address data-color=color on:click=choose>
                    <span class="truncate">{title}</span>
                    <span class="truncate muted small">{summary}</span>
                </a>
            </li>
        }
    };
    let on_key = move |event: web_sys::KeyboardEvent| match event.key().as_str() {
        "Enter" if dom::closest(&event, "input").is_some() => {
            event.prevent_default();
            rows.get().into_iter().flatten().take(1).for_each(|first| insert(first.id));
        }
        "Escape" => {
            event.prevent_default();
            active.get().area().map(|area| area.focus());
            is_open.set(false);
        }
        _ => {}
    };
    let root = NodeRef::<leptos::html::Div>::new();
    root.on_load(|root| _ = dom::within(&root, "input").map(|input| input.focus()));
    let hint =
        move || match (rows.read().as_ref().is_some_and(Vec::is_empty), wants_quotations.get()) {
            (true, true) => {
                "No quotations match. Highlight text on a page, or drag it straight into the note."
            }
            (true, false) => "No sources match.",
            _ => "Click one, or drag it into the note.",
        };
    view! {
        <div node_ref=root class="drawer" role="group" aria-label="Insert" on:keydown=on_key>
            <div class="row">
                <SearchBox label="Find" text=typed />
                <Segmented
                    label="Kind"
                    options=[(false, "Sources"), (true, "Quotations")]
                    value=wants_quotations
                    on_change=move |chosen| wants_quotations.set(chosen)
                />
            </div>
            <ul class="choices">
                {move || rows.get().into_iter().flatten().map(row).collect_view()}
            </ul>
            <p class="muted small">{hint}</p>
        </div>
    }
}

pub fn dropped(surface: Surface, event: &DragEvent, tab: Option<Tab>) -> Option<()> {
    let data = event.data_transfer()?;
    let [address, plain, html] = ["text/uri-list", "text/plain", "text/html"]
        .map(|kind| data.get_data(kind).unwrap_or_default());
    let own_id = address
        .strip_prefix(&own_url(""))
        .and_then(|route| route.split_once("id="))
        .map(|(_, id)| id.trim().to_owned());
    if own_id.is_none() && plain.is_empty() {
        return None;
    }
    event.prevent_default();
    if let Some(caret) = caret_at(event.client_x(), event.client_y()) {
        _ = surface.area()?.set_selection_range(caret.offset(), caret.offset());
    }
    attempt(async move {
        if let Some(id) = own_id {
            return insert_record(surface, id).await;
        }
        let letters = |text: &str| text.split_whitespace().collect::<String>();
        match selection_of(tab.as_ref())
            .await
            .filter(|passage| letters(&passage.exact) == letters(&plain))
            .zip(tab)
        {
            Some((passage, tab)) => quote_from_page(surface, passage, &tab).await.map(drop),
            None => {
                insert_html(
                    surface,
                    if has_formatting(&html) { html } else { String::new() },
                    plain,
                )
                .await
            }
        }
    });
    Some(())
}

pub async fn selection_of(tab: Option<&Tab>) -> Option<Highlight> {
    tab_source::selection(tab?.id).await
}

/// Saves the page's source if need be, and returns its id.
pub async fn quote_from_page(surface: Surface, mut passage: Highlight, tab: &Tab) -> Result<Id> {
    let source = tab_source::save_for_quoting(tab, &mut passage).await?;
    quote(surface, &passage, Some(&source.data.key), Some(&tab.url));
    Ok(source.id)
}

/// A source arrives as a citation, a highlight as a quotation, and any other note as a link.
async fn insert_record(surface: Surface, id: Id) -> Result<()> {
    if let Some(source) = store::get::<Source>(&id).await? {
        surface.insert(&format!("[@{}]", source.data.key));
    } else if let Some(Record { data: note, .. }) = store::get::<Note>(&id).await? {
        let source = match (&note.source, &note.url) {
            (Some(id), _) => store::get::<Source>(id).await?,
            // One address can serve many PDFs, so it cannot stand in for the source.
            (None, _) if note.pdf_place().is_some() => None,
            (None, url) => store::source_at(url.as_deref().unwrap_or_default()).await?,
        };
        match &note.highlight {
            Some(passage) => quote(
                surface,
                passage,
                source.as_ref().map(|source| source.data.key.as_str()),
                note.url.as_deref(),
            ),
            None => surface.insert(&format!("[[{}]]", note.link_name())),
        }
    }
    Ok(())
}

fn quote(surface: Surface, passage: &Highlight, key: Option<&str>, url: Option<&str>) {
    let link = quotation::link_to(passage, url);
    surface.insert_block(&quotation::of_highlight(passage, key, link.as_deref()));
}
