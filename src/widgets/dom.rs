//! Small things that widgets need from the DOM.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

pub fn focused() -> Option<HtmlElement> {
    document().active_element()?.dyn_into().ok()
}

pub fn within(root: &Element, selector: &str) -> Option<HtmlElement> {
    root.query_selector(selector).ok()??.dyn_into().ok()
}

pub fn all_within(root: &Element, selector: &str) -> Vec<HtmlElement> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)?.dyn_into().ok()).collect()
}

/// The event's target, or its nearest ancestor, that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Ctrl, or Cmd on a Mac, with this key.
pub fn is_command(event: &KeyboardEvent, key: &str) -> bool {
    (event.ctrl_key() || event.meta_key())
        && !event.alt_key()
        && event.key().eq_ignore_ascii_case(key)
}

/// The place in a list of `count` that an arrow key leads to from `current`, wrapping around.
pub fn arrow_step(event: &KeyboardEvent, current: Option<usize>, count: usize) -> Option<usize> {
    let next = match event.key().as_str() {
        _ if count == 0 => return None,
        "ArrowDown" => current.map_or(0, |current| current + 1),
        "ArrowUp" => current.unwrap_or(0) + count - 1,
        _ => return None,
    };
    event.prevent_default();
    Some(next % count)
}

/// Scrolls just enough to show the element with this id.
pub fn reveal(id: &str) {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    document()
        .get_element_by_id(id)
        .inspect(|element| element.scroll_into_view_with_scroll_into_view_options(&options));
}

/// Puts text at the cursor as if it had been typed, so that Undo takes it back.
pub fn type_text(text: &str) -> bool {
    document().unchecked_into::<web_sys::HtmlDocument>().exec_command_with_show_ui_and_value(
        "insertText",
        false,
        text,
    ) == Ok(true)
}
