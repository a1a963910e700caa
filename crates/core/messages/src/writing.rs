//! Counting words, and timing sessions.

use serde::{Deserialize, Serialize};

use crate::{Route, messages, settings};

messages! {
    WritingMessage via Route::Worker("core");

    /// Adds to today's count for a place outside Sidenote. It may be negative.
    CountWords { place: String, words: i64 } -> ();
    /// A stretch of the running session is over.
    PomodoroDue {} -> ();
}

/// The key in `local`, and the topic, of the sites whose editor cannot be read whole.
pub const UNREADABLE_SITES: &str = "unreadable-editors";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Writing {
    pub daily_goal: u32,
    /// Where words typed into the page's own editors count too.
    pub sites: Vec<String>,
}

impl Default for Writing {
    fn default() -> Self {
        Self { daily_goal: 500, sites: Vec::new() }
    }
}

settings!(Writing, "writing");
