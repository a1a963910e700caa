//! Dates: days, months, seasons, ranges, and text that is none of these.

use serde_json::Value;

use super::text_of;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const SEASONS: [(&str, u8); 5] =
    [("spring", 1), ("summer", 2), ("autumn", 3), ("fall", 3), ("winter", 4)];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DateValue {
    pub start: Day,
    /// A range that is still open ends in year 0.
    pub end: Option<Day>,
    /// Printed in place of the date.
    pub literal: Option<String>,
    /// Printed in place of the month.
    pub season_name: Option<String>,
    pub is_uncertain: bool,
}

/// A part that is 0 is missing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Day {
    pub year: i32,
    pub month: u8,
    pub day: u8,
    pub season: u8,
}

impl DateValue {
    pub fn read(json: &Value) -> Option<Self> {
        let parts = &json["date-parts"];
        let start = Day::read(&parts[0]);
        let mut date = if let Some(literal) = text_of(&json["literal"]) {
            Self { literal: Some(literal.into()), ..Self::default() }
        } else if start.year != 0 {
            let end = parts.get(1).map(Day::read).filter(|end| *end != start);
            Self { start, end, ..Self::default() }
        } else {
            Self::parse(&text_of(json).or_else(|| text_of(&json["raw"]))?)
        };
        match text_of(&json["season"]).map(|season| (season.parse(), season)) {
            Some((Ok(season @ 1..=4), _)) => date.start.season = season,
            Some((_, name)) => date.season_name = Some(name.into()),
            None => {}
        }
        let circa = &json["circa"];
        date.is_uncertain |= !(circa.is_null() || *circa == false || *circa == 0 || *circa == "");
        Some(date)
    }

    /// Reads ISO dates, English ones, and ranges of either. Anything else is kept as it is.
    pub fn parse(text: &str) -> Self {
        let bare = text.trim_end_matches(['~', '?']);
        let bare = ["circa ", "ca. ", "c. "]
            .iter()
            .find_map(|word| bare.strip_prefix(word))
            .unwrap_or(bare);
        let is_uncertain = bare.len() < text.len();
        if let Some(start) = Day::parse(bare).filter(|day| day.year != 0) {
            return Self { start, is_uncertain, ..Self::default() };
        }
        let range = ["/", "–", " - ", "-"].iter().find_map(|dash| {
            let (start, end) = bare.split_once(dash)?;
            let (start, end) = (Day::parse(start)?, Day::parse(end).filter(|end| end.year != 0)?);
            Some((Day { year: if start.year == 0 { end.year } else { start.year }, ..start }, end))
        });
        match range {
            Some((start, end)) => Self { start, end: Some(end), is_uncertain, ..Self::default() },
            None => Self { literal: Some(text.into()), ..Self::default() },
        }
    }
}

impl Day {
    fn new(year: i64, month: i64, day: i64) -> Self {
        let year = year.clamp(-99_999, 99_999) as i32;
        match month {
            1..=12 => {
                let day = if (1..=31).contains(&day) { day as u8 } else { 0 };
                Self { year, month: month as u8, day, season: 0 }
            }
            // Programs write the seasons as months 13 to 16, or 21 to 24.
            13..=24 => Self { year, season: ((month - 13) % 4 + 1) as u8, ..Self::default() },
            _ => Self { year, ..Self::default() },
        }
    }

    fn read(parts: &Value) -> Self {
        let part =
            |index: usize| text_of(&parts[index]).and_then(|text| text.parse().ok()).unwrap_or(0);
        Self::new(part(0), part(1), part(2))
    }

    fn parse(text: &str) -> Option<Self> {
        let date =
            text.split_once('T').filter(|(date, _)| date.ends_with(|c: char| c.is_ascii_digit()));
        let words = date.map_or(text, |(date, _)| date).split([' ', ',', '.', '-', '/']);
        let (mut year, mut month, mut small) = (0, 0, Vec::new());
        for word in words.filter(|word| !word.is_empty()).map(str::to_lowercase) {
            match word.parse::<i64>() {
                Ok(number) if word.len() > 2 && year == 0 && (month != 0 || small.len() < 2) => {
                    year = number
                }
                Ok(number) if word.len() <= 2 => small.push(number),
                Err(_) if month == 0 => month = month_named(&word)?,
                _ => return None,
            }
        }
        match (month, small.as_slice()) {
            (0, [month]) if year != 0 && *month <= 24 => Some(Self::new(year, *month, 0)),
            (0, [month @ 0..=12, day]) => Some(Self::new(year, *month, *day)),
            (_, []) if year != 0 || month != 0 => Some(Self::new(year, month, 0)),
            (1.., [day]) => Some(Self::new(year, month, *day)),
            _ => None,
        }
    }
}

fn month_named(word: &str) -> Option<i64> {
    let month = MONTHS.iter().position(|month| word.len() >= 3 && month.starts_with(word));
    let season =
        SEASONS.iter().find(|(name, _)| *name == word).map(|(_, season)| 12 + i64::from(*season));
    month.map(|index| index as i64 + 1).or(season)
}
