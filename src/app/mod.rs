//! What surrounds every screen.

mod nav;
mod palette;
mod routes;
mod start;

use leptos_router::components::Router;
use leptos_router::hooks::use_location;
use sidenote_messages::settings::General;

use self::routes::Screens;
pub use self::start::choose_first_screen;
use crate::features::assist::AssistHost;
use crate::features::send::SendHost;
use crate::features::tags::Tags;
use crate::prelude::*;

#[component]
pub fn App() -> impl IntoView {
    Shortcuts::provide();
    FollowedTab::provide();
    Tags::provide();
    follow_theme();
    view! {
        <Router>
            <Frame />
        </Router>
    }
}

#[component]
fn Frame() -> impl IntoView {
    remember_navigator();
    let location = use_location();
    Effect::new(move |_| {
        start::remember_screen(&location.pathname.read(), &location.search.read())
    });
    let palette_open = RwSignal::new(false);
    view! {
        <nav::Nav palette_open />
        <main>
            <Screens />
        </main>
        <palette::Palette open=palette_open />
        <SendHost />
        <AssistHost />
        <Toasts />
    }
}

/// The theme is also kept as view state, from which `boot.ts` applies it before the first paint.
fn follow_theme() {
    let general = load(|| {
        track::<General>();
        store::settings::<General>()
    });
    Effect::new(move |_| {
        let theme = general.read().as_ref()?.theme;
        journal::remember("theme", &theme);
        let name = serde_json::to_value(theme).ok()?;
        document().document_element()?.set_attribute("data-theme", name.as_str()?).ok()
    });
}
