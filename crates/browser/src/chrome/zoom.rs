//! A tab's zoom, in percent.

use serde_json::{Value, json};
use sidenote_messages::Result;

use super::{api, run};

pub async fn get(tab_id: i32) -> Result<u16> {
    let factor: Value = api("tabs.getZoom", json!([tab_id])).await?;
    Ok((factor.as_f64().unwrap_or(1.0) * 100.0).round() as u16)
}

/// Zooms this tab alone, leaving Chrome's own level for the site as it is. `None` returns to that.
pub async fn set(tab_id: i32, percent: Option<u16>) -> Result<()> {
    let scope = if percent.is_some() { "per-tab" } else { "per-origin" };
    let settings: Value = api("tabs.getZoomSettings", json!([tab_id])).await?;
    if settings["scope"] != scope {
        if percent.is_none() {
            // Chrome would take the tab's level for the site's, if the site has none.
            run("tabs.setZoom", json!([tab_id, 0])).await?;
        }
        run("tabs.setZoomSettings", json!([tab_id, { "scope": scope }])).await?;
    }
    match percent {
        Some(percent) if percent != get(tab_id).await? => {
            run("tabs.setZoom", json!([tab_id, f64::from(percent) / 100.0])).await
        }
        _ => Ok(()),
    }
}

/// Returns to the browser's default level.
pub async fn reset(tab_id: i32) -> Result<()> {
    set(tab_id, None).await?;
    run("tabs.setZoom", json!([tab_id, 0])).await
}
