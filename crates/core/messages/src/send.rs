//! Sending work to other tools, through an outbox that lasts.

use serde::{Deserialize, Serialize};
use sidenote_model::{Id, Millis};

use crate::connections::Provider;
use crate::{Route, messages};

messages! {
    SendMessage via Route::Worker("services");

    /// The collections, pages or documents there. `query` narrows them.
    ListTargets { to: Provider, query: String } -> Vec<Target>;
    /// Puts it in the outbox, and says so in words. `attempt` is new for each press of the button.
    SendTo { to: Provider, target: Target, content: Content, attempt: Id } -> String;
    /// Delivers what is due.
    FlushOutbox {} -> ();
    RetrySend { id: Id } -> ();
    RemoveSends { ids: Vec<Id> } -> ();
    /// Imports the next hundred of the Zotero library's items, then of its notes.
    ImportZotero { progress: ZoteroProgress } -> ZoteroProgress;
    /// Starts or stops counting a Google document's words.
    FollowDocument { address: String, is_followed: bool } -> ();
    CountDocuments {} -> ();
}

/// The topic of the outbox, and the start of each [`Sending`]'s key in `local`.
pub const OUTBOX: &str = "outbox/";
/// The key in `local`, and the topic, of the list of each [`FollowedDocument`].
pub const DOCUMENTS: &str = "cache/GoogleDocs/followed";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// To Google Docs, their bibliography.
    Sources(Vec<Id>),
    /// For Google Docs: one citation of them all.
    Citation(Vec<Id>),
    Note(Id),
    /// Such as a standup.
    Text {
        title: String,
        markdown: String,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub id: String,
    pub name: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sending {
    pub id: Id,
    pub title: String,
    pub to: Provider,
    pub stage: Stage,
    /// Where it goes, or why it has not gone.
    pub detail: String,
    pub link: Option<String>,
    /// When it is next tried.
    pub due: Millis,
    pub tries: u32,
    /// The same for the same content to the same place.
    pub fingerprint: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Stage {
    Waiting,
    Sent,
    /// It waits for the user.
    Failed,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ZoteroProgress {
    pub start: usize,
    pub at_notes: bool,
    pub is_done: bool,
    pub added: usize,
    pub known: usize,
    pub notes: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FollowedDocument {
    pub id: String,
    pub title: String,
    pub words: usize,
    pub problem: Option<String>,
}
