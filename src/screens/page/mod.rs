//! The screen that follows the active tab.

mod notes;
mod pdf;
mod results;
mod saved;
mod unsaved;
mod zoom;

use sidenote_browser::tab_source;
use sidenote_messages::capture::PageContent;
use sidenote_messages::event::Tab;
use sidenote_messages::pdf_reader::PDF_OPENED;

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
        track_topic(PDF_OPENED);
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
            <pdf::PdfTab tab source=saved />
        </section>
        <notes::PageNotes tab source=saved />
        <zoom::ZoomBar tab />
    }
}

async fn source_of(tab: Tab) -> Result<TabSource> {
    Ok(match tab_source::identify(&tab).await? {
        tab_source::TabSource::Saved(saved) => TabSource::Saved(saved.id),
        tab_source::TabSource::Unsaved(content) => TabSource::Unsaved(content),
    })
}
