//! Every screen's address. The build makes a file for each `path!`, so any route survives a reload.

use leptos_router::components::{FlatRoutes, Route};
use leptos_router::path;

use crate::prelude::*;
use crate::screens::{
    cite, find, library, notes, outbox, page, settings, standup, tabs, welcome, writing,
};

pub struct Screen {
    pub path: &'static str,
    pub label: &'static str,
    pub icon: Glyph,
    /// In the bar at any width. The others are in its menu when the panel is narrow.
    pub is_main: bool,
}

pub const SCREENS: &[Screen] = &[
    Screen { path: "/page.html", label: "Page", icon: Glyph::Page, is_main: true },
    Screen { path: "/library.html", label: "Library", icon: Glyph::Library, is_main: true },
    Screen { path: "/notes.html", label: "Notes", icon: Glyph::Note, is_main: true },
    Screen { path: "/cite.html", label: "Cite", icon: Glyph::Quote, is_main: true },
    Screen { path: "/standup.html", label: "Standup", icon: Glyph::Task, is_main: true },
    Screen { path: "/find.html", label: "Find", icon: Glyph::Institution, is_main: false },
    Screen { path: "/outbox.html", label: "Outbox", icon: Glyph::Upload, is_main: false },
    Screen { path: "/writing.html", label: "Writing", icon: Glyph::Edit, is_main: false },
    Screen { path: "/tabs.html", label: "Tabs", icon: Glyph::Tabs, is_main: false },
    Screen { path: "/settings.html", label: "Settings", icon: Glyph::Settings, is_main: false },
];

#[component]
pub fn Screens() -> impl IntoView {
    view! {
        <FlatRoutes fallback=page::PageScreen>
            <Route path=path!("/panel.html") view=page::PageScreen />
            <Route path=path!("/page.html") view=page::PageScreen />
            <Route path=path!("/library.html") view=library::LibraryScreen />
            <Route path=path!("/notes.html") view=notes::NotesScreen />
            <Route path=path!("/cite.html") view=cite::CiteScreen />
            <Route path=path!("/standup.html") view=standup::StandupScreen />
            <Route path=path!("/find.html") view=find::FindScreen />
            <Route path=path!("/outbox.html") view=outbox::OutboxScreen />
            <Route path=path!("/writing.html") view=writing::WritingScreen />
            <Route path=path!("/tabs.html") view=tabs::TabsScreen />
            <Route path=path!("/settings.html") view=settings::SettingsScreen />
            <Route path=path!("/welcome.html") view=welcome::WelcomeScreen />
        </FlatRoutes>
    }
}
