//! Writing: the day's goal, timed sessions, and projects made of chapters.

mod chapters;
mod days;
mod documents;
mod projects;
mod session;
mod sites;

use sidenote_model::writing::WordsDay;

use self::documents::FollowedDocuments;
use crate::prelude::*;

const PATH: &str = "/writing.html";

#[component]
pub fn WritingScreen() -> impl IntoView {
    let project = query("project");
    move || match project.get() {
        Some(id) => view! { <projects::ProjectScreen id /> }.into_any(),
        None => view! { <Overview /> }.into_any(),
    }
}

#[component]
fn Overview() -> impl IntoView {
    let days = load(|| {
        track::<WordsDay>();
        async {
            Ok(store::all::<WordsDay>()
                .await?
                .into_iter()
                .map(|record| record.data)
                .collect::<Vec<_>>())
        }
    });
    let days = Signal::derive(move || days.get().unwrap_or_default());
    view! {
        <div class="screen settings">
            <h1>"Writing"</h1>
            <Section title="Today">
                <days::Today days />
            </Section>
            <Section title="Session">
                <session::Sessions ever_written=Signal::derive(move || {
                    days.read().iter().map(WordsDay::total).sum()
                }) />
            </Section>
            <Section title="Projects">
                <projects::Projects />
            </Section>
            <Section title="Web editors">
                <sites::Sites days />
            </Section>
            <Section title="Google Docs">
                <FollowedDocuments />
            </Section>
        </div>
    }
}
