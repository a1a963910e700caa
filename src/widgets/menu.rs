use leptos::html;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent};

use super::{Glyph, Icon, dom};

/// A button that opens a list of [`MenuItem`]s.
#[component]
pub fn Menu(
    label: &'static str,
    #[prop(default = Glyph::More)] icon: Glyph,
    /// Shows the label beside the icon.
    #[prop(optional)]
    labelled: bool,
    children: ChildrenFn,
) -> impl IntoView {
    let id = format!("menu-{}", sidenote_browser::new_id());
    let menu = NodeRef::<html::Div>::new();
    // A list of many rows has a menu on each, so the items are made on first use.
    let (is_used, set_used) = signal(false);
    let items = move || {
        menu.get()
            .map(|menu| dom::all_within(&menu, "[role^=menuitem]:not(:disabled)"))
            .unwrap_or_default()
    };
    let step = move |event: KeyboardEvent| {
        let items = items();
        let current = items.iter().position(|item| Some(item) == dom::focused().as_ref());
        dom::arrow_step(&event, current, items.len()).map(|next| items[next].focus());
    };
    let close = move |event: MouseEvent| {
        if dom::closest(&event, "[role^=menuitem]").is_some() {
            menu.try_get().flatten().map(|menu| menu.hide_popover());
        }
    };
    let focus_first = move |_| {
        if menu.try_get().flatten().is_some_and(|menu| menu.matches(":popover-open") == Ok(true)) {
            items().first().map(|item| item.focus());
        }
    };
    view! {
        <button
            type="button"
            class=if labelled { "button" } else { "button quiet square" }
            title=(!labelled).then_some(label)
            aria-label=label
            aria-haspopup="menu"
            popovertarget=id.clone()
            on:click=move |_| set_used.maybe_update(|used| !std::mem::replace(used, true))
        >
            <Icon glyph=icon />
            {labelled.then_some(label)}
        </button>
        <div
            node_ref=menu
            id=id
            class="menu"
            role="menu"
            aria-label=label
            popover="auto"
            on:keydown=step
            on:click=close
            on:toggle=focus_first
        >
            {move || is_used.get().then(|| untrack(|| children()))}
        </div>
    }
}

#[component]
pub fn MenuItem(
    #[prop(into)] on_click: UnsyncCallback<()>,
    #[prop(optional)] icon: Option<Glyph>,
    #[prop(optional)] danger: bool,
    #[prop(optional, into)] disabled: Signal<bool>,
    children: Children,
) -> impl IntoView {
    view! {
        <button
            type="button"
            role="menuitem"
            class:error=danger
            disabled=disabled
            on:click=move |_| on_click.run(())
        >
            {icon.map(|glyph| view! { <Icon glyph /> })}
            {children()}
        </button>
    }
}
