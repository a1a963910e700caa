//! What a highlight quotes, and where.

use sidenote_editing::quotation::with_page_term;
use sidenote_library::file_link;
use sidenote_model::file::PdfPlace;
use sidenote_model::note::Highlight;

use crate::prelude::*;

#[component]
pub fn Quotation(highlight: Highlight) -> impl IntoView {
    let content = match highlight.pdf.and_then(|place| place.image) {
        Some(hash) => {
            let image = NodeRef::<leptos::html::Img>::new();
            image.on_load(move |image| show_stored_image(image.into(), hash));
            view! { <img node_ref=image alt="Figure" draggable="false" /> }.into_any()
        }
        None if highlight.exact.is_empty() => return None,
        None => highlight.exact.into_any(),
    };
    Some(view! {
        <blockquote class="quote" dir="auto" data-color=highlight.color.name()>
            {content}
        </blockquote>
    })
}

/// Opens the reader at the passage.
#[component]
pub fn PageLink(place: PdfPlace, source: Option<Id>) -> impl IntoView {
    let reader = file_link::reader_for_passage(&file_link::passage(&place)).unwrap_or_default();
    let address = format!("/{reader}&source={}", source.unwrap_or_default());
    let label = place.printed_page.map_or("In the PDF".into(), |page| with_page_term(&page));
    view! {
        <a class="small page-link" href=address target="_blank" title="Open the PDF here">
            {label}
        </a>
    }
}

/// `hash` may be a short one.
pub fn show_stored_image(image: web_sys::Element, hash: String) {
    attempt(async move {
        let set = match store::content::get(&hash).await? {
            Some(bytes) => image.set_attribute("src", &file::address_for_a_while(bytes.as_ref())?),
            None => image.set_attribute("alt", "This image is not on this device."),
        };
        set.map_err(sidenote_browser::js_error)
    });
}
