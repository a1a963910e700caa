//! The Find screen: searching for papers, a page's references, related works, and checking.

mod check;
mod graph;
mod references;
mod related;
mod report;
mod results;
mod search;

use sidenote_browser::chrome::tabs;
use sidenote_messages::find::FindPdf;

pub use self::check::check_sources;
pub use self::report::Proposals;
use crate::prelude::*;

const PATH: &str = "/find.html";
const PARTS: [(&str, &str); 3] =
    [("search", "Search"), ("page", "Page’s references"), ("check", "Check")];

#[component]
pub fn FindScreen() -> impl IntoView {
    let (asked, source) = (query("part"), query("source"));
    let part = memo(move || {
        let mut parts = PARTS.iter().map(|(part, _)| *part).chain(["related"]);
        parts.find(|part| asked.read().as_deref() == Some(part)).unwrap_or("search")
    });
    let shown = move || match part.get() {
        "page" => references::page_references(),
        "check" => check::check(),
        "related" => related::related(source.get().unwrap_or_default()),
        _ => search::search(),
    };
    view! {
        <div class="screen find">
            <h1 class="visually-hidden">"Find"</h1>
            <Segmented label="Show" options=PARTS value=part on_change=|part| go(&address(PATH, &[("part", part)])) />
            {shown}
        </div>
    }
}

/// The items of a saved source's menu that involve other services.
pub fn source_menu_items(draft: Draft<Source>) -> AnyView {
    let find_pdf = move || {
        let (id, saved) = (draft.id(), draft.saved());
        toast::show("Looking for a free PDF…");
        attempt(async move {
            saved.await?;
            tabs::open_web(&call(FindPdf { id }).await?).await.map(drop)
        });
    };
    view! {
        <MenuItem icon=Glyph::Link on_click=move || go(&address(PATH, &[("part", "related"), ("source", &draft.id())]))>"References and citing works"</MenuItem>
        <MenuItem icon=Glyph::Page on_click=find_pdf>"Find a free PDF"</MenuItem>
        <MenuItem icon=Glyph::Check on_click=move || check_sources(vec![draft.id()])>"Check against the registry"</MenuItem>
        <MenuItem icon=Glyph::Upload on_click=move || crate::send::open(sidenote_messages::send::Content::Sources(vec![draft.id()]))>"Send to…"</MenuItem>
        {crate::assist::summary_item(draft)}
    }
    .into_any()
}

pub fn retracted_mark() -> AnyView {
    view! { <span class="verdict" data-verdict="Retracted">"Retracted"</span> }.into_any()
}

/// A warning wherever these sources are cited, if any of them is retracted.
pub fn retraction_warning<'a>(sources: impl Iterator<Item = &'a Source>) -> Option<AnyView> {
    retracted_titles(
        &sources
            .filter(|source| source.is_retracted)
            .map(Source::display_title)
            .collect::<Vec<_>>(),
    )
}

pub fn retracted_titles(titles: &[String]) -> Option<AnyView> {
    let listed = format!("“{}”", titles.join("”, “"));
    (!titles.is_empty()).then(|| {
        view! { <Banner danger=true><strong>"Retracted: "</strong>{listed}</Banner> }.into_any()
    })
}

fn remark(text: impl Into<String>, is_error: bool) -> AnyView {
    view! { <p class=if is_error { "error small" } else { "muted small" } role="status">{text.into()}</p> }.into_any()
}
