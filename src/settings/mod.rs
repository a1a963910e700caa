//! Settings: a section for each feature, which that feature provides.

mod backup;
mod general;
mod shortcuts;

pub use general::DefaultStyle;
pub use shortcuts::ShortcutList;

use crate::prelude::*;

#[component]
pub fn SettingsScreen() -> impl IntoView {
    view! {
        <div class="screen settings">
            <h1>"Settings"</h1>
            <Section title="General"><general::GeneralSettings /></Section>
            <Section title="Shortcuts"><ShortcutList /></Section>
            <Section title="Capture"><crate::capture::CaptureSettings /></Section>
            <Section title="Backup"><backup::Backups /></Section>
        </div>
    }
}

#[component]
pub fn Section(title: &'static str, children: Children) -> impl IntoView {
    view! {
        <section class="stack" id=title.to_lowercase().replace(' ', "-") aria-label=title>
            <h2 class="section-title">{title}</h2>
            {children()}
        </section>
    }
}
