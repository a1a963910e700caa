//! The short messages that the foot of the panel shows.

use std::cell::Cell;
use std::sync::Arc;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use sidenote_browser::chrome::clipboard;
use sidenote_browser::{Error, Result};

use super::on_window;

#[derive(Clone, Default)]
pub struct Toast {
    pub number: u32,
    pub text: String,
    pub is_error: bool,
    pub undo: Option<Arc<dyn Fn() + Send + Sync>>,
}

thread_local! {
    static SHOWN: ArcRwSignal<Vec<Toast>> = ArcRwSignal::default();
    static LAST_NUMBER: Cell<u32> = const { Cell::new(0) };
}

pub fn show(text: impl Into<String>) {
    push(Toast { text: text.into(), ..Toast::default() }, Some(2500));
}

/// For a message that takes longer to read.
pub fn show_long(text: impl Into<String>) {
    push(Toast { text: text.into(), ..Toast::default() }, Some(8000));
}

pub fn with_undo(text: impl Into<String>, undo: impl Fn() + Send + Sync + 'static) {
    push(Toast { text: text.into(), undo: Some(Arc::new(undo)), ..Toast::default() }, Some(12_000));
}

/// Stays until it is dismissed.
pub fn error(error: Error) {
    push(Toast { text: error.0, is_error: true, ..Toast::default() }, None);
}

/// Copies, and says so: `what` is "Citation", say.
pub async fn copy(what: &str, text: &str, html: Option<&str>) -> Result<()> {
    clipboard::copy(text, html).await.map(|()| show(format!("{what} copied")))
}

/// Errors from outside any action, such as a damaged record in a list.
pub fn show_reported_errors() {
    on_window(ev::Custom::new("sidenote-error"), |event: web_sys::CustomEvent| {
        error(Error(event.detail().as_string().unwrap_or_default()));
    });
}

pub fn use_shown() -> RwSignal<Vec<Toast>> {
    SHOWN.with(Clone::clone).into()
}

pub fn dismiss(number: u32) {
    SHOWN.with(Clone::clone).update(|shown| shown.retain(|toast| toast.number != number));
}

fn push(mut toast: Toast, millis: Option<u64>) {
    let number = LAST_NUMBER.get() + 1;
    LAST_NUMBER.set(number);
    toast.number = number;
    SHOWN.with(Clone::clone).update(|shown| {
        // A new message replaces the old ones, but for errors and the latest offer of Undo.
        let stays = |old: &Toast| old.is_error || (old.undo.is_some() && toast.undo.is_none());
        shown.retain(|old| old.text != toast.text && stays(old));
        shown.push(toast);
    });
    if let Some(millis) = millis {
        set_timeout(move || dismiss(number), Duration::from_millis(millis));
    }
}
