//! Finding a source in the library to cite.

use sidenote_library::view::View;
use sidenote_messages::search::{ListRows, Row};
use web_sys::KeyboardEvent;

use crate::prelude::*;

const MOST_SHOWN: usize = 6;

#[component]
pub fn SourceSearch(#[prop(into)] on_choose: UnsyncCallback<(Id,)>) -> impl IntoView {
    let (text, active) = (RwSignal::new(String::new()), RwSignal::new(0));
    let found = load(move || {
        track_everything();
        let view = View { text: text.get(), ..View::default() };
        active.set(0);
        async move {
            if view.text.trim().is_empty() {
                return Ok(None);
            }
            Ok(Some(call(ListRows { view, start: 0, count: MOST_SHOWN }).await?.rows))
        }
    });
    let rows = move || found.get().flatten().unwrap_or_default();
    let choose = move |id: Id| {
        text.set(String::new());
        on_choose.run((id,));
    };
    let on_key = move |event: KeyboardEvent| {
        let rows = rows();
        if let Some(next) = dom::arrow_step(&event, Some(active.get()), rows.len()) {
            active.set(next);
        } else if let Some(row) = rows.get(active.get()).filter(|_| event.key() == "Enter") {
            choose(row.id.clone());
        }
    };
    let option = move |(index, row): (usize, Row)| {
        view! {
            <li
                role="option"
                id=format!("found-source-{index}")
                aria-selected=move || (active.get() == index).to_string()
                on:click=move |_| choose(row.id.clone())
            >
                <span class="grow lines">
                    <span class="truncate">{row.title.clone()}</span>
                    <span class="truncate muted small">{row.summary.clone()}</span>
                </span>
            </li>
        }
    };
    let is_open = move || !rows().is_empty();
    view! {
        <div class="search-box">
            <Icon glyph=Glyph::Plus />
            <input
                role="combobox"
                aria-label="Add a source from the library"
                placeholder="Add a source from the library"
                aria-controls="found-sources"
                aria-expanded=move || is_open().to_string()
                aria-activedescendant=move || {
                    is_open().then(|| format!("found-source-{}", active.get()))
                }
                bind:value=text
                on:keydown=on_key
            />
        </div>
        <ul
            id="found-sources"
            class="options"
            role="listbox"
            aria-label="Sources found"
            hidden=move || !is_open()
        >
            {move || rows().into_iter().enumerate().map(option).collect_view()}
        </ul>
        {move || {
            found
                .get()
                .flatten()
                .filter(Vec::is_empty)
                .map(|_| {
                    view! {
                        <p class="muted" role="status">
                            "No source in the library matches."
                        </p>
                    }
                })
        }}
    }
}
