//! Rewording an entry by hand. Only text and its emphasis are read back, whatever was pasted in.

use leptos::html;
use sidenote_model::citation::Span;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlDocument, KeyboardEvent, Node};

use crate::prelude::*;

#[component]
pub fn EntryEditor(
    /// From the processor, so already escaped.
    html: String,
    #[prop(into)] on_save: UnsyncCallback<(Vec<Span>,)>,
    #[prop(into)] on_cancel: UnsyncCallback<()>,
) -> impl IntoView {
    let editor = NodeRef::<html::Div>::new();
    editor.on_load(|editor| request_animation_frame(move || _ = editor.focus()));
    let save = move || {
        let mut spans = Vec::new();
        editor.get_untracked().inspect(|editor| read(editor, &mut spans));
        match spans.iter().all(|span| span.text.trim().is_empty()) {
            true => toast::show("A citation needs some text"),
            false => on_save.run((spans,)),
        }
    };
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" if !event.is_composing() => {
            event.prevent_default();
            save();
        }
        "Escape" => on_cancel.run(()),
        _ => {}
    };
    let paste_as_text = |event: ClipboardEvent| {
        event.prevent_default();
        let text = event
            .clipboard_data()
            .and_then(|data| data.get_data("text/plain").ok())
            .unwrap_or_default();
        let page: HtmlDocument = document().unchecked_into();
        _ = page.exec_command_with_show_ui_and_value(
            "insertText",
            false,
            &text.replace(['\r', '\n'], " "),
        );
    };
    view! {
        <div
            node_ref=editor
            class="citation citation-editor"
            contenteditable="true"
            role="textbox"
            aria-label="Citation text"
            inner_html=html
            on:keydown=on_key
            on:paste=paste_as_text
        ></div>
        <div class="row">
            <span class="grow muted small">
                <kbd>"Ctrl+I"</kbd>
                " for italics"
            </span>
            <Button on_click=on_cancel>"Cancel"</Button>
            <Button look=Look::Primary on_click=save>
                "Save"
            </Button>
        </div>
    }
}

fn read(parent: &Element, spans: &mut Vec<Span>) {
    let style = window().get_computed_style(parent).ok().flatten();
    let value = |name| {
        style.as_ref().and_then(|style| style.get_property_value(name).ok()).unwrap_or_default()
    };
    let is_within = |selector| parent.closest(selector).is_ok_and(|found| found.is_some());
    for child in std::iter::successors(parent.first_child(), Node::next_sibling) {
        match child.dyn_ref::<Element>() {
            Some(element) => read(element, spans),
            None => spans.push(Span {
                text: child.text_content().unwrap_or_default(),
                italic: value("font-style") == "italic",
                bold: value("font-weight").parse().is_ok_and(|weight: u32| weight >= 600),
                small_caps: value("font-variant-caps") == "small-caps",
                underline: is_within("u, [style*=underline]"),
                superscript: is_within("sup"),
                subscript: is_within("sub"),
            }),
        }
    }
}
