//! What a row remembers for sync: the folder it was last in step with, and how it compares.

use serde::{Deserialize, Serialize};
use sidenote_library::sync::SyncState;
use wasm_bindgen::JsValue;

use super::row;
use crate::js::property;

pub const FIELD: &str = "sync";

#[derive(Serialize, Deserialize)]
pub struct Mark {
    pub folder: String,
    #[serde(rename = "standing")]
    pub state: SyncState,
}

pub fn of(row: &JsValue) -> Option<Mark> {
    serde_json::from_str(&property(row, FIELD).as_string()?).ok()
}

/// The mark of a row that a change on this device replaces.
pub fn after_change(old_row: &JsValue) -> Option<Mark> {
    let Mark { folder, state } = of(old_row)?;
    Some(Mark { folder, state: state.after_change(|| row::decode(old_row).ok().flatten()) })
}
