use serde_json::json;
use sidenote_messages::Result;

use super::run;

pub async fn open_on_icon_click() -> Result<()> {
    run("sidePanel.setPanelBehavior", json!([{ "openPanelOnActionClick": true }])).await
}
