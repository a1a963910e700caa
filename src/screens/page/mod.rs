//! The screen that follows the active tab.

mod notes;
mod results;
mod saved;
mod unsaved;
mod zoom;

use sidenote_messages::capture::{PageContent, ReadTab};
use sidenote_messages::event::Tab;

use crate::features::opened::opened;
use crate::prelude::*;

#[derive(Clone, PartialEq)]
enum TabSource {
    Saved(Id),
    Unsaved(PageContent),
}

#[component]
pub fn PageScreen() -> impl IntoView {
    let tab = use_tab();
    let address = Memo::new(move |_| {
        tab.read().as_ref().map(|tab| (tab.id, tab.url.split('#').next().map(String::from)))
    });
    let page = move || match address.get().and(tab.get_untracked()) {
        Some(first) => view! {
            <Page tab=Memo::new(move |last| {
                tab.get().filter(|tab| tab.id == first.id).or(last.cloned()).unwrap_or_default()
            }) />
        }
        .into_any(),
        None => view! {
            <Empty icon=Glyph::Page title="No page is open">
                "Open a page in a tab, and it appears here, ready to save and cite."
            </Empty>
        }
        .into_any(),
    };
    view! {
        <div class="screen page">
            <h1 class="visually-hidden">"Page"</h1>
            {page}
        </div>
    }
}

#[component]
fn Page(tab: Memo<Tab>) -> impl IntoView {
    let found = load(move || {
        track::<Source>();
        source_of(tab.get())
    });
    let saved =
        Memo::new(
            move |_| if let Some(TabSource::Saved(id)) = found.get() { Some(id) } else { None },
        );
    let is_editing = RwSignal::new(false);
    let source = move || {
        Some(match found.get()? {
            TabSource::Saved(id) => opened(
                id,
                move |draft| view! { <saved::Saved draft tab is_editing /> }.into_any(),
                || ().into_any(),
            )
            .into_any(),
            TabSource::Unsaved(content) => {
                view! { <unsaved::Unsaved content tab is_editing /> }.into_any()
            }
        })
    };
    view! {
        <section class="stack" aria-label="Source">
            {move || {
                found
                    .read()
                    .is_none()
                    .then(|| view! { <h2 class="source-title">{move || tab.get().title}</h2> })
            }}
            {source}
        </section>
        <notes::PageNotes tab source=saved />
        <zoom::ZoomBar tab />
    }
}

async fn source_of(tab: Tab) -> Result<TabSource> {
    if let Some(saved) = store::source_at(&tab.url).await? {
        return Ok(TabSource::Saved(saved.id));
    }
    let content = call(ReadTab { tab_id: tab.id })
        .await
        .unwrap_or_else(|error| PageContent::Unreadable(error.0));
    let same = match &content {
        PageContent::Source(source) => store::source_of_page(source, &tab.url).await?,
        _ => None,
    };
    Ok(same.map_or(TabSource::Unsaved(content), |same| TabSource::Saved(same.id)))
}
