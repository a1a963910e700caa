//! Settings: a section for each feature, which that feature provides.

mod backup;
mod general;
mod reminder;
mod restore;
mod shortcuts;
mod sync;

pub use general::DefaultStyle;
pub use reminder::Reminder;
pub use shortcuts::ShortcutList;

use crate::prelude::*;

#[component]
pub fn SettingsScreen() -> impl IntoView {
    // Once the sections above it have loaded, and have their height.
    let section = query("section").get_untracked().unwrap_or_default();
    set_timeout(
        move || {
            _ = document().get_element_by_id(&section).map(|section| section.scroll_into_view())
        },
        std::time::Duration::from_millis(150),
    );
    view! {
        <div class="screen settings">
            <h1>"Settings"</h1>
            <Section title="General"><general::GeneralSettings /></Section>
            <Section title="Shortcuts"><ShortcutList /></Section>
            <Section title="Capture"><crate::capture::CaptureSettings /></Section>
            <Section title="Standup"><crate::standup::StandupOptions /></Section>
            <Section title="Connections"><crate::connections::Connections /></Section>
            <Section title="AI help"><crate::assist::AssistSettings /></Section>
            <Section title="Sync"><sync::SyncSettings /></Section>
            <Section title="On pages"><crate::reading::OnPageSettings /></Section>
            <Section title="Zoom"><crate::reading::ZoomRules /></Section>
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
