use leptos::html;
use leptos::prelude::*;

use super::{Button, Field, Glyph, IconButton, Look, dom};

/// A modal dialog, open for as long as it is rendered. `on_close` must stop rendering it.
#[component]
pub fn Dialog(
    #[prop(into)] title: String,
    #[prop(into)] on_close: UnsyncCallback<()>,
    #[prop(optional)] class: &'static str,
    children: Children,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let opener = StoredValue::new_local(dom::focused());
    dialog.on_load(|dialog| {
        if dialog.show_modal().is_ok() {
            let first =
                [":is([autofocus], [data-autofocus])", ".dialog-body :is(input, textarea, select)"];
            first
                .into_iter()
                .find_map(|selector| dom::within(&dialog, selector))
                .map(|field| field.focus());
        }
    });
    on_cleanup(move || {
        // Once the dialog is gone, and unless something else has taken the focus.
        let opener = opener.try_get_value().flatten();
        request_animation_frame(move || {
            opener.filter(|_| dom::focused() == document().body()).map(|opener| opener.focus());
        });
    });
    let close = move || _ = on_close.try_run(());
    view! {
        <dialog
            node_ref=dialog
            class=format!("dialog {class}")
            aria-label=title.clone()
            on:close=move |_| close()
        >
            <header class="row">
                <h2 class="grow">{title.clone()}</h2>
                <IconButton icon=Glyph::Close label="Close" on_click=close />
            </header>
            <div class="dialog-body stack">{children()}</div>
        </dialog>
    }
}

/// Asks before something that has no Undo.
#[component]
pub fn Confirm(
    open: RwSignal<bool>,
    title: &'static str,
    action: &'static str,
    #[prop(into)] on_confirm: UnsyncCallback<()>,
    children: ChildrenFn,
) -> impl IntoView {
    let children = StoredValue::new(children);
    let cancel = move || open.set(false);
    let confirm = move || {
        on_confirm.run(());
        open.set(false);
    };
    view! {
        <Show when=move || open.get()>
            <Dialog title on_close=cancel>
                <p>{children.read_value()()}</p>
                <div class="row end">
                    <Button on_click=cancel>"Cancel"</Button>
                    <Button look=Look::Danger on_click=confirm>
                        {action}
                    </Button>
                </div>
            </Dialog>
        </Show>
    }
}

/// Asks for one line of text.
#[component]
pub fn NameDialog(
    #[prop(into)] title: String,
    action: &'static str,
    #[prop(default = "Name")] label: &'static str,
    #[prop(optional, into)] initial: String,
    #[prop(optional)] hint: &'static str,
    #[prop(into)] on_name: UnsyncCallback<(String,)>,
    #[prop(into)] on_close: UnsyncCallback<()>,
) -> impl IntoView {
    let name = RwSignal::new(initial);
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        on_name.run((name.read_untracked().trim().to_owned(),));
        on_close.run(());
    };
    view! {
        <Dialog title on_close>
            <form class="stack" on:submit=submit>
                <Field label>
                    <input bind:value=name />
                </Field>
                {(!hint.is_empty()).then(|| view! { <p class="muted">{hint}</p> })}
                <div class="row end">
                    <Button on_click=on_close>"Cancel"</Button>
                    <button class="button primary" disabled=move || name.read().trim().is_empty()>
                        {action}
                    </button>
                </div>
            </form>
        </Dialog>
    }
}
