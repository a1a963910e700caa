//! Drafting and posting the standup.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use sidenote_model::standup::{Meeting, Standup, Suggestion};
use sidenote_model::{Id, Millis};

use crate::connections::Provider;
use crate::{Route, messages, settings};

messages! {
    StandupMessage via Route::Worker("services");

    /// What happened in a service, or without one, in Sidenote itself.
    GatherActivity { provider: Option<Provider>, since: Millis, refresh: bool } -> Activity;
    /// Sent twice with one `attempt`, it posts once.
    PostStandup { provider: Provider, standup: Standup, attempt: Id } -> ();
    /// Sets the alarm for the next reminder.
    PlanReminder {} -> ();
    RemindOfStandup {} -> ();
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Activity {
    pub suggestions: Vec<Suggestion>,
    pub since: Millis,
    pub fetched: Millis,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StandupSettings {
    /// From Monday.
    pub working_days: [bool; 7],
    /// Empty ones keep the meeting's own.
    pub labels: BTreeMap<Meeting, [String; 3]>,
    pub times_on_bullets: bool,
    /// As `09:30`.
    pub reminder: Option<String>,
}

impl StandupSettings {
    pub fn labels(&self, meeting: Meeting) -> [String; 3] {
        let own = |place: usize| {
            Some(self.labels.get(&meeting)?[place].trim()).filter(|label| !label.is_empty())
        };
        [0, 1, 2].map(|place| own(place).unwrap_or(meeting.labels()[place]).into())
    }
}

impl Default for StandupSettings {
    fn default() -> Self {
        Self {
            working_days: [true, true, true, true, true, false, false],
            labels: BTreeMap::new(),
            times_on_bullets: false,
            reminder: None,
        }
    }
}

settings!(StandupSettings, "standup");
