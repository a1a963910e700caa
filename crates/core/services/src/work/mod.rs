//! The services that a standup is drafted from and posted to.

pub mod github;
pub mod jira;
pub mod linear;
pub mod webhook;

use jiff::Timestamp;
use serde_json::Value;
use sidenote_model::Millis;
use sidenote_model::standup::{Part, Suggestion};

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
fn format_timestamp(instant: Millis) -> String {
    Timestamp::from_second(instant.div_euclid(1000)).unwrap_or_default().to_string()
}

/// Reads RFC 3339, and Jira's offsets without a colon, to the second.
fn parse_timestamp(value: &Value) -> Option<Millis> {
    Some(value.as_str()?.parse::<Timestamp>().ok()?.as_second() * 1000)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn timestamps_of_each_service_are_read() {
        for written in
            ["2026-03-29T23:30:00Z", "2026-03-30T01:30:00.123+0200", "2026-03-29T18:00:00-05:30"]
        {
            assert_eq!(
                format_timestamp(parse_timestamp(&written.into()).unwrap()),
                "2026-03-29T23:30:00Z"
            );
        }
    }
}
