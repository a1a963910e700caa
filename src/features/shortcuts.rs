use sidenote_browser::chrome::commands::{self, Shortcut};

use crate::prelude::*;

#[component]
pub fn ShortcutList(#[prop(optional)] only_assigned: bool) -> impl IntoView {
    let all = use_shortcuts().all;
    let rows = move || {
        let mut all = all.get().unwrap_or_default();
        all.retain(|one| !(one.description.is_empty() || only_assigned && one.shortcut.is_empty()));
        all.sort_by_cached_key(|one| one.shortcut.is_empty());
        let row = |Shortcut { description, shortcut, .. }| {
            let key = if shortcut.is_empty() {
                view! { <span class="muted">"Not assigned"</span> }.into_any()
            } else {
                view! { <kbd>{shortcut}</kbd> }.into_any()
            };
            view! {
                <li class="row">
                    <span class="grow">{description}</span>
                    {key}
                </li>
            }
        };
        all.into_iter().map(row).collect_view()
    };
    view! {
        <ul class="stack tight" aria-label="Shortcuts">
            {rows}
        </ul>
        {(!only_assigned)
            .then(|| {
                view! {
                    <div>
                        <Button icon=Glyph::External on_click=|| attempt(commands::open_settings())>
                            "Change shortcuts"
                        </Button>
                    </div>
                }
            })}
    }
}

/// The key that is assigned to a command, if any is.
#[component]
pub fn Key(command: &'static str) -> impl IntoView {
    let shortcuts = use_shortcuts();
    move || shortcuts.key(command).map(|key| view! { <kbd>{key}</kbd> })
}
