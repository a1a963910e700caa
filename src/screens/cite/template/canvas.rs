//! The palette of fields, and the line of chips that they are dropped into.

use sidenote_model::template::Field as ChipField;
use web_sys::KeyboardEvent;

use super::drag::{Drag, Held};
use super::editor::Editor;
use crate::prelude::*;

#[component]
pub fn Palette(editor: Editor, drag: Drag) -> impl IntoView {
    let chip = move |field: &ChipField| {
        let field = *field;
        view! {
            <button
                type="button"
                class="chip"
                aria-label=format!("Add {}", field.label())
                on:pointerdown=move |event| drag.press(&event, Held { field, from: None })
                on:click=move |event| {
                    if drag.is_click(&event) {
                        editor.insert(field, usize::MAX)
                    }
                }
            >
                {field.label()}
            </button>
        }
    };
    view! {
        <div class="stack tight" role="group" aria-label="Fields">
            <p class="label">"Drag a field into the template, or click to add it"</p>
            <div class="row wrap tight">{ChipField::ALL.iter().map(chip).collect_view()}</div>
        </div>
    }
}

#[component]
pub fn Canvas(editor: Editor, drag: Drag) -> impl IntoView {
    let count = Memo::new(move |_| editor.count());
    view! {
        <div class="stack tight">
            <div
                class="chip-canvas"
                class:receiving=move || drag.held.read().is_some()
                class:over=move || drag.target.read().is_some()
            >
                <ol aria-label="Template fields">
                    <For
                        each=move || 0..count.get()
                        key=|index| *index
                        children=move |index| view! { <Placed editor drag index count /> }
                    />
                </ol>
                <Show when=move || count.get() == 0>
                    <p class="muted">"Drop a field here"</p>
                </Show>
            </div>
            <p id="chip-keys" class="muted small">
                "Click a field for its options. "
                <kbd>"Shift"</kbd>
                " + "
                <kbd>"←"</kbd>
                " "
                <kbd>"→"</kbd>
                " moves it."
            </p>
        </div>
    }
}

/// A chip, and the punctuation after it.
#[component]
fn Placed(editor: Editor, drag: Drag, index: usize, count: Memo<usize>) -> impl IntoView {
    let chip = editor.chip(index);
    let name = move || chip.read().field.label();
    let is_last = move || index + 1 == count.get();
    let is_selected = move || editor.selected.get() == Some(index);
    let remove = move || {
        editor.remove(index);
        focus_chip(index.min(editor.count().saturating_sub(1)));
    };
    let on_key = move |event: KeyboardEvent| {
        let last = editor.count().saturating_sub(1);
        let to = match event.key().as_str() {
            "ArrowLeft" | "ArrowUp" => index.saturating_sub(1),
            "ArrowRight" | "ArrowDown" => (index + 1).min(last),
            "Home" => 0,
            "End" => last,
            "Delete" | "Backspace" => return remove(),
            _ => return,
        };
        event.prevent_default();
        if event.shift_key() {
            editor.shift(index, to);
        }
        focus_chip(to);
    };
    let punctuation = move || {
        if is_last() {
            editor.draft.with(|template| template.ending.clone())
        } else {
            chip.get().separator
        }
    };
    let punctuate = move |event| match (is_last(), event_target_value(&event)) {
        (true, text) => editor.type_in("ending", |template| template.ending = text),
        (false, text) => editor.type_in_chip(index, "separator", |chip| chip.separator = text),
    };
    let caption = move || {
        Some(chip.get().text)
            .filter(|text| !text.trim().is_empty())
            .unwrap_or_else(|| name().into())
    };
    view! {
        <li
            data-place=index
            class:drop-before=move || drag.marker() == Some(index)
            class:drop-after=move || is_last() && drag.marker() == Some(index + 1)
        >
            <span
                class="chip placed"
                class:selected=is_selected
                class:lifted=move || drag.held.get().is_some_and(|held| held.from == Some(index))
            >
                <button
                    type="button"
                    id=format!("chip-{index}")
                    class:italic=move || chip.read().italic
                    class:bold=move || chip.read().bold
                    aria-describedby="chip-keys"
                    aria-expanded=move || is_selected().to_string()
                    on:keydown=on_key
                    on:pointerdown=move |event| {
                        drag.press(
                            &event,
                            Held {
                                field: chip.read_untracked().field,
                                from: Some(index),
                            },
                        )
                    }
                    on:click=move |event| {
                        if drag.is_click(&event) {
                            editor.selected.set((!is_selected()).then_some(index))
                        }
                    }
                >
                    <Icon glyph=Glyph::Grip />
                    <span class="truncate">{caption}</span>
                </button>
                <button
                    type="button"
                    class="remove"
                    aria-label=move || format!("Remove {}", name())
                    on:click=move |_| remove()
                >
                    <Icon glyph=Glyph::Close />
                </button>
            </span>
            <input
                class="separator"
                spellcheck="false"
                autocomplete="off"
                prop:value=punctuation
                on:input=punctuate
                aria-label=move || {
                    if is_last() {
                        "Final punctuation".into()
                    } else {
                        format!("Separator after {}", name())
                    }
                }
            />
        </li>
    }
}

/// Chips are drawn by place, so the one at a place is there both before and after a change.
/// When the last has gone, the palette takes the focus.
fn focus_chip(index: usize) {
    let Some(body) = document().body() else { return };
    dom::within(&body, &format!("#chip-{index}"))
        .or_else(|| dom::within(&body, ".builder button.chip"))
        .map(|chip| chip.focus());
}
