//! Showing and copying citations, and choosing their style.

mod copy;
pub mod current;
mod picker;
mod style_options;

use sidenote_messages::cite::{Citing, Formatted};
use sidenote_messages::settings::General;
use sidenote_model::template::{CustomStyle, Template};

pub use self::copy::{
    WORKS_CITED, copy_citation, copy_works_cited, copy_works_cited_of, sources_with_ids,
};
pub use self::picker::{DefaultStyle, DefaultStylePicker, StylePicker};
use crate::prelude::*;

/// Makes a [`load`] run again when anything that a citation depends on changes, but its source.
pub fn track_styles() {
    track::<General>();
    track::<Citing>();
    track::<Template>();
    track::<CustomStyle>();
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
