//! Coloured tags, on sources and notes alike.

use sidenote_library::fold::fold;
use sidenote_messages::search::CountFacets;
use sidenote_model::note::Color;
use sidenote_model::source::TagColor;
use web_sys::KeyboardEvent;

use crate::prelude::*;

const MOST_SUGGESTIONS: usize = 300;

#[derive(Clone, Copy)]
pub struct Tags(ReadSignal<Option<Vec<Record<TagColor>>>>);

impl Tags {
    pub fn provide() {
        provide_context(Self(load(|| {
            track::<TagColor>();
            store::all()
        })));
    }

    /// The colour chosen for it, or else one that follows from its name.
    pub fn color(self, tag: &str) -> Color {
        let chosen = self
            .0
            .read()
            .iter()
            .flatten()
            .find(|record| record.id == tag)
            .map(|record| record.data.color);
        chosen.unwrap_or_else(|| {
            Color::ALL[tag.bytes().map(usize::from).sum::<usize>() % Color::ALL.len()]
        })
    }
}

#[component]
pub fn TagChip(name: String, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let (tags, tag) = (expect_context::<Tags>(), name.clone());
    view! {
        <span class="tag" data-color=move || tags.color(&tag).name()>
            <span class="truncate">{name}</span>
            {children.map(|children| children())}
        </span>
    }
}

#[component]
pub fn TagEditor(
    #[prop(into)] tags: Signal<Vec<String>>,
    #[prop(into)] on_change: UnsyncCallback<(Vec<String>,)>,
) -> impl IntoView {
    let typed = RwSignal::new(String::new());
    // Listing the library's tags wakes the index, so it waits until they are wanted.
    let is_focused = RwSignal::new(false);
    let known = load(move || {
        let is_wanted = is_focused.get();
        async move { if is_wanted { Ok(call(CountFacets {}).await?.tags) } else { Ok(Vec::new()) } }
    });
    let add = move || {
        let Some(text) = typed.try_get_untracked().filter(|text| !text.trim().is_empty()) else {
            return;
        };
        let mut all = tags.get_untracked();
        for name in text
            .split(',')
            .map(|name| name.trim().trim_start_matches('#'))
            .filter(|name| !name.is_empty())
        {
            let same = known
                .read_untracked()
                .iter()
                .flatten()
                .map(|(tag, _)| tag)
                .find(|tag| tag.to_lowercase() == name.to_lowercase())
                .cloned();
            sidenote_library::recapture::add_missing(
                &mut all,
                &[same.unwrap_or_else(|| name.into())],
            );
        }
        typed.set(String::new());
        on_change.run((all,));
    };
    let on_key = move |event: KeyboardEvent| {
        if !event.is_composing() && ["Enter", ","].contains(&event.key().as_str()) {
            event.prevent_default();
            add();
        }
    };
    let chip = move |name: String| {
        let (label, removed) = (format!("Remove tag {name}"), name.clone());
        let remove = move |_| {
            on_change.run((tags
                .get_untracked()
                .into_iter()
                .filter(|tag| *tag != removed)
                .collect(),))
        };
        view! {
            <TagChip name>
                <button type="button" aria-label=label on:click=remove>
                    <Icon glyph=Glyph::Close />
                </button>
            </TagChip>
        }
    };
    let suggestions = move || {
        let (typed, known) = (fold(&typed.read()), known.get().unwrap_or_default());
        let unused = known
            .into_iter()
            .filter(|(tag, _)| !tags.read().contains(tag) && fold(tag).contains(&typed));
        unused
            .take(MOST_SUGGESTIONS)
            .map(|(tag, _)| view! { <option value=tag></option> })
            .collect_view()
    };
    let list = format!("tags-{}", sidenote_browser::new_id());
    view! {
        <div class="tag-editor">
            <Icon glyph=Glyph::Tag />
            <For each=move || tags.get() key=Clone::clone children=chip />
            <input
                aria-label="Add a tag"
                placeholder="Add a tag"
                list=list.clone()
                bind:value=typed
                on:keydown=on_key
                on:focus=move |_| is_focused.set(true)
                on:change=move |_| add()
            />
            <datalist id=list>{suggestions}</datalist>
        </div>
    }
}
