//! Which screen the panel opens on, and the keys typed before it did.

use serde::Deserialize;
use serde_json::json;
use sidenote_browser::chrome::{self, session};
use sidenote_browser::log_error;
use sidenote_messages::event::Opening;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlTextAreaElement;

use crate::notes;
use crate::prelude::*;

/// The side panel always loads `/panel.html`. It becomes a quick note, or the screen last used.
pub async fn choose_first_screen() {
    let _ = journal::replay().await.map_err(toast::error);
    let is_side_panel = window().location().pathname().is_ok_and(|path| path == "/panel.html");
    if !is_side_panel {
        take_early_keys();
        return;
    }
    let address = match log_error(take_opening().await).flatten() {
        Some(Opening::QuickNote(request)) => notes::quick_note(request),
        Some(Opening::Screen(address)) => {
            take_early_keys();
            address
        }
        None => {
            take_early_keys();
            journal::recall("route").unwrap_or_else(|| "/page.html".into())
        }
    };
    let replaced = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
    log_error(replaced.map_err(sidenote_browser::js_error));
    IS_SIDE_PANEL.set(true);
}

thread_local! {
    static IS_SIDE_PANEL: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

pub fn remember_screen(path: &str, search: &str) {
    if IS_SIDE_PANEL.get() {
        journal::remember("route", &format!("{path}?{search}"));
    }
}

/// Removes the box that held the keyboard while the wasm loaded, and returns what it caught.
pub fn take_early_keys() -> String {
    let Some(element) = document().get_element_by_id("early-keys") else { return String::new() };
    element.remove();
    element.unchecked_into::<HtmlTextAreaElement>().value()
}

async fn take_opening() -> Result<Option<Opening>> {
    #[derive(Deserialize)]
    struct Window {
        id: i32,
    }
    let window: Window = chrome::api("windows.getCurrent", json!([])).await?;
    let key = format!("opening-{}", window.id);
    let request = session::get(&key).await?;
    if request.is_some() {
        attempt(async move { session::remove(&key).await });
    }
    Ok(request)
}
