//! Waking the worker later. Chrome may forget alarms when it closes, so set them again at start.

use serde_json::json;
use sidenote_messages::{Message, Result, Route};
use sidenote_model::Millis;

use super::run;

/// Has `M`, a message without fields, sent at that time. `None` calls it off.
pub async fn set<M: Message>(when: Option<Millis>) -> Result<()> {
    let (Route::Worker(module) | Route::Local(module)) = M::ROUTE;
    let name = format!("{module}/{}", M::NAME);
    match when {
        Some(when) => run("alarms.create", json!([name, { "when": when }])).await,
        None => run("alarms.clear", json!([name])).await,
    }
}
