//! Which earlier states of a note or a source are kept.

use serde_json::Value;
use sidenote_model::{Entity, Millis, Note, Record, Source};

const PERIOD: Millis = 5 * 60_000;
const DAY: Millis = 86_400_000;
const LATEST_KEPT: usize = 30;
const DAYS_KEPT: usize = 90;

/// Whether a part that has a history differs.
pub fn has_changed(old: &Record, new: &Record) -> bool {
    let parts: &[_] = match new.kind.as_str() {
        Note::KIND => &["title", "body", "cornell"],
        Source::KIND => &["item", "edited_entries"],
        _ => &[],
    };
    !old.is_purged() && parts.iter().any(|part| old.data.get(part) != new.data.get(part))
}

/// Whether two states fall in the same five minutes.
pub fn is_same_period(old: &Record, new: &Record) -> bool {
    old.changed / PERIOD == new.changed / PERIOD
}

/// Of a note that is being typed: the last state of every five minutes, and the state before a large cut or paste.
pub fn is_worth_keeping(old: &Record, new: &Record) -> bool {
    let [before, after] = [old, new]
        .map(|record| record.data.get("body").and_then(Value::as_str).unwrap_or_default());
    let differs = |part| old.data.get(part) != new.data.get(part);
    let has_changed = before != after || differs("cornell") || differs("title");
    let has_text = !before.trim().is_empty() || old.data.get("cornell").is_some();
    let kept_length = || {
        let start = before.bytes().zip(after.bytes()).take_while(|(a, b)| a == b).count();
        start + before.bytes().rev().zip(after.bytes().rev()).take_while(|(a, b)| a == b).count()
    };
    let is_large = || {
        before.len().saturating_sub(kept_length()) > (before.len() / 2).clamp(10, 200)
            || after.len() > before.len() + 2000
    };
    has_changed && has_text && (!is_same_period(old, new) || is_large())
}

/// Of versions at these times, newest first: all but the latest 30, and the last of 90 more days.
pub fn outdated(times: &[Millis]) -> Vec<Millis> {
    let days = times.get(LATEST_KEPT..).unwrap_or_default().chunk_by(|a, b| a / DAY == b / DAY);
    days.enumerate()
        .flat_map(|(place, day)| &day[usize::from(place < DAYS_KEPT)..])
        .copied()
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typing_is_kept_by_the_period_and_a_cut_at_once() {
        let note = |changed, body: &str| Record {
            changed,
            data: serde_json::json!({ "body": body }),
            ..Record::default()
        };
        let long = "Glass eels wait for slack water.";
        assert!(!is_worth_keeping(&note(0, long), &note(1000, &long[1..])));
        assert!(is_worth_keeping(&note(0, long), &note(PERIOD, &long[1..])));
        assert!(is_worth_keeping(&note(0, long), &note(1000, "x")));
    }

    #[test]
    fn older_versions_thin_to_one_a_day() {
        let times: Vec<_> = (0..34).rev().map(|step| step * DAY / 2).collect();
        assert_eq!(outdated(&times), [DAY, 0]);
    }
}
