//! Waking the worker later. Chrome may forget alarms when it closes, so set them again at start.

use serde_json::{Value, json};
use sidenote_messages::{Message, Result, Route};
use sidenote_model::Millis;

use super::{api, run};

/// Has `M`, a message without fields, sent at that time. `None` calls it off.
pub async fn set<M: Message>(when: Option<Millis>) -> Result<()> {
    let name = name::<M>();
    match when {
        Some(when) => run("alarms.create", json!([name, { "when": when }])).await,
        None => run("alarms.clear", json!([name])).await,
    }
}

/// The same, unless `M` is due before that already.
pub async fn bring_forward<M: Message>(when: Millis) -> Result<()> {
    let alarm: Value = api("alarms.get", json!([name::<M>()])).await?;
    if alarm["scheduledTime"].as_f64().is_some_and(|due| due <= when as f64) {
        Ok(())
    } else {
        set::<M>(Some(when)).await
    }
}

pub async fn clear_all() -> Result<()> {
    run("alarms.clearAll", json!([])).await
}

fn name<M: Message>() -> String {
    let (Route::Worker(module) | Route::Local(module)) = M::ROUTE;
    format!("{module}/{}", M::NAME)
}
