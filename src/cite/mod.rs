//! The Cite screen, and the citation widgets that other screens use.

mod compose;
mod current;
mod history;
mod picker;
mod source_search;
mod style_options;
mod template;
mod works_cited;

use sidenote_messages::cite::{Citing, Formatted};
use sidenote_messages::settings::General;
use sidenote_model::template::{CustomStyle, Template};

pub use history::copy;
pub use picker::{DefaultStylePicker, StylePicker};
pub use works_cited::copy_works_cited_of;

use crate::prelude::*;

const PATH: &str = "/cite.html";
const PARTS: [(&str, &str); 4] = [
    ("cite", "Cite"),
    ("works", "Works cited"),
    ("templates", "Templates"),
    ("history", "History"),
];

#[component]
pub fn CiteScreen() -> impl IntoView {
    let asked = query("part");
    let part = memo(move || {
        let mut parts = PARTS.iter().map(|(part, _)| *part);
        parts.find(|part| asked.read().as_deref() == Some(part)).unwrap_or("cite")
    });
    let shown = move || match part.get() {
        "works" => view! { <works_cited::WorksCited /> }.into_any(),
        "templates" => view! { <template::Templates /> }.into_any(),
        "history" => view! { <history::History /> }.into_any(),
        _ => view! { <compose::Compose /> }.into_any(),
    };
    view! {
        <div class="screen cite">
            <h1 class="visually-hidden">"Cite"</h1>
            <Segmented label="Show" options=PARTS value=part on_change=|part| go(&address(PATH, &[("part", part)])) />
            {shown}
        </div>
    }
}

/// The Cite screen, opened on a saved source.
pub fn address_of(source: &str) -> String {
    address(PATH, &[("source", source)])
}

/// Makes a [`load`] run again when anything that a citation depends on changes, but its source.
pub fn watch_styles() {
    watch::<General>();
    watch::<Citing>();
    watch::<Template>();
    watch::<CustomStyle>();
}

/// A citation as it will be pasted, or why there is none.
#[component]
pub fn CitationText(#[prop(into)] citation: Signal<Option<Result<Formatted>>>) -> impl IntoView {
    move || {
        citation.get().map(|citation| match citation {
            Ok(citation) if citation.text.is_empty() => {
                view! { <p class="muted">"Nothing to show for this source."</p> }.into_any()
            }
            Ok(citation) => {
                view! { <div class="citation" inner_html=citation.html></div> }.into_any()
            }
            Err(error) => view! { <p class="error">{error.0}</p> }.into_any(),
        })
    }
}
