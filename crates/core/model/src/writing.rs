//! Projects, words a day, and timed sessions.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Entity, Id, Millis};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Project {
    pub name: String,
    /// Notes, in order.
    pub chapters: Vec<Id>,
    pub plans: BTreeMap<Id, Plan>,
    /// The style of its citations, where that is not the default one.
    pub style: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Plan {
    pub goal: Option<u32>,
    /// As `2027-03-01`.
    pub deadline: Option<String>,
}

/// The words gained on one day on one device, so that devices add up and never clash.
/// Its record's id is `date/device`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct WordsDay {
    pub date: String,
    /// By site, or under [`IN_NOTES`]. Deleting words takes them off again.
    pub places: BTreeMap<String, i64>,
}

pub const IN_NOTES: &str = "notes";

/// Holds instants, not a ticking count, so it goes on while the browser is closed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct WritingSession {
    pub goal: Option<u32>,
    /// A reminder comes after each stretch of this many minutes.
    pub pomodoro: Option<u32>,
    /// The time and the words up to the last pause.
    pub elapsed: Millis,
    pub words: i64,
    /// While it runs: since when, and the words ever written at that moment.
    pub running: Option<(Millis, i64)>,
    pub is_finished: bool,
}

impl WordsDay {
    pub fn total(&self) -> i64 {
        self.places.values().sum()
    }
}

impl WritingSession {
    pub fn elapsed_at(&self, now: Millis) -> Millis {
        self.elapsed + self.running.map_or(0, |(since, _)| (now - since).max(0))
    }

    pub fn words_at(&self, ever_written: i64) -> i64 {
        self.words + self.running.map_or(0, |(_, before)| ever_written - before)
    }

    pub fn pause(&mut self, now: Millis, ever_written: i64) {
        (self.elapsed, self.words, self.running) =
            (self.elapsed_at(now), self.words_at(ever_written), None);
    }

    pub fn next_reminder(&self, now: Millis) -> Option<Millis> {
        let stretch =
            Millis::from(self.pomodoro.filter(|minutes| *minutes > 0 && self.running.is_some())?)
                * 60_000;
        Some(now + stretch - self.elapsed_at(now) % stretch)
    }
}

/// How many days in a row met the goal. Today, the first of `days`, still has time to.
pub fn streak(mut days: impl Iterator<Item = i64>, goal: u32) -> usize {
    let is_met = |words: &i64| *words >= i64::from(goal.max(1));
    usize::from(days.next().as_ref().is_some_and(is_met)) + days.take_while(is_met).count()
}

impl Entity for Project {
    const KIND: &'static str = "project";
}

impl Entity for WordsDay {
    const KIND: &'static str = "words";
}

impl Entity for WritingSession {
    const KIND: &'static str = "writing-session";
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pause_counts_neither_time_nor_words() {
        let mut session = WritingSession {
            pomodoro: Some(25),
            running: Some((0, 100)),
            ..WritingSession::default()
        };
        session.pause(600_000, 150);
        assert_eq!(session.next_reminder(700_000), None);
        session.running = Some((900_000, 400));
        assert_eq!((session.elapsed_at(960_000), session.words_at(410)), (660_000, 60));
        assert_eq!(session.next_reminder(900_000), Some(1_800_000));
    }

    #[test]
    fn a_streak_outlasts_an_unfinished_today_only() {
        assert_eq!(streak([10, 500, 600, 0, 700].into_iter(), 500), 2);
        assert_eq!(streak([500, 10, 600].into_iter(), 500), 1);
    }
}
