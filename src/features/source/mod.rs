//! The parts that show and edit one source, on Page and in the library.

mod adding;
mod citation;
mod citation_editor;
mod fields;
mod filing;
mod history;
mod key;
mod menu;
mod names;
mod take_fields;

pub use adding::{enter_by_hand, save_tab};
pub use citation::CitationBox;
pub use fields::Fields;
pub use filing::{SourceCollections, SourceTags, StatusPicker};
pub use history::History;
pub use menu::source_menu_items;
use sidenote_library::fields::type_label;
pub use take_fields::{Account, TakeFields};

use crate::features::retraction::retracted_mark;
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
            <h2 class="source-title">
                {move || source.read().is_retracted.then(retracted_mark)}
                {move || source.read().display_title()}
            </h2>
            <p>{authors}</p>
            <p class="muted">{details}</p>
        </header>
    }
}
