//! Zotero: the desktop app's connector, and the Web API.

pub mod desktop;
pub mod item;
pub mod web;

use serde::{Deserialize, Serialize};
use sidenote_model::Source;

use crate::fingerprint;

/// A source on its way to Zotero.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outgoing {
    pub id: String,
    pub source: Source,
    /// Each as (id, HTML).
    pub notes: Vec<(String, String)>,
}

/// Between the names in a collection's path.
pub const PATH_MARK: &str = " / ";
/// The start of a path in the user's own library, whatever language the app speaks.
pub const OWN_LIBRARY: &str = "My Library";

const ID_PREFIX: &str = "zotero-";

/// The id that [`key_for`] turns back into this key.
pub fn id_for(key: &str) -> String {
    format!("{ID_PREFIX}{key}")
}

/// The key under which the Web API gets the record with this id.
pub fn key_for(id: &str) -> String {
    const ALPHABET: &[u8; 32] = b"23456789ABCDEFGHIJKLMNPQRSTUVWXY";
    if let Some(key) = id.strip_prefix(ID_PREFIX) {
        return key.into();
    }
    let hash = fingerprint(id);
    (0..8).map(|place| char::from(ALPHABET[(hash >> (place * 8)) as usize % 32])).collect()
}

/// Zotero takes a note's title from its first line.
pub fn titled(title: &str, html: &str) -> String {
    if title.is_empty() {
        html.into()
    } else {
        format!("<h1>{}</h1>{html}", sidenote_model::escape::html(title))
    }
}
