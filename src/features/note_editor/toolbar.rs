use sidenote_editing::{Format, format};
use web_sys::KeyboardEvent;

use super::surface::Surface;
use crate::prelude::*;

/// Each with its key, which is pressed with Ctrl.
const FORMATS: [(Format, Glyph, &str, &str); 9] = [
    (Format::Bold, Glyph::Bold, "Bold", "B"),
    (Format::Italic, Glyph::Italic, "Italic", "I"),
    (Format::Heading, Glyph::Heading, "Heading", "Shift+H"),
    (Format::Bullets, Glyph::Bullets, "Bulleted list", "Shift+8"),
    (Format::Numbers, Glyph::Numbers, "Numbered list", "Shift+7"),
    (Format::Task, Glyph::Task, "Task", "Shift+9"),
    (Format::Link, Glyph::Link, "Link", "Shift+K"),
    (Format::Quote, Glyph::Quote, "Quote", "Shift+."),
    (Format::Code, Glyph::Code, "Code", "E"),
];

pub fn format_of(event: &KeyboardEvent) -> Option<Format> {
    // With Shift, a digit's key gives another character.
    let code = event.code();
    let key = code.strip_prefix("Digit").map_or_else(
        || if code == "Period" { ".".into() } else { event.key().to_uppercase() },
        String::from,
    );
    let pressed = format!("{}{key}", if event.shift_key() { "Shift+" } else { "" });
    let is_command = (event.ctrl_key() || event.meta_key()) && !event.alt_key();
    FORMATS.iter().find(|(.., key)| is_command && *key == pressed).map(|(format, ..)| *format)
}

#[component]
pub fn Toolbar(
    active: RwSignal<Surface>,
    is_previewing: RwSignal<bool>,
    is_inserting: RwSignal<bool>,
    is_cornell: Signal<bool>,
) -> impl IntoView {
    let is_wide = use_wide();
    let is_hidden =
        Signal::derive(move || is_previewing.get() && (is_cornell.get() || !is_wide.get()));
    let button = move |(chosen, icon, name, key): (Format, Glyph, &str, &str)| {
        let apply = move || {
            _ = active.get_untracked().edit(|text, selection| Some(format(text, selection, chosen)))
        };
        view! { <IconButton icon label=format!("{name} (Ctrl+{key})") disabled=is_hidden on_click=apply /> }
    };
    let toggle = |signal: RwSignal<bool>| move || signal.update(|on| *on = !*on);
    view! {
        <div class="editor-tools" role="group" aria-label="Formatting">
            {FORMATS.map(button)}
            <IconButton
                icon=Glyph::At
                label="Insert a source or a quotation"
                pressed=is_inserting
                disabled=is_hidden
                on_click=toggle(is_inserting)
            />
            <span class="grow"></span>
            <IconButton
                icon=Glyph::Eye
                label=Signal::derive(move || {
                    if is_cornell.get() { "Review" } else { "Preview" }.to_owned()
                })
                pressed=is_previewing
                on_click=toggle(is_previewing)
            />
        </div>
    }
}
