//! What a source cites, and what cites it.

use std::rc::Rc;

use sidenote_messages::find::{ListRelated, Relation};

use super::results::{Feed, Results};
use crate::prelude::*;

pub fn related(id: Id) -> AnyView {
    let source = load(move || {
        let id = id.clone();
        async move { Ok(store::get::<Source>(&id).await?.map(|record| record.data)) }
    });
    let shown = move || {
        Some(match source.get()? {
            Some(source) => untrack(|| references_and_citations(source)),
            None => super::status_line("This source is not in the library.", true),
        })
    };
    shown.into_any()
}

fn references_and_citations(source: Source) -> AnyView {
    let [references, citing] = [Relation::References, Relation::CitedBy].map(|relation| {
        let source = source.clone();
        let feed: Feed = Rc::new(move |page| {
            Box::pin(call(ListRelated { source: source.clone(), relation, page }))
        });
        Results::start(vec![("OpenAlex and Semantic Scholar", feed)])
    });
    let side = RwSignal::new("References");
    let list = move || match side.get() {
        "References" => references.view("References", "No references are recorded for this work."),
        _ => citing.view("Cited by", "No work is known to cite this one."),
    };
    view! {
        <h2 class="source-title">{source.display_title()}</h2>
        {super::graph::graph(&source, references, citing, side)}
        <Segmented
            label="Related works"
            options=[("References", "References"), ("Cited by", "Cited by")]
            value=side
            on_change=move |chosen| side.set(chosen)
        />
        {list}
    }
    .into_any()
}
