use leptos_router::hooks::use_location;
use sidenote_browser::chrome::tabs;

use super::routes::{SCREENS, Screen};
use crate::features::shortcuts::Key;
use crate::prelude::*;

#[component]
pub fn Nav(palette_open: RwSignal<bool>) -> impl IntoView {
    let path = use_location().pathname;
    Effect::new(move |_| {
        let screen = SCREENS.iter().find(|screen| screen.path == *path.read());
        document().set_title(
            &screen.map_or("Sidenote".into(), |screen| format!("{} · Sidenote", screen.label)),
        );
    });
    let link = move |screen: &'static Screen| {
        let current = move || (*path.read() == screen.path).then_some("page");
        view! {
            <a href=screen.path class:only-wide=!screen.is_main aria-current=current>
                {screen.label}
            </a>
        }
    };
    let item = |screen: &'static Screen| {
        view! {
            <MenuItem icon=screen.icon on_click=|| go(screen.path)>
                {screen.label}
            </MenuItem>
        }
    };
    view! {
        <nav class="nav" aria-label="Screens">
            <span class="brand only-wide">
                <img src="/icons/48.png" alt="" />
                "Sidenote"
            </span>
            {SCREENS.iter().map(link).collect_view()}
            <span class="grow"></span>
            <span class="only-wide">
                <Button look=Look::Quiet icon=Glyph::Search on_click=move || palette_open.set(true)>
                    "Search"
                    <kbd>"Ctrl+K"</kbd>
                </Button>
            </span>
            <span class="only-narrow">
                <Menu label="More screens">
                    {SCREENS.iter().filter(|screen| !screen.is_main).map(item).collect_view()}
                    <hr /> <MenuItem icon=Glyph::Search on_click=move || palette_open.set(true)>
                        "Search"
                        <kbd>"Ctrl+K"</kbd>
                    </MenuItem>
                    <MenuItem icon=Glyph::Dashboard on_click=|| attempt(tabs::open_dashboard(None))>
                        "Open dashboard"
                        <Key command="open-dashboard" />
                    </MenuItem>
                </Menu>
            </span>
        </nav>
    }
}
