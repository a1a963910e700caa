//! The services that a standup is drafted from and posted to.

pub mod github;
pub mod jira;
pub mod linear;
pub mod webhook;

use serde_json::Value;
use sidenote_model::standup::{Part, Suggestion};
use sidenote_model::{Date, Millis};

const DAY: Millis = 86_400_000;
/// More than this would not be a standup.
const MOST_PAGES: usize = 5;

fn suggestion(part: Part, text: String, url: &Value) -> Suggestion {
    Suggestion { part, text, url: url.as_str().map(String::from) }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Whether a state or a label, which teams name themselves, says that work is held up.
fn says_blocked(name: &Value) -> bool {
    let name = text(name).to_lowercase();
    ["blocked", "impediment", "on hold"].iter().any(|word| name.contains(word))
        && !name.contains("unblocked")
}

/// `2026-03-30T07:00:00Z`.
fn timestamp(instant: Millis) -> String {
    let (date, seconds) = (
        Date::new(1970, Some(1), Some(1)).plus_days(instant.div_euclid(DAY)),
        instant.rem_euclid(DAY) / 1000,
    );
    format!("{date}T{:02}:{:02}:{:02}Z", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

/// Reads RFC 3339, and Jira's offsets without a colon.
fn instant(value: &Value) -> Option<Millis> {
    let (date, time) = value.as_str()?.split_once('T')?;
    let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    let seconds = |text: &str| {
        let digits: Vec<_> =
            text.chars().take_while(|c| *c != '.').filter_map(|c| c.to_digit(10)).collect();
        digits
            .chunks_exact(2)
            .zip([3600, 60, 1])
            .map(|(pair, unit)| Millis::from(pair[0] * 10 + pair[1]) * unit)
            .sum::<Millis>()
    };
    let offset = seconds(zone) * if zone.starts_with('-') { -1 } else { 1 };
    Some(Date::from_iso(date)?.number() * DAY + (seconds(clock) - offset) * 1000)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn timestamps_of_each_service_are_read() {
        for written in
            ["2026-03-29T23:30:00Z", "2026-03-30T01:30:00.123+0200", "2026-03-29T18:00:00-05:30"]
        {
            assert_eq!(timestamp(instant(&written.into()).unwrap()), "2026-03-29T23:30:00Z");
        }
    }
}
