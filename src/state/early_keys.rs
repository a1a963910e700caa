//! What was typed before the wasm had loaded.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

/// Removes the box that held the keyboard while the wasm loaded, and returns what it caught.
pub fn take_early_keys() -> String {
    let Some(element) = document().get_element_by_id("early-keys") else { return String::new() };
    element.remove();
    element.unchecked_into::<HtmlTextAreaElement>().value()
}
