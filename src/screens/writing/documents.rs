//! The Google documents whose words count toward the writing goal.

use sidenote_messages::connections::Provider;
use sidenote_messages::send::{CountDocuments, DOCUMENTS, FollowDocument, FollowedDocument};

use crate::features::connections::use_connected;
use crate::prelude::*;

#[component]
pub fn FollowedDocuments() -> impl IntoView {
    let (connected, documents, is_adding) =
        (use_connected(), use_local::<Vec<FollowedDocument>>(DOCUMENTS), RwSignal::new(false));
    let tab = use_tab();
    let follow =
        |address: String, is_followed| attempt(call(FollowDocument { address, is_followed }));
    let row = move |FollowedDocument { id, title, words, problem }| {
        let label = format!("Stop counting {title}");
        view! {
            <li class="row">
                <span class="grow lines">
                    <span class="truncate">{title}</span>
                    <span class="muted small">
                        {problem.unwrap_or_else(|| text::count(words, "word"))}
                    </span>
                </span>
                <IconButton
                    icon=Glyph::Close
                    label
                    on_click=move || follow(
                        format!("https://docs.google.com/document/d/{id}"),
                        false,
                    )
                />
            </li>
        }
    };
    let dialog = move || {
        let initial = tab
            .get_untracked()
            .map(|tab| tab.url)
            .filter(|url| url.starts_with("https://docs.google.com/"))
            .unwrap_or_default();
        view! {
            <NameDialog
                title="Count a document’s words"
                label="Address"
                action="Add"
                initial
                on_name=move |address| follow(address, true)
                on_close=move || is_adding.set(false)
            />
        }
    };
    move || match connected.read().contains(&Provider::GoogleDocs) {
        false => view! {
            <p class="muted">
                <a href=links::CONNECTIONS>"Connect Google Docs"</a>
                " to count the words that a document gains."
            </p>
        }
        .into_any(),
        true => view! {
            <ul class="stack tight" aria-label="Documents">
                {move || documents.get().into_iter().map(row).collect_view()}
            </ul>
            <div class="row">
                <Button icon=Glyph::Plus on_click=move || is_adding.set(true)>
                    "Add a document"
                </Button>
                <Button
                    look=Look::Quiet
                    disabled=Signal::derive(move || documents.read().is_empty())
                    on_click=|| attempt(call(CountDocuments {}))
                >
                    "Count now"
                </Button>
            </div>
            {move || is_adding.get().then(dialog)}
        }
        .into_any(),
    }
}
