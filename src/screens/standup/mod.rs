//! The standup: today's form, and its history.

mod activity;
mod form;
mod history;
mod post;
mod share;

use sidenote_browser::clock::{day_of, instant_of};
use sidenote_messages::standup::StandupSettings;
use sidenote_model::standup::{Meeting, Standup};
use sidenote_model::{Date, Millis};
use sidenote_standup::days;

use crate::prelude::*;

const PATH: &str = "/standup.html";

#[component]
pub fn StandupScreen() -> impl IntoView {
    let (part, asked_date, clock) = (query("part"), query("date"), use_clock());
    let meeting = remembered("meeting", Meeting::Standup);
    let day = Memo::new(move |_| {
        (
            asked_date.get().and_then(|date| Date::from_iso(&date)).unwrap_or(day_of(clock.get())),
            meeting.get(),
        )
    });
    let opening = load(move || {
        part.track();
        open(day.get())
    });
    move || match part.get() {
        Some(_) => Some(view! { <history::History meeting /> }.into_any()),
        None => {
            let (record, since) = opening.get()?;
            let draft = untrack(|| {
                if record.rev == 0 {
                    Draft::blank(record.id, record.data)
                } else {
                    Draft::open(record)
                }
            });
            Some(view! { <form::Form draft meeting since /> }.into_any())
        }
    }
}

/// The day's record, whose revision is 0 if it is not stored yet, and when the last standup was.
async fn open((date, meeting): (Date, Meeting)) -> Result<(Record<Standup>, Millis)> {
    let (id, working_days) =
        (Standup::id(date, meeting), store::settings::<StandupSettings>().await?.working_days);
    let mut earlier = store::latest::<Standup>(200).await?;
    earlier.retain(|entry| entry.data.meeting == meeting && entry.id < id);
    let since = match earlier
        .first()
        .and_then(|last| Some((last.created, Date::from_iso(&last.data.date)?)))
    {
        Some((written, day)) if day_of(written) == day => written,
        Some((_, day)) => instant_of(day, 0),
        None => instant_of(days::previous_working_day(date, working_days), 0),
    };
    let data = days::start(
        date,
        meeting,
        &earlier.iter().map(|entry| &entry.data).collect::<Vec<_>>(),
        working_days,
    );
    Ok((store::get(&id).await?.unwrap_or(Record { id, data, ..Record::default() }), since))
}
