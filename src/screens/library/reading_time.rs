//! Reading sessions: a source's own, and the week's.

use sidenote_browser::clock::{day_of, today};
use sidenote_library::lookup;
use sidenote_model::reading::ReadingSession;

use crate::prelude::*;

/// More than anyone has in a week, at ten seconds or more each.
const MOST_IN_A_WEEK: u32 = 3000;

#[component]
pub fn Sessions(source: Id) -> impl IntoView {
    let key = lookup::of_source(ReadingSession::KIND, &source);
    let sessions = load(move || {
        track::<ReadingSession>();
        let key = key.clone();
        async move { store::find::<ReadingSession>(&key).await }
    });

    let row = |session: &Record<ReadingSession>| {
        view! {
            <li class="row figures-row">
                <span>{text::date_and_time(session.data.started)}</span>
                <span>{text::duration(session.data.millis)}</span>
            </li>
        }
    };
    let summary = move || {
        let sessions = sessions.get().unwrap_or_default();
        let total = text::duration(sessions.iter().map(|session| session.data.millis).sum());
        match sessions.len() {
            0 => "No reading yet. Time counts while its page is in view.".into(),
            count => format!("{total} in {}", text::count(count, "session")),
        }
    };
    view! {
        <strong>{summary}</strong>
        <ul class="muted" aria-label="Reading sessions">
            {move || sessions.get().unwrap_or_default().iter().rev().map(row).collect_view()}
        </ul>
        <Week />
    }
}

/// The last seven days, over all sources.
#[component]
pub fn Week() -> impl IntoView {
    let sessions = load(|| {
        track::<ReadingSession>();
        store::latest::<ReadingSession>(MOST_IN_A_WEEK)
    });
    let days = Signal::derive(move || {
        let mut days: Vec<_> = (-6..=0).map(|offset| (today().plus_days(offset), 0)).collect();
        for session in sessions.read().iter().flatten() {
            let date = day_of(session.data.started);
            days.iter_mut()
                .filter(|day| day.0 == date)
                .for_each(|day| day.1 += session.data.millis);
        }
        days
    });
    let total = move || days.read().iter().map(|day| day.1).sum::<i64>();
    view! {
        <section class="stack week" aria-label="This week" hidden=move || total() == 0>
            <h2 class="section-title">
                "All reading this week"<span class="count">{move || text::duration(total())}</span>
            </h2>
            <DayChart label="Reading time a day" days describe=text::duration />
        </section>
    }
    .into_any()
}
