//! A bibliography of the library, a part of it, or the open tabs.

use sidenote_browser::chrome::tabs;
use sidenote_library::address::is_web;
use sidenote_library::same_work::{self, Sameness};
use sidenote_library::view::View;
use sidenote_messages::cite::{FormatWorksCited, Formatted};
use sidenote_messages::search::{CountFacets, ListIds};

use crate::features::citation::current::source_in_tab;
use crate::features::citation::{
    CitationText, DefaultStylePicker, WORKS_CITED, copy_citation, copy_works_cited,
    sources_with_ids, track_styles,
};
use crate::features::collections::use_collections;
use crate::features::retraction::retraction_warning;
use crate::prelude::*;

const TABS: &str = "tabs";
const MOST_PREVIEWED: usize = 200;

/// What a scope holds. A large one is counted, but only its start is read.
#[derive(Clone, Default, PartialEq)]
struct Gathered {
    sources: Vec<Source>,
    total: usize,
    unreadable_tabs: usize,
}

#[component]
pub fn WorksCited() -> impl IntoView {
    let scope = remembered("works-cited-scope", String::new());
    let (text, collections, tab) = (RwSignal::new(String::new()), use_collections(), use_tab());
    let facets = load(|| {
        track::<Source>();
        call(CountFacets {})
    });
    let scopes =
        Signal::derive(move || {
            let mut scopes = vec![
                (String::new(), "The whole library".to_owned()),
                (TABS.into(), "All open tabs".into()),
            ];
            scopes.extend(collections.get().into_iter().map(|it| {
                (format!("collection:{}", it.id), format!("Collection: {}", it.data.name))
            }));
            scopes.extend(
                facets
                    .get()
                    .into_iter()
                    .flat_map(|facets| facets.tags)
                    .map(|(tag, _)| (format!("tag:{tag}"), format!("Tag: {tag}"))),
            );
            scopes
        });
    let chosen = Memo::new(move |_| {
        Some(scope.get())
            .filter(|scope| scopes.read().iter().any(|(known, _)| known == scope))
            .unwrap_or_default()
    });
    let gathered = load(move || {
        track::<Source>();
        tab.track();
        gather(chosen.get(), text.get(), MOST_PREVIEWED)
    });
    let preview = load(move || {
        track_styles();
        let request = call(FormatWorksCited {
            sources: gathered.get().unwrap_or_default().sources,
            style: None,
        });
        async move { Ok(request.await.map(|list| list.formatted)) }
    });
    let all = move || gather(chosen.get_untracked(), text.get_untracked(), usize::MAX);
    let copy_rich = move || {
        let all = all();
        attempt(async move { copy_works_cited(all.await?.sources).await });
    };
    let copy_markdown = move || {
        let all = all();
        attempt(async move {
            let list = call(FormatWorksCited { sources: all.await?.sources, style: None }).await?;
            copy_citation(WORKS_CITED, Formatted { text: list.markdown, html: String::new() }).await
        });
    };
    let summary = move || {
        let Gathered { sources, total, unreadable_tabs } = gathered.get()?;
        let mut summary = text::count(total, "source");
        if sources.len() < total {
            summary += &format!(", {} shown", sources.len());
        }
        if unreadable_tabs > 0 {
            summary += &format!("; {} could not be read", text::count(unreadable_tabs, "tab"));
        }
        Some(summary)
    };
    let total = Memo::new(move |_| gathered.read().as_ref().map(|gathered| gathered.total));
    view! {
        <div class="row works-scope">
            <Select
                label="Sources to list"
                options=scopes
                value=chosen
                on_change=move |value| scope.set(value)
            />
            <Show when=move || *chosen.read() != TABS>
                <SearchBox label="Search" text />
            </Show>
        </div>
        <Show when=move || total.get() == Some(0)>
            <Empty icon=Glyph::Library title="No sources here">
                "Save a page, or choose another part of the library or your open tabs."
            </Empty>
        </Show>
        <Show when=move || { total.get() > Some(0) }>
            <div class="row tight">
                <span class="grow picker-slot">
                    <DefaultStylePicker />
                </span>
                <Button look=Look::Primary icon=Glyph::Copy on_click=copy_rich>
                    "Copy Works Cited"
                </Button>
                <Menu label="Copy as">
                    <MenuItem on_click=copy_markdown>"Markdown"</MenuItem>
                </Menu>
            </div>
            {move || retraction_warning(
                gathered.read().iter().flat_map(|gathered| &gathered.sources),
            )}
            <section class="card" aria-label=WORKS_CITED>
                <h2 class="label" aria-live="polite">
                    {summary}
                </h2>
                <CitationText citation=preview />
            </section>
        </Show>
    }
}

async fn gather(scope: String, text: String, most: usize) -> Result<Gathered> {
    if scope == TABS {
        return in_open_tabs().await;
    }
    let after = |prefix| scope.strip_prefix(prefix).map(String::from);
    let view =
        View { text, collection: after("collection:"), tag: after("tag:"), ..View::default() };
    let ids = call(ListIds { view }).await?;
    Ok(Gathered {
        sources: sources_with_ids(&ids[..ids.len().min(most)]).await?,
        total: ids.len(),
        unreadable_tabs: 0,
    })
}

async fn in_open_tabs() -> Result<Gathered> {
    let mut gathered = Gathered::default();
    for tab in tabs::all().await?.iter().filter(|tab| is_web(&tab.url)) {
        let Some(found) = source_in_tab(tab).await? else {
            gathered.unreadable_tabs += 1;
            continue;
        };
        let is_same = |known| same_work::compare(known, &found.source) == Sameness::Same;
        if !gathered.sources.iter().any(is_same) {
            gathered.sources.push(found.source);
        }
    }
    Ok(Gathered { total: gathered.sources.len(), ..gathered })
}
