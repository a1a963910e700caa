//! Widgets that tell the user how things stand.

use leptos::prelude::*;

use super::{Glyph, Icon};
use crate::state::SaveState;

/// What a screen shows when it has nothing: what to do about it.
#[component]
pub fn Empty(icon: Glyph, #[prop(into)] title: String, children: Children) -> impl IntoView {
    view! {
        <div class="empty">
            <Icon glyph=icon />
            <h2>{title}</h2>
            {children()}
        </div>
    }
}

#[component]
pub fn Banner(#[prop(optional)] danger: bool, children: Children) -> impl IntoView {
    view! {
        <div class="banner" class:danger=danger role=if danger { "alert" } else { "status" }>
            <Icon glyph=Glyph::Warning />
            <div class="grow">{children()}</div>
        </div>
    }
}

#[component]
pub fn ProgressBar(
    #[prop(into)] label: String,
    #[prop(into)] percent: Signal<u8>,
) -> impl IntoView {
    view! {
        <span class="progress">
            <progress max="100" value=move || percent.get() aria-label=label></progress>
            {move || format!("{}%", percent.get())}
        </span>
    }
}

#[component]
pub fn SaveStatus(state: RwSignal<SaveState>) -> impl IntoView {
    let text = move || match state.get() {
        SaveState::Blank => String::new(),
        SaveState::Saving => "Saving…".into(),
        SaveState::Saved => "Saved".into(),
        SaveState::Failed(error) => format!("Not saved yet. {error}"),
    };
    let failed = move || matches!(*state.read(), SaveState::Failed(_));
    // Only a failure is read out: the rest would interrupt every word.
    view! {
        <span class="save-status" class:error=failed role=move || failed().then_some("alert")>
            {text}
        </span>
    }
}
