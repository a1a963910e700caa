//! Form controls. Plain `input` and `textarea` elements are styled as they are.

use leptos::prelude::*;

use super::{Glyph, Icon};

/// A control with its label above it.
#[component]
pub fn Field(
    #[prop(into)] label: String,
    #[prop(optional, into)] error: Signal<Option<String>>,
    children: Children,
) -> impl IntoView {
    view! {
        <div class="field">
            <label>
                <span class="label">{label}</span>
                {children()}
            </label>
            {move || {
                error
                    .get()
                    .map(|error| {
                        view! {
                            <span class="error" role="alert">
                                {error}
                            </span>
                        }
                    })
            }}
        </div>
    }
}

#[component]
pub fn Select(
    #[prop(into)] label: String,
    /// As (value, name).
    #[prop(into)]
    options: Signal<Vec<(String, String)>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: UnsyncCallback<(String,)>,
    #[prop(optional)] quiet: bool,
) -> impl IntoView {
    let option = move |(option, name): (String, String)| {
        view! {
            <option value=option.clone() prop:selected=move || *value.read() == option>
                {name}
            </option>
        }
    };
    view! {
        <select
            aria-label=label
            class:quiet=quiet
            on:change=move |event| on_change.run((event_target_value(&event),))
        >
            {move || options.get().into_iter().map(option).collect_view()}
        </select>
    }
}

#[component]
pub fn Toggle(
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_change: UnsyncCallback<(bool,)>,
    children: Children,
) -> impl IntoView {
    view! {
        <label class="toggle">
            <input
                type="checkbox"
                prop:checked=checked
                on:change=move |event| on_change.run((event_target_checked(&event),))
            />
            <span>{children()}</span>
        </label>
    }
}

#[component]
pub fn SearchBox(label: &'static str, text: RwSignal<String>) -> impl IntoView {
    view! {
        <div class="search-box grow">
            <Icon glyph=Glyph::Search />
            <input type="search" aria-label=label placeholder=label bind:value=text />
        </div>
    }
}

/// Text that is tidied as it is stored. While it has the focus, it shows what was typed.
#[component]
pub fn TextInput(
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: UnsyncCallback<(String,)>,
    #[prop(optional)] multiline: bool,
    #[prop(optional)] placeholder: &'static str,
    /// For a control outside a [`Field`].
    #[prop(optional, into)]
    label: Option<String>,
) -> impl IntoView {
    let (shown, has_focus) = (RwSignal::new(value.get_untracked()), RwSignal::new(false));
    Effect::new(move |_| {
        let (value, is_typing) = (value.get(), has_focus.get());
        if !is_typing {
            shown.set(value);
        }
    });
    let control = match multiline {
        true => view! { <textarea rows="1" aria-label=label placeholder=placeholder bind:value=shown></textarea> }.into_any(),
        false => view! { <input aria-label=label placeholder=placeholder bind:value=shown /> }.into_any(),
    };
    view! {
        <span
            class="text-input"
            on:focusin=move |_| has_focus.set(true)
            on:focusout=move |_| has_focus.set(false)
            on:input=move |event| on_input.run((event_target_value(&event),))
        >
            {control}
        </span>
    }
}

/// A whole number above zero, or nothing.
#[component]
pub fn NumberInput(
    #[prop(into)] value: Signal<Option<u32>>,
    #[prop(into)] on_change: UnsyncCallback<(Option<u32>,)>,
) -> impl IntoView {
    view! {
        <input
            type="number"
            min="1"
            placeholder="None"
            prop:value=move || {
                value
                    .get()
                    .filter(|number| *number > 0)
                    .map(|number| number.to_string())
                    .unwrap_or_default()
            }
            on:change=move |event| {
                on_change
                    .run((event_target_value(&event).parse().ok().filter(|number| *number > 0),))
            }
        />
    }
}
