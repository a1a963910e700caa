//! Calendar dates. They carry no time zone, so a day is the same day everywhere.

mod parse;

use std::fmt;

pub use parse::month_number;
use serde_json::{Value, json};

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
        let day =
            day.filter(|day| month.is_some_and(|m| (1..=days_in_month(year, m)).contains(day)));
        Self { year, month, day }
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
    pub fn number(self) -> i64 {
        let before_month = (1..self.month.unwrap_or(1))
            .map(|month| i64::from(days_in_month(self.year, month)))
            .sum::<i64>();
        let years = i64::from(self.year) - 1;
        years * 365 + years.div_euclid(4) - years.div_euclid(100)
            + years.div_euclid(400)
            + before_month
            + i64::from(self.day.unwrap_or(1))
            - 719_163
    }

    pub fn plus_days(self, days: i64) -> Self {
        let wanted = self.number() + days;
        let starts_by = |year, month| Self::new(year, Some(month), None).number() <= wanted;
        let guess = 1970 + (wanted as f64 / 365.2425).floor() as i32;
        let year =
            [guess + 1, guess].into_iter().find(|year| starts_by(*year, 1)).unwrap_or(guess - 1);
        let month = Self::new(year, (1..=12).rfind(|month| starts_by(year, *month)), None);
        Self { day: Some((wanted - month.number() + 1) as u8), ..month }
    }

    /// Monday is 0.
    pub fn weekday(self) -> usize {
        (self.number() + 3).rem_euclid(7) as usize
    }

    pub fn to_csl(self) -> Value {
        let parts = [Some(self.year), self.month.map(i32::from), self.day.map(i32::from)];
        json!({ "date-parts": [parts.into_iter().flatten().collect::<Vec<_>>()] })
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        [self.month, self.day].into_iter().flatten().try_for_each(|part| write!(f, "-{part:02}"))
    }
}

fn days_in_month(year: i32, month: u8) -> u8 {
    match month {
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_are_counted_across_leap_days_and_years() {
        let date = |text| Date::from_iso(text).unwrap();
        assert_eq!((date("1970-01-01").number(), date("2024-02-29").weekday()), (0, 3));
        assert_eq!(date("2023-12-31").plus_days(60), date("2024-02-29"));
        assert_eq!(date("2025-01-01").plus_days(-1), date("2024-12-31"));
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
