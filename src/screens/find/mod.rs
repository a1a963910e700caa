//! The Find screen: searching for papers, a page's references, related works, and checking.

mod check;
mod graph;
mod references;
mod related;
mod report;
mod results;
mod search;

use crate::prelude::*;

const PATH: &str = links::FIND;
const PARTS: [(&str, &str); 3] =
    [("search", "Search"), ("page", "Page’s references"), ("check", "Check")];

#[component]
pub fn FindScreen() -> impl IntoView {
    let (asked, source) = (query("part"), query("source"));
    let part = Memo::new(move |_| {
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
            <Segmented
                label="Show"
                options=PARTS
                value=part
                on_change=|part| go(&address(PATH, &[("part", part)]))
            />
            {shown}
        </div>
    }
}

fn status_line(text: impl Into<String>, is_error: bool) -> AnyView {
    view! {
        <p class=if is_error { "error small" } else { "muted small" } role="status">
            {text.into()}
        </p>
    }
    .into_any()
}
