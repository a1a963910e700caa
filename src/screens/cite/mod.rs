//! The Cite screen.

mod compose;
mod history;
mod source_search;
mod template;
mod works_cited;

use crate::prelude::*;

const PATH: &str = links::CITE;
const PARTS: [(&str, &str); 4] = [
    ("cite", "Cite"),
    ("works", "Works cited"),
    ("templates", "Templates"),
    ("history", "History"),
];

#[component]
pub fn CiteScreen() -> impl IntoView {
    let asked = query("part");
    let part = Memo::new(move |_| {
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
