//! A text area that knows Markdown: its keys, pasting and dropping.

use sidenote_editing::{continue_list, format, indent};
use sidenote_library::address::is_web;
use sidenote_messages::capture::MarkdownFromHtml;
use web_sys::{ClipboardEvent, KeyboardEvent};

use super::completion::{Completer, Suggestions};
use super::surface::Surface;
use super::{insert, toolbar};
use crate::prelude::*;

#[component]
pub fn MarkdownArea(
    label: &'static str,
    placeholder: &'static str,
    surface: Surface,
    active: RwSignal<Surface>,
) -> impl IntoView {
    let completer = Completer::new(surface);
    let on_key = move |event: KeyboardEvent| {
        // While an input method is composing, Enter and the arrows are its own.
        if event.is_composing() || completer.take_key(&event) {
            return;
        }
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        let is_handled = match event.key().as_str() {
            "Enter" if is_plain && !event.shift_key() => surface.edit(|text, selection| {
                continue_list(text, selection.start).filter(|_| selection.is_empty())
            }),
            "Tab" if is_plain => {
                surface.edit(|text, selection| indent(text, selection, event.shift_key()))
            }
            _ => toolbar::format_of(&event).is_some_and(|chosen| {
                surface.edit(|text, selection| Some(format(text, selection, chosen)))
            }),
        };
        if is_handled {
            event.prevent_default();
        }
    };
    let on_input = move |_| {
        surface.take_input();
        completer.look();
    };
    let (tab, is_own_drag) = (use_tab(), StoredValue::new(false));
    view! {
        <div class="area">
            <textarea
                node_ref=surface.node
                aria-label=label
                placeholder=placeholder
                spellcheck="true"
                prop:value=surface.text()
                aria-activedescendant=move || completer.active_id()
                on:input=on_input
                on:keydown=on_key
                on:paste=move |event| _ = paste(surface, &event)
                on:focus=move |_| active.set(surface)
                on:blur=move |_| completer.close()
                on:click=move |_| completer.close()
                on:dragstart=move |_| is_own_drag.set_value(true)
                on:dragend=move |_| is_own_drag.set_value(false)
                on:drop=move |event| {
                    if !is_own_drag.get_value() {
                        insert::dropped(surface, &event, tab.get_untracked());
                    }
                }
            ></textarea>
            <Suggestions completer />
        </div>
    }
}

fn paste(surface: Surface, event: &ClipboardEvent) -> Option<()> {
    let data = event.clipboard_data()?;
    let (plain, html) = (data.get_data("text/plain").ok()?, data.get_data("text/html").ok()?);
    let selected = surface.inspect(|text, selection| text[selection].to_owned())?;
    if is_web(&plain)
        && !plain.contains(char::is_whitespace)
        && !selected.is_empty()
        && !is_web(&selected)
    {
        event.prevent_default();
        surface.insert(&format!("[{selected}]({plain})"));
    } else if has_formatting(&html) {
        event.prevent_default();
        attempt(insert_html(surface, html, plain));
    }
    Some(())
}

/// Code editors copy HTML too, but it only colours their text.
pub fn has_formatting(html: &str) -> bool {
    const TAGS: [&str; 21] = [
        "a",
        "b",
        "i",
        "em",
        "strong",
        "p",
        "h1",
        "h2",
        "h3",
        "h4",
        "h5",
        "h6",
        "li",
        "table",
        "blockquote",
        "pre",
        "code",
        "img",
        "sub",
        "sup",
        "del",
    ];
    html.split('<')
        .any(|tag| TAGS.contains(&tag.split([' ', '>', '\n']).next().unwrap_or_default()))
}

pub async fn insert_html(surface: Surface, html: String, plain: String) -> Result<()> {
    let markdown = call(MarkdownFromHtml { html }).await.unwrap_or_default();
    surface.insert(if markdown.trim().is_empty() { &plain } else { markdown.trim() });
    Ok(())
}
