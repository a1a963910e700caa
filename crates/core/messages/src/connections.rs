//! Connections to outside services. Their secrets stay in `local`, on this device.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Route, messages};

messages! {
    ConnectionMessage via Route::Worker("services");

    /// Tries the details, and keeps them if they work.
    Connect { provider: Provider, fields: Fields } -> ();
    /// Answers with what the service said, in words.
    TestConnection { provider: Provider } -> String;
    Disconnect { provider: Provider } -> ();
}

/// Announced whenever a connection comes or goes.
pub const TOPIC: &str = "connections";

/// The start of each [`Provider::key`].
pub const KEY_PREFIX: &str = "connection/";

/// Each name is part of the stored format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Provider {
    GitHub,
    Linear,
    Jira,
    Slack,
    Teams,
    WebDav,
    ZoteroDesktop,
    /// Its Web API.
    Zotero,
    Notion,
    Obsidian,
    Webhook,
    GoogleDocs,
    Anthropic,
    /// Any server that speaks OpenAI's protocol.
    OpenAi,
    SemanticScholar,
    PubMed,
    OpenAlex,
    Unpaywall,
}

pub type Fields = BTreeMap<String, String>;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Connection {
    pub fields: Fields,
    /// Whose it is, or where it leads: what Settings shows.
    pub account: String,
}

/// Leaves out the fields, so that no token reaches a log.
impl std::fmt::Debug for Connection {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Connection").field("account", &self.account).finish_non_exhaustive()
    }
}

impl Provider {
    /// Where its [`Connection`] is in `local`.
    pub fn key(self) -> String {
        format!("{KEY_PREFIX}{self:?}")
    }
}

impl Connection {
    pub fn field(&self, name: &str) -> &str {
        self.fields.get(name).map_or("", |value| value.trim())
    }
}
