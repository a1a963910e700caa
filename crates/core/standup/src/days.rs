//! From one day to the next. It goes by calendar days, so daylight saving changes nothing.

use sidenote_model::Date;
use sidenote_model::standup::{Meeting, Part, Standup};

use crate::bullets;

/// With no working day at all, every day is one.
pub fn is_working(date: Date, working_days: [bool; 7]) -> bool {
    working_days[date.weekday()] || !working_days.contains(&true)
}

pub fn previous_working_day(date: Date, working_days: [bool; 7]) -> Date {
    (1..=7)
        .map(|back| date.plus_days(-back))
        .find(|day| is_working(*day, working_days))
        .unwrap_or(date)
}

/// The day's entry before anything is typed. `earlier` are this meeting's, the latest first.
pub fn start(
    date: Date,
    meeting: Meeting,
    earlier: &[&Standup],
    working_days: [bool; 7],
) -> Standup {
    let mut entry = Standup { date: date.to_string(), meeting, ..Standup::default() };
    let Some(latest) = earlier.first().filter(|_| meeting == Meeting::Standup) else {
        return entry;
    };
    if let Some(last) = earlier
        .iter()
        .find(|entry| Date::from_iso(&entry.date).is_some_and(|day| is_working(day, working_days)))
    {
        entry.first.text = last.text(Part::Today).trim().into();
    }
    let open: Vec<_> =
        bullets::each(latest.text(Part::Blockers)).filter(|blocker| is_open(blocker)).collect();
    let since = |blocker: &&str| {
        ((*blocker).to_owned(), latest.blocked_since.get(*blocker).unwrap_or(&latest.date).clone())
    };
    entry.blocked_since = open.iter().map(since).collect();
    entry.third.text = bullets::join(open.into_iter());
    entry
}

/// Such as `3 days`, for a blocker that was carried over.
pub fn age(entry: &Standup, blocker: &str) -> Option<String> {
    let days = Date::from_iso(&entry.date)?.days_since_epoch()
        - Date::from_iso(entry.blocked_since.get(blocker)?)?.days_since_epoch();
    Some(format!("{days} day{}", if days == 1 { "" } else { "s" }))
}

fn is_open(blocker: &str) -> bool {
    let words = blocker
        .trim_start_matches(|c: char| c.is_ascii_digit() || ": ".contains(c))
        .trim_end_matches('.')
        .to_lowercase();
    !["none", "no", "nothing", "n/a", "no blockers"].contains(&words.as_str())
        && !words.starts_with("[x]")
        && !words.starts_with("~~")
}
