//! Settings: a section for each feature.

mod assist;
mod backup;
mod capture;
mod general;
mod on_pages;
mod pdfs;
mod restore;
mod standup;
mod sync;

use crate::features::connections::Connections;
use crate::features::shortcuts::ShortcutList;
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
            <Section title="General">
                <general::GeneralSettings />
            </Section>
            <Section title="Shortcuts">
                <ShortcutList />
            </Section>
            <Section title="Capture">
                <capture::CaptureSettings />
            </Section>
            <Section title="PDFs">
                <pdfs::PdfSettings />
            </Section>
            <Section title="Standup">
                <standup::StandupOptions />
            </Section>
            <Section title="Connections">
                <Connections />
            </Section>
            <Section title="AI help">
                <assist::AssistSettings />
            </Section>
            <Section title="Sync">
                <sync::SyncSettings />
            </Section>
            <Section title="On pages">
                <on_pages::OnPageSettings />
            </Section>
            <Section title="Zoom">
                <on_pages::ZoomRules />
            </Section>
            <Section title="Backup">
                <backup::Backups />
            </Section>
        </div>
    }
}
