use leptos::html;
use leptos::prelude::*;

use super::{Button, Glyph, IconButton, Look};
use crate::state::toast::{self, Toast};

#[component]
pub fn Toasts() -> impl IntoView {
    let shown = toast::use_shown();
    let layer = NodeRef::<html::Div>::new();
    // Shown afresh for each message, which puts it above any open dialog.
    Effect::new(move |_| {
        shown.track();
        if let Some(layer) = layer.get() {
            let _not_in_the_page = layer.hide_popover().and_then(|()| layer.show_popover());
        }
    });
    let row = move |Toast { number, text, is_error, undo }: Toast| {
        let undo = undo.map(|undo| {
            let undo = move || {
                undo();
                toast::dismiss(number);
            };
            view! {
                <Button look=Look::Quiet on_click=undo>
                    "Undo"
                </Button>
            }
        });
        view! {
            <div class="toast" class:danger=is_error role=is_error.then_some("alert")>
                <span class="grow">{text}</span>
                {undo}
                {is_error
                    .then(|| {
                        view! {
                            <IconButton
                                icon=Glyph::Close
                                label="Dismiss"
                                on_click=move || toast::dismiss(number)
                            />
                        }
                    })}
            </div>
        }
    };
    view! {
        <div node_ref=layer class="toasts" popover="manual" role="status">
            <For each=move || shown.get() key=|toast| toast.number children=row />
        </div>
    }
}
