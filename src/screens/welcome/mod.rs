//! What a new user sees once: the default style, the shortcuts, and where things are stored.

use std::time::Duration;

use sidenote_browser::chrome::commands;

use crate::features::citation::DefaultStyle;
use crate::features::shortcuts::ShortcutList;
use crate::prelude::*;

#[component]
pub fn WelcomeScreen() -> impl IntoView {
    view! {
        <div class="screen settings welcome">
            <header class="stack tight">
                <img src="/icons/128.png" alt="" width="48" height="48" />
                <h1>"Welcome to Sidenote"</h1>
                <p class="muted">
                    "Click its toolbar icon beside any page to save the source, take a note and copy a citation. If the icon is hidden, pin it from Chrome’s puzzle-piece menu."
                </p>
            </header>
            <Section title="Citations">
                <DefaultStyle />
            </Section>
            <Section title="Shortcuts">
                <ShortcutList only_assigned=true />
                <QuickNoteKey />
            </Section>
            <Section title="What is stored where">
                <p>
                    "Your sources, notes and highlights stay in this browser profile, on this computer. There is no account, and nothing is sent anywhere until you ask for it. Settings follow your Chrome profile."
                </p>
                <p>
                    "Uninstalling Sidenote erases the library, so "
                    <a href="/settings.html?section=sync">"turn on backups or sync in Settings"</a>
                    "."
                </p>
            </Section>
            <div>
                <Button look=Look::Primary on_click=|| go("/library.html")>
                    "Open the library"
                </Button>
            </div>
        </div>
    }
}

/// Chrome holds Ctrl+Shift+N back for incognito windows until the user gives it away.
#[component]
fn QuickNoteKey() -> impl IntoView {
    let shortcuts = use_shortcuts();
    if let Ok(timer) =
        set_interval_with_handle(move || shortcuts.read_again(), Duration::from_millis(500))
    {
        on_cleanup(move || timer.clear());
    }
    let key =
        Memo::new(move |_| shortcuts.all.read().is_some().then(|| shortcuts.key("quick-note")));
    move || {
        key.get().map(|key| match key {
            Some(key) => view! {
                <p class="saved-mark" role="status">
                    <Icon glyph=Glyph::Check />
                    "Quick note is ready: press "
                    <kbd>{key}</kbd>
                    " on any page."
                </p>
            }.into_any(),
            None => view! {
                <Banner>
                    <div class="stack tight">
                        <p>
                            "Quick note has no key yet. Chrome keeps Ctrl+Shift+N for itself until you assign it: click the pencil beside “Quick note” and press those keys."
                        </p>
                        <div>
                            <Button
                                icon=Glyph::External
                                on_click=|| attempt(commands::open_settings())
                            >
                                "Open Chrome’s shortcuts"
                            </Button>
                        </div>
                    </div>
                </Banner>
            }.into_any(),
        })
    }
}
