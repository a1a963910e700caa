//! Which screen the panel opens on, and the keys typed before it did.

use sidenote_browser::chrome::{session, windows};
use sidenote_browser::log_error;
use sidenote_messages::event::Opening;
use wasm_bindgen::JsValue;

use crate::features::notes::quick_note;
use crate::prelude::*;

/// The side panel always loads `/panel.html`. It becomes a quick note, or the screen last used.
pub async fn choose_first_screen() {
    if let Err(error) = journal::replay().await {
        toast::error(error);
    }
    let is_side_panel = window().location().pathname().is_ok_and(|path| path == "/panel.html");
    if !is_side_panel {
        take_early_keys();
        return;
    }
    let address = match log_error(take_opening().await).flatten() {
        Some(Opening::QuickNote(request)) => quick_note(request),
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

async fn take_opening() -> Result<Option<Opening>> {
    let key = format!("opening-{}", windows::current_id().await?);
    let request = session::get(&key).await?;
    if request.is_some() {
        attempt(async move { session::remove(&key).await });
    }
    Ok(request)
}
