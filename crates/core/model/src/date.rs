//! Calendar dates. They carry no time zone, so a day is the same day everywhere.

mod parse;

use std::fmt;

use jiff::{SignedDuration, civil};
pub use parse::month_number;
use serde_json::{Value, json};

const EPOCH: civil::Date = civil::date(1970, 1, 1);

// jiff stops at the year 9999, and an imported year can be any number. The calendar repeats every
// 400 years, so jiff is asked about the same day in a cycle that it covers.
const CYCLE_YEARS: i32 = 400;
const CYCLE_DAYS: i64 = 146_097;

/// A year, a month or a day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    pub year: i32,
    pub month: Option<u8>,
    pub day: Option<u8>,
}

impl Date {
    /// Keeps the parts that are valid: a 31st of June is June.
    pub fn new(year: i32, month: Option<u8>, day: Option<u8>) -> Self {
        let month = month.filter(|month| (1..=12).contains(month));
        let exists = month.is_some() && Self { year, month, day }.in_first_cycle().is_some();
        Self { year, month, day: day.filter(|_| exists) }
    }

    /// Reads exactly `2024`, `2024-06` or `2024-06-02`.
    pub fn from_iso(text: &str) -> Option<Self> {
        let (sign, digits) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let mut parts = digits.split('-');
        let year = parts.next().filter(|year| year.len() <= 4)?.parse::<i32>().ok()? * sign;
        let month = parts.next().map(str::parse).transpose().ok()?;
        let day = parts.next().map(str::parse).transpose().ok()?;
        let date = Self { year, month, day };
        (parts.next().is_none() && date == Self::new(year, month, day)).then_some(date)
    }

    pub fn from_csl(value: &Value) -> Option<Self> {
        let Some(parts) = value.pointer("/date-parts/0").and_then(Value::as_array) else {
            let raw = value.get("raw").or(value.get("literal")).unwrap_or(value).as_str()?;
            let start = raw.split_once('/').filter(|(start, end)| start.len() > 3 && end.len() > 3);
            let raw = start.map_or(raw, |(start, _)| start).trim();
            return Self::from_iso(raw).or_else(|| Self::parse(raw));
        };
        let number = |index: usize| match parts.get(index)? {
            Value::String(text) => text.trim().parse::<i64>().ok(),
            other => other.as_i64(),
        };
        let small = |index| number(index).and_then(|part| u8::try_from(part).ok());
        Some(Self::new(number(0)?.try_into().ok()?, small(1), small(2)))
    }

    /// Days since 1970-01-01. A missing month or day is the first.
    pub fn days_since_epoch(self) -> i64 {
        let cycles = i64::from(self.year.div_euclid(CYCLE_YEARS));
        let date = self.in_first_cycle().unwrap_or_default();
        cycles * CYCLE_DAYS + date.duration_since(EPOCH).as_hours() / 24
    }

    #[deprecated(note = "renamed to `days_since_epoch`")]
    pub fn number(self) -> i64 {
        self.days_since_epoch()
    }

    pub fn plus_days(self, days: i64) -> Self {
        let since_epoch = self.days_since_epoch() + days;
        let cycles = since_epoch.div_euclid(CYCLE_DAYS) as i32;
        let date = EPOCH + SignedDuration::from_hours(since_epoch.rem_euclid(CYCLE_DAYS) * 24);
        Self {
            year: cycles.saturating_mul(CYCLE_YEARS).saturating_add(date.year().into()),
            month: Some(date.month() as u8),
            day: Some(date.day() as u8),
        }
    }

    /// Monday is 0.
    pub fn weekday(self) -> usize {
        self.in_first_cycle().unwrap_or_default().weekday().to_monday_zero_offset() as usize
    }

    pub fn to_csl(self) -> Value {
        let parts = [Some(self.year), self.month.map(i32::from), self.day.map(i32::from)];
        json!({ "date-parts": [parts.into_iter().flatten().collect::<Vec<_>>()] })
    }

    /// The same day in the years 0 to 399. `None` if there is no such day.
    fn in_first_cycle(self) -> Option<civil::Date> {
        let year = self.year.rem_euclid(CYCLE_YEARS) as i16;
        let month = self.month.unwrap_or(1).try_into().ok()?;
        let day = self.day.unwrap_or(1).try_into().ok()?;
        civil::Date::new(year, month, day).ok()
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        [self.month, self.day].into_iter().flatten().try_for_each(|part| write!(f, "-{part:02}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_are_counted_across_leap_days_and_years() {
        let date = |text| Date::from_iso(text).unwrap();
        assert_eq!((date("1970-01-01").days_since_epoch(), date("2024-02-29").weekday()), (0, 3));
        assert_eq!(date("2023-12-31").plus_days(60), date("2024-02-29"));
        assert_eq!(date("2025-01-01").plus_days(-1), date("2024-12-31"));
    }

    #[test]
    fn any_year_has_a_calendar() {
        for (year, day_after_the_28th) in [(-44, 29), (1900, 1), (12_000, 29), (20_240_602, 1)] {
            let next = Date::new(year, Some(2), Some(28)).plus_days(1);
            assert_eq!((next.year, next.day), (year, Some(day_after_the_28th)));
        }
    }

    #[test]
    fn iso_dates_round_trip_through_csl() {
        for text in ["2024", "2024-06", "2024-02-29"] {
            let date = Date::from_csl(&Date::from_iso(text).unwrap().to_csl()).unwrap();
            assert_eq!(date.to_string(), text);
        }
    }

    #[test]
    fn impossible_days_are_refused() {
        for text in ["2023-02-29", "2024-13", "June", "2024-06-02-1", ""] {
            assert_eq!(Date::from_iso(text), None, "{text}");
        }
    }
}
