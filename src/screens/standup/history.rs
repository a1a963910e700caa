//! Earlier entries: searched, or gathered over a range of days.

use sidenote_browser::clock::today;
use sidenote_library::fold::fold;
use sidenote_messages::standup::StandupSettings;
use sidenote_model::standup::{Meeting, Part, Standup};
use sidenote_standup::Report;

use super::PATH;
use super::share::{CopyMenu, download};
use crate::features::meetings::meeting_picker;
use crate::prelude::*;

const MOST_SHOWN: usize = 60;

#[component]
pub fn History(meeting: RwSignal<Meeting>) -> impl IntoView {
    let all = load(|| {
        track::<Standup>();
        store::all::<Standup>()
    });
    let (settings, typed, is_digest) =
        (use_settings::<StandupSettings>(), RwSignal::new(String::new()), RwSignal::new(false));
    let (from, to) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    let entries = Memo::new(move |_| {
        let (words, from, to) = (fold(&typed.read()), from.get(), to.get());
        let is_wanted = |entry: &Standup| {
            let text = fold(&Part::ALL.map(|part| entry.text(part)).join("\n"));
            let is_in_range = entry.date >= from && (to.is_empty() || entry.date <= to);
            entry.meeting == meeting.get()
                && is_in_range
                && !text.trim().is_empty()
                && words.split_whitespace().all(|word| text.contains(word))
        };
        all.get()
            .into_iter()
            .flatten()
            .map(|record| record.data)
            .filter(is_wanted)
            .collect::<Vec<_>>()
    });
    let span = move || {
        entries.with(|entries| {
            entries
                .first()
                .zip(entries.last())
                .map(|(first, last)| format!("{} to {}", first.date, last.date))
                .unwrap_or_default()
        })
    };
    let reports = move || {
        let (entries, labels) = (entries.read(), settings.read().labels(meeting.get()));
        if !is_digest.get() {
            return entries.iter().map(|entry| Report::of(entry, &labels)).collect();
        }
        // Over a week, "Yesterday" and "Today" would mislead.
        let labels = if labels == Meeting::Standup.labels() {
            ["Done", "Planned", "Blockers"].map(String::from)
        } else {
            labels
        };
        vec![Report::digest(
            format!("{} digest, {}", meeting.get().name(), span()),
            &entries.iter().collect::<Vec<_>>(),
            &labels,
        )]
    };
    let week = move |weeks_ago: i64| {
        let monday = today().plus_days(-(today().weekday() as i64) - 7 * weeks_ago);
        from.set(monday.to_string());
        to.set(monday.plus_days(6).to_string());
        is_digest.set(true);
    };
    let cards = move || {
        let card = |(report, entry): (Report, Standup)| {
            let edit = (!is_digest.get())
                .then(|| view! { <a href=address(PATH, &[("date", &entry.date)])>"Edit"</a> });
            view! {
                <li class="card">
                    <div class="markdown report" inner_html=report.html()></div>
                    {edit}
                </li>
            }
        };
        reports().into_iter().zip(entries.get()).rev().take(MOST_SHOWN).map(card).collect_view()
    };
    let stem =
        move || format!("{} {}", meeting.get().name(), span()).to_lowercase().replace(' ', "-");
    view! {
        <div class="screen standup-history">
            <div class="row tight">
                <IconButton icon=Glyph::Back label="Back to today" on_click=|| go(PATH) />
                <h1 class="grow">"History"</h1>
                {meeting_picker(meeting)}
            </div>
            <div class="row">
                <SearchBox label="Search entries" text=typed />
            </div>
            <div class="row range">
                <Field label="From">
                    <input type="date" bind:value=from />
                </Field>
                <Field label="To">
                    <input type="date" bind:value=to />
                </Field>
            </div>
            <div class="row tight wrap">
                <Button on_click=move || week(0)>"This week"</Button>
                <Button on_click=move || week(1)>"Last week"</Button>
                <span class="grow"></span>
                <Show when=move || !entries.read().is_empty()>
                    <CopyMenu reports />
                    <IconButton
                        icon=Glyph::Download
                        label="Export as Markdown"
                        on_click=move || download(&stem(), &reports())
                    />
                </Show>
            </div>
            <Toggle checked=is_digest on_change=move |is_on| is_digest.set(is_on)>
                "Gather into one digest"
            </Toggle>
            <ul class="stack" aria-label="Entries">
                {cards}
            </ul>
            <Show when=move || all.read().is_some() && entries.read().is_empty()>
                <Empty icon=Glyph::Clock title="No entries here">
                    "Each day’s entry is kept as you type it. Try other words or dates."
                </Empty>
            </Show>
        </div>
    }
}
