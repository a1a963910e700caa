//! The template at work, on the current source and on one with gaps.

use sidenote_messages::cite::PreviewTemplate;
use sidenote_model::template::Template;

use crate::features::citation::current::use_preview_source;
use crate::features::citation::{CitationText, track_styles};
use crate::prelude::*;

const LEFT_OUT: [&str; 5] = ["issued", "volume", "issue", "page", "DOI"];

#[component]
pub fn Preview(template: Signal<Template>) -> impl IntoView {
    let source = use_preview_source();
    let entries = load(move || {
        track_styles();
        let sources = source.get().into_iter().flat_map(|whole| {
            let mut sparse = whole.clone();
            LEFT_OUT.iter().for_each(|field| sparse.item.set(field, None));
            [whole, sparse]
        });
        let request =
            call(PreviewTemplate { template: template.get(), sources: sources.collect() });
        async move { Ok(request.await) }
    });
    let entry = move |index: usize| {
        Signal::derive(move || {
            entries.get()?.map(|entries| entries.get(index).cloned()).transpose()
        })
    };
    view! {
        <section class="card template-preview" aria-label="Preview">
            <h2 class="label">"Preview"</h2>
            <CitationText citation=entry(0) />
            <h2 class="label">"With no date, volume, pages or DOI"</h2>
            <CitationText citation=entry(1) />
        </section>
    }
}
