//! Wording that several screens share.

use sidenote_browser::clock::{day_of, now};
use sidenote_model::{Date, Millis};

pub const WEEKDAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/// `1 source`, `1,200 sources`.
pub fn count(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(count), if count == 1 { "" } else { "s" })
}

pub fn number(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", self::number(number / 1000), number % 1000),
    }
}

/// `40 KB`, `1.2 MB`, `3.4 GB`.
pub fn size(bytes: u64) -> String {
    let tenths = |unit: u64| format!("{}.{}", bytes / unit, bytes / (unit / 10) % 10);
    match bytes {
        ..1_000_000 => format!("{} KB", bytes.div_ceil(1000)),
        1_000_000..1_000_000_000 => format!("{} MB", tenths(1_000_000)),
        _ => format!("{} GB", tenths(1_000_000_000)),
    }
}

/// `2 Jun 2024`, or as much of it as is known.
pub fn date(date: Date) -> String {
    const MONTHS: [&str; 12] =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let month = date.month.and_then(|month| MONTHS.get(usize::from(month).checked_sub(1)?));
    let parts = [
        date.day.map(|day| day.to_string()),
        month.map(ToString::to_string),
        Some(date.year.to_string()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// `just now`, `5 min ago`, `3 days ago`, and past a week the date.
pub fn ago(instant: Millis) -> String {
    match usize::try_from(now().saturating_sub(instant).max(0) / 60_000).unwrap_or(usize::MAX) {
        0 => "just now".into(),
        minutes @ 1..60 => format!("{minutes} min ago"),
        minutes @ 60..1440 => format!("{} ago", count(minutes / 60, "hour")),
        minutes @ 1440..10_080 => format!("{} ago", count(minutes / 1440, "day")),
        _ => date(day_of(instant)),
    }
}

/// `2 Jun 2024, 14:05`.
pub fn date_and_time(instant: Millis) -> String {
    format!("{}, {}", date(day_of(instant)), time(instant))
}

pub fn time(instant: Millis) -> String {
    let time = js_sys::Date::new(&(instant as f64).into());
    format!("{:02}:{:02}", time.get_hours(), time.get_minutes())
}

pub fn weekday(date: Date) -> &'static str {
    WEEKDAYS[date.weekday()]
}

/// `40 s`, `12 min`, `1 h 5 min`.
pub fn duration(millis: Millis) -> String {
    match millis / 60_000 {
        ..1 => format!("{} s", millis.max(0) / 1000),
        minutes @ 1..60 => format!("{minutes} min"),
        minutes => format!("{} h {} min", minutes / 60, minutes % 60),
    }
}
