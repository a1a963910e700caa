//! Time spent reading.

use serde::{Deserialize, Serialize};

use crate::{Entity, Id, Millis};

/// One stretch with a source's page in view.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ReadingSession {
    pub source: Id,
    pub started: Millis,
    /// Visible time only.
    pub millis: Millis,
}

impl ReadingSession {
    /// Anything shorter is a glance, and is not kept.
    pub const SHORTEST: Millis = 10_000;
}

impl Entity for ReadingSession {
    const KIND: &'static str = "reading-session";
}
