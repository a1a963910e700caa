use std::collections::BTreeSet;

use sidenote_messages::search::{About, Row};

use crate::features::lists::RowText;
use crate::features::tags::TagChip;
use crate::prelude::*;

#[component]
pub fn NoteRow(
    row: Memo<Row>,
    open: Memo<Option<Id>>,
    #[prop(optional)] selected: Option<RwSignal<BTreeSet<Id>>>,
) -> impl IntoView {
    let check_box = selected.map(|selected| {
        let toggle = move |_| {
            let (mut selected, id) = (selected.write(), row.get().id);
            if !selected.remove(&id) {
                selected.insert(id);
            }
        };
        view! {
            <input
                type="checkbox"
                aria-label=move || format!("Select {}", row.read().title)
                prop:checked=move || selected.read().contains(&row.read().id)
                on:change=toggle
            />
        }
    });
    let facts = move || {
        let Row { about: About::Note { pinned, highlight }, tags, changed, .. } = row.get() else {
            return None;
        };
        Some(view! {
            {pinned
                .then(|| {
                    view! {
                        <span class="row tight">
                            <Icon glyph=Glyph::Pin />
                            "Pinned"
                        </span>
                    }
                })}
            <span class="row tight">
                {highlight
                    .map(|color| view! { <span class="swatch" data-color=color.name()></span> })}
                {if highlight.is_some() { "Highlight" } else { "Note" }}
            </span>
            <span>{text::ago(changed)}</span>
            {tags.into_iter().take(4).map(|name| view! { <TagChip name /> }).collect_view()}
        })
    };
    view! {
        <li class="list-row">
            {check_box}
            <a
                class="row-link"
                href=move || links::note(&row.read().id)
                aria-current=move || {
                    (open.read().as_ref() == Some(&row.read().id)).then_some("true")
                }
            >
                <strong class="truncate">{move || row.get().title}</strong>
                <RowText row>
                    <span class="truncate muted">{move || row.get().summary}</span>
                </RowText>
                <span class="facts">{facts}</span>
            </a>
        </li>
    }
}
