//! What waits to be delivered, with how far its delivery has got.

use serde::{Deserialize, Serialize};
use sidenote_browser::store::local;
use sidenote_messages::connections::Provider;
use sidenote_messages::send::Target;
use sidenote_model::citation::Span;
use sidenote_services::clip::Clip;
use sidenote_services::zotero::Outgoing;
use sidenote_services::{Failure, Result};

#[derive(Serialize, Deserialize)]
pub struct Parcel {
    pub target: Target,
    pub payload: Payload,
    #[serde(default)]
    pub progress: Progress,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Payload {
    Sources(Vec<Outgoing>),
    Clip(Box<Clip>),
    Citation(Vec<Span>),
    Bibliography { spans: Vec<Span>, hanging_indent: bool },
}

/// Noted before each step that cannot be taken twice.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub enum Progress {
    #[default]
    Unsent,
    /// A request has left for this provider, and may have arrived.
    Begun(Provider),
    /// A Notion page is being made. These had its title before.
    Creating { others: Vec<String> },
    /// That page is being filled.
    Filling { page: String },
}

#[derive(Default)]
pub struct Receipt {
    pub link: Option<String>,
    pub remark: Option<String>,
}

impl Parcel {
    pub fn new(target: Target, payload: Payload) -> Self {
        Self { target, payload, progress: Progress::Unsent }
    }

    pub fn key(id: &str) -> String {
        format!("parcel/{id}")
    }

    pub async fn advance(&mut self, id: &str, progress: Progress) -> Result<()> {
        self.progress = progress;
        local::set(&Self::key(id), self).await.map_err(as_permanent_failure)
    }
}

/// One of the browser's own errors, as a failure that waits for the user.
pub fn as_permanent_failure(error: sidenote_browser::Error) -> Failure {
    Failure::Other(error.0)
}
