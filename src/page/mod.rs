//! The screen that follows the active tab.

mod notes;
mod saved;
mod unsaved;

use sidenote_messages::capture::{PageContent, ReadTab, SaveTab};
use sidenote_messages::event::Tab;

use crate::prelude::*;

/// Where the tab's source stands.
#[derive(Clone, PartialEq)]
enum Standing {
    Saved(Id),
    Unsaved(PageContent),
}

#[component]
pub fn PageScreen() -> impl IntoView {
    let tab = use_tab();
    let address = memo(move || {
        tab.read().as_ref().map(|tab| (tab.id, tab.url.split('#').next().map(String::from)))
    });
    let page = move || {
        match address.get().and(tab.get_untracked()) {
        Some(first) => view! { <Page tab=Memo::new(move |last| tab.get().filter(|tab| tab.id == first.id).or(last.cloned()).unwrap_or_default()) /> }.into_any(),
        None => view! { <Empty icon=Glyph::Page title="No page is open">"Open a page in a tab, and it appears here, ready to save and cite."</Empty> }.into_any(),
    }
    };
    view! { <div class="screen page"><h1 class="visually-hidden">"Page"</h1>{page}</div> }
}

pub async fn save(tab_id: i32) -> Result<()> {
    let added = call(SaveTab { tab_id }).await?;
    toast::show(if added.is_new { "Saved to the library" } else { "Already in the library" });
    Ok(())
}

#[component]
fn Page(tab: Memo<Tab>) -> impl IntoView {
    let standing = load(move || {
        watch::<Source>();
        standing(tab.get())
    });
    let saved =
        Memo::new(
            move |_| if let Some(Standing::Saved(id)) = standing.get() { Some(id) } else { None },
        );
    let is_editing = RwSignal::new(false);
    let source = move || {
        Some(match standing.get()? {
            Standing::Saved(id) => opened(
                id,
                move |draft| view! { <saved::Saved draft tab is_editing /> }.into_any(),
                || ().into_any(),
            )
            .into_any(),
            Standing::Unsaved(content) => {
                view! { <unsaved::Unsaved content tab is_editing /> }.into_any()
            }
        })
    };
    view! {
        <section class="stack" aria-label="Source">
            {move || standing.read().is_none().then(|| view! { <h2 class="source-title">{move || tab.get().title}</h2> })}
            {source}
        </section>
        <notes::PageNotes tab source=saved />
        <crate::reading::ZoomBar tab />
    }
}

async fn standing(tab: Tab) -> Result<Standing> {
    if let Some(saved) = store::source_at(&tab.url).await? {
        return Ok(Standing::Saved(saved.id));
    }
    let content = call(ReadTab { tab_id: tab.id })
        .await
        .unwrap_or_else(|error| PageContent::Unreadable(error.0));
    let same = match &content {
        PageContent::Source(source) => store::source_of_page(source, &tab.url).await?,
        _ => None,
    };
    Ok(same.map_or(Standing::Unsaved(content), |same| Standing::Saved(same.id)))
}
