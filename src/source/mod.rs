//! The parts that show and edit one source, on Page and in the library.

mod citation;
mod citation_editor;
mod fields;
mod filing;
mod history;
mod key;
mod names;
mod take_fields;

use sidenote_library::address::{is_web, without_tracking};
use sidenote_library::fields::type_label;
use sidenote_messages::event::Tab;
use sidenote_messages::store::{AddSources, IfKnown};
use sidenote_model::Item;

pub use citation::CitationBox;
pub use fields::Fields;
pub use filing::{SourceCollections, SourceTags, StatusPicker, use_collections};
pub use history::History;
pub use take_fields::{Account, TakeFields};

use crate::library;
use crate::prelude::*;

#[component]
pub fn Heading(source: Signal<Source>) -> impl IntoView {
    let authors = move || {
        let names: Vec<_> = source.read().item.creators().iter().map(|name| name.full()).collect();
        match names.len() {
            0..=4 => names.join(", "),
            count => format!("{} and {} more", names[..3].join(", "), count - 3),
        }
    };
    let details = move || {
        let item = &source.read().item;
        let container = item.text("container-title").or_else(|| item.text("publisher"));
        let container = container.map(|name| sidenote_model::item::without_markup(&name));
        let parts =
            [Some(type_label(item.csl_type())), container, item.date("issued").map(text::date)];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
    };
    view! {
        <header class="source-heading">
            <h2 class="source-title">{move || source.read().is_retracted.then(crate::find::retracted_mark)}{move || source.read().display_title()}</h2>
            <p>{authors}</p>
            <p class="muted">{details}</p>
        </header>
    }
}

/// Adds a source with what little the tab tells, and opens its fields.
pub async fn enter_by_hand(tab: Option<Tab>) -> Result<()> {
    let mut item = Item::new("book");
    if let Some(tab) = tab.filter(|tab| is_web(&tab.url)) {
        item = Item::new("webpage");
        item.set_text("title", &tab.title);
        item.set_text("URL", &without_tracking(&tab.url));
        item.set_date("accessed", Some(sidenote_browser::clock::today()));
    }
    let sources = vec![Source { item, ..Source::default() }];
    let added = call(AddSources { sources, known: IfKnown::Keep }).await?;
    added.iter().for_each(|added| go(&library::address_of(&added.record.id)));
    Ok(())
}
