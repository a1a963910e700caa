//! Short messages at the foot of the panel.

use std::sync::Arc;
use std::time::Duration;

use leptos::{ev, html};
use sidenote_browser::chrome::clipboard;

use crate::prelude::*;

#[derive(Clone)]
struct Toast {
    text: String,
    is_error: bool,
    undo: Option<Arc<dyn Fn() + Send + Sync>>,
}

thread_local! {
    /// Each with the number by which its timer finds it.
    static SHOWN: ArcRwSignal<(u32, Vec<(u32, Toast)>)> = ArcRwSignal::default();
}

pub fn show(text: impl Into<String>) {
    push(Toast { text: text.into(), is_error: false, undo: None }, Some(2500));
}

/// For a message that takes longer to read.
pub fn linger(text: impl Into<String>) {
    push(Toast { text: text.into(), is_error: false, undo: None }, Some(8000));
}

pub fn with_undo(text: impl Into<String>, undo: impl Fn() + Send + Sync + 'static) {
    push(Toast { text: text.into(), is_error: false, undo: Some(Arc::new(undo)) }, Some(12_000));
}

/// Stays until it is dismissed.
pub fn error(error: Error) {
    push(Toast { text: error.0, is_error: true, undo: None }, None);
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

#[component]
pub fn Toasts() -> impl IntoView {
    let shown = RwSignal::from(SHOWN.with(Clone::clone));
    let layer = NodeRef::<html::Div>::new();
    // Shown afresh for each message, which puts it above any open dialog.
    effect(move || {
        shown.track();
        layer.get().map(|layer| layer.hide_popover().and_then(|()| layer.show_popover()));
    });
    let toast = move |(number, Toast { text, is_error, undo }): (u32, Toast)| {
        let undo = undo.map(|undo| {
            let undo = move || {
                undo();
                dismiss(number);
            };
            view! { <Button look=Look::Quiet on_click=undo>"Undo"</Button> }
        });
        view! {
            <div class="toast" class:danger=is_error role=is_error.then_some("alert")>
                <span class="grow">{text}</span>
                {undo}
                {is_error.then(|| view! { <IconButton icon=Glyph::Close label="Dismiss" on_click=move || dismiss(number) /> })}
            </div>
        }
    };
    view! {
        <div node_ref=layer class="toasts" popover="manual" role="status">
            <For each=move || shown.get().1 key=|(number, _)| *number children=toast />
        </div>
    }
}

fn push(toast: Toast, millis: Option<u64>) {
    SHOWN.with(Clone::clone).update(|(last, shown)| {
        *last += 1;
        let number = *last;
        shown.retain(|(_, old)| {
            old.text != toast.text && (old.is_error || old.undo.is_some() && toast.undo.is_none())
        });
        shown.push((number, toast));
        if let Some(millis) = millis {
            set_timeout(move || dismiss(number), Duration::from_millis(millis));
        }
    });
}

fn dismiss(number: u32) {
    SHOWN.with(Clone::clone).update(|(_, shown)| shown.retain(|(other, _)| *other != number));
}
