//! Help from a language model that the user has connected.

use serde::{Deserialize, Serialize};
use sidenote_library::compare::Proposal;
use sidenote_model::Id;

use crate::{Route, messages, settings};

messages! {
    AssistMessage via Route::Worker("services");

    /// What the task would send, and where. Nothing is sent.
    DescribeTask { id: Id, task: Task } -> String;
    /// Values for the source's missing fields, each with the page's words that support it.
    ProposeFields { id: Id } -> Vec<Proposal>;
    /// Answers with the id of the note.
    Summarise { id: Id } -> Id;
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    Fields,
    Summary,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Assistance {
    pub daily_calls: u32,
}

impl Default for Assistance {
    fn default() -> Self {
        Self { daily_calls: 100 }
    }
}

settings!(Assistance, "assistance");
