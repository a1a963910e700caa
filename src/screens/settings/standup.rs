use sidenote_messages::standup::StandupSettings;
use sidenote_model::standup::Meeting;

use crate::features::meetings::meeting_picker;
use crate::prelude::*;

#[component]
pub fn StandupOptions() -> impl IntoView {
    let (settings, meeting) = (use_settings::<StandupSettings>(), RwSignal::new(Meeting::Standup));
    let day = move |(place, name): (usize, &'static str)| {
        let set = move |is_on| {
            change_settings(move |settings: &mut StandupSettings| {
                settings.working_days[place] = is_on
            })
        };
        view! {
            <Toggle
                checked=Signal::derive(move || settings.read().working_days[place])
                on_change=set
            >
                {name}
            </Toggle>
        }
    };
    let label = move |place: usize| {
        let rename = move |event| {
            let (meeting, label) = (meeting.get(), event_target_value(&event));
            change_settings(move |settings: &mut StandupSettings| {
                settings.labels.entry(meeting).or_default()[place] = label
            });
        };
        view! {
            <input
                class="grow"
                aria-label=format!("Label {}", place + 1)
                prop:value=move || settings.read().labels(meeting.get())[place].clone()
                on:change=rename
            />
        }
    };
    let remind = |event| {
        let time = Some(event_target_value(&event)).filter(|time| !time.is_empty());
        change_settings(|settings: &mut StandupSettings| settings.reminder = time);
    };
    view! {
        <fieldset>
            <legend class="label">"Working days"</legend>
            <div class="row wrap">
                {text::WEEKDAYS.into_iter().enumerate().map(day).collect_view()}
            </div>
        </fieldset>
        <div class="stack tight">
            <div class="row">
                <span class="label">"Labels for"</span>
                {meeting_picker(meeting)}
            </div>
            <div class="row tight">{[0, 1, 2].map(label)}</div>
        </div>
        <Toggle
            checked=Signal::derive(move || settings.read().times_on_bullets)
            on_change=|is_on| change_settings(move |settings: &mut StandupSettings| {
                settings.times_on_bullets = is_on;
            })
        >
            "Start each bullet with the time"
        </Toggle>
        <label class="row wrap">
            <span class="grow">"Remind me on working days at"</span>
            <input
                type="time"
                prop:value=move || settings.get().reminder.unwrap_or_default()
                on:change=remind
            />
        </label>
    }
}
