use leptos::prelude::*;

use super::{Glyph, Icon};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Look {
    #[default]
    Plain,
    /// The one main action of a screen or dialog.
    Primary,
    Quiet,
    Danger,
}

#[component]
pub fn Button(
    #[prop(into)] on_click: UnsyncCallback<()>,
    #[prop(optional)] look: Look,
    #[prop(optional)] icon: Option<Glyph>,
    #[prop(optional, into)] disabled: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let class = match look {
        Look::Plain => "button",
        Look::Primary => "button primary",
        Look::Quiet => "button quiet",
        Look::Danger => "button danger",
    };
    view! {
        <button type="button" class=class disabled=disabled on:click=move |_| on_click.run(())>
            {icon.map(|glyph| view! { <Icon glyph /> })}
            {children()}
        </button>
    }
}

#[component]
pub fn IconButton(
    icon: Glyph,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_click: UnsyncCallback<()>,
    /// Makes it a toggle.
    #[prop(optional, into)]
    pressed: Option<Signal<bool>>,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> impl IntoView {
    view! {
        <button
            type="button"
            class="button quiet square"
            title=label
            aria-label=label
            aria-pressed=move || pressed.map(|pressed| pressed.get().to_string())
            disabled=disabled
            on:click=move |_| on_click.run(())
        >
            <Icon glyph=icon />
        </button>
    }
}

/// One choice among a few, all in view.
#[component]
pub fn Segmented<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static str,
    #[prop(into)] options: Vec<(T, &'static str)>,
    #[prop(into)] value: Signal<T>,
    on_change: impl Fn(T) + Copy + 'static,
) -> impl IntoView {
    let option = move |(option, name): (T, &'static str)| {
        let pressed = move || (value.get() == option).to_string();
        view! {
            <button type="button" aria-pressed=pressed on:click=move |_| on_change(option)>
                {name}
            </button>
        }
    };
    view! {
        <div class="segmented" role="group" aria-label=label>
            {options.into_iter().map(option).collect_view()}
        </div>
    }
}
