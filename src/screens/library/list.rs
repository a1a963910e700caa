//! The cards of the current view.

use sidenote_library::fields::type_label;
use sidenote_library::view::{Scope, View};
use sidenote_messages::search::{About, ListIds, Row};
use sidenote_model::source::Status;
use web_sys::MouseEvent;

use super::Library;
use super::bulk::BulkBar;
use super::resume::Resume;
use super::toolbar::Toolbar;
use crate::features::lists::{RowList, RowText, use_listing};
use crate::features::notes::NoteRow;
use crate::features::tags::TagChip;
use crate::prelude::*;

#[component]
pub fn SourceList(library: Library, open: Memo<Option<Id>>) -> impl IntoView {
    let view = Memo::new(move |_| {
        let view = library.view.get();
        View {
            scope: if view.text.trim().is_empty() { Scope::Sources } else { Scope::Everything },
            ..view
        }
    });
    let rows = use_listing(view.into());
    let last_ticked = StoredValue::new(None);
    let row = move |row: Memo<Row>| match row.get_untracked().about {
        About::Note { .. } => view! { <NoteRow row open /> }.into_any(),
        _ => view! { <Card row library open last_ticked /> }.into_any(),
    };
    let empty = move || {
        match *view.read() == (View { sort: view.read().sort, ..View::default() }) {
        true => view! {
            <Empty icon=Glyph::Library title="Your library is empty">
                <p>
                    "Open an article and save it from Page, or choose Add to bring in sources you already have."
                </p>
            </Empty>
        }.into_any(),
        false => view! {
            <Empty icon=Glyph::Search title="Nothing here">
                <p>"No source matches this search and these filters."</p>
                <Button on_click=move || {
                    library.view.set(View::default())
                }>"Show all sources"</Button>
            </Empty>
        }.into_any(),
    }
    };
    view! {
        <Toolbar library />
        <Resume />
        <BulkBar library total=Signal::derive(move || rows.total()) />
        <Show when=move || rows.is_empty()>{empty}</Show>
        <RowList label="Sources" rows row />
    }
}

#[component]
fn Card(
    row: Memo<Row>,
    library: Library,
    open: Memo<Option<Id>>,
    last_ticked: StoredValue<Option<Id>>,
) -> impl IntoView {
    let id = move || row.read().id.clone();
    let is_selected = move || library.selected.read().contains(&id());
    let tick = move |event: MouseEvent| {
        let (id, view) = (id(), View { scope: Scope::Sources, ..library.view.get() });
        let from = last_ticked.write_value().replace(id.clone()).filter(|_| event.shift_key());
        library.selected.update(|selected| _ = selected.remove(&id) || selected.insert(id.clone()));
        let Some(from) = from else { return };
        attempt(async move {
            let ids = call(ListIds { view }).await?;
            if let [Some(a), Some(b)] = [from, id].map(|end| ids.iter().position(|id| *id == end)) {
                library
                    .selected
                    .update(|selected| selected.extend(ids[a.min(b)..=a.max(b)].iter().cloned()));
            }
            Ok(())
        });
    };
    let facts = move || {
        let Row { about: About::Source { csl_type, status, percent, notes, .. }, tags, .. } =
            row.get()
        else {
            return None;
        };
        Some(view! {
            <span>{type_label(&csl_type)}</span>
            {(status != Status::ToRead).then(|| view! { <span>{status.label()}</span> })}
            {percent.map(|percent| view! { <ProgressBar label="Read" percent /> })}
            {(notes > 0).then(|| view! { <span>{text::count(notes, "note")}</span> })}
            {tags.into_iter().take(4).map(|name| view! { <TagChip name /> }).collect_view()}
        })
    };
    view! {
        <li class="list-row" class:selected=is_selected>
            <input
                type="checkbox"
                aria-label=move || format!("Select {}", row.read().title)
                prop:checked=is_selected
                on:click=tick
            />
            <a
                class="row-link"
                href=move || links::source(&id())
                aria-current=move || (open.get() == Some(id())).then_some("true")
            >
                <strong class="truncate" title=move || row.get().title>
                    {move || row.get().title}
                </strong>
                <span
                    class="truncate muted"
                    class:retracted=move || {
                        matches!(row.read().about, About::Source { is_retracted: true, .. })
                    }
                >
                    {move || row.get().summary}
                </span>
                <RowText row>
                    <span class="facts">{facts}</span>
                </RowText>
            </a>
            {move || {
                let hit = row.get().page?;
                Some(
                    view! {
                        <a
                            class="page-hit small"
                            href=format!("/{}", hit.address)
                            target="_blank"
                            title="Open the PDF at this page"
                        >
                            {hit.label}
                        </a>
                    },
                )
            }}
        </li>
    }
}
