use sidenote_browser::chrome::{alarms, notifications};
use sidenote_browser::clock::{instant_of, now, today};
use sidenote_browser::{Result, store};
use sidenote_messages::standup::{PlanReminder, RemindOfStandup, StandupSettings};
use sidenote_model::standup::{Meeting, Standup};
use sidenote_standup::days::is_working;

pub async fn plan(_: PlanReminder) -> Result<()> {
    let StandupSettings { reminder, working_days, .. } = store::settings().await?;
    let next = reminder.and_then(|time| {
        let (hour, minute) = time.split_once(':')?;
        let minutes = hour
            .parse::<u8>()
            .ok()
            .zip(minute.parse::<u8>().ok())
            .map(|(hour, minute)| i32::from(hour) * 60 + i32::from(minute))?;
        let days = (0..=7)
            .map(|ahead| today().plus_days(ahead))
            .filter(|day| is_working(*day, working_days));
        days.map(|day| instant_of(day, minutes)).find(|instant| *instant > now() + 1000)
    });
    alarms::set::<RemindOfStandup>(next).await
}

pub async fn remind(_: RemindOfStandup) -> Result<()> {
    plan(PlanReminder {}).await?;
    match store::get::<Standup>(&Standup::id(today(), Meeting::Standup)).await? {
        Some(_) => Ok(()),
        None => {
            notifications::show(
                "standup.html",
                "Time for your standup",
                "Click to write it, or to draft it from your activity.",
            )
            .await
        }
    }
}
